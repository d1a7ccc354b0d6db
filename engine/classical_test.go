package engine

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/rdu/rdu/engine/internal/sample"
)

func TestTheSearchAgreesWithWuAndZDToRC(t *testing.T) {
	t.Parallel()
	sample.Each(t, 100, func(random *rand.Rand) {
		sys := newDrawing(t, random).system(0)
		d := solve(t, sys)
		chains, factors, err := ClassicalRDUForZD(t.Context(), sys)
		if infinite := d.Dimension > 0; infinite != errors.Is(err, ErrPositiveDimensional) || !infinite && err != nil {
			t.Fatalf("the search gave the dimension %d, and the paper's steps the error %v", d.Dimension, err)
		}
		if err != nil {
			return
		}
		checkFactors(t, factors)
		_, all := judges(t, sys.Ring, slices.Concat(factors, d.Factors))
		for _, j := range all {
			j.specializeWell(chains)
			for _, sides := range [][2][]Chain{{chains, d.Chains}, {d.Chains, chains}} {
				for _, set := range setsOf(sides[0]) {
					if !j.covers(setsOf(sides[1]), set) {
						t.Errorf("at %v, %v has a zero that %v lacks", j.at.Values, set, sides[1])
					}
				}
			}
		}
	})
}

func TestThePapersStepsGiveItsExample(t *testing.T) {
	t.Parallel()
	chains, factors, err := ClassicalRDUForZD(t.Context(), parse(t, "x1,x2", "u1,u2", "u1*x1^2+u2*x2+1", "u2*x2^2+x1"))
	const want = "[[u1^2*x1^4+2*u1*x1^2+u2*x1+1, u2*x2+u1*x1^2+1]] [u1 u2]"
	if got := fmt.Sprint(chains, factors); err != nil || got != want {
		t.Errorf("got %s, %v", got, err)
	}
}
