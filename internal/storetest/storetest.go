// Package storetest has what the tests of the store and its users share.
package storetest

import (
	"bytes"
	"fmt"
	"iter"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"

	"github.com/rdu/rdu/engine/system"
	"github.com/rdu/rdu/internal/job"
)

// Check fails the test on an error.
func Check(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

// Read streams the systems of a text in the input format.
func Read(text string) iter.Seq2[system.Entry, error] {
	return system.Read("-", system.Options{Stdin: strings.NewReader(text)})
}

// Entries returns the systems of a text, as a ledger admits them.
func Entries(tb testing.TB, text string) []job.Entry {
	tb.Helper()
	var entries []job.Entry
	for entry, err := range Read(text) {
		Check(tb, err)
		admitted := job.Entry{Entry: entry}
		if entry.Err == nil {
			admitted.Canonical = entry.System.Canonical()
		}
		entries = append(entries, admitted)
	}
	return entries
}

// Quick returns the text of distinct, quick systems, named s<from> to s<to>.
func Quick(from, to int) string {
	var text strings.Builder
	for i := from; i <= to; i++ {
		fmt.Fprintf(&text, "name: s%d\nvariables: x\n(a-b)*x^2 + a*x = %d\n", i, i)
	}
	return text.String()
}

// SQL runs statements on a new connection. It returns the rows of the last as psql -At
// does: a line each, with | between values.
func SQL(tb testing.TB, url, sql string) string {
	tb.Helper()
	conn, err := pgx.Connect(tb.Context(), url)
	Check(tb, err)
	defer conn.Close(tb.Context())
	results, err := conn.PgConn().Exec(tb.Context(), sql).ReadAll()
	Check(tb, err)
	var lines []string
	for _, row := range results[len(results)-1].Rows {
		lines = append(lines, string(bytes.Join(row, []byte("|"))))
	}
	return strings.Join(lines, "\n")
}

// Want requires that [SQL] gives some lines.
func Want(tb testing.TB, url, sql string, lines ...string) {
	tb.Helper()
	if got, want := SQL(tb, url, sql), strings.Join(lines, "\n"); got != want {
		tb.Errorf("%s\ngave\n%s\nwant\n%s", sql, got, want)
	}
}
