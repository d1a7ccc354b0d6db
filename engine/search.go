package engine

import (
	"slices"

	"github.com/rdu/rdu/engine/internal/atom"
)

// A search splits a branch until each part is a chain, is empty, or lies over
// special parameter values only. The parts are disjoint for generic parameters.
type search struct {
	*solver

	// end is the symbol above the last one to solve for.
	end int

	stack []branch
	// leaves are the finished branches: only their bases and inequations remain.
	leaves []branch
	debts  []debt

	// trial makes the search stop at its first leaf.
	trial bool
	// generic makes a variable without an equation count as a parameter.
	generic bool
	// refined records that some base was replaced by chains with new initials.
	refined bool
	// infinite records that a search of bounded height met infinitely many
	// solutions, and gave up.
	infinite bool
}

// stepWork is what a step costs apart from its arithmetic.
const stepWork = 100

// run searches a branch.
func (s *search) run(root branch) {
	s.push(root)
	scope, age := s.ring.Open(), s.atoms.Age()
	for len(s.stack) > 0 && !s.infinite && (!s.trial || len(s.leaves) == 0) {
		s.checkContext()
		s.ring.Spend(stepWork)
		last := len(s.stack) - 1
		b := s.stack[last]
		s.stack = s.stack[:last]
		s.step(b)
		scope.Close()
		s.sweep(age)
	}
}

func (s *search) push(b branch) { s.stack = append(s.stack, b) }

// step replaces a branch by simpler ones, by the first rule that applies.
func (s *search) step(b branch) {
	if !b.tidy() {
		return
	}
	b.tighten()
	next := withMain(b.solved, b.next)
	switch {
	case len(next) > 0 && len(b.products) == 0 && !slices.ContainsFunc(b.unchecked, b.isScalar):
		s.absorb(b, next[0])
	case len(next) == 0 && b.tooSmall():
	case slices.ContainsFunc(b.unchecked, b.isScalar):
		s.checkInequations(b)
	case slices.ContainsFunc(b.equations, b.isScalar):
		s.checkEquations(b)
	case len(b.products) > 0:
		s.splitProduct(b)
	case !b.sifted && len(b.equations) > s.end-b.next:
		s.sift(b)
	case len(b.equations) > 0:
		if !s.cramer(b) {
			s.eliminate(b)
		}
	case b.next == s.end:
		s.leaves = append(s.leaves, b)
	case s.generic:
		b.next++
		s.push(b)
	default:
		s.open(b)
	}
}

// splitProduct makes a branch for each factor of a product, on which the factors
// before it do not vanish.
func (s *search) splitProduct(b branch) {
	i := 0
	for j, product := range b.products {
		if len(product) < len(b.products[i]) {
			i = j
		}
	}
	product := b.products[i]
	b.products = slices.Concat(b.products[:i], b.products[i+1:])
	for _, factor := range product.Sorted() {
		part := b
		part.equations = b.equations.With(factor)
		s.push(part)
		b.assume(factor)
	}
}

// absorb moves the solved polynomial of the next variable into the base.
func (s *search) absorb(b branch, t *atom.Atom) {
	b.solved = b.solved.Minus(atom.Set{t})
	b.next++
	chains, repeated := s.squareFree(b.base, t)
	for _, c := range chains {
		part := b
		if repeated {
			s.refine(&part, c)
		} else {
			// The new initial divides the old one, times lower initials.
			part.nonzero = b.nonzero.With(c.top.Initial()...)
			s.rebase(&part, c)
		}
		s.push(part)
		// Where a variable is free, two factors over one base meet. Chains over
		// different bases are kept apart by open, as after any refinement.
		if s.generic && !repeated {
			b.assume(c.top)
		}
	}
}

// checkInequations keeps the zeros of the base at which no scalar inequation vanishes.
func (s *search) checkInequations(b branch) {
	for _, h := range b.unchecked.Where(b.isScalar) {
		b.unchecked = b.unchecked.Minus(atom.Set{h})
		if zero, nonzero := s.split(b.base, h.Poly); len(zero) > 0 {
			s.pushRefined(b, nonzero)
			return
		}
	}
	s.push(b)
}

// checkEquations keeps the zeros of the base at which the scalar equations
// vanish. At the others, they vanish only for special parameter values.
func (s *search) checkEquations(b branch) {
	scalars := b.equations.Where(b.isScalar)
	if regular := scalars.Where(func(e *atom.Atom) bool { return b.base.inverts(e.Poly) }); len(regular) > 0 {
		s.owe(&b, b.base, regular)
		return
	}
	e := scalars.Sorted()[0]
	zero, nonzero := s.split(b.base, e.Poly)
	for _, c := range nonzero {
		s.owe(&b, c, atom.Set{e})
	}
	b.drop(e)
	s.pushRefined(b, zero)
}

// pushRefined goes on with b over each of some parts of its base.
func (s *search) pushRefined(b branch, bases []*chain) {
	for _, base := range bases {
		part := b
		s.refine(&part, base)
		s.push(part)
	}
}

// refine replaces b's base by a part of it. The points of b at which a new
// initial vanishes are lost to that part, so they are owed.
func (s *search) refine(b *branch, base *chain) {
	s.refined = true
	for c := base; c.length > 0 && b.height > base.length+len(b.solved); c = c.lower {
		for _, factor := range c.top.Initial().Minus(b.nonzero) {
			s.debts = append(s.debts, debt{over: c.lower, scalars: atom.Set{factor}})
		}
	}
	b.nonzero = b.nonzero.With(base.initials()...)
	s.rebase(b, base)
}
