package engine

// RDUForZD (Algorithm 3 of the paper) returns regular chains T and a polynomial F
// in the parameters such that, wherever F does not vanish, every chain
// specializes well and the system's solutions are the union of their zeros.
//
// The paper runs Wu's method and then ZDToRC. Here one search does both jobs; see
// search.go. It sorts the solutions, in the space of parameters and variables
// together, into chains and into debts, which lie over special parameter values
// only. F is the product of
//
//  1. a polynomial that vanishes under each debt,
//  2. res(I, T) for each chain T, with I the product of its initials, and
//  3. res(h, T) for each chain T and each inequation h of the system.
//
// No solution is missed: off (1) it is a limit of generic zeros of a chain, and
// so is a zero of that chain. None is false: off (2) every zero of a chain is such
// a limit, so the equations hold there, and off (3) the inequations do.

import (
	"cmp"
	"context"
	"slices"

	"github.com/rdu/rdu/engine/internal/atom"
	"github.com/rdu/rdu/engine/poly"
	"github.com/rdu/rdu/engine/system"
)

// RDUForZD returns a generic regular decomposition of a system, and the factors
// of its RDU polynomial. The chains are square-free, and disjoint for generic
// parameters.
//
// The system need not be zero-dimensional. If it has infinitely many solutions
// for generic parameters, the chains have inequations, and some leave variables
// free.
func RDUForZD(ctx context.Context, sys system.System) (Decomposition, error) {
	return compute(ctx, sys.Ring, func(s *solver) Decomposition { return s.decomposition(s.decompose(s.root(sys))) })
}

// decompose returns the chains and the factors for a system, over the solver's floor.
func (s *solver) decompose(root branch) (chains []Chain, factors atom.Set) {
	given := root.nonzero
	if s.floor.length == 0 {
		factors = given.Where(s.isParametric)
	} else {
		root.height += s.floor.length
		root.nonzero = given.With(s.floor.initials()...)
		s.rebase(&root, s.floor)
	}

	if bounded := s.searchBounded(root); !bounded.infinite {
		var finite []*chain
		for _, leaf := range bounded.leaves {
			finite = append(finite, s.normalized(leaf.base))
		}
		if s.parameters == 0 {
			return s.exportChains(finite), nil
		}
		for _, c := range finite {
			factors = factors.With(s.unstable(c)...).With(s.norm(c, given...)...)
		}
		return s.exportChains(finite), bounded.pay(factors)
	}

	// Chains with inequations do not stand for their limits, so every point
	// must be found.
	root.height = unbounded
	whole := search{solver: s, end: s.symbols}
	whole.run(root)
	for _, leaf := range whole.leaves {
		described, needed := s.describe(leaf, given)
		chains, factors = append(chains, described), factors.With(needed...)
	}
	return chains, whole.pay(factors)
}

// root returns the branch of all solutions of a system.
func (s *solver) root(sys system.System) branch {
	b := branch{base: s.empty, next: s.parameters, height: len(sys.Equations)}
	for _, h := range sys.Inequations {
		if p := s.load(h); p.IsZero() {
			b.requireOne(nil)
		} else {
			b.assume(s.atoms.Factors(p, nil)...)
		}
	}
	for _, e := range sys.Equations {
		s.require(&b, s.load(e))
	}
	return b
}

// decomposition puts the largest sets first, and among equals the simplest.
func (s *solver) decomposition(chains []Chain, factors atom.Set) Decomposition {
	slices.SortStableFunc(chains, func(a, b Chain) int {
		return cmp.Or(len(a.Polynomials)-len(b.Polynomials), a.Degree().Cmp(b.Degree()),
			slices.CompareFunc(a.Polynomials, b.Polynomials, poly.Compare))
	})
	dimension := -1
	if len(chains) > 0 {
		dimension = s.symbols - s.parameters - len(chains[0].Polynomials)
	}
	return Decomposition{Dimension: dimension, Chains: chains, Factors: simplestFirst(s.export(factors))}
}
