package point

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/rdu/rdu/engine"
	"github.com/rdu/rdu/engine/system"
)

// solve solves a system whose lines are separated by semicolons.
func solve(tb testing.TB, text, at string, digits int, useChains bool) Fibre {
	tb.Helper()
	check := func(err error) {
		tb.Helper()
		if err != nil {
			tb.Fatalf("%s at %s: %v", text, at, err)
		}
	}
	sys, err := system.Parse("variables: " + strings.ReplaceAll(text, "; ", "\n"))
	check(err)
	values, err := ParseValues(at)
	check(err)
	var generic *engine.Decomposition
	if useChains {
		d, err := engine.RDUForZD(tb.Context(), sys)
		check(err)
		generic = &d
	}
	f, err := Solve(tb.Context(), sys, generic, values, digits)
	check(err)
	return f
}

// brief spells solutions with R or C for their mark, and = before an exact value.
func brief(solutions []Solution) string {
	var lines []string
	for _, s := range solutions {
		words := []string{map[bool]string{true: "R", false: "C"}[s.Real]}
		for _, c := range s.Coordinates {
			switch {
			case c.Exact != "":
				words = append(words, "="+c.Exact)
			case c.Im == "0":
				words = append(words, c.Re)
			default:
				words = append(words, c.Re+","+c.Im)
			}
		}
		lines = append(lines, strings.Join(words, " "))
	}
	return strings.Join(lines, "; ")
}

func TestKnownSolutions(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ name, system, at, vanishing, want string }{
		{"irrational", "x; x^2 = a", "a=2", "[]", "R -1.4142; R 1.4142"},
		{"imaginary", "x; x^2 = a", "a=-2", "[]", "C 0,-1.4142; C 0,1.4142"},
		{"repeated", "x; (x^2-a)^3", "a=0", "[]", "R =0"},
		{"shared by two chains", "x, y; (x^2-a)*(x^2-b); y = x", "a=2,b=2", "[]", "R -1.4142 -1.4142; R 1.4142 1.4142"},
		{"partly shared", "x, y; x^2 = 2; (y-x)*(y^2-a)", "a=2", "[]",
			"R -1.4142 -1.4142; R -1.4142 1.4142; R 1.4142 -1.4142; R 1.4142 1.4142"},
		{"on the variety", "x; a*x^2 + b*x = 1", "a=0,b=2/3", "[a]", "R =3/2"},
		{"none", "x; a*x = 1", "a=0", "[a]", ""},
		{"only on the variety", "x; x = a; x = 1", "a=1", "[a-1]", "R =1"},
		{"inequation", "x; x^2 = a; x != 1", "a=1", "[a-1]", "R =-1"},
		{"denominator", "x; x = 1/a", "a=0", "[a]", ""},
		{"hidden zero", "x, y; x^2 = 2; y^2 = a*x*y", "a=1", "[]", "R -1.4142 -1.4142; R -1.4142 =0; R 1.4142 =0; R 1.4142 1.4142"},
		{"hidden fraction", "x, y; x^2 = 2; 3*y^2 - y + a*x*(3*y-1)*b + (a-1)", "a=1,b=1", "[]",
			"R -1.4142 =1/3; R -1.4142 1.4142; R 1.4142 -1.4142; R 1.4142 =1/3"},
		{"real over one root only", "x, y; x^2 = a; y^2 = x", "a=2", "[]",
			"R 1.4142 -1.1892; R 1.4142 1.1892; C -1.4142 0,-1.1892; C -1.4142 0,1.1892"},
		{"all but real", "x; (x-1)^2 + a", "a=1e-80", "[]", "C 1.0000,-1.0000e-40; C 1.0000,1.0000e-40"},
		{"close", "x; (x-1)^2 = a", "a=2e-16", "[]", "R 0.9999999859; R 1.000000014"},
		{"huge", "x; x^2 = a", "a=2e600", "[]", "R -1.4142e300; R 1.4142e300"},
		{"huge and tiny", "x; x^2 - a*x + 1", "a=1e500", "[]", "R 1.0000e-500; R 1.0000e500"},
		{"cancellation", "x, y; x^2 = a^2 + 1; y = x - a", "a=1e100", "[]", "R -1.0000e100 -2.0000e100; R 1.0000e100 5.0000e-101"},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			f := solve(t, c.system, c.at, 5, true)
			if got := brief(f.Solutions); got != c.want || fmt.Sprint(f.Vanishing) != c.vanishing {
				t.Errorf("got %s on %v, want %s on %s", got, f.Vanishing, c.want, c.vanishing)
			}
			if got := brief(solve(t, c.system, c.at, 5, false).Solutions); got != c.want {
				t.Errorf("without the chains got %s, want %s", got, c.want)
			}
		})
	}
}

func TestSolutionsThatAreNotListed(t *testing.T) {
	t.Parallel()
	if f := solve(t, "x, y; a*x = 0; y = x", "a=0", 5, true); f.Exact.Dimension != 1 || f.Solutions != nil {
		t.Errorf("a line: got %+v", f)
	}
	f := solve(t, "x, y, z; x^30 = a; y^30 = 3; z^30 = 5", "a=2", 5, true)
	if f.Exact.Solutions().Int64() != 27000 || f.Solutions != nil {
		t.Errorf("got %v solutions, and %d listed", f.Exact.Solutions(), len(f.Solutions))
	}
}

func wilkinson(n int) string {
	var product strings.Builder
	for k := 1; k <= n; k++ {
		fmt.Fprintf(&product, "(x-%d)", k)
	}
	return product.String()
}

var hardPolynomials = []struct {
	name, system, at string
	count, real      int
}{
	{"Wilkinson", "x; " + wilkinson(20) + " - a*x^19", "a=1/8388608", 20, 10},
	{"Wilkinson all but exact", "x; " + wilkinson(40) + " = a", "a=1e-60", 40, 40},
	{"Mignotte", "x; x^50 - 2*(a*x-1)^2", "a=1000", 50, 4},
	{"Mignotte off the axis", "x; x^50 + 2*(a*x-1)^2", "a=1000", 50, 0},
	{"1e-40 apart in two chains", "x; (x^2-2)*((x-a)^2-2)", "a=1e-40", 4, 4},
	{"cluster of five", "x; (x-1)^5 = a", "a=2e-200", 5, 1},
	{"degree 200", "x; x^200 - x - a", "a=1", 200, 2},
	{"tower", "x, y, z; x^7 = a; y^7 = x + 1; z^7 = x*y + 1", "a=2", 343, 1},
}

func TestHardPolynomials(t *testing.T) {
	t.Parallel()
	for _, c := range hardPolynomials {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			spellings, reals := map[string]bool{}, 0
			for _, s := range solve(t, c.system, c.at, 15, true).Solutions {
				spellings[s.key()] = true
				if s.Real {
					reals++
				}
				if s.Real == slices.ContainsFunc(s.Coordinates, func(c Coordinate) bool { return c.Im != "0" }) {
					t.Errorf("%+v does not look as it is marked", s)
				}
			}
			if len(spellings) != c.count || reals != c.real {
				t.Errorf("got %d solutions, %d real; want %d and %d", len(spellings), reals, c.count, c.real)
			}
		})
	}
}

func BenchmarkHardPolynomials(b *testing.B) {
	for _, c := range hardPolynomials {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				solve(b, c.system, c.at, 15, true)
			}
		})
	}
}

func TestManyDigits(t *testing.T) {
	t.Parallel()
	want := float(2)
	if got := solve(t, "x; x^2 = a", "a=2", 1000, true).Solutions[1].Coordinates[0].Re; got != want.Sqrt(want).Text('f', 999) {
		t.Errorf("got %s", got)
	}
}

func float(n int) *big.Float { return new(big.Float).SetPrec(4000).SetInt64(int64(n)) }

// A surd is the real and imaginary part of a sum of square roots of integers.
type surd [2]*big.Float

// plusRoot returns s + k*sqrt(n).
func (s surd) plusRoot(k, n int) surd {
	part := 0
	if n < 0 {
		part, n = 1, -n
	}
	root := float(n)
	s[part] = root.Add(s[part], root.Mul(root.Sqrt(root), float(k)))
	return s
}

// The system has x = p ± √a or ± √b, and y = q*x ± √c. Small values make many coincide.
func TestRandomSurds(t *testing.T) {
	t.Parallel()
	const digits = 20
	random := rand.New(rand.NewPCG(4, 4))
	for range 150 {
		draw := func() int { return random.IntN(9) - 4 }
		p, q, a, b, c := draw()/2, draw()/2, draw(), draw(), draw()
		want := map[string]bool{}
		for signs := range 8 {
			shift, square, sign := p*(signs&1), []int{b, a}[signs&1], signs&2-1
			x := surd{float(shift), float(0)}.plusRoot(sign, square)
			y := surd{float(q * shift), float(0)}.plusRoot(q*sign, square).plusRoot(signs&4/2-1, c)
			var parts []string
			for _, part := range []*big.Float{x[0], x[1], y[0], y[1]} {
				parts = append(parts, spellPart(part, big.NewFloat(1e-300), digits))
			}
			want[strings.Join(parts, " ")] = parts[1] == "0" && parts[3] == "0"
		}

		text := fmt.Sprintf("x, y; ((x-(%d))^2-a)*(x^2-b); (y-(%d)*x)^2 = c", p, q)
		at := fmt.Sprintf("a=%d,b=%d,c=%d", a, b, c)
		got := solve(t, text, at, digits, true).Solutions
		for _, s := range got {
			if isReal, found := want[s.key()]; !found || isReal != s.Real {
				t.Fatalf("%s at %s: %+v is not among %v", text, at, s, want)
			}
			delete(want, s.key())
		}
		if len(want) > 0 {
			t.Fatalf("%s at %s: %v are missing", text, at, want)
		}
	}
}

func TestParseValues(t *testing.T) {
	t.Parallel()
	for text, want := range map[string]string{
		"b = -3/2, a=0.1,": "a=1/10, b=-3/2",
		"a=1e-3,b=2.,c=.5": "a=1/1000, b=2, c=1/2",
		"a=010/0.3":        "a=100/3",
		"a=1,a=1":          "twice",
		"a":                "not a name with a value",
		"=1":               "not a name with a value",
		"a=":               "cannot read",
		"a=0x10":           "cannot read",
		"a=1e999999999":    "exponent",
		"a=1/0":            "divides by zero",
	} {
		values, err := ParseValues(text)
		if err == nil && values.String() != want || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, %v; want %s", text, values, err, want)
		}
	}
}
