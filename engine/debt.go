package engine

import (
	"cmp"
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
	// part is the branch that ended here, if the debt is all of one.
	part *branch
}

// owe records the debt of b over a part of its base, unless that is too small to matter.
func (s *search) owe(b *branch, over *chain, scalars atom.Set) {
	if 1+b.monicAbove(b.next-1) <= b.spare() {
		d := debt{over: over, scalars: scalars}
		if over == b.base {
			d.part = new(*b)
		}
		s.debts = append(s.debts, d)
	}
}

// leastAllowance is the work that even the smallest system may spend on showing
// debts to be void.
const leastAllowance = 40000

// pay adds to the factors until they cover every debt.
//
// Many debts are void: the search assumed some scalar to be nonzero, and nothing
// happens where it vanishes. Showing that is like solving again, so all such
// trials together may cost about as much as the solve did. Debts that leave no
// choice go first, and the large before the small, which they often cover.
func (s *search) pay(factors atom.Set) atom.Set {
	size := func(d debt) int { return d.scalars.Sorted()[0].Len() }
	slices.SortStableFunc(s.debts, func(a, b debt) int { return cmp.Or(len(a.scalars)-len(b.scalars), size(b)-size(a)) })
	allowance := leastAllowance + s.ring.Work()
	for _, d := range s.debts {
		if slices.ContainsFunc(d.scalars, func(a *atom.Atom) bool { return d.over.isCovered(a, factors) }) {
			continue
		}
		before := s.ring.Work()
		void := d.part != nil && allowance > 0 && s.isVoid(*d.part, factors, allowance/2)
		if allowance -= s.ring.Work() - before; !void {
			factors = factors.With(s.norm(d.over, d.scalars.Sorted()[0])...)
		}
	}
	return factors
}

// isVoid reports whether, within a budget of work, a branch is shown to have no
// point that matters off the zeros of the factors. It searches the branch with
// the parameters as further variables.
func (s *solver) isVoid(b branch, factors atom.Set, budget int) bool {
	waiting := withMain(b.solved, b.next) // its variable may still be in the equations
	b.equations, b.solved = b.equations.With(b.base.atoms()...).With(waiting...), b.solved.Minus(waiting)
	b.base, b.next = s.empty, 0
	b.nonzero = b.nonzero.With(factors...)
	b.unchecked = b.nonzero
	scope := s.ring.Open()
	defer scope.Close()
	defer s.standOn(s.empty)()
	trial := search{solver: s, end: s.symbols, trial: true}
	return s.ring.Within(budget, func() { trial.run(b) }) && len(trial.leaves) == 0 && !trial.infinite
}
