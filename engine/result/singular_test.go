package result_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rdu/rdu/engine/result"
)

// inSingular loads a script in Singular, runs the commands, and returns all that it printed.
func inSingular(t *testing.T, script, commands string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "results.sing")
	if err := os.WriteFile(path, []byte(script), 0o600); err != nil {
		t.Fatal(err)
	}
	cmd := exec.CommandContext(t.Context(), "Singular", "--quiet", "--no-rc")
	cmd.Stdin = strings.NewReader(fmt.Sprintf("< %q;\n%s\nquit;\n", path, commands))
	output, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("running Singular, which \"make test\" installs: %v\n%s", err, output)
	}
	return strings.TrimSpace(string(output))
}

// wantTrue checks that the results load in silence, and that each claim holds in the ring of its answer.
func wantTrue(t *testing.T, results []result.Result, claims ...[]string) {
	t.Helper()
	var commands strings.Builder
	for i, own := range claims {
		fmt.Fprintf(&commands, "setring rdu_ring(%d);\n", i+1)
		for _, claim := range own {
			if strings.HasSuffix(claim, ";") {
				fmt.Fprintln(&commands, claim)
			} else {
				fmt.Fprintf(&commands, "if (!(%s)) { %q; }\n", claim, "false: "+claim)
			}
		}
	}
	script := pasted(t, result.Singular, results...)
	if got, want := inSingular(t, script, commands.String()+"rdu_count;"), strconv.Itoa(len(claims)); got != want {
		t.Errorf("Singular printed\n%s\nand not just %s, for\n%.5000s", got, want, script)
	}
}

func TestSingularLoadsEveryKindOfResult(t *testing.T) {
	t.Parallel()
	named := oneChain("x", "", "x-2")
	named.Name, named.Collection = hostileText, strings.Repeat(`"\`, 20000)
	wantTrue(t, []result.Result{
		{Name: hostileText, Status: result.Failed, Error: hostileText},
		answered(t, 0, "a a-b", "a*x^2-b y-x", "x y"), answered(t, 1, "", "x*y-1|x"), answered(t, -1, "a"), named, withCases(),
		oneChain("xx x2", "x2y", "xx-1", "x2-x2y"),
	}, []string{
		`varstr(basering) == "y,x"`, `parstr(basering) == "a,b"`, "rdu_solutions(1) == 3", "vdim(std(rdu_chains(1)[1])) == 2",
		"rdu_chains(1)[1][1] == a*x^2-b", "size(rdu_factors(1)) == 2", "rdu_factors(1)[2] == a-b",
	}, []string{
		"rdu_dimension(2) == 1", "rdu_solutions(2) == -1", "rdu_inequations(2)[1][1] == x", "size(rdu_factors(2)) == 0",
	}, []string{
		"rdu_dimension(3) == -1", "size(rdu_chains(3)) == 0",
	}, []string{
		"npars(basering) == 0", `rdu_name(4) == "a\"; quit; *) (*) \\input{x} $%\\n\\x1b é 数 \\"`, "size(rdu_collection(4)) == 40000",
	}, []string{
		"setring rdu_case_ring(5);", "size(rdu_cases(5)) == 3", "rdu_cases(5)[1][5][1][1] == a*x-b", "rdu_cases(5)[2][2][1] == b",
		"dim(std(rdu_cases(5)[3][1])) == 1", "size(rdu_cases(5)[3][5][1]) == 0",
	}, []string{
		"rdu_chains(6)[1][2] == var(1)-par(1)", "rdu_chains(6)[1][1] == var(2)-1",
	})
}

func TestSingularTakesEveryName(t *testing.T) {
	t.Parallel()
	own := inSingular(t, "", `string(reservedNameList()) + "," + string(names(Top));`)
	const others = " basering Current _ _x ring_ α alpha 数 rdu_ring rdu_count e E e1 i x x2"
	names := strings.Fields(strings.ReplaceAll(own, ",", " ") + others)
	var results []result.Result
	var claims [][]string
	for _, name := range slices.Compact(slices.Sorted(slices.Values(names))) {
		results = append(results, oneChain(name, "p", "2*"+name+"^3-p"), oneChain("p", name, "p-2*"+name+"^3"))
		claims = append(claims,
			[]string{fmt.Sprintf("rdu_chains(%d)[1][1] == 2*var(1)^3-par(1)", len(results)-1)},
			[]string{fmt.Sprintf("rdu_chains(%d)[1][1] == var(1)-2*par(1)^3", len(results))})
	}
	wantTrue(t, results, claims...)
}

func TestSingularKeepsLargeNumbersExact(t *testing.T) {
	t.Parallel()
	const many = "a b c d e f g h i j"
	wantTrue(t, []result.Result{
		oneChain("x", "a", "2147483647*a*x^3+2147483648*x^2-2147483648*x-1"+strings.Repeat("0", 50000)),
		oneChain(many, "u", "u^32767*j^70000-a^40000*b^40000"),
		oneChain("x", many, "a^70000*x-1"),
	}, []string{
		"rdu_chains(1)[1][1] == (number(2)^31-1)*a*x^3+number(2)^31*(x^2-x)-number(10)^50000",
	}, []string{
		"leadexp(rdu_chains(2)[1][1])[1] == 70000", "deg(rdu_chains(2)[1][1][2]) == 80000",
		"pardeg(leadcoef(rdu_chains(2)[1][1])) == 32767",
	}, []string{
		"leadexp(rdu_chains(3)[1][1])[2] == 70000",
	})
}
