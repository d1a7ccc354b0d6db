package main

import (
	"bytes"
	"io"
	"strings"

	"github.com/rivo/uniseg"

	"github.com/rdu/rdu/engine/plain"
)

const (
	// tablePage is how many rows a table sees before it writes them. A later page may
	// widen a column.
	tablePage = 1000
	// widestColumn keeps one long cell from pushing all the other rows apart.
	widestColumn = 80
)

// A table writes rows in columns, for a person. Cells are shown as plain text.
type table struct {
	out    io.Writer
	right  []bool // the columns that are set flush right
	widths []int
	rows   [][]string
}

func newTable(out io.Writer, header ...string) *table {
	t := &table{out: out, right: make([]bool, len(header)), widths: make([]int, len(header))}
	t.hold(header)
	return t
}

// numbers sets the columns from first to last flush right.
func (t *table) numbers(first, last int) *table {
	for column := first; column <= last; column++ {
		t.right[column] = true
	}
	return t
}

func (t *table) add(cells ...string) error {
	if t.hold(cells); len(t.rows) < tablePage {
		return nil
	}
	return t.flush()
}

func (t *table) hold(cells []string) {
	row := make([]string, len(cells))
	for i, cell := range cells {
		row[i] = plain.Terminal(cell)
		t.widths[i] = max(t.widths[i], cellWidth(row[i]))
	}
	t.rows = append(t.rows, row)
}

func (t *table) flush() error {
	var page []byte
	for _, row := range t.rows {
		for i, cell := range row {
			padding := strings.Repeat(" ", t.widths[i]-cellWidth(cell))
			if t.right[i] {
				page = append(page, padding+cell+"  "...)
			} else {
				page = append(page, cell+padding+"  "...)
			}
		}
		page = append(bytes.TrimRight(page, " "), '\n')
	}
	t.rows = nil
	_, err := t.out.Write(page)
	return err
}

func cellWidth(cell string) int {
	return min(uniseg.StringWidth(cell[:min(len(cell), 4*widestColumn)]), widestColumn)
}
