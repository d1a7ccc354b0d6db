package solver

import (
	"strings"

	"github.com/rdu/rdu/engine/plain"
)

const (
	mostWordBytes = 2048
	mostWordLines = 6
)

// lastWords keeps the start of what a child prints. A child prints only as it
// dies, and the cause comes before the stacks.
type lastWords struct{ text []byte }

func (w *lastWords) Write(data []byte) (int, error) {
	w.text = append(w.text, data[:min(len(data), mostWordBytes-len(w.text))]...)
	return len(data), nil
}

// String returns the cause on one line that is safe to store and to print.
func (w *lastWords) String() string {
	var lines []string
	for line := range strings.Lines(strings.ToValidUTF8(string(w.text), "?")) {
		if strings.HasPrefix(line, "goroutine ") || len(lines) == mostWordLines {
			break
		}
		if line = strings.TrimSpace(line); line != "" && !strings.HasPrefix(line, "PC=") {
			lines = append(lines, plain.Terminal(line))
		}
	}
	return strings.Join(lines, "; ")
}
