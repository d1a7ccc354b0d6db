package flint

// #include "shim.h"
import "C"

import (
	"slices"

	"github.com/rdu/rdu/engine/internal/bail"
)

// Graded returns a new ring with the symbols of r, in the graded reverse
// lexicographic order. Close it. Its polynomials have the sums, the products and
// the methods of this file; the others rely on the lexicographic order.
func (r *Ring) Graded() *Ring { return newRing(r.symbols, C.ORD_DEGREVLEX) }

// Symbols returns the number of symbols.
func (r *Ring) Symbols() int { return r.symbols }

// Convert returns a polynomial of a ring with the same symbols as one of r.
func (r *Ring) Convert(p *Poly) *Poly {
	z := r.Zero()
	C.rdu_convert(&z.c, r.c, &p.c, p.ring.c)
	return z.done()
}

// Monomial returns the product of the symbols to the given exponents.
func (r *Ring) Monomial(exponents []int) *Poly {
	z, reversed := r.Zero(), slices.Clone(exponents)
	slices.Reverse(reversed)
	C.fmpz_mpoly_push_term_ui_ui(&z.c, 1, first[C.ulong](reversed), r.c)
	return z.done()
}

// LeadingExponents returns those of the leading term of p, which is not 0.
func (p *Poly) LeadingExponents() []int {
	exponents := make([]int, p.ring.symbols)
	C.fmpz_mpoly_get_term_exp_ui(first[C.ulong](exponents), &p.c, 0, p.ring.c)
	slices.Reverse(exponents)
	return exponents
}

// Reduce returns the remainder of m*p by some divisors, which are not 0, and
// m*label, for the least rational m that leaves both with integer coefficients.
func (p *Poly) Reduce(divisors []*Poly, label *Poly) (remainder, scaled *Poly) {
	r := p.ring
	remainder, scaled = r.Zero(), r.Zero()
	C.rdu_reduce(&remainder.c, &scaled.c, &p.c, &label.c, array(divisors), C.slong(len(divisors)), r.c)
	r.Spend(len(divisors) * p.weight() * (1 + remainder.weight()))
	return remainder.done(), scaled.done()
}

// Residues returns, modulo a prime, the coefficient in p of each monomial of support.
func (p *Poly) Residues(support *Poly, prime uint64) []uint64 {
	residues := make([]uint64, support.Len())
	C.rdu_residues(first[C.ulong](residues), &p.c, &support.c, C.ulong(prime), p.ring.c)
	return residues
}

// Relations takes vectors, which are combinations of the monomials of support, each
// with a label. The first ones are a basis. For each later vector, it returns the
// combination of labels whose vectors add up to 0.
func Relations(support *Poly, vectors, labels []*Poly) []*Poly {
	r := support.ring
	parts := make([]C.fmpz_mpoly_struct, len(vectors)-support.Len())
	solved := C.rdu_relations(&parts[0], array(vectors), array(labels), C.slong(len(vectors)), &support.c, r.c)
	relations := make([]*Poly, len(parts))
	for i, part := range parts {
		relations[i] = r.adopt(part)
	}
	if solved == 0 {
		bail.Out(Error("vectors that should be a basis are not"))
	}
	return relations
}
