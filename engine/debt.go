package engine

import (
	"slices"

	"github.com/rdu/rdu/engine/internal/atom"
)

// A debt is a part of the solution set that lies over special parameter values
// only, so that F must vanish under it. On that part the polynomials of a chain
// vanish, and so do some scalars that vanish at none of the chain's generic
// zeros. The norm of any one of them pays the debt.
//
// Debts are paid last, when F may already cover them.
type debt struct {
	over    *chain
	scalars atom.Set
}

// owe records the debt of b over a part of its base, unless that is too small to matter.
func (s *search) owe(b *branch, over *chain, scalars atom.Set) {
	if 1+b.monicAbove(b.next-1) <= b.spare() {
		s.debts = append(s.debts, debt{over, scalars})
	}
}

// pay adds to the factors until they cover every debt. Debts that leave no
// choice go first.
func (s *search) pay(factors atom.Set) atom.Set {
	slices.SortStableFunc(s.debts, func(a, b debt) int { return len(a.scalars) - len(b.scalars) })
	for _, d := range s.debts {
		if !d.scalars.Meets(factors) {
			factors = factors.With(s.norm(d.over, d.scalars.Sorted()[0])...)
		}
	}
	return factors
}
