package engine

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/rdu/rdu/engine/internal/flint"
	"github.com/rdu/rdu/engine/internal/groebner"
	"github.com/rdu/rdu/engine/poly"
)

// A judge compares sets of solutions at one parameter point by the Gröbner bases
// of package groebner. That shares package poly with the algorithms under test, and
// none of their arithmetic. Both get the system from the same reader or generator.
type judge struct {
	t    *testing.T
	ring *poly.Ring
	at   groebner.Point
}

const judgePrime = 1<<31 - 1

// judges returns one at a random point, and one at each point of a small grid,
// where the special cases of systems with small coefficients lie. Points at which
// a factor vanishes are left out.
func judges(t *testing.T, ring *poly.Ring, factors []poly.Polynomial) (generic judge, all []judge) {
	t.Helper()
	_, parameters := ring.Size()
	random := rand.New(rand.NewPCG(7, 7))
	far, points := []uint64{}, [][]uint64{{}}
	for range parameters {
		far = append(far, random.Uint64N(judgePrime))
		var longer [][]uint64
		for _, point := range points {
			for _, value := range []uint64{0, 1, judgePrime - 1, 2, judgePrime - 2} {
				longer = append(longer, append(slices.Clip(point), value))
			}
		}
		points = longer
	}
	for _, values := range append(points, far) {
		generic = judge{t, ring, groebner.Point{Prime: judgePrime, Values: values}}
		if !slices.ContainsFunc(factors, generic.at.Vanishes) {
			all = append(all, generic)
		}
	}
	return generic, all
}

// everywhere returns a judge for whom the parameters are variables too.
func everywhere(t *testing.T, ring *poly.Ring) judge {
	t.Helper()
	return judge{t, ring, groebner.Point{Prime: judgePrime}}
}

func (j judge) covers(pieces []groebner.Set, set groebner.Set) bool {
	j.t.Helper()
	variables, parameters := j.ring.Size()
	covered, err := j.at.Covers(j.t.Context(), variables+parameters-len(j.at.Values), pieces, set)
	if err != nil {
		j.t.Fatal(err)
	}
	return covered
}

func (j judge) isEmpty(set groebner.Set) bool { return j.covers(nil, set) }

// same checks that the pieces make up the set.
func (j judge) same(set groebner.Set, pieces []groebner.Set) {
	j.t.Helper()
	if !j.covers(pieces, set) {
		j.t.Errorf("at %v, %v misses a point of %v", j.at.Values, pieces, set)
	}
	for _, piece := range pieces {
		if !j.covers([]groebner.Set{set}, piece) {
			j.t.Errorf("at %v, %v has a point outside %v", j.at.Values, piece, set)
		}
	}
}

// isRegular reports whether no initial vanishes at a zero of the polynomials below it.
func (j judge) isRegular(c Chain) bool {
	j.t.Helper()
	for i, p := range c.Polynomials {
		if !j.isEmpty(groebner.Set{Zero: append(slices.Clone(c.Polynomials[:i]), initialOf(p))}) {
			return false
		}
	}
	return true
}

func (j judge) specializeWell(chains []Chain) {
	j.t.Helper()
	for _, c := range chains {
		if !j.isRegular(c) {
			j.t.Errorf("at %v, %v does not specialize well", j.at.Values, c)
		}
	}
}

// simple checks that each chain has a point that is no repeated root, that a
// finite one has no repeated root at all, and that no two chains share a point.
func (j judge) simple(chains []Chain) {
	j.t.Helper()
	variables, _ := j.ring.Size()
	sets := setsOf(chains)
	for i, set := range sets {
		var separants []poly.Polynomial
		for _, p := range set.Zero {
			separants = append(separants, separantOf(p))
		}
		simple := groebner.Set{Nonzero: separants}
		if j.isEmpty(set.Intersect(simple)) || len(set.Zero) == variables && !j.covers([]groebner.Set{simple}, set) {
			j.t.Errorf("%v is empty or not square-free", chains[i])
		}
		for k, other := range sets[:i] {
			if !j.isEmpty(set.Intersect(other)) {
				j.t.Errorf("%v and %v overlap", chains[i], chains[k])
			}
		}
	}
}

func setsOf(chains []Chain) []groebner.Set {
	sets := make([]groebner.Set, len(chains))
	for i, c := range chains {
		sets[i] = groebner.Set{Zero: c.Polynomials, Nonzero: c.Inequations}
	}
	return sets
}

// offInitials returns the zeros of a triangular set at which no initial vanishes.
func offInitials(c Chain) groebner.Set {
	set := groebner.Set{Zero: c.Polynomials}
	for _, p := range c.Polynomials {
		set.Nonzero = append(set.Nonzero, initialOf(p))
	}
	return set
}

func initialOf(p poly.Polynomial) poly.Polynomial {
	var terms []poly.Term
	for _, term := range p.Terms() {
		if last := len(term.Powers) - 1; last >= 0 && term.Powers[last] == p.Leader() {
			terms = append(terms, poly.Term{Coefficient: term.Coefficient, Powers: slices.Clone(term.Powers[:last])})
		}
	}
	return p.Ring().Sum(terms)
}

func separantOf(p poly.Polynomial) poly.Polynomial {
	var terms []poly.Term
	for _, term := range p.Terms() {
		if last := len(term.Powers) - 1; last >= 0 && term.Powers[last].Symbol == p.Leader().Symbol {
			powers := slices.Clone(term.Powers)
			coefficient := big.NewInt(int64(powers[last].Exponent))
			powers[last].Exponent--
			terms = append(terms, poly.Term{Coefficient: coefficient.Mul(coefficient, term.Coefficient), Powers: powers})
		}
	}
	return p.Ring().Sum(terms)
}

// checkFactors checks that the factors are distinct, irreducible, free of
// variables and in their one spelling.
func checkFactors(t *testing.T, factors []poly.Polynomial) {
	t.Helper()
	for i, f := range factors {
		variables, parameters := f.Ring().Size()
		ring := flint.NewRing(variables + parameters)
		parts := ring.From(f).Factors()
		if len(parts) != 1 || parts[0].To(f.Ring()).Normal().String() != f.String() || f.Leader().Symbol >= parameters {
			t.Errorf("%v is not an irreducible polynomial in the parameters, in its one spelling", f)
		}
		ring.Close()
		if slices.ContainsFunc(factors[:i], func(g poly.Polynomial) bool { return poly.Compare(f, g) == 0 }) {
			t.Errorf("%v is listed twice", f)
		}
	}
}
