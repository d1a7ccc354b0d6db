// Package groebner computes Gröbner bases modulo a prime, at given parameter
// values.
//
// It is there to judge a decomposition, so it stays apart from the solver on purpose.
// The solver has arithmetic modulo a prime and Gröbner bases of its own, in packages
// modular and fglm; if they were merged with these, one fault could both make a wrong
// answer and pass it. All that this package shares with the solver is package poly,
// in which it is given polynomials.
package groebner

import (
	"context"
	"slices"

	"github.com/rdu/rdu/engine/poly"
)

// A Set is the values of the variables, in the algebraic closure of a prime
// field, at which all of Zero vanish and none of Nonzero does.
type Set struct {
	Zero, Nonzero []poly.Polynomial
}

// An ideal is given by a Gröbner basis in the graded reverse lexicographic order.
type ideal struct {
	ctx   context.Context //nolint:containedctx // an ideal lives within one call
	prime uint64
	at    Point
	table *monomials
	basis []polynomial

	unknowns int // the variables of the table that are not spare
}

// idealOf returns an ideal whose zeros correspond to the points of a set. It has
// the ring's variables, and one more for the reciprocal of each inequation that needs it.
func (at Point) idealOf(ctx context.Context, variables int, set Set) (*ideal, error) {
	id := at.zeroIdeal(ctx, variables, len(set.Nonzero))
	generators := id.images(set.Zero)
	nonzero := id.images(set.Nonzero)
	for i, h := range nonzero {
		isConstant := !h.isZero() && h.lead() == one
		if !isConstant && !slices.ContainsFunc(nonzero[:i], h.equals) {
			generators = append(generators, id.reciprocal(i, h))
		}
	}
	return id, id.complete(generators)
}

// zeroIdeal returns the ideal 0, with some spare variables for reciprocals.
func (at Point) zeroIdeal(ctx context.Context, variables, spare int) *ideal {
	unknowns := at.unknowns() + variables
	return &ideal{ctx: ctx, prime: at.Prime, at: at, unknowns: unknowns, table: newMonomials(unknowns + spare)}
}

// reciprocal returns z*h-1 for a spare variable z. It has a zero just where h is not 0.
func (id *ideal) reciprocal(spare int, h polynomial) polynomial {
	p := id.times(id.table.variable(id.unknowns+spare), h)
	return polynomial{append(p.monomials, one), append(slices.Clip(p.residues), uint32(id.prime-1))}
}

// isWhole reports whether the ideal has 1 in it, and so has no zeros.
func (id *ideal) isWhole() bool { return !id.divisor(one).isZero() }
