package groebner

import (
	"strings"
	"testing"

	"github.com/rdu/rdu/engine/internal/sample"
)

var ring = sample.Ring(3, 1)

// set reads polynomials, each with a leading ! if it must not vanish.
func set(t *testing.T, text string) (s Set) {
	t.Helper()
	for word := range strings.FieldsSeq(text) {
		word, nonzero := strings.CutPrefix(word, "!")
		p, err := ring.Parse(word)
		if err != nil {
			t.Fatal(err)
		}
		if nonzero {
			s.Nonzero = append(s.Nonzero, p)
		} else {
			s.Zero = append(s.Zero, p)
		}
	}
	return s
}

func TestCovers(t *testing.T) {
	t.Parallel()
	const cyclic = "x+y+z x*y+y*z+z*x x*y*z-a"
	for _, c := range []struct {
		a           uint64
		set, pieces string
		want        bool
	}{
		{0, "a*x-1", "", true},
		{1, "a*x-1", "", false},
		{1, "x^3 !x", "", true},
		{1, "x*y", "x | y", true},
		{1, "x*y", "x !y | y !x", false},
		{1, "x*y", "x !y | y", true},
		{5, cyclic, "x^3-a y^3-a z^3-a", true},
		{5, cyclic, "x-y", false},
		{5, cyclic + " x-y", "", true},
		{0, cyclic, "x y z", true},
	} {
		var pieces []Set
		for piece := range strings.FieldsFuncSeq(c.pieces, func(r rune) bool { return r == '|' }) {
			pieces = append(pieces, set(t, piece))
		}
		got, err := Point{Prime: 32003, Values: []uint64{c.a}}.Covers(t.Context(), 3, pieces, set(t, c.set))
		if err != nil || got != c.want {
			t.Errorf("at a=%d, %q covers %q: got %v, %v", c.a, c.pieces, c.set, got, err)
		}
	}
}
