package main

import (
	"encoding/csv"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rdu/rdu/engine/plain"
	"github.com/rdu/rdu/internal/storetest"
)

// One name serves for a file, an entry, a collection, a worker and a schedule.
func TestNamesStayText(t *testing.T) {
	t.Parallel()
	const name = "=1+1','\"); drop view results; --\x1b[2J\a\r\n\u009b\u202e$1"
	const marker = "drop view results"
	shown := plain.Terminal(name)
	l := newLab(t)
	quoted, err := json.Marshal(name)
	l.check(err)
	file := name + ".jsonl"
	l.check(os.WriteFile(filepath.Join(l.folder, file), []byte(strings.ReplaceAll(
		`{"name":NAME,"variables":["x"],"equations":["a*x=1"],"note":NAME}`+"\n"+`{"variables":["x"],"equations":[NAME]}`,
		"NAME", string(quoted))), 0o644))

	const query = `select collection, name, worker, metadata ->> 'note' as "=note" from results join attempts using (fingerprint)`
	for _, c := range []struct {
		code      int
		arguments []string
	}{
		{1, []string{"solve", file}},
		{1, []string{"submit", file}},
		{0, []string{"worker", "--drain", "--name", name}},
		{0, []string{"worker", "--drain", "--name", name, "--log-format", "json"}},
		{1, []string{"run", file}},
		{1, []string{"run", "--format", "json", file}},
		{1, []string{"submit", "--wait", file}},
		{0, []string{"list", "--collection", name}},
		{0, []string{"show", shown}},
		{2, []string{"show", name + "?"}},
		{0, []string{"status"}},
		{0, []string{"status", "--format", "json"}},
		{0, []string{"export", "--format", "text"}},
		{0, []string{"export", "--format", "json"}},
		{0, []string{"export", "--format", "csv"}},
		{0, []string{"sql", query}},
		{0, []string{"sql", "--format", "json", query}},
		{0, []string{"sql", "--format", "csv", query}},
		{2, []string{"sql", "select collection::int from results"}},
		{0, []string{"schedule", "add", name, "--cron", "@daily", "--collection", name}},
		{0, []string{"schedule", "list"}},
		{0, []string{"schedule", "remove", name}},
	} {
		stdout, stderr := l.run(c.code, "", c.arguments...)
		wantWords(t, stdout+stderr, marker)
		wantInert(t, c.arguments, stdout+stderr, !slices.Contains(c.arguments, "csv"))
		if slices.Contains(c.arguments, "csv") {
			wantNoFormula(t, stdout)
		}
	}

	var row struct {
		Collection string `json:"collection"`
		Name       string `json:"name"`
		Worker     string `json:"worker"`
	}
	stdout, _ := l.run(0, "", "sql", "--format", "json", query)
	if l.check(json.Unmarshal([]byte(stdout), &row)); row.Collection != name || row.Name != shown || row.Worker != name {
		t.Errorf("stored as %q", row)
	}
	for _, command := range [][]string{{"rerun"}, {"cancel"}, {"delete", "--yes"}} {
		stdout, stderr := l.run(0, "", append(command, "--collection", name)...)
		wantInert(t, command, stdout+stderr, true)
	}
	storetest.Want(t, l.databaseURL, `select count(*) from results`, "0")
}

// wantInert requires that a terminal would obey nothing in some output but its line feeds.
// With wholeLines, the rest of a name may not start a line either.
func wantInert(t *testing.T, arguments []string, output string, wholeLines bool) {
	t.Helper()
	for line := range strings.SplitSeq(output, "\n") {
		if plain.Terminal(line) != line || wholeLines && strings.HasPrefix(line, `\u009b`) {
			t.Errorf("rdu %q printed %q", arguments, line)
		}
	}
}

func wantNoFormula(t *testing.T, text string) {
	t.Helper()
	records, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	storetest.Check(t, err)
	for _, cell := range slices.Concat(records...) {
		if strings.HasPrefix(cell, "=") {
			t.Errorf("the cell %q is a formula", cell)
		}
	}
}
