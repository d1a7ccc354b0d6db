// Package subres eliminates one symbol between two polynomials, by
// pseudo-division and by subresultants.
//
// Every function frees its own intermediate values, and leaves only its results
// in the caller's scope.
package subres

import (
	"slices"

	"github.com/rdu/rdu/engine/internal/flint"
)

// A univariate is a polynomial in one symbol, as its coefficients from the
// constant one up. The last is not zero.
type univariate []*flint.Poly

func (u univariate) degree() int { return len(u) - 1 }

func (u univariate) lead() *flint.Poly { return u[len(u)-1] }

func (u univariate) trimmed() univariate {
	for len(u) > 0 && u.lead().IsZero() {
		u = u[:len(u)-1]
	}
	return u
}

// cancel returns a*u - b*x^k*v, where a, b and k make the leading terms cancel.
// It overwrites u.
func (u univariate) cancel(a, b *flint.Poly, v univariate) univariate {
	shift := len(u) - len(v)
	u = u[:u.degree()]
	for i, c := range u {
		switch {
		case i >= shift:
			u[i] = flint.Cross(a, c, b, v[i-shift])
		case !c.IsZero():
			u[i] = a.Mul(c)
		}
	}
	return u.trimmed()
}

// Remainder returns r, of lower degree than q in the symbol, such that q divides
// m*p - r for a divisor m of a power of q's leading coefficient.
//
// The hints are factors of that coefficient. With them m is kept small: a step
// does not multiply by a factor that the term to be cancelled already has.
func Remainder(p, q *flint.Poly, symbol int, hints ...*flint.Poly) *flint.Poly {
	ring := p.Ring()
	scope := ring.Open()
	u, v := univariate(p.Coefficients(symbol)), univariate(q.Coefficients(symbol))
	step := ring.Open()
	for len(u) >= len(v) {
		a, b := withoutShared(v.lead(), u.lead(), hints)
		u = u.cancel(a, b, v)
		step.Close(u...)
	}
	return scope.Return(ring.Collect(u, symbol))
}

// withoutShared divides a and b by each factor as often as it divides both.
func withoutShared(a, b *flint.Poly, factors []*flint.Poly) (_, _ *flint.Poly) {
	for _, factor := range factors {
		for {
			smallerB, ok := b.Divide(factor)
			if !ok {
				break
			}
			smallerA, ok := a.Divide(factor)
			if !ok {
				break
			}
			a, b = smallerA, smallerB
		}
	}
	return a, b
}

// Quotient returns the pseudo-quotient of p by q in the symbol: c^k*p - Quotient*q
// has lower degree than q, where c is q's leading coefficient.
func Quotient(p, q *flint.Poly, symbol int) *flint.Poly {
	ring := p.Ring()
	scope := ring.Open()
	u, v := univariate(p.Coefficients(symbol)), univariate(q.Coefficients(symbol))
	quotient := slices.Repeat(univariate{ring.Zero()}, max(len(u)-v.degree(), 0))
	step := ring.Open()
	for len(u) >= len(v) {
		shift := len(u) - len(v)
		for i := shift + 1; i < len(quotient); i++ {
			quotient[i] = quotient[i].Mul(v.lead())
		}
		quotient[shift] = u.lead()
		u = u.cancel(v.lead(), u.lead(), v)
		step.Close(slices.Concat(u, quotient)...)
	}
	return scope.Return(ring.Collect(quotient, symbol))
}

// pseudoRemainder returns the remainder of c^(1 + deg u - deg v) * u by v, where c
// is v's leading coefficient.
func pseudoRemainder(u, v univariate) univariate {
	scope := v.lead().Ring().Open()
	skipped := 1 + len(u) - len(v)
	for u = slices.Clone(u); len(u) >= len(v); skipped-- {
		u = u.cancel(v.lead(), u.lead(), v)
		scope.Close(u...)
	}
	if skipped > 0 && len(u) > 0 {
		power := v.lead().Pow(skipped)
		for i, c := range u {
			u[i] = c.Mul(power)
		}
	}
	scope.Close(u...)
	return u
}
