package engine

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/rdu/rdu/engine/internal/groebner"
	"github.com/rdu/rdu/engine/internal/sample"
	"github.com/rdu/rdu/engine/poly"
)

// isAscending reports whether each polynomial is above, and reduced by, those before it.
func isAscending(c Chain) bool {
	for i, p := range c.Polynomials {
		for _, lower := range c.Polynomials[:i] {
			reduces := func(term poly.Term) bool {
				return slices.ContainsFunc(term.Powers, func(power poly.Power) bool {
					return power.Symbol == lower.Leader().Symbol && power.Exponent >= lower.Leader().Exponent
				})
			}
			if p.Leader().Symbol <= lower.Leader().Symbol || slices.ContainsFunc(p.Terms(), reduces) {
				return false
			}
		}
	}
	return true
}

func TestWuMeetsItsSpecification(t *testing.T) {
	t.Parallel()
	sample.Each(t, 100, func(random *rand.Rand) {
		sys := newDrawing(t, random).system(0)
		chains, err := Wu(t.Context(), sys)
		if err != nil {
			t.Fatal(err)
		}
		_, parameters := sys.Ring.Size()
		var pieces []groebner.Set
		var contradictions []poly.Polynomial
		for _, c := range chains {
			if !isAscending(c) {
				t.Errorf("%v is not an ascending chain", c)
			}
			if len(c.Polynomials) == 0 || c.Polynomials[0].Leader().Symbol >= parameters {
				pieces = append(pieces, offInitials(c))
			} else {
				contradictions = append(contradictions, c.Polynomials...)
			}
		}
		generic, all := judges(t, sys.Ring, contradictions)
		for _, j := range append(all, generic) {
			j.same(groebner.Set{Zero: sys.Equations}, pieces)
		}
	})
}

func TestNonRedundantWuIsStable(t *testing.T) {
	t.Parallel()
	sample.Each(t, 100, func(random *rand.Rand) {
		sys := newDrawing(t, random).system(0)
		chains, factors, err := NonRedundantWu(t.Context(), sys)
		if infinite := solve(t, sys).Dimension > 0; infinite != errors.Is(err, ErrPositiveDimensional) {
			t.Fatalf("got the error %v, but infinite is %v", err, infinite)
		}
		if err != nil {
			return
		}
		checkFactors(t, factors)
		var pieces []groebner.Set
		for _, c := range chains {
			pieces = append(pieces, offInitials(c))
		}
		_, all := judges(t, sys.Ring, factors)
		for _, j := range all {
			j.same(groebner.Set{Zero: sys.Equations}, pieces)
			if slices.ContainsFunc(pieces, j.isEmpty) {
				t.Errorf("at %v, one of %v is redundant", j.at.Values, chains)
			}
		}
	})
}

func TestARedundantChainIsDropped(t *testing.T) {
	t.Parallel()
	// The initial y-x of the last polynomial vanishes wherever the first two do.
	sys := parse(t, "x,y,z", "a", "x^2-a", "y^2-2*x*y+a", "(y-x)*z-1")
	all, err := Wu(t.Context(), sys)
	if want := "[[x^2-a, y^2-2*x*y+a, y*z-x*z-1]]"; err != nil || fmt.Sprint(all) != want {
		t.Errorf("Wu gave %v, %v; want %s", all, err, want)
	}
	if kept, _, err := NonRedundantWu(t.Context(), sys); err != nil || len(kept) > 0 {
		t.Errorf("NonRedundantWu gave %v, %v; want no chain", kept, err)
	}
}

func TestWuOnContradictionsAndInequations(t *testing.T) {
	t.Parallel()
	if chains, err := Wu(t.Context(), parse(t, "x", "a", "x", "x-1")); err != nil || fmt.Sprint(chains) != "[[1]]" {
		t.Errorf("got %v, %v; want the contradictory chain 1", chains, err)
	}
	if _, err := Wu(t.Context(), parse(t, "x", "a", "x-a", "x != 0")); err == nil {
		t.Error("an inequation was ignored")
	}
}
