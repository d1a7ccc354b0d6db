package plain_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/rdu/rdu/engine/plain"
)

func TestTerminal(t *testing.T) {
	t.Parallel()
	for text, want := range map[string]string{
		`λ "é" \ =1`:           `λ "é" \ =1`,
		"\x1b[2J\a":            `\x1b[2J\a`,
		"a\r\nb\x00":           `a\r\nb\x00`,
		"\u009b\u202e\u2028é":  `\u009b\u202e\u2028é`,
		"\xff\x9b and \ufffd.": `\xff\x9b and ` + "\ufffd.",
	} {
		if got := plain.Terminal(text); got != want {
			t.Errorf("Terminal(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestCSVCell(t *testing.T) {
	t.Parallel()
	for text, want := range map[string]string{
		"": "", "a-b": "a-b", "two\nlines": "two\nlines", "\r=1": `\r=1`,
		"=1+1": "'=1+1", "+1": "'+1", "-x": "'-x", "@SUM(A1)": "'@SUM(A1)", "\t =1": "'\t =1",
	} {
		if got := plain.CSVCell(text); got != want {
			t.Errorf("CSVCell(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestJSONWhereverWritesEnd(t *testing.T) {
	t.Parallel()
	const text, want = "{\"é\u009b\x7f\":\"\u202e𝛌\"}\n", `{"é\u009b\u007f":"\u202e𝛌"}` + "\n"
	for size := 1; size <= len(text); size++ {
		var got strings.Builder
		w := plain.JSON(&got)
		for piece := range slices.Chunk([]byte(text), size) {
			if n, err := w.Write(piece); n != len(piece) || err != nil {
				t.Fatalf("wrote %d of %d bytes: %v", n, len(piece), err)
			}
		}
		if got.String() != want {
			t.Errorf("in pieces of %d: %q", size, &got)
		}
	}
}
