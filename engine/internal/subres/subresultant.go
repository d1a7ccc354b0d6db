package subres

// Let f and g have degrees m >= n > 0 in x. For j < n, the subresultant S_j is
// the polynomial of degree at most j whose coefficients are minors of
// Sylvester's matrix. It lies in the ideal of f and g, and S_0 is the
// resultant. S_j is regular if its degree is j; its leading coefficient s_j is
// then called principal.
//
// Minors commute with substitution. So at any point where one of the two
// leading coefficients is not zero, the gcd of f and g is the first regular S_j
// whose s_j is not zero there. If there is none, it is g, unless g vanishes
// identically. One chain thus gives the gcd in every case at once.
//
// The chain is computed as in L. Ducos, "Optimizations of the subresultant
// algorithm" (2000): each step divides as early as it can, so that no
// intermediate value is much larger than the subresultants themselves.

import (
	"math/bits"
	"slices"

	"github.com/rdu/rdu/engine/internal/flint"
)

// A Subresultant is a regular S_j, up to sign.
type Subresultant struct {
	Degree    int
	Poly      *flint.Poly
	Principal *flint.Poly
}

// Chain returns the regular subresultants of f and g in a symbol x, lowest degree
// first. Both must have x. If both are polynomials in a power of x, it returns the
// subresultants in that power, which are smaller and give the same gcds.
func Chain(f, g *flint.Poly, symbol int) []Subresultant {
	ring := f.Ring()
	scope := ring.Open()
	var chain []Subresultant
	var results []*flint.Poly
	u, v, stride := deflated(f.Coefficients(symbol), g.Coefficients(symbol))
	descend(u, v, func(s univariate) []*flint.Poly {
		spread := slices.Repeat(univariate{ring.Zero()}, s.degree()*stride+1)
		for i, c := range s {
			spread[i*stride] = c
		}
		whole := ring.Collect(spread, symbol)
		chain = append(chain, Subresultant{spread.degree(), whole, s.lead()})
		results = append(results, whole, s.lead())
		return results
	})
	scope.Close(results...)
	slices.Reverse(chain)
	return chain
}

// descend calls visit with each regular subresultant, highest degree first.
// The last one stays in the caller's scope, with whatever visit returns.
func descend(higher, a univariate, visit func(univariate) (keep []*flint.Poly)) {
	if len(higher) < len(a) {
		higher, a = a, higher
	}
	scope := a.lead().Ring().Open()
	// a is a multiple of the last regular subresultant, s is that one's
	// principal coefficient, and b is the subresultant just below it.
	b := pseudoRemainder(higher, a)
	if len(a) == 2 && len(b) == 1 {
		visit(b)
		return
	}
	s := a.lead().Pow(len(higher) - len(a))
	for len(b) > 0 {
		c := regular(b, s, len(a)-len(b))
		keep := visit(c)
		if c.degree() == 0 {
			return
		}
		a, b, s = c, below(a, b, c, s), c.lead()
		scope.Close(slices.Concat(a, b, keep)...)
	}
}

// regular returns the regular subresultant of b's degree, which lies gap below
// the previous one. That is b * (lead(b)/s)^(gap-1), and by Lazard's observation
// each power of lead(b) may be divided by the next lower power of s.
func regular(b univariate, s *flint.Poly, gap int) univariate {
	if gap == 1 {
		return b
	}
	scope := s.Ring().Open()
	scale := b.lead()
	for bit := bits.Len(uint(gap-1)) - 2; bit >= 0; bit-- {
		scale = scale.Mul(scale).Quo(s)
		if (gap-1)>>bit&1 == 1 {
			scale = scale.Mul(b.lead()).Quo(s)
		}
		scope.Close(scale)
	}
	c := make(univariate, len(b))
	for i := range c {
		c[i] = b[i].Mul(scale).Quo(s)
	}
	scope.Close(c...)
	return c
}

// below returns the subresultant just below c, which is the regular multiple of
// b. It is a's remainder by b, summed from the remainders h of lead(c)*x^j,
// which have coefficients in the ring.
func below(a, b, c univariate, s *flint.Poly) univariate {
	ring, e := s.Ring(), c.degree()
	scope := ring.Open()
	h, sum := make(univariate, e), make(univariate, e)
	for i := range e {
		h[i] = c[i].Neg()
		sum[i] = flint.Cross(a[i], c.lead(), a[e], c[i])
	}
	zero := ring.Zero()
	step := ring.Open()
	for j := e + 1; j < a.degree(); j++ {
		top := h[e-1]
		h = append(univariate{zero}, h[:e-1]...)
		for i := range e {
			h[i] = h[i].Sub(top.Mul(b[i]).Quo(b.lead()))
			sum[i] = sum[i].Add(a[j].Mul(h[i]))
		}
		step.Close(slices.Concat(h, sum)...)
	}
	next := make(univariate, e)
	for i := range e {
		step := ring.Open()
		part := sum[i].Quo(a.lead())
		if i > 0 {
			part = part.Add(h[i-1])
		}
		next[i] = step.Return(flint.Cross(b.lead(), part, h[e-1], b[i]).Quo(s))
	}
	scope.Close(next...)
	return next.trimmed()
}
