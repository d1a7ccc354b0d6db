// Package point solves a parametric system at given values of its parameters.
//
// Exact arithmetic gives square-free, disjoint chains, and so the number of
// distinct solutions. Ball arithmetic then encloses each solution, with as much
// precision as that takes. The count, the digits and the real marks are all proved.
package point

import (
	"context"
	"fmt"
	"math/big"

	"github.com/rdu/rdu/engine"
	"github.com/rdu/rdu/engine/poly"
	"github.com/rdu/rdu/engine/system"
)

const (
	// MostDigits is the most digits that can be asked for.
	MostDigits = 10_000
	// MostListed is the most solutions that are listed. More are only counted.
	MostListed = 10_000
)

// A Fibre is the set of solutions of a system at one point of parameter space.
type Fibre struct {
	// Vanishing has the RDU factors that are zero at the point.
	Vanishing []poly.Polynomial
	// Exact gives the solutions as square-free, disjoint chains without parameters.
	Exact engine.Decomposition
	// Solutions has each one once, the real ones first. It is empty if there are
	// more than [MostListed].
	Solutions []Solution
}

// A Solution gives each variable a value.
type Solution struct {
	// Real says whether every coordinate is real.
	Real        bool         `json:"real"`
	Coordinates []Coordinate `json:"coordinates"`
}

// A Coordinate is the value of one variable.
type Coordinate struct {
	Variable string `json:"variable"`
	// Re and Im are decimals, off by less than a unit in their last place. They have
	// the digits asked for, or more if it takes more to tell two solutions apart.
	// In a solution that is not real, a part is "0" also if it is smaller than
	// the other by twice that many digits. Some Im of such a solution is not "0".
	Re string `json:"re"`
	Im string `json:"im"`
	// Exact is the value as an integer or a fraction, if it is known to be one.
	// Zero always is.
	Exact string `json:"exact,omitempty"`
}

// Solve returns the solutions of sys at the values, to that many significant
// digits. generic is what [engine.RDUForZD] returns for sys, or nil if that is not
// known. Its chains are used if they are finite and no factor vanishes. Otherwise
// the values are put into sys, which is solved afresh.
func Solve(ctx context.Context, sys system.System, generic *engine.Decomposition, at Values, digits int) (Fibre, error) {
	if digits < 1 || digits > MostDigits {
		return Fibre{}, fmt.Errorf("cannot give %d digits; ask for 1 to %d", digits, MostDigits)
	}
	at, err := at.For(sys)
	if err != nil {
		return Fibre{}, err
	}
	ring, err := poly.NewRing(sys.Ring.Variables(), nil)
	if err != nil {
		return Fibre{}, err
	}

	var f Fibre
	if generic != nil {
		for _, factor := range generic.Factors {
			if len(at.substitute(factor, ring).Terms()) == 0 {
				f.Vanishing = append(f.Vanishing, factor)
			}
		}
	}
	if generic != nil && generic.Dimension <= 0 && len(f.Vanishing) == 0 {
		f.Exact, err = specializeChains(ctx, generic.Chains, at, ring)
	} else {
		f.Exact, err = engine.RDUForZD(ctx, at.specialize(sys.Equations, sys.Inequations, ring))
	}
	if err == nil && f.Exact.Dimension == 0 && f.Exact.Solutions().Cmp(big.NewInt(MostListed)) <= 0 {
		f.Solutions, err = list(ctx, f.Exact.Chains, digits)
	}
	return f, err
}

// specializeChains returns the zeros of finite chains at a point off the RDU
// variety. A chain may have repeated zeros there, and two may share some.
func specializeChains(ctx context.Context, chains []engine.Chain, at Values, ring *poly.Ring) (engine.Decomposition, error) {
	union := engine.Decomposition{Dimension: -1}
	for _, chain := range chains {
		d, err := engine.RDUForZD(ctx, at.specialize(chain.Polynomials, chain.Inequations, ring))
		if err != nil {
			return union, err
		}
		fresh := d.Chains
		for _, earlier := range union.Chains {
			if fresh, err = without(ctx, fresh, earlier); err != nil {
				return union, err
			}
		}
		union.Dimension, union.Chains = max(union.Dimension, d.Dimension), append(union.Chains, fresh...)
	}
	return union, nil
}

// without returns chains for the zeros of some that are not zeros of another.
func without(ctx context.Context, chains []engine.Chain, other engine.Chain) ([]engine.Chain, error) {
	var outside []engine.Chain
	for _, p := range other.Polynomials {
		var undecided []engine.Chain
		for _, chain := range chains {
			split, err := engine.WRSD(ctx, chain, p)
			if err != nil {
				return nil, err
			}
			outside, undecided = append(outside, split.Nonzero...), append(undecided, split.Zero...)
		}
		chains = undecided
	}
	return outside, nil
}
