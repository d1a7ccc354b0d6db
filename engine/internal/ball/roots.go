package ball

// Roots are guessed in floating point (aberth.go), and then proved here. Nothing
// rests on the guesses being good.
//
// Let p have degree n and leading coefficient a, let z_1, ..., z_n be distinct, and
//
//	W_i = p(z_i) / (a * product of z_i-z_j over j != i).
//
// By Lagrange interpolation, p/a is the characteristic polynomial of the matrix
// diag(z) - W*(1, ..., 1). Its Gershgorin discs lie in those of radius n*|W_i| around
// the z_i. So if these are disjoint, each holds exactly one root.
//
// If p is real, the conjugate of a root is a root. So a root is real if the mirror
// image of its disc meets no other disc, and is not if its disc misses the axis.

import (
	"context"
	"math/big"
	"slices"
)

// A Root is a ball that holds one root of a polynomial.
type Root struct {
	Ball

	// Real is set only if the polynomial is real, and then says whether the root
	// is. If so the centre is real, and if not the ball misses the real axis.
	Real bool
}

// An Isolator finds the roots of one polynomial. It keeps its guesses from one
// try to the next. The zero value is ready to use.
type Isolator struct{ guesses []number }

// Isolate returns a ball for each root of the polynomial with these coefficients,
// lowest first. It returns nil if they are not precise enough for that, or if ctx
// is done. Enough precision succeeds if the polynomial is square-free, is not
// constant, and has neither a first nor a last coefficient of zero.
func (s *Isolator) Isolate(ctx context.Context, p []Ball, isReal bool) []Root {
	if p[0].least().Sign() <= 0 || p[len(p)-1].least().Sign() <= 0 {
		return nil
	}
	s.guesses = approximate(ctx, p, s.guesses)
	discs := enclose(p, s.guesses)
	if discs == nil {
		return nil
	}
	roots := make([]Root, len(discs))
	for i, disc := range discs {
		if meetsAny(disc, discs[:i]) {
			return nil
		}
		roots[i].Ball = disc
		if !isReal || new(big.Float).Abs(disc.centre.im).Cmp(disc.radius) > 0 {
			continue
		}
		if mirror := disc.mirrored(); meetsAny(mirror, discs[:i]) || meetsAny(mirror, discs[i+1:]) {
			return nil
		}
		onAxis := number{disc.centre.re, float(disc.centre.precision())} // no further from a real root
		roots[i] = Root{Ball{onAxis, disc.radius}, true}
	}
	return roots
}

// enclose returns the discs of radius n*|W_i|, or nil if two guesses are equal.
func enclose(p []Ball, guesses []number) []Ball {
	n := len(guesses)
	discs := make([]Ball, n)
	for i, z := range guesses {
		value, divisor := p[n], p[n].least()
		for _, coefficient := range slices.Backward(p[:n]) {
			value = value.Mul(Ball{z, new(big.Float)}).Add(coefficient)
		}
		for j, w := range guesses {
			if j != i {
				divisor.Mul(divisor, z.distance(w))
			}
		}
		if divisor.Sign() == 0 {
			return nil
		}
		radius := up().Mul(value.most(), big.NewFloat(float64(n)))
		discs[i] = Ball{z, radius.Quo(radius, divisor)}
	}
	return discs
}

func meetsAny(a Ball, others []Ball) bool {
	return slices.ContainsFunc(others, func(b Ball) bool { return !a.apart(b) })
}
