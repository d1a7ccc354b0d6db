package engine

// Conservation laws make the equations of a reaction network linearly dependent,
// and other models repeat themselves too. A redundant equation is eliminated like
// any other, only to turn out to be 0 in the end, and until then it raises the
// height, so that no branch is pruned.

import (
	"slices"

	"github.com/rdu/rdu/engine/internal/atom"
	"github.com/rdu/rdu/engine/internal/flint"
)

// dropDependent drops the equations that are rational combinations of smaller ones,
// and replaces one that such a combination shortens.
func (s *search) dropDependent(b branch) {
	equations := slices.Clone(b.equations)
	slices.SortStableFunc(equations, func(e, f *atom.Atom) int { return e.Len() - f.Len() })
	var echelon []*flint.Poly // with distinct leading monomials
	for _, e := range equations {
		p, shortest := e.Poly, e.Poly
		for i := 0; i < len(echelon) && !p.IsZero(); i++ {
			if q, ok := p.CancelLead(echelon[i]); ok {
				p, i = q, -1
			}
			if p.Len() < shortest.Len() {
				shortest = p
			}
		}
		if shortest != e.Poly {
			b.drop(e)
			s.require(&b, shortest)
		}
		if !p.IsZero() {
			echelon = append(echelon, p)
		}
	}
	b.independent = true
	s.push(b)
}
