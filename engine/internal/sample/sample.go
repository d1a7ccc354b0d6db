// Package sample draws seeded random polynomials for the engine's property tests.
package sample

import (
	"math/big"
	"math/rand/v2"
	"os"
	"strconv"
	"testing"

	"github.com/rdu/rdu/engine/poly"
)

// Each calls try with a generator for each seed below rounds, until the test
// fails. RDU_TEST_SCALE=100 in the environment multiplies the rounds for a long run.
func Each(t *testing.T, rounds int, try func(random *rand.Rand)) {
	t.Helper()
	if scale, err := strconv.Atoi(os.Getenv("RDU_TEST_SCALE")); err == nil {
		rounds *= scale
	}
	for seed := range uint64(rounds) {
		if try(rand.New(rand.NewPCG(seed, 0))); t.Failed() {
			t.Fatalf("failed with the seed %d", seed)
		}
	}
}

// Ring returns a ring with up to four variables x, y, z, w and parameters a, b, c, d.
func Ring(variables, parameters int) *poly.Ring {
	ring, err := poly.NewRing([]string{"x", "y", "z", "w"}[:variables], []string{"a", "b", "c", "d"}[:parameters])
	if err != nil {
		panic(err)
	}
	return ring
}

// Polynomial returns a nonzero sum of up to the given number of terms, each of at
// most the given degree, in the symbols below a bound. Its coefficients are small.
func Polynomial(random *rand.Rand, ring *poly.Ring, symbols, terms, degree int) poly.Polynomial {
	for {
		sum := make([]poly.Term, 1+random.IntN(terms))
		for i := range sum {
			sum[i].Coefficient = big.NewInt([]int64{-2, -1, -1, 1, 1, 1, 2, 3}[random.IntN(8)])
			for range min(symbols, 1) * random.IntN(degree+1) {
				sum[i].Powers = append(sum[i].Powers, poly.Power{Symbol: random.IntN(symbols), Exponent: 1})
			}
		}
		if p := ring.Sum(sum); len(p.Terms()) > 0 {
			return p
		}
	}
}
