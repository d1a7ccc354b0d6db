package main

import (
	"bufio"
	"encoding/csv"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/rdu/rdu/engine/plain"
	"github.com/rdu/rdu/internal/catalog"
	"github.com/rdu/rdu/store"
)

func sqlCommand(a *app) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "sql QUERY",
		Short: "Run a read-only SQL query",
		Long: `Run one SQL statement that returns rows. It cannot change anything, and a function
that might is refused. A QUERY of - is read from standard input.

The views are results, rdu_factors, chains, cases, case_chains, attempts,
duplicates and schedules.`,
		Example: `  rdu sql 'select status, count(*) from results group by 1'
  rdu sql --format csv "select name from rdu_factors where factor = 'a-b'"`,
		Args: func(_ *cobra.Command, queries []string) error {
			if len(queries) != 1 || strings.TrimSpace(queries[0]) == "" {
				return errors.New("sql needs one query, in quotes: rdu sql 'select count(*) from results'")
			}
			return nil
		},
	}
	format := choiceFlag(cmd, "format", "the `format` of the rows", "table", "csv", "json")

	cmd.RunE = func(cmd *cobra.Command, queries []string) error {
		query := queries[0]
		if query == "-" {
			text, err := io.ReadAll(a.stdin)
			if err != nil {
				return fmt.Errorf("reading the query: %w", err)
			}
			query = strings.TrimPrefix(string(text), "\uFEFF")
		}
		w := newRowWriter(a.stdout, *format)
		return a.withStore(cmd.Context(), func(s *store.Store) error {
			if err := catalog.Of(s).Query(cmd.Context(), query, w); err != nil {
				return err
			}
			return w.flush()
		})
	}
	return cmd
}

// A rowWriter writes the result of a query in one format.
type rowWriter interface {
	catalog.RowWriter
	flush() error
}

func newRowWriter(out io.Writer, format string) rowWriter {
	switch format {
	case "csv":
		return csvRows{csv.NewWriter(out)}
	case "json":
		return &jsonRows{out: bufio.NewWriter(out)}
	default:
		return &tableRows{table{out: out}}
	}
}

type tableRows struct{ table }

func (t *tableRows) Header(columns []string) error {
	t.table = *newTable(t.out, columns...)
	return nil
}

func (t *tableRows) Row(cells []catalog.Cell) error {
	texts := make([]string, len(cells))
	for i, value := range cells {
		texts[i], t.right[i] = value.Text, value.IsNumber()
	}
	return t.add(texts...)
}

type csvRows struct{ out *csv.Writer }

func (c csvRows) Header(columns []string) error {
	cells := make([]catalog.Cell, len(columns))
	for i, column := range columns {
		cells[i].Text = column
	}
	return c.Row(cells)
}

func (c csvRows) Row(cells []catalog.Cell) error {
	texts := make([]string, len(cells))
	for i, value := range cells {
		if texts[i] = value.Text; !value.IsNumber() {
			texts[i] = plain.CSVCell(value.Text)
		}
	}
	return c.out.Write(texts)
}

func (c csvRows) flush() error {
	c.out.Flush()
	return c.out.Error()
}

// jsonRows writes an object a line, with its keys in the order of the columns.
type jsonRows struct {
	out  *bufio.Writer
	keys [][]byte
}

// Header numbers a repeated name, since readers of JSON keep one value for a key.
func (j *jsonRows) Header(columns []string) error {
	taken := map[string]bool{}
	for _, column := range columns {
		name := column
		for n := 2; taken[name]; n++ {
			name = fmt.Sprintf("%s_%d", column, n)
		}
		key, err := json.Marshal(name)
		if err != nil {
			return err
		}
		taken[name], j.keys = true, append(j.keys, key)
	}
	return nil
}

func (j *jsonRows) Row(cells []catalog.Cell) error {
	members := make([]string, len(cells))
	for i, value := range cells {
		encoded, err := json.Marshal(value)
		if err != nil {
			return err
		}
		members[i] = fmt.Sprintf("%s:%s", j.keys[i], encoded)
	}
	_, err := fmt.Fprintf(j.out, "{%s}\n", strings.Join(members, ","))
	return err
}

func (j *jsonRows) flush() error { return j.out.Flush() }
