// Package fglm finds a lexicographic Gröbner basis for a system that has no
// parameters and finitely many solutions.
//
// Elimination between three or more dense polynomials gives resultants that are
// mostly extraneous factors, each of which must be found and shown to be empty. A
// Gröbner basis in the graded order has none. It gives the quotient ring as a vector
// space, and then the lexicographic basis is linear algebra, as in Faugère, Gianni,
// Lazard and Mora: go through the monomials in lexicographic order, and note each
// one whose remainder depends on those of earlier ones.
//
// A prime only suggests which monomials those are. The relations are solved for
// over the integers, so the result is exact.
package fglm

import (
	"math/big"
	"slices"

	"github.com/rdu/rdu/engine/internal/flint"
)

const (
	// mostSolutions bounds the dimension of the quotient ring. A system that has
	// more is in reach only if it is sparse, and then elimination is better.
	mostSolutions = 1000
	// mostWork is the budget for the graded basis.
	mostWork = 1 << 34

	prime = 2147483629
)

// LexBasis returns a lexicographic Gröbner basis for nonzero equations. It gives up
// if they have too many solutions, or cost too much. It calls check now and then.
func LexBasis(ring *flint.Ring, equations []*flint.Poly, check func()) (lex []*flint.Poly, ok bool) {
	graded := ring.Graded()
	defer graded.Close()
	var b *basis
	if !graded.Within(mostWork, func() { b = groebner(graded, convert(graded, equations), check) }) {
		return nil, false
	}
	support, ok := b.standardMonomials()
	if !ok {
		return nil, false
	}
	if support.IsZero() {
		return []*flint.Poly{ring.Int(1)}, true
	}
	staircase, corners := b.walk(support, check)
	if len(staircase) < support.Len() { // the prime was unlucky
		return nil, false
	}
	var remainders, labels []*flint.Poly
	for _, s := range slices.Concat(staircase, corners) {
		remainders, labels = append(remainders, s.remainder), append(labels, s.label)
	}
	lex = convert(ring, flint.Relations(support, remainders, labels))
	for i, p := range lex {
		// With these leading monomials, they leave as many monomials as the ideal
		// does, and so they generate it.
		if !slices.Equal(p.LeadingExponents(), corners[i].monomial) {
			return nil, false
		}
	}
	return lex, true
}

func convert(ring *flint.Ring, polynomials []*flint.Poly) []*flint.Poly {
	converted := make([]*flint.Poly, len(polynomials))
	for i, p := range polynomials {
		converted[i] = ring.Convert(p)
	}
	return converted
}

// standardMonomials returns the sum of the monomials that no leading one divides,
// unless they are too many.
func (b *basis) standardMonomials() (sum *flint.Poly, ok bool) {
	sum = b.ring.Zero()
	scope := b.ring.Open()
	for stack := []monomial{make(monomial, b.ring.Symbols())}; len(stack) > 0 && sum.Len() <= mostSolutions; {
		m := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if slices.ContainsFunc(b.members, func(g *member) bool { return g.lead.divides(m) }) {
			continue
		}
		sum = scope.Return(sum.Add(b.ring.Monomial(m)))
		for symbol := range m { // each multiple once: raise no symbol above the lowest in m
			if stack = append(stack, m.times(symbol)); m[symbol] > 0 {
				break
			}
		}
	}
	return sum, sum.Len() <= mostSolutions
}

func (m monomial) times(symbol int) monomial {
	multiple := slices.Clone(m)
	multiple[symbol]++
	return multiple
}

// A step is a monomial on the walk. Its label is a multiple of it that has the
// given remainder.
type step struct {
	monomial         monomial
	label, remainder *flint.Poly
}

// walk goes through the monomials in lexicographic order. It returns those whose
// remainders are independent of earlier ones, and the least of the others.
func (b *basis) walk(support *flint.Poly, check func()) (staircase, corners []step) {
	divisors := b.divisors(nil)
	var seen echelon
	// visit takes a monomial, and then its multiples by the symbols up to a highest one.
	var visit func(s step, highest int)
	visit = func(s step, highest int) {
		check()
		if slices.ContainsFunc(corners, func(c step) bool { return c.monomial.divides(s.monomial) }) {
			return
		}
		s.remainder, s.label = s.remainder.Reduce(divisors, s.label)
		if !seen.add(s.remainder.Residues(support, prime)) {
			corners = append(corners, s)
			return
		}
		staircase = append(staircase, s)
		for symbol := range highest + 1 {
			x := b.ring.Symbol(symbol)
			visit(step{s.monomial.times(symbol), s.label.Mul(x), s.remainder.Mul(x)}, symbol)
		}
	}
	one := b.ring.Int(1)
	visit(step{make(monomial, b.ring.Symbols()), one, one}, b.ring.Symbols()-1)
	return staircase, corners
}

// An echelon holds independent vectors modulo the prime. The first nonzero entry of
// each is 1, and later vectors have 0 there.
type echelon [][]uint64

// add reports whether v is independent of the vectors so far, and then keeps it.
func (e *echelon) add(v []uint64) bool {
	isNonzero := func(c uint64) bool { return c != 0 }
	for _, row := range *e {
		pivot := slices.IndexFunc(row, isNonzero)
		for i, c := pivot, prime-v[pivot]; i < len(v) && c != prime; i++ {
			v[i] = (v[i] + c*row[i]) % prime
		}
	}
	pivot := slices.IndexFunc(v, isNonzero)
	if pivot < 0 {
		return false
	}
	inverse := new(big.Int).ModInverse(new(big.Int).SetUint64(v[pivot]), big.NewInt(prime)).Uint64()
	for i := range v {
		v[i] = v[i] * inverse % prime
	}
	*e = append(*e, v)
	return true
}
