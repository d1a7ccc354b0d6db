package engine

// Intermediate polynomials are freed by scope, but atoms outlive scopes, since
// other branches meet them again. A long search would keep them all. So when
// they pass a threshold, those that no branch refers to are freed, and the
// threshold doubles unless that was most of them.

import (
	"slices"

	"github.com/rdu/rdu/engine/internal/atom"
)

// firstSweep is the number of terms below which all atoms are kept.
const firstSweep = 1 << 20

// sweep frees unused atoms if it is time to. It runs between two steps, and spares
// the atoms that were there at the start, which the search's callers may hold.
func (s *search) sweep(since int) {
	if s.atoms.Terms() < s.sweepAt {
		return
	}
	s.atoms.Sweep(since, func(keep func(...*atom.Atom)) {
		keepChain := func(c *chain) {
			for ; c.length > 0; c = c.lower {
				keep(c.top)
				c.norms = nil
			}
		}
		branches := slices.Concat(s.stack, s.leaves)
		for _, d := range s.contradictions {
			keepChain(d.over)
			keep(d.coefficients...)
			if d.part != nil {
				branches = append(branches, *d.part)
			}
		}
		for _, b := range branches {
			keepChain(b.base)
			for _, atoms := range append([]atom.Set{b.solved, b.equations, b.nonzero}, b.products...) {
				keep(atoms...)
			}
		}
	})
	if 2*s.atoms.Terms() > s.sweepAt {
		s.sweepAt *= 2
	}
}
