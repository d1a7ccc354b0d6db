package engine

import (
	"math/rand/v2"
	"testing"

	"github.com/rdu/rdu/engine/internal/sample"
	"github.com/rdu/rdu/engine/system"
)

func TestALexicographicBasisKeepsTheSolutions(t *testing.T) {
	t.Parallel()
	sample.Each(t, 300, func(random *rand.Rand) {
		drawing := newDrawing(t, random)
		if len(drawing.ring.Parameters()) > 0 {
			return
		}
		sys := drawing.system(random.IntN(2))
		d, err := compute(t.Context(), sys.Ring, func(s *solver) Decomposition {
			return s.decomposition(s.decompose(s.presolved(s.root(sys))))
		})
		if err != nil {
			t.Fatal(err)
		}
		checkDecomposition(t, sys, d)
	})
}

func TestDenseSystemsHaveBezoutsNumberOfSolutions(t *testing.T) {
	t.Parallel()
	sample.Each(t, 2, func(random *rand.Rand) {
		sys := system.System{Ring: sample.Ring(4, 0)}
		for range 4 {
			p := sample.Polynomial(random, sys.Ring, 4, 200, 2)
			for len(p.Terms()) < 15 {
				p = sample.Polynomial(random, sys.Ring, 4, 200, 2)
			}
			sys.Equations = append(sys.Equations, p)
		}
		if got := solve(t, sys).Solutions().Int64(); got != 16 {
			t.Errorf("four quadrics have %d solutions, want 16", got)
		}
	})
}
