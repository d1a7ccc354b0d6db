package result_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/rdu/rdu/engine"
	"github.com/rdu/rdu/engine/internal/sample"
	"github.com/rdu/rdu/engine/result"
)

func TestSpellingKeepsMainAndFreeVariables(t *testing.T) {
	t.Parallel()
	ring := sample.Ring(4, 2)
	sample.Each(t, 500, func(random *rand.Rand) {
		var chain engine.Chain
		var main, free []string
		for _, name := range ring.Variables() {
			symbol, _ := ring.Symbol(name)
			if p := sample.Polynomial(random, ring, symbol+1, 4, 3); p.Leader().Symbol == symbol {
				chain.Polynomials, main = append(chain.Polynomials, p), append(main, name)
			} else {
				free = append(free, name)
			}
		}
		spelled := result.Spell(engine.Decomposition{Chains: []engine.Chain{chain}}).Chains[0]
		if a, b := chain.MainVariables(), spelled.MainVariables(); !slices.Equal(a, main) || !slices.Equal(b, main) {
			t.Errorf("%v has the main variables %v, and spelled %v; want %v", chain, a, b, main)
		}
		a, b := chain.FreeVariables(ring.Variables()), spelled.FreeVariables(ring.Variables())
		if !slices.Equal(a, free) || !slices.Equal(b, free) {
			t.Errorf("%v has the free variables %v, and spelled %v; want %v", chain, a, b, free)
		}
	})
}
