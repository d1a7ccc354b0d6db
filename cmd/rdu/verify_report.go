package main

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"github.com/rdu/rdu/engine/plain"
	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/engine/verify"
)

// A finding is the verdict on an entry. Its JSON is a line of "rdu verify --format json".
type finding struct {
	Collection string `json:"collection"`
	Name       string `json:"name"`

	verify.Report //nolint:embeddedstructfieldcheck // its place is that of its keys in the line
}

// weight estimates the bytes of memory that a finding takes.
func (f finding) weight() int { return 512 + len(f.Collection) + len(f.Name) + len(f.Reason) }

// String gives a line such as "wrong      robots/arm: ...".
func (f finding) String() string {
	line := fmt.Sprintf("%-9s  %s/%s", f.Verdict, f.Collection, f.Name)
	if f.Reason != "" {
		line += ": " + f.Reason
	}
	if f.Verdict == verify.Unchecked && len(f.Passed) > 0 {
		line += " (passed: " + strings.Join(f.Passed, ", ") + ")"
	}
	return plain.Terminal(line)
}

// A verdictWriter writes findings and counts their verdicts.
type verdictWriter struct {
	out      io.Writer
	format   result.Format
	progress *progress
	counts   map[verify.Verdict]int
}

func (w *verdictWriter) write(f finding) error {
	first := len(w.counts) == 0
	w.counts[f.Verdict]++
	return w.progress.aside(func() error {
		switch w.format {
		case result.JSON:
			return json.NewEncoder(w.out).Encode(f)
		case result.CSV:
			rows := [][]string{
				{"collection", "name", "verdict", "reason", "passed"},
				{
					plain.CSVCell(f.Collection), plain.CSVCell(f.Name), string(f.Verdict),
					plain.CSVCell(f.Reason), strings.Join(f.Passed, ", "),
				},
			}
			if !first {
				rows = rows[1:]
			}
			return csv.NewWriter(w.out).WriteAll(rows)
		default:
			_, err := fmt.Fprintln(w.out, f)
			return err
		}
	})
}

func (w *verdictWriter) advance(done, total int) {
	t := tally{done: done, total: total}
	if wrong := w.counts[verify.Wrong]; wrong > 0 {
		t.note = number(wrong) + " wrong"
	}
	w.progress.set(t)
}

// conclude sums up, and returns the error that sets the exit code.
func (w *verdictWriter) conclude(a *app) error {
	if len(w.counts) == 0 {
		a.warnf(`no answered entry matches; "rdu status" shows what is stored`)
		return nil
	}
	a.warnf("%s right, %s wrong, %s unchecked",
		number(w.counts[verify.Right]), number(w.counts[verify.Wrong]), number(w.counts[verify.Unchecked]))
	if w.counts[verify.Wrong] > 0 {
		return errUnanswered
	}
	return nil
}
