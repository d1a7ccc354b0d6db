package main

import (
	"testing"

	"github.com/rdu/rdu/engine"
	"github.com/rdu/rdu/engine/system"
)

func TestFamiliesHaveTheirKnownNumbersOfSolutions(t *testing.T) {
	t.Parallel()
	for i, want := range []int64{1, 8, 8, 2} {
		sys, err := system.Parse(families[i].text(4))
		if err != nil {
			t.Fatal(err)
		}
		if d, err := engine.RDUForZD(t.Context(), sys); err != nil || d.Dimension != 0 || d.Solutions().Int64() != want {
			t.Errorf("%s has %v solutions, %v; want %d", families[i].name, d.Solutions(), err, want)
		}
	}
}
