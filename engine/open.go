package engine

// A branch with no equations left and a variable that nothing solves for is
// open. It has infinitely many solutions, or none: each of its components
// reaches generic values of the parameters and the free variables, so it is
// empty if it is empty there.
//
// A generic search, which takes the free variables as parameters, settles that
// and gives square-free regular chains. Usually it only reduces and factors the
// solved polynomials, and then those chains describe the branch exactly. If it
// had to split a chain, they do so only where the free variables are not
// special, and the special values become a branch of lower dimension.

import (
	"github.com/rdu/rdu/engine/internal/atom"
)

// open finishes an open branch.
func (s *search) open(b branch) {
	generic := search{solver: s.solver, generic: true}
	whole := b
	whole.height = unbounded
	generic.run(whole)
	if len(generic.leaves) > 0 && b.height != unbounded {
		s.infinite = true
		return
	}
	var special atom.Set
	if generic.refined {
		special = s.specialValues(generic.leaves).Minus(b.nonzero)
	}
	for _, leaf := range generic.leaves {
		if generic.refined {
			leaf.nonzero = b.nonzero.With(special...)
		}
		s.leaves = append(s.leaves, leaf)
	}
	b.requireOne(special)
	s.push(b)
}

// specialValues returns polynomials in the parameters and the free variables,
// off whose zeros the leaves' chains specialize well and have no zero in common.
func (s *solver) specialValues(leaves []branch) atom.Set {
	var special atom.Set
	for i, leaf := range leaves {
		special = special.With(s.unstable(leaf.base)...)
		for _, other := range leaves[:i] {
			shared := []*chain{leaf.base}
			for _, t := range other.base.atoms() {
				var apart []*chain
				shared, apart = s.splitAll(shared, t.Poly)
				special = special.With(s.unstable(shared...)...).With(s.unstable(apart...)...)
				for _, c := range apart {
					special = special.With(s.norm(c, t)...)
				}
			}
		}
	}
	return special
}

// describe returns a leaf of an unbounded search as a chain with inequations,
// and the factors that F needs for it. The given atoms are the user's inequations.
func (s *solver) describe(leaf branch, given atom.Set) (Chain, atom.Set) {
	scope := s.ring.Open()
	defer scope.Close()
	initials := leaf.base.initials()
	reduced := func(atoms atom.Set) (factors atom.Set) {
		for _, h := range atoms {
			factors = factors.With(s.atoms.Factors(leaf.base.reduce(h.Poly), initials)...)
		}
		return factors
	}
	needed := reduced(given).With(initials...)
	factors := needed.Where(s.isParametric)
	inequations := needed.Minus(factors).With(initials...)
	// The other inequations only keep the chains apart. For generic
	// parameters, those that no free variable enters hold anyway.
	if leaf.base.length < s.symbols-s.parameters {
		varies := s.varying(leaf.base)
		inequations = inequations.With(reduced(leaf.nonzero.Where(varies)).Where(varies)...)
	}
	return Chain{s.export(leaf.base.atoms()), simplestFirst(s.export(inequations))}, factors
}

// varying returns a test for atoms that depend on a variable that c leaves free,
// directly or through c.
func (s *solver) varying(c *chain) func(*atom.Atom) bool {
	fixed := make([]bool, s.symbols)
	varies := func(a *atom.Atom) bool {
		for symbol := s.parameters; symbol <= a.Main.Symbol; symbol++ {
			if a.Has(symbol) && !fixed[symbol] {
				return true
			}
		}
		return false
	}
	for _, t := range c.atoms() {
		fixed[t.Main.Symbol] = true
		fixed[t.Main.Symbol] = !varies(t)
	}
	return varies
}
