package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"syscall"
	"testing"

	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/internal/storetest"
	"github.com/rdu/rdu/internal/testkit"
)

// A lab is a shell with a database and a Redis of its own.
type lab struct {
	*shell

	databaseURL string
}

func newLab(t *testing.T) lab {
	t.Helper()
	databaseURL := testkit.Database(t)
	l := lab{newShell(t, "RDU_DATABASE_URL="+databaseURL, "RDU_REDIS_URL="+testkit.Redis(t)), databaseURL}
	l.run(0, "", "migrate")
	return l
}

func (l lab) await(condition string) {
	l.t.Helper()
	testkit.Eventually(l.t, condition, func() bool { return storetest.SQL(l.t, l.databaseURL, "select "+condition) == "t" })
}

const mixedCollection = `{"name":"circle-line","variables":["x","y"],"equations":["x^2+y^2=r^2","y=a*x+b"],"family":"conics"}
{"name":"=slope","variables":["x"],"equations":["(b-a)*x=1"]}
{"name":"renamed","variables":["t"],"parameters":["q","p"],"equations":["1=(p-q)*t"]}
{"name":"square","variables":["x"],"equations":["(a-b)*x^2=a"]}
{"name":"curve","variables":["x","y"],"equations":["y^2=x"],"inequations":["x"]}
{"name":"bad","variables":["x"],"equations":["(x"]}
`

func TestRunStoresWhatSolvePrints(t *testing.T) {
	t.Parallel()
	l := newLab(t)
	l.check(os.WriteFile(filepath.Join(l.folder, "my mix.jsonl"), []byte(mixedCollection), 0o644))
	stdout, stderr := l.run(1, "", "run", "my mix.jsonl")
	wantWords(t, stderr, "my mix: 6 systems: 6 new; 1 duplicate; 1 invalid")
	wantWords(t, stdout, "circle-line in my mix: 2 solutions", "p-q != 0", "my mix.jsonl:6:",
		"4 solved, 1 positive dimensional, 1 invalid", "rdu list --collection 'my mix'")

	results := func(code int, arguments ...string) (all []result.Result) {
		stdout, _ := l.run(code, "", arguments...)
		for line := range strings.Lines(stdout) {
			var r result.Result
			l.check(json.Unmarshal([]byte(line), &r))
			r.Collection, r.Seconds = "", 0
			all = append(all, r)
		}
		return all
	}
	solved := results(1, "solve", "--format", "json", "my mix.jsonl")
	for _, stored := range [][]result.Result{results(0, "export"), results(1, "run", "--format", "json", "my mix.jsonl")} {
		if len(solved) != 6 || !reflect.DeepEqual(stored, solved) {
			t.Errorf("stored %+v\nsolved %+v", stored, solved)
		}
	}
	storetest.Want(t, l.databaseURL, `select count(*) from attempts`, "4")
}

func TestRunResumes(t *testing.T) {
	t.Parallel()
	l := newLab(t)
	l.check(os.WriteFile(filepath.Join(l.folder, "c.rdu"), []byte(storetest.Quick(1, 30)+testkit.Endless()), 0o644))
	first := l.start("run", "c.rdu", "--timeout", "1h", "--concurrency", "1")
	l.await(`exists (select from results where name = 'endless' and status = 'running')`)
	l.check(syscall.Kill(-first.Process.Pid, syscall.SIGINT)) // as a terminal does
	if _ = first.Wait(); first.ProcessState.ExitCode() != exitFailed {
		t.Errorf("an interrupted run ended with %v", first.ProcessState)
	}
	wantWords(t, first.stderr.String(), "the same command resumes")

	stdout, _ := l.run(1, "", "run", "c.rdu", "--timeout", "50ms")
	if wantWords(t, stdout, "31 systems: 30 solved, 1 timeout", "endless: ", "Next:"); strings.Contains(stdout, "chain 1") {
		t.Errorf("a large run printed its results:\n%s", stdout)
	}
	storetest.Want(t, l.databaseURL, `select status, count(*) from attempts group by 1 order by 1`,
		"interrupted|1", "solved|30", "timeout|1")
}

func TestSubmitAndWorkers(t *testing.T) {
	t.Parallel()
	l := newLab(t)
	_, stderr := l.run(1, mixedCollection, "submit", "-", "--priority", "low")
	wantWords(t, stderr, ":6:", "no worker is running")
	stdout, _ := l.run(0, "", "status")
	wantWords(t, stdout, "stdin", "QUEUED", "4 queued, 0 running, and no worker")
	l.run(0, "", "worker", "--drain")

	worker := l.start("worker", "--name", "night shift")
	stdout, stderr = l.run(0, "name: square\nvariables: x\nx^3 = a\n", "submit", "--wait", "--collection", "new", "-")
	wantWords(t, stdout+stderr, "new: 1 system: 1 solved")
	stdout, _ = l.run(0, "", "status", "--format", "json")
	wantWords(t, stdout, `"name":"night shift"`, `{"collection":"stdin","status":"solved","entries":4}`)
	_, stderr = l.run(0, "name: square\nvariables: x\nx^4 = a\n", "submit", "--collection", "new", "-")
	wantWords(t, stderr, "1 replaced (square)")
	l.check(worker.Process.Signal(syscall.SIGTERM))
	l.check(worker.Wait())
}
