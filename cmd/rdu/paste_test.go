package main

import "testing"

func TestFormatsToPaste(t *testing.T) {
	t.Parallel()
	l := newLab(t)
	l.run(exitDone, quartic, "run", "-")
	for format, want := range map[string]string{
		"maple":       `"chains" = [[a*x^4 + x^3 - b]]`,
		"singular":    "list rdu_chains(1) = list(ideal(a*x^4 + x^3 - b));",
		"mathematica": `"Chains" -> {{a*x^4 + x^3 - b}}`,
		"latex":       "a x^{4} + x^{3} - b &= 0",
	} {
		for _, command := range [][]string{{"solve", "-"}, {"run", "-"}, {"show", "quartic"}, {"export"}} {
			stdout, _ := l.run(exitDone, quartic, append(command, "--format", format)...)
			wantWords(t, stdout, want)
		}
		for _, command := range [][]string{{"solve", "-", "--digits", "3"}, {"show", "quartic", "--at", "a=1,b=2"}} {
			_, stderr := l.run(exitFailed, quartic, append(command, "--format", format)...)
			wantWords(t, stderr, "cannot hold solutions at a point")
		}
	}
}
