package main

import (
	"strings"
	"testing"
)

func TestBrowsing(t *testing.T) {
	t.Parallel()
	l := newLab(t)
	l.run(1, mixedCollection, "run", "--collection", "mix", "-")
	l.run(0, "name: square\nvariables: x\nx^2 = c\n", "run", "--collection", "other", "-")
	for _, c := range []struct {
		line          string
		code          int
		want, without string
	}{
		{"list --factor b-a", 0, "=slope square", "renamed other"},
		{"list --status invalid --status positive_dimensional", 0, "bad curve infinite", "square"},
		{"list --solutions 2 --collection other", 0, "square", "mix"},
		{"list --collection absent", 0, "matches", "NAME"},
		{"list --status done", 2, "out_of_memory", ""},
		{"list --solutions many", 2, "positive_dimensional", ""},
		{"list --factor a+", 2, "cannot", ""},
		{"list --factor a^2-b^2", 0, "irreducible", "NAME"},
		{"worker --drain --collection mxi", 0, "mxi choose", ""},
		{"show renamed", 0, "p-q variables: attempts: solved", "a-b"},
		{"show bad", 0, "invalid", "attempts"},
		{"show square", 2, "--collection mix, other", ""},
		{"show square --collection other --format json", 0, `"polynomials":["x^2-c"]`, "attempts"},
		{"show absent", 2, "list", ""},
		{"export --format csv --solutions 1", 0, "'=slope renamed", "square"},
		{"status", 0, "mix other (all) Nothing", ""},
	} {
		stdout, stderr := l.run(c.code, "", strings.Fields(c.line)...)
		wantWords(t, stdout+stderr, strings.Fields(c.want)...)
		for word := range strings.FieldsSeq(c.without) {
			if strings.Contains(stdout, word) {
				t.Errorf("rdu %s printed %q:\n%s", c.line, word, stdout)
			}
		}
	}
}

func TestSQLFormats(t *testing.T) {
	t.Parallel()
	l := newLab(t)
	const query = `select -1 as n, '=1' as text, e'a\x1b[2J' as text, null as none, array['x'] as list`
	for format, want := range map[string]string{
		"table": " n  text  text      none  list\n-1  =1    a\\x1b[2J        {x}\n",
		"csv":   "n,text,text,none,list\n-1,'=1,a\\x1b[2J,,{x}\n",
		"json":  `{"n":-1,"text":"=1","text_2":"a\u001b[2J","none":null,"list":["x"]}` + "\n",
	} {
		if stdout, _ := l.run(0, query, "sql", "--format", format, "-"); stdout != want {
			t.Errorf("%s:\n%q\nwant\n%q", format, stdout, want)
		}
	}
	_, stderr := l.run(2, "", "sql", "select name from result")
	wantWords(t, stderr, "the views are results")
	_, stderr = l.run(2, "", "sql", "delete from results")
	wantWords(t, stderr, "rdu delete")
}
