package ball

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

// An exact is a complex number with rational parts.
type exact struct{ re, im *big.Rat }

func (z exact) add(w exact) exact {
	return exact{new(big.Rat).Add(z.re, w.re), new(big.Rat).Add(z.im, w.im)}
}

func (z exact) mul(w exact) exact {
	times := func(x, y *big.Rat) *big.Rat { return new(big.Rat).Mul(x, y) }
	return exact{new(big.Rat).Sub(times(z.re, w.re), times(z.im, w.im)), new(big.Rat).Add(times(z.re, w.im), times(z.im, w.re))}
}

func (z exact) ball(precision uint) Ball {
	i := Ball{number{float(precision), float(precision).SetInt64(1)}, new(big.Float)}
	return Rational(z.re, precision).Add(Rational(z.im, precision).Mul(i))
}

func (z exact) in(b Ball) bool {
	re, _ := b.centre.re.Rat(nil)
	im, _ := b.centre.im.Rat(nil)
	radius, _ := b.radius.Rat(nil)
	re.Sub(re, z.re)
	im.Sub(im, z.im)
	return re.Add(re.Mul(re, re), im.Mul(im, im)).Cmp(radius.Mul(radius, radius)) <= 0
}

func draw(random *rand.Rand) exact {
	part := func() *big.Rat { return big.NewRat(2*random.Int64N(1000)-999, 2*random.Int64N(1000)+1) }
	return exact{part(), part()}
}

func TestBallsHoldTheExactResult(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(1, 2))
	for range 100 {
		z := draw(random)
		b := z.ball(64)
		for range 20 {
			factor, term := draw(random), draw(random)
			z, b = z.mul(factor).add(term), b.Mul(factor.ball(64)).Add(term.ball(64))
			if !z.in(b) {
				t.Fatalf("%v is outside %v", z, b)
			}
		}
	}
}

// withRoots returns the coefficients of a polynomial, lowest first.
func withRoots(roots []exact) []exact {
	zero, minusOne := exact{new(big.Rat), new(big.Rat)}, exact{big.NewRat(-1, 1), new(big.Rat)}
	p := []exact{minusOne}
	for _, root := range roots {
		p = append([]exact{zero}, p...)
		for k := range len(p) - 1 {
			p[k] = p[k].add(p[k+1].mul(root).mul(minusOne))
		}
	}
	return p
}

// At a low precision Isolate may give up, but it may not be wrong.
func TestEachRootIsInOneBall(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(3, 4))
	zero := new(big.Rat)
	for range 40 {
		x, z, gap := draw(random).re, draw(random), big.NewRat(1, 1<<(12+random.IntN(50)))
		roots := []exact{
			{x, zero}, {new(big.Rat).Add(x, gap), zero}, {x, gap}, {x, new(big.Rat).Neg(gap)}, z, {z.re, new(big.Rat).Neg(z.im)},
		}
		p := withRoots(roots)

		var isolator Isolator
		var found []Root
		for precision := uint(64); found == nil; precision += 16 {
			if precision > 1000 {
				t.Fatalf("%v were not isolated", roots)
			}
			var balls []Ball
			for _, coefficient := range p {
				balls = append(balls, coefficient.ball(precision))
			}
			found = isolator.Isolate(t.Context(), balls, true)
		}
		for _, root := range roots {
			holders := 0
			for _, r := range found {
				if root.in(r.Ball) && r.Real == (root.im.Sign() == 0) {
					holders++
				}
			}
			if holders != 1 {
				t.Fatalf("%v is in %d balls with the right mark", root, holders)
			}
		}
	}
}
