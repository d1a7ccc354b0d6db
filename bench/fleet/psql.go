package main

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"strings"
	"time"
)

// A history reads what Postgres has recorded, through psql in its container. One psql
// serves many queries, because starting one for each would take a core from the fleet.
type history struct {
	postgres container

	psql     *exec.Cmd // nil until the next query
	queries  io.WriteCloser
	rows     *bufio.Reader
	messages bytes.Buffer
}

func (h *history) open(ctx context.Context) error {
	psql := h.postgres.command(context.WithoutCancel(ctx),
		"psql", "--username=rdu", "--no-psqlrc", "--quiet", "--no-align", "--tuples-only", "--set=ON_ERROR_STOP=1")
	h.messages.Reset()
	psql.Stderr = &h.messages
	queries, inErr := psql.StdinPipe()
	rows, outErr := psql.StdoutPipe()
	if err := errors.Join(inErr, outErr, psql.Start()); err != nil {
		return err
	}
	h.psql, h.queries, h.rows = psql, queries, bufio.NewReader(rows)
	return nil
}

func (h *history) close() {
	if h.psql != nil {
		_ = h.queries.Close()
		_ = h.psql.Process.Kill()
		_ = h.psql.Wait()
		h.psql = nil
	}
}

// figures are what a query can give.
type figures interface{ progress | outcome | totals }

// ask returns the one row of a query, in which $1, $2 and so on stand for the times.
func ask[Row figures](ctx context.Context, h *history, query string, times ...time.Time) (row Row, err error) {
	if h.psql == nil {
		if err := h.open(ctx); err != nil {
			return row, err
		}
	}
	for i, t := range times {
		query = strings.ReplaceAll(query, fmt.Sprintf("$%d", i+1), "timestamptz '"+t.Format(time.RFC3339Nano)+"'")
	}
	process := h.psql.Process
	defer context.AfterFunc(ctx, func() { _ = process.Kill() })()
	fmt.Fprintf(h.queries, "select to_jsonb(answer) from (%s) answer;\n", query) // a failure shows in the reply
	line, err := h.rows.ReadBytes('\n')
	if err != nil {
		h.close()
		return row, fmt.Errorf("psql ended: %s", bytes.TrimSpace(h.messages.Bytes()))
	}
	err = json.Unmarshal(line, &row)
	return row, err
}
