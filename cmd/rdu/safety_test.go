package main

// Ordinary commands, and ordinary mistakes with them, must lose no result.

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"

	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/internal/storetest"
	"github.com/rdu/rdu/internal/testkit"
)

func (s *shell) write(name, text string) {
	s.t.Helper()
	path := filepath.Join(s.folder, name)
	s.check(os.MkdirAll(filepath.Dir(path), 0o755))
	s.check(os.WriteFile(path, []byte(text), 0o644))
}

func (s *shell) read(name string) string {
	s.t.Helper()
	text, err := os.ReadFile(filepath.Join(s.folder, name))
	s.check(err)
	return string(text)
}

func TestOutputAsInputGetsOneMessage(t *testing.T) {
	t.Parallel()
	l := newLab(t)
	l.run(1, mixedCollection, "run", "--collection", "robots", "-")
	before, _ := l.run(0, "", "export")
	refused := func(text, want string) {
		t.Helper()
		l.write("robots.txt", text)
		if stdout, stderr := l.run(2, "", "run", "robots.txt"); stdout != "" || strings.Count(stderr, "\n") != 1 {
			t.Errorf("for %.60q rdu said:\n%s%s", text, stdout, stderr)
		} else {
			wantWords(t, stderr, "robots.txt has no system", want)
		}
	}
	for _, format := range result.Formats() {
		exported, _ := l.run(0, "", "export", "--format", string(format))
		refused(exported, "rdu export")
	}
	for _, format := range []string{"text", "json"} {
		solved, _ := l.run(1, mixedCollection, "solve", "--format", format, "-")
		refused(solved, "rdu solve")
	}
	for _, status := range result.Statuses() {
		refused("[\n {\n  \"status\": \""+string(status)+"\",\n  \"name\": \"square\"\n }\n]\n", "rdu export")
	}
	backup, _ := l.run(0, "", "backup", "--output", "-")
	refused(backup, "rdu restore")
	if after, _ := l.run(0, "", "export"); after != before {
		t.Errorf("the results became\n%s", after)
	}

	// Systems beside results are still solved, and a system may have a status of its own.
	l.write("mixed/results.jsonl", before)
	l.write("mixed/both.jsonl", before+`{"name":"own","status":"solved","variables":["x"],"equations":["x=a"]}`)
	stdout, stderr := l.run(1, "", "run", "mixed")
	wantWords(t, stdout+stderr, "skipped mixed/results.jsonl: it holds results", "2 systems: 1 solved, 1 invalid", "take them out")
}

func TestUnreadableInputLeavesTheAnswers(t *testing.T) {
	t.Parallel()
	l := newLab(t)
	l.run(0, storetest.Quick(1, 3), "run", "-")
	before, _ := l.run(0, "", "export")
	broken := strings.Replace(storetest.Quick(1, 3), "^", "^^", 2)
	for _, command := range [][]string{{"run"}, {"submit"}, {"submit", "--wait"}} {
		_, stderr := l.run(1, broken, append(command, "-")...)
		wantWords(t, stderr, "1 already stored, 2 left as stored; 2 invalid", "stdin:3:", "stdin:6:", "replaced nothing")
		if after, _ := l.run(0, "", "export"); after != before || strings.Count(stderr, "stdin:3:") != 1 {
			t.Errorf("%s said\n%sand left\n%s", command, stderr, after)
		}
	}
}

func TestTheDocumentedQueryBringsBackLostInput(t *testing.T) {
	t.Parallel()
	l := newLab(t)
	l.run(1, mixedCollection, "run", "--collection", "robots", "-")
	page, err := os.ReadFile("../../docs/backup.md")
	l.check(err)
	_, query, _ := strings.Cut(string(page), `rdu sql --format json "`)
	query, _, _ = strings.Cut(query, `"`)
	input, _ := l.run(0, "", "sql", "--format", "json", query)
	_, stderr := l.run(0, input, "submit", "--collection", "robots", "-")
	wantWords(t, stderr, "5 systems: 5 already stored")
}

func TestEveryCommandThatSelectsTakesEveryFilter(t *testing.T) {
	t.Parallel()
	var selecting []string
	var visit func(cmd *cobra.Command)
	visit = func(cmd *cobra.Command) {
		if !slices.ContainsFunc(conditions, func(c condition) bool { return cmd.Flags().Lookup(c.flag) == nil }) {
			selecting = append(selecting, cmd.Name())
		}
		for _, sub := range cmd.Commands() {
			visit(sub)
		}
	}
	visit(new(app).rootCommand())
	if got := strings.Join(selecting, " "); got != "backup cancel delete export list plot prune rerun add show status verify" {
		t.Errorf("these select: %s", got)
	}
}

func TestChores(t *testing.T) {
	t.Parallel()
	l := newLab(t)
	l.run(1, mixedCollection, "run", "--collection", "c", "-")
	l.run(0, "name: square\nvariables: x\nx^3 = a", "run", "--collection", "d", "-")
	l.run(1, testkit.Endless(), "run", "--collection", "slow", "--timeout", "50ms", "-")
	for sort, want := range map[string]string{
		"name":       "bad circle-line curve endless renamed square square",
		"-solutions": "curve square circle-line square renamed bad endless",
		"-FACTORS":   "circle-line renamed square curve square bad endless",
	} {
		stdout, _ := l.run(0, "", "list", "--sort", sort)
		var names []string
		for _, line := range strings.Split(strings.TrimSpace(stdout), "\n")[1:] {
			if name := strings.Fields(line)[1]; name != "=slope" { // whose place depends on the locale
				names = append(names, name)
			}
		}
		if got := strings.Join(names, " "); got != want {
			t.Errorf("by %s: %s", sort, got)
		}
	}
	for _, c := range []struct {
		line string
		code int
		want string
	}{
		{"list --sort time", 2, "choose one of"},
		{"export --name curve", 0, `"name":"curve"`},
		{"list --name square --name curve", 0, "only the last counts"},
		{"show --name curve", 0, "curve in c"},
		{"show curve --name square", 2, "one system"},
		{"plot square --solutions 2", 0, "<svg"},
		{"rerun --status timeout --timeout 50ms --untried", 0, "untried at these limits"},
		{"rerun --status timeout --timeout 1h --untried", 0, "queued 1 system"},
		{"cancel", 0, "cancelled 1 system"},
		{"list --status timeout", 0, "endless"},
		{"schedule add s --cron @daily --outdated --untried", 0, "first fires"},
		{"schedule list", 0, "--outdated --untried"},
		{"delete --status invalid --yes", 2, "--collection"},
		{"delete --name square --yes", 2, "several collections"},
		{"delete --name curve", 2, `add --yes to delete "curve" (1 positive dimensional) from "c"`},
		{"delete --name curve --yes", 0, `deleted 1 system of "c"`},
		{"delete --collection c --name curve --yes", 0, "no entry matches"},
		{"delete --collection c --collection d --solutions 2", 2, `2 systems (2 solved) from "c", "d"`},
		{"delete --collection c --status invalid --yes", 0, "deleted 1 system"},
		{"rerun --collection d", 0, "queued"},
		{"worker --drain", 0, "working"},
		{"prune", 2, "--older-than"},
		{"prune --older-than 30", 2, "30d"},
		{"prune --older-than 0s", 2, "add --yes"},
		{"prune --older-than 30d --yes", 0, "removed 0 attempts"},
		{"prune --older-than 0s --yes", 0, "removed 1 attempt"},
	} {
		stdout, stderr := l.run(c.code, "", strings.Fields(c.line)...)
		wantWords(t, stdout+stderr, c.want)
	}
	storetest.Want(t, l.databaseURL, `select count(*) from results`, "6")
}
