package notation_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/rdu/rdu/engine/internal/sample"
	"github.com/rdu/rdu/engine/notation"
)

func write(d notation.Dialect, spelling, times, raised string) string {
	var text strings.Builder
	for term := range d.Terms(spelling) {
		factors := strings.Fields(term.Digits)
		for _, power := range term.Powers {
			factors = append(factors, strings.TrimSuffix(power.Name+raised+power.Exponent, raised))
		}
		text.WriteString(term.Sign + strings.Join(factors, times))
	}
	return text.String()
}

func TestTerms(t *testing.T) {
	t.Parallel()
	words := notation.Dialect{Negation: "negative ", Plus: " plus ", Minus: " minus "}
	for spelling, want := range map[string]string{
		"0":                "0",
		"-1":               "negative 1",
		"-12*α^2*x1-x_2+1": "negative 12 α**2 x1 minus x_2 plus 1",
	} {
		if got := write(words, spelling, " ", "**"); got != want {
			t.Errorf("%s is written %q, want %q", spelling, got, want)
		}
	}
}

func TestTermsMakeTheSpelling(t *testing.T) {
	t.Parallel()
	ring, same := sample.Ring(3, 3), notation.Dialect{Negation: "-", Plus: "+", Minus: "-"}
	sample.Each(t, 500, func(random *rand.Rand) {
		p := sample.Polynomial(random, ring, 6, 8, 5)
		if got := write(same, p.String(), "*", "^"); got != p.String() {
			t.Errorf("%v is written %s", p, got)
		}
		if got := notation.CountTerms(p.String()); got != max(1, len(p.Terms())) {
			t.Errorf("%v is counted as %d terms", p, got)
		}
	})
}
