package engine

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/rdu/rdu/engine/internal/groebner"
	"github.com/rdu/rdu/engine/internal/sample"
	"github.com/rdu/rdu/engine/poly"
	"github.com/rdu/rdu/engine/system"
)

// wrsdOf splits the chain of all equations but the last by the last.
func wrsdOf(t *testing.T, sys system.System) (Chain, poly.Polynomial, Split, error) {
	t.Helper()
	last := len(sys.Equations) - 1
	c, p := Chain{Polynomials: sys.Equations[:last]}, sys.Equations[last]
	split, err := WRSD(t.Context(), c, p)
	return c, p, split, err
}

// checkSplit checks Definitions 5 and 6 of the paper.
func checkSplit(t *testing.T, c Chain, p poly.Polynomial, split Split) {
	t.Helper()
	checkFactors(t, split.Factors)
	_, all := judges(t, p.Ring(), split.Factors)
	for _, j := range all {
		j.same(groebner.Set{Zero: append(slices.Clip(c.Polynomials), p)}, setsOf(split.Zero))
		j.same(groebner.Set{Zero: c.Polynomials, Nonzero: []poly.Polynomial{p}}, setsOf(split.Nonzero))
		j.specializeWell(slices.Concat([]Chain{c}, split.Zero, split.Nonzero))
	}
}

func TestEachBranchOfWRSD(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ name, t1, t2, p, want string }{
		{"zero", "x^2-a", "y-x", "0", "{[[x^2-a, y-x]] [] []}"},
		{"reduces to zero", "x^2-a", "y-x", "y^2-a", "{[[x^2-a, y-x]] [] []}"},
		{"in the parameters", "a*x-1", "y", "a-1", "{[] [[a*x-1, y]] [a a-1]}"},
		{"nonzero resultant", "x^2-a", "y-x", "y-1", "{[] [[x^2-a, y-x]] [a-1]}"},
		{"in the lower variable", "x*(x-a)", "y^2-x-1", "x", "{[[x, y+1] [x, y-1]] [[x-a, y^2-a-1]] [a]}"},
		{"the remark after the definition", "(x+a)*x^2", "y", "x+y", "{[[x, y]] [[x+a, y]] [a]}"},
		{"a gcd over all of the lower chain", "x^2-a", "y^2-a", "y-x", "{[[x^2-a, y-x]] [[x^2-a, y+x]] [a]}"},
		{"a gcd over part of it", "x*(x-a)", "y^2-1", "y-x-1", "{[[x, y-1]] [[x-a, y+1] [x-a, y-1] [x, y+1]] [a a+2]}"},
		{"identically zero over part of it", "x*(x-a)", "y^2-a", "x*y", "{[[x, y^2-a]] [[x-a, y^2-a]] [a]}"},
		{"a quotient that shares the root", "x^2-a", "(y-x)^2*(y-1)+x^2-a", "y-x", "{[[x^2-a, y-x]] [[x^2-a, y-1]] [a-1]}"},
		{"roots that repeat in both", "x^2-a", "y^3-3*x*y^2+3*a*y-a*x", "y^2-2*x*y+a", "{[[x^2-a, y^2-2*x*y+a]] [] []}"},
		{
			"an image that proves nothing", "x^2-2", "y-x", "2305843009213693951*y",
			"{[] [[x^2-2, y-x]] []}",
		},
		{"a vanishing image of the chain", "2305843009213693951*x-1", "y", "x", "{[] [[2305843009213693951*x-1, y]] []}"},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			chain, p, split, err := wrsdOf(t, parse(t, "x,y", "a", c.t1, c.t2, c.p))
			if got := fmt.Sprint(split); err != nil || got != c.want {
				t.Errorf("got  %s, %v\nwant %s", got, err, c.want)
			}
			checkSplit(t, chain, p, split)
		})
	}
}

// Factoring settles most cases before a gcd is needed. These have irreducible
// polynomials, over a chain whose zeros differ only in how the roots pair up.
func TestWRSDOverAChainThatIsNotPrime(t *testing.T) {
	t.Parallel()
	for p, want := range map[string]string{
		"(y-x)*z+(x*y-a)*b": "4 4", // identically zero over a part
		"(y-x)*(y+x)*z":     "8 0",
		"(y-x)*(z*y-1)":     "4 4", // the second factor meets a refined chain
		"z*(y+x)+y-x":       "0 8",
	} {
		chain, q, split, err := wrsdOf(t, parse(t, "x,y,z", "a,b", "x^2-a", "y^2-a", "z^2-b", p))
		zero, nonzero := Decomposition{Chains: split.Zero}, Decomposition{Chains: split.Nonzero}
		if got := fmt.Sprint(zero.Solutions(), nonzero.Solutions()); err != nil || got != want {
			t.Errorf("%s parts the zeros into %s, %v; want %s", p, got, err, want)
		}
		checkSplit(t, chain, q, split)
	}
}

func TestWRSDMeetsItsSpecification(t *testing.T) {
	t.Parallel()
	proper := 0
	sample.Each(t, 200, func(random *rand.Rand) {
		d := newDrawing(t, random)
		c, p, split, err := wrsdOf(t, d.parse(append(d.triangular(), d.polynomial(random.IntN(len(d.blocks))))...))
		if err != nil {
			generic, _ := judges(t, p.Ring(), nil)
			if generic.isRegular(c) {
				t.Errorf("the regular chain %v was refused: %v", c, err)
			}
			return
		}
		checkSplit(t, c, p, split)
		if len(split.Zero) > 0 && len(split.Nonzero) > 0 {
			proper++
		}
	})
	if proper < 20 {
		t.Errorf("only %d chains were really split", proper)
	}
}

func TestZDToRCMeetsItsSpecification(t *testing.T) {
	t.Parallel()
	sample.Each(t, 200, func(random *rand.Rand) {
		drawing := newDrawing(t, random)
		sys := drawing.parse(drawing.triangular()...)
		set := Chain{Polynomials: sys.Equations}
		d, err := ZDToRC(t.Context(), set)
		if err != nil {
			t.Fatal(err)
		}
		checkFactors(t, d.Factors)
		generic, all := judges(t, sys.Ring, d.Factors)
		generic.simple(d.Chains)
		for _, j := range all {
			j.same(offInitials(set), setsOf(d.Chains))
			j.specializeWell(d.Chains)
		}
	})
}

func TestSetsThatAreRefused(t *testing.T) {
	t.Parallel()
	for want, lines := range map[string][]string{
		"not regular":              {"x*(x-a)", "x*y-1", "y"},
		"1 polynomials for 2":      {"x-a", "y"},
		"have the main variable x": {"y", "x", "y"},
	} {
		if _, _, _, err := wrsdOf(t, parse(t, "x,y", "a", lines...)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v gave %v, want %q", lines, err, want)
		}
	}
	sys := parse(t, "x", "a", "x-a", "x != 0")
	for _, set := range []Chain{{}, {sys.Equations, sys.Inequations}} {
		if _, err := ZDToRC(t.Context(), set); err == nil {
			t.Errorf("%v was taken", set)
		}
	}
}
