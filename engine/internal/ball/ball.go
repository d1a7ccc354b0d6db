// Package ball computes with discs in the complex plane, and isolates the roots
// of polynomials whose coefficients are known only as such discs. Package realroot is far
// faster for real roots, but needs exact, real coefficients.
//
// The result of an operation contains every value that it could have for points
// of its operands. Values never change once made.
package ball

import "math/big"

// A Ball is a closed disc. Its precision is that of its centre, and a result has
// the precision of its receiver.
type Ball struct {
	centre number
	radius *big.Float
}

// Rational returns a ball around r, whose centre has that many bits.
func Rational(r *big.Rat, precision uint) Ball {
	centre := number{float(precision).SetRat(r), float(precision)}
	return rounded(centre, new(big.Float))
}

// rounded returns the ball whose centre has just been computed, and adds the
// error of that to the radius. No operation on numbers that a ball relies on is
// off by more than 4 units in the last place of the modulus.
func rounded(centre number, radius *big.Float) Ball {
	_, size := centre.modulus()
	slack := size.SetMantExp(size, 3-int(centre.precision()))
	return Ball{centre, up().Add(radius, slack)}
}

// Add returns a+b.
func (a Ball) Add(b Ball) Ball {
	return rounded(a.centre.add(b.centre), up().Add(a.radius, b.radius))
}

// Mul returns a*b.
func (a Ball) Mul(b Ball) Ball {
	_, sizeA := a.centre.modulus()
	radius := up().Mul(sizeA, b.radius)
	radius.Add(radius, up().Mul(a.radius, b.most()))
	return rounded(a.centre.mul(b.centre), radius)
}

// Centre returns the real and imaginary parts of the centre, which the caller must not change.
func (a Ball) Centre() (re, im *big.Float) { return a.centre.re, a.centre.im }

// Radius returns the radius, which the caller must not change.
func (a Ball) Radius() *big.Float { return a.radius }

// most bounds the modulus of every point from above.
func (a Ball) most() *big.Float {
	_, size := a.centre.modulus()
	return up().Add(size, a.radius)
}

// least bounds the modulus of every point from below. It is positive only if 0 is not one.
func (a Ball) least() *big.Float {
	size, _ := a.centre.modulus()
	return down().Sub(size, a.radius)
}

// apart reports whether a and b are proved to have no point in common.
func (a Ball) apart(b Ball) bool {
	return a.centre.distance(b.centre).Cmp(up().Add(a.radius, b.radius)) > 0
}

// mirrored returns the complex conjugate of a.
func (a Ball) mirrored() Ball { return Ball{a.centre.conjugate(), a.radius} }

// boundBits is the precision of radii and other bounds.
const boundBits = 64

// up and down return a bound that rounds that way.
func up() *big.Float   { return float(boundBits).SetMode(big.ToPositiveInf) }
func down() *big.Float { return float(boundBits).SetMode(big.ToNegativeInf) }
