package main

import (
	"fmt"
	"strings"
	"testing"
)

func TestCompareFindsEachDifference(t *testing.T) {
	t.Parallel()
	line := func(name, polynomial, more string) string {
		return fmt.Sprintf(`{"name":%q,"status":"solved","dimension":0,"solutions":1,`+
			`"chains":[{"polynomials":[%q],"degree":1}],"rdu_factors":[]%s}`+"\n", name, polynomial, more)
	}
	one, two := line("one", "x-1", ""), line("two", "x-2", "")
	if err := compare(two+line("one", "x-1", `,"collection":"c","seconds":3`), one+two, 2); err != nil {
		t.Errorf("order, collection and time should not count: %v", err)
	}
	for _, c := range []struct{ stored, words string }{
		{one, "1 answers came"},
		{one + one + two, "one comes twice"},
		{one + line("two", "x-3", ""), "two is stored as"},
		{one + line("three", "x-2", ""), "two is stored as"},
		{one + `{"name":"two","status":"queued"}`, "two has no answer"},
		{one + two[:20], "unexpected end"},
	} {
		if err := compare(c.stored, one+two, 2); err == nil || !strings.Contains(err.Error(), c.words) {
			t.Errorf("got %v, want %q for\n%s", err, c.words, c.stored)
		}
	}
}

func TestTotalsMustBeExact(t *testing.T) {
	t.Parallel()
	exact := totals{Entries: 5, SolvedEntries: 5, SolvedOnce: 5, Solves: 5}
	if err := exact.check(5); err != nil {
		t.Error(err)
	}
	for flaw, spoil := range map[string]func(*totals){
		"an entry too many":            func(t *totals) { t.Entries++ },
		"an entry without an answer":   func(t *totals) { t.SolvedEntries-- },
		"one solved twice and one not": func(t *totals) { t.SolvedOnce -= 2 },
		"a solve too many":             func(t *totals) { t.Solves++ },
		"a failed attempt":             func(t *totals) { t.Strays++ },
	} {
		spoiled := exact
		if spoil(&spoiled); spoiled.check(5) == nil {
			t.Errorf("%s passes", flaw)
		}
	}
}
