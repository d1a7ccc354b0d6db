// Package groebner computes Gröbner bases modulo a prime, at given parameter
// values.
//
// It shares no code and no method with the decomposition, so it can judge one.
package groebner

import (
	"context"
	"math/big"
	"slices"

	"github.com/rdu/rdu/engine/poly"
)

// A Point gives each parameter a residue modulo a prime below 2^31.
type Point struct {
	Prime  uint64
	Values []uint64
}

// A Set is the values of the variables, in the algebraic closure of a prime
// field, at which all of Zero vanish and none of Nonzero does.
type Set struct {
	Zero, Nonzero []poly.Polynomial
}

// An Ideal is given by a Gröbner basis in the graded reverse lexicographic order.
type Ideal struct {
	ctx   context.Context //nolint:containedctx // an ideal lives within one call
	prime uint64
	at    Point
	table *monomials
	basis []polynomial
}

// IdealOf returns an ideal whose zeros correspond to the points of a set. It has
// the ring's variables, and one more for the reciprocal of each inequation.
func (at Point) IdealOf(ctx context.Context, variables int, set Set) (*Ideal, error) {
	id := &Ideal{ctx: ctx, prime: at.Prime, at: at, table: newMonomials(variables + len(set.Nonzero))}
	var generators []polynomial
	for _, p := range set.Zero {
		generators = append(generators, id.image(p))
	}
	for i, h := range set.Nonzero {
		p := id.times(id.table.variable(variables+i), id.image(h))
		generators = append(generators, polynomial{append(p.monomials, one), append(p.residues, uint32(at.Prime-1))})
	}
	return id, id.complete(generators)
}

// IsWhole reports whether the ideal has 1 in it, and so has no zeros.
func (id *Ideal) IsWhole() bool { return !id.divisor(one).isZero() }

// residue returns the value of a term without its variables.
func (at Point) residue(term poly.Term) uint64 {
	var prime, residue big.Int
	value := residue.Mod(term.Coefficient, prime.SetUint64(at.Prime)).Uint64()
	for _, p := range term.Powers {
		if p.Symbol < len(at.Values) {
			value = value * power(at.Values[p.Symbol], uint64(p.Exponent), at.Prime) % at.Prime
		}
	}
	return value
}

// Vanishes reports whether a polynomial in the parameters is zero at the point.
func (at Point) Vanishes(p poly.Polynomial) bool {
	sum := uint64(0)
	for _, term := range p.Terms() {
		sum = (sum + at.residue(term)) % at.Prime
	}
	return sum == 0
}

func (id *Ideal) image(p poly.Polynomial) (image polynomial) {
	sums := map[monomial]uint64{}
	exponents := make([]int32, id.table.variables)
	for _, term := range p.Terms() {
		clear(exponents)
		for _, power := range term.Powers {
			if v := power.Symbol - len(id.at.Values); v >= 0 {
				exponents[v] = int32(power.Exponent)
			}
		}
		m := id.table.number(exponents)
		sums[m] = (sums[m] + id.at.residue(term)) % id.prime
	}
	for m, sum := range sums {
		if sum != 0 {
			image.monomials = append(image.monomials, m)
		}
	}
	slices.SortFunc(image.monomials, func(a, b monomial) int { return id.table.compare(b, a) })
	for _, m := range image.monomials {
		image.residues = append(image.residues, uint32(sums[m]))
	}
	return image
}
