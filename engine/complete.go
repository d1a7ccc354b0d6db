package engine

// The last remark of the paper's section 3 goes on where RDUForZD stops: on each
// factor of F, make a parameter into a variable and solve again.
//
// A stratum is a set of parameter values, given by a regular chain and inequations.
// With that as the solver's parameter chain, RDUForZD gives chains and factors that
// hold on almost all of the stratum. The part where no factor vanishes is a case.
// The rest is decomposed into strata of lower dimension, by the same search with the
// parameters as its variables, and so on until nothing is left. The strata are
// disjoint and not empty, so the cases are too.
//
// The chain of a stratum need not be prime. If the solver meets a polynomial that
// vanishes on a part of it, the stratum is split by that and solved again.

import (
	"context"
	"slices"

	"github.com/rdu/rdu/engine/internal/atom"
	"github.com/rdu/rdu/engine/internal/bail"
	"github.com/rdu/rdu/engine/system"
)

// Complete returns what [RDUForZD] does, and also cases that cover all of
// parameter space. At every complex parameter value exactly one case holds. The
// first is the generic one, and none is empty.
//
// The number of cases can grow exponentially with the number of parameters.
func Complete(ctx context.Context, sys system.System) (Decomposition, error) {
	return compute(ctx, sys.Ring, func(s *solver) Decomposition { return s.complete(sys) })
}

func (s *solver) complete(sys system.System) Decomposition {
	c := coverer{solver: s, system: s.root(sys), chains: map[link]*chain{}, answers: map[*chain]answer{}}
	c.cover(stratum{chain: s.empty})
	slices.SortStableFunc(c.cases, func(a, b Case) int { return len(a.Zero) - len(b.Zero) })
	d := c.answers[s.empty].Decomposition
	d.Cases = c.cases
	return d
}

// A stratum is the zeros of a square-free regular chain in the parameters, at which
// nothing in nonzero vanishes. That includes the initials.
type stratum struct {
	chain   *chain
	nonzero atom.Set
}

// A zeroDivisorError has a polynomial that vanishes on some components of the parameter
// chain, and not on all. As in dynamic evaluation, the solver computes as if that chain were
// prime, and bails out when it meets one.
type zeroDivisorError struct{ divisor *atom.Atom }

func (zeroDivisorError) Error() string { return "the parameter chain is not prime" }

// An answer is what RDUForZD gives over a parameter chain: a decomposition or a zero divisor.
type answer struct {
	Decomposition

	factors     atom.Set
	zeroDivisor *atom.Atom
}

type link struct {
	lower *chain
	top   *atom.Atom
}

// A coverer gathers the cases of a system.
type coverer struct {
	*solver

	system  branch
	cases   []Case
	chains  map[link]*chain // one copy of each chain, to look answers up by
	answers map[*chain]answer
}

// cover adds the cases within a stratum.
func (c *coverer) cover(st stratum) {
	a := c.answer(st.chain)
	if p := a.zeroDivisor; p != nil {
		for _, part := range slices.Concat(c.strata(st, p), c.strata(stratum{st.chain, st.nonzero.With(p)})) {
			c.cover(part)
		}
		return
	}
	// Where two factors vanish, the first takes the points. If that is the one on
	// which less happens, there are fewer cases.
	factors, further := a.factors.Minus(st.nonzero).Sorted(), map[*atom.Atom]int{}
	for _, factor := range factors {
		for _, part := range c.strata(st, factor) {
			further[factor] += len(c.answer(part.chain).factors.Minus(part.nonzero))
		}
	}
	slices.SortStableFunc(factors, func(f, g *atom.Atom) int { return further[f] - further[g] })
	for _, factor := range factors {
		parts := c.strata(st, factor)
		for _, part := range parts {
			c.cover(part)
		}
		if len(parts) > 0 {
			st.nonzero = st.nonzero.With(factor)
		}
	}
	nonzero := simplestFirst(c.export(st.nonzero.Where(varying(st.chain, 0))))
	c.cases = append(c.cases, Case{c.export(st.chain.atoms()), nonzero, a.Dimension, a.Chains})
}

// answer solves the system over a parameter chain, once.
func (c *coverer) answer(over *chain) (a answer) {
	if known, ok := c.answers[over]; ok {
		return known
	}
	scope := c.ring.Open()
	defer scope.Close()
	defer c.useParameterChain(over)()
	met, _ := bail.Catch[zeroDivisorError](func() {
		chains, factors := c.decompose(c.system)
		a = answer{Decomposition: c.decomposition(chains, factors), factors: factors}
	})
	a.zeroDivisor = met.divisor
	c.answers[over] = a
	return a
}

// strata decomposes the part of a stratum where some polynomials vanish.
func (c *coverer) strata(st stratum, zero ...*atom.Atom) []stratum {
	b := branch{base: c.empty, height: unbounded, equations: atom.Set{}.With(st.chain.atoms()...).With(zero...)}
	b.assume(st.nonzero...)
	parameters := search{solver: c.solver, end: c.parameters}
	parameters.run(b)
	strata := make([]stratum, len(parameters.leaves))
	for i, leaf := range parameters.leaves {
		lower := c.empty
		for _, top := range leaf.base.atoms() {
			if c.chains[link{lower, top}] == nil {
				c.chains[link{lower, top}] = lower.with(top)
			}
			lower = c.chains[link{lower, top}]
		}
		strata[i] = stratum{lower, c.reduceAll(lower, leaf.nonzero).With(lower.initials()...)}
	}
	return strata
}
