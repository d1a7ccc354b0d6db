package main

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/internal/storetest"
	"github.com/rdu/rdu/internal/testkit"
)

const lineOfJSON = `{"name":"line","variables":["x"],"equations":["a*x-1"]}` + "\n"

func parseResults(t *testing.T, output string) []result.Result {
	t.Helper()
	var results []result.Result
	for line := range strings.Lines(output) {
		var r result.Result
		if err := json.Unmarshal([]byte(line), &r); err != nil {
			t.Fatal(err)
		}
		results = append(results, r)
	}
	return results
}

func TestSolveAnswersInTheNamesOfTheInput(t *testing.T) {
	t.Parallel()
	stdout, stderr := newShell(t).run(exitDone, "(q-p)*t = 1",
		"solve", "--variables", "t", "--parameters", "q, p, idle", "--format", "json", "-")
	r := parseResults(t, stdout)[0]
	if r.Status != result.Solved || !slices.Equal(r.Factors, []string{"p-q"}) || len(r.Parameters) != 3 || stderr != "" {
		t.Errorf("got %s%s", stdout, stderr)
	}
}

func TestSolveKeepsOrderPastSlowAndInvalidSystems(t *testing.T) {
	t.Parallel()
	systems := []string{testkit.Endless(), "name: bad\nvariables: x\n(x\n"}
	want := []string{"endless timeout", "bad invalid"}
	for n := range 100 {
		systems = append(systems, fmt.Sprintf("name: s%d\nvariables: x\nx^2 = a + %d\n", n, n))
		want = append(want, fmt.Sprintf("s%d solved", n))
	}
	stdout, _ := newShell(t).run(exitUnanswered, strings.Join(systems, "---\n"),
		"solve", "--timeout", "1s", "--concurrency", "3", "--format", "json", "-")
	var got []string
	for _, r := range parseResults(t, stdout) {
		got = append(got, r.Name+" "+string(r.Status))
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

// Systems from a file are solved in batches, and those from a pipe one by one.
func TestSolveGivesTheSameResultsInBatches(t *testing.T) {
	t.Parallel()
	s := newShell(t)
	systems := storetest.Quick(1, 200) + "name: bad\nvariables: x\n(x\n" + testkit.Endless() + storetest.Quick(201, 400)
	s.check(os.WriteFile(filepath.Join(s.folder, "stdin"), []byte(systems), 0o644))
	results := func(path string) (all []string) {
		stdout, _ := s.run(1, systems, "solve", "--format", "json", "--timeout", "2s", path)
		for line := range strings.Lines(stdout) {
			var r result.Result
			s.check(json.Unmarshal([]byte(line), &r))
			all = append(all, fmt.Sprint(r.Name, r.Status, r.Variables, r.Parameters, r.Answer))
		}
		return all
	}
	if batched, single := results("stdin"), results("-"); len(single) != 402 || !slices.Equal(batched, single) {
		t.Errorf("from a file:\n%v\nfrom a pipe:\n%v", batched, single)
	}
}

func TestSolveShortensUnlessAsked(t *testing.T) {
	t.Parallel()
	sh, long := newShell(t), "variables: x\nx = (a+b)^30"
	short, _ := sh.run(exitDone, long, "solve", "-")
	full, _ := sh.run(exitDone, long, "solve", "--full", "-")
	wantWords(t, short, "1 solution", "--full")
	wantWords(t, full, "a^30", "b^30")
}

func TestSolveStreamsAndStopsAtCtrlC(t *testing.T) {
	t.Parallel()
	sh := newShell(t)
	solve := sh.start("solve", "--format", "json", "-")
	fmt.Fprint(solve.stdin, lineOfJSON) // and it stays open
	line, err := solve.lines.ReadString('\n')
	sh.check(err)
	wantWords(t, line, `"solved"`)

	sh.check(syscall.Kill(-solve.Process.Pid, syscall.SIGINT))
	if _ = solve.Wait(); solve.ProcessState.ExitCode() != exitFailed || solve.stderr.String() != "rdu: interrupted\n" {
		t.Errorf("it ended with %v, and said %q", solve.ProcessState, &solve.stderr)
	}
}

func TestSolveEndsQuietlyWhenItsReaderDoes(t *testing.T) {
	t.Parallel()
	solve := newShell(t).start("solve", "-")
	solve.stdout.Close()
	fmt.Fprint(solve.stdin, lineOfJSON)
	if _ = solve.Wait(); solve.ProcessState.ExitCode() != exitFailed || solve.stderr.Len() > 0 {
		t.Errorf("it ended with %v, and said %q", solve.ProcessState, &solve.stderr)
	}
}
