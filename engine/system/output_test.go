package system

import (
	"slices"
	"strings"
	"testing"
)

func TestWhatResemblesResultsHidesNoError(t *testing.T) {
	t.Parallel()
	const systems = "  variables: x\nx^2 = )\n---\nvariables: x\nx^3 = )\n---\nvariables: x\nx^4 = a\n"
	for start, want := range map[string][]string{
		"# Groebner basis in Maple: failed\n": {"stdin-1 invalid", "stdin-2 invalid", "stdin-3"},
		"# Maple: timeout (3600s)\n":          {"stdin-1 invalid", "stdin-2 invalid", "stdin-3"},
		"name: a in b: failed\n":              {"a in b: failed invalid", "stdin-2 invalid", "stdin-3"},
		"a in b: failed\n":                    {"stdin-2 invalid", "stdin-3", "stdin invalid"},
	} {
		var got []string
		for entry, err := range Read("-", Options{Stdin: strings.NewReader(start + systems)}) {
			if err != nil {
				t.Fatal(err)
			}
			if entry.Err != nil {
				entry.Name += " invalid"
			}
			got = append(got, entry.Name)
		}
		if !slices.Equal(got, want) {
			t.Errorf("after %q: %q", start, got)
		}
	}
}
