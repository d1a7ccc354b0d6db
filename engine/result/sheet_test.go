package result_test

import (
	"fmt"
	"io"
	"math/big"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rdu/rdu/engine/result"
)

var pasteFormats = []result.Format{result.Maple, result.Singular, result.Mathematica, result.LaTeX}

const hostileText = "a\"; quit; *) (*) \\input{x} $%\n\x1b é 数 \\"

func pasted(t *testing.T, format result.Format, results ...result.Result) string {
	t.Helper()
	return written(t, format, result.WriterOptions{}, results...)
}

// oneChain returns a finite answer in any names.
func oneChain(variables, parameters string, polynomials ...string) result.Result {
	chain := result.Chain{Polynomials: polynomials, Degree: big.NewInt(1)}
	return result.Result{
		Name: "n", Status: result.Solved, Variables: strings.Fields(variables), Parameters: strings.Fields(parameters),
		Answer: &result.Answer{Solutions: big.NewInt(1), Chains: []result.Chain{chain}},
	}
}

// withCases is the complete answer of a*x = b.
func withCases() result.Result {
	r := oneChain("x", "a b", "a*x-b")
	r.Factors = []string{"a"}
	r.Cases = []result.Case{
		{Nonzero: []string{"a"}, Chains: r.Chains},
		{Zero: []string{"a"}, Nonzero: []string{"b"}, Dimension: -1},
		{Zero: []string{"a", "b"}, Dimension: 1, Chains: []result.Chain{{}}},
	}
	return r
}

func wantPieces(t *testing.T, text string, pieces ...string) {
	t.Helper()
	for _, piece := range pieces {
		if !strings.Contains(text, piece) {
			t.Errorf("no %s in\n%s", piece, text)
		}
	}
}

func TestEveryKindOfResultIsPasted(t *testing.T) {
	t.Parallel()
	results := []result.Result{
		answered(t, 0, "a a-b", "a*x^2-b y-x"), {Name: "slow", Status: result.Timeout, Error: "too slow"},
		answered(t, 1, "", "x*y-1|x"), answered(t, -1, "a"), oneChain("x", "", "x-2"), withCases(),
	}
	for format, want := range map[result.Format][]string{
		result.Maple: {
			`rdu_result[1] := table([
  "name" = "n",
  "variables" = [y, x],
  "parameters" = {a, b},
  "dimension" = 0,
  "solutions" = 2,
  "chains" = [[a*x^2 - b, y - x]],
  "inequations" = [[]],
  "factors" = [a, a - b]
]):`,
			"# No answer for slow: timeout\n# | too slow\n", `"solutions" = infinity`, `"inequations" = [[x]]`, `"chains" = [],`,
			`"parameters" = {},`, `"zero" = [a, b]`, "rdu_count := 5:",
		},
		result.Mathematica: {
			"rduResult[1] = <|\n", `"Variables" -> {x, y},`, `"Chains" -> {{a*x^2 - b, y - x}},`, `"Factors" -> {a, a - b}` + "\n|>;",
			"(* No answer for slow: timeout *)", `"Solutions" -> Infinity`, `"Nonzero" -> {b}`, "rduCount = 5;",
		},
		result.LaTeX: {
			`\usepackage{amsmath}`, "For all $a$, $b$ with\n\\begin{align*}\n  a &\\neq 0 \\\\\n  a - b &\\neq 0\n\\end{align*}",
			"% No answer for slow: timeout", "Chain 1, with $x$ free:", "has no solution", "The system has 1 solution for $x$.",
			`\textit{Case 3.}`, "Chain 1, with $x$ free, is every point.",
		},
	} {
		wantPieces(t, pasted(t, format, results...), want...)
	}
}

func TestNamesAreReplaced(t *testing.T) {
	t.Parallel()
	r := oneChain("I", "D D_ vD gamma γ k_on kOn x_1_2 π _t Log2 R1", "D*I+γ*k_on-gamma")
	wantPieces(t, pasted(t, result.Maple, r), "# Renamed: D is written D_v2\n", "[[D_v2*I_ - gamma_ + k_on*gamma_v2]]",
		"{D_v2, D_, vD, gamma_, gamma_v2, k_on, kOn, x_1_2, pi, v_t, Log2, R1}")
	wantPieces(t, pasted(t, result.Mathematica, r), "(* Renamed: k_on is written kOnv2 *)",
		`{vDv2, vDv3, vD, gamma, \[Gamma], kOnv2, kOn, x1x2, pi, T, vLog2, R1}`)
	wantPieces(t, pasted(t, result.LaTeX, oneChain("x1 x_1", "alpha α k_on Vmax é", "alpha*k_on*x1^12-2*Vmax*x_1+é")),
		`{-}2 \, \mathit{Vmax} \, \mathtt{x\_1} + \alpha k_{\mathrm{on}} x_{1}^{12} + e &= 0`,
		`% Renamed: x_1 is written \mathtt{x\_1}`, `% Renamed: α is written \underline`, "% Renamed: é is written e")
}

func TestNamesStayDistinct(t *testing.T) {
	t.Parallel()
	pieces := strings.Fields("_ _ v v2 1 D N x e é α alpha π pi rdu Count ring 数")
	lists := map[result.Format]*regexp.Regexp{
		result.Maple:       regexp.MustCompile(`(?s)"parameters" = \{(.*?)\}`),
		result.Singular:    regexp.MustCompile(`(?s)= \(0, (.*?)\)`),
		result.Mathematica: regexp.MustCompile(`(?s)"Parameters" -> \{(.*?)\}`),
		result.LaTeX:       regexp.MustCompile(`For all (.*), the system`),
	}
	random := rand.New(rand.NewPCG(1, 6))
	for range 20 {
		var names []string
		for len(names) < 200 {
			drawn := make([]string, 1+random.IntN(3))
			for i := range drawn {
				drawn[i] = pieces[random.IntN(len(pieces))]
			}
			if name := strings.Join(drawn, ""); name[0] != '1' && !slices.Contains(names, name) {
				names = append(names, name)
			}
		}
		for format, list := range lists {
			text := list.FindStringSubmatch(pasted(t, format, oneChain("y", strings.Join(names, " "), "y")))[1]
			got := slices.Compact(slices.Sorted(slices.Values(regexp.MustCompile(`,\s+`).Split(text, -1))))
			if len(got) != len(names) || strings.ContainsFunc(text, func(c rune) bool { return c > '~' }) {
				t.Fatalf("%s has %d names for %d, or one that is not ASCII: %s", format, len(got), len(names), text)
			}
		}
	}
}

func TestTextStaysText(t *testing.T) {
	t.Parallel()
	failed, solved := result.Result{Name: hostileText, Status: result.Failed, Error: hostileText}, oneChain("x", "", "x")
	solved.Name = hostileText
	for format, want := range map[result.Format][]string{
		result.Maple: {`"a\"; quit; *) (*) \\input{x} $%\\n\\x1b é 数 \\",`, `# | \x1b é 数 \x5c` + "\n"},
		result.Mathematica: {
			`"a\"; quit; *) (*) \\input{x} $%\\n\\x1b \:00e9 \:6570 \\",`, `(* | a"; quit; * ) ( * ) \\input{x} $% *)`,
		},
		result.LaTeX: {
			`(*) \textbackslash{}input\{x\} \$\%\textbackslash{}n\textbackslash{}x1b é [U+6570] \textbackslash{}.}`,
			`% | a"; quit; *) (*) \input{x} $%` + "\n% | ",
		},
	} {
		wantPieces(t, pasted(t, format, failed, solved), want...)
	}
}

func TestLongPolynomialsAreBroken(t *testing.T) {
	t.Parallel()
	var text strings.Builder
	for i := range 300 {
		fmt.Fprintf(&text, "-7*a^%d", i+2)
	}
	r := oneChain("x", "a", "x"+text.String())
	for _, format := range pasteFormats {
		out := pasted(t, format, r)
		for line := range strings.Lines(out) {
			if len(line) > 120 {
				t.Errorf("%s has the line %s", format, line)
			}
		}
		if terms := len(regexp.MustCompile(`-\s+7.a\^`).FindAllString(out, -1)); terms != 300 {
			t.Errorf("%s has %d terms of 300", format, terms)
		}
	}
	digits := strings.Repeat("1234567890", 500)
	out := pasted(t, result.LaTeX, oneChain("x", "", digits+"*x-1"))
	joined := regexp.MustCompile(`\\backslash[^&]*&\\qquad `).ReplaceAllString(out, "")
	if !strings.Contains(joined, digits+" x - 1 = 0") || strings.Count(out, `\begin{align*}`) != 3 {
		t.Errorf("a long number is not whole, or not in three displays:\n%s", out)
	}
}

func TestPointsAreRefused(t *testing.T) {
	t.Parallel()
	r := oneChain("x", "", "x")
	r.At = &result.Point{}
	for _, format := range pasteFormats {
		if err := result.NewWriter(io.Discard, format, result.WriterOptions{}).Write(r); err == nil || format.HasPoints() {
			t.Errorf("%s takes a point", format)
		}
	}
}
