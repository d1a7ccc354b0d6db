package store

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgtype"
)

// A TableWriter receives the result of [Store.Query]: a header, then each row.
type TableWriter interface {
	Header(columns []string) error
	Row(cells []Cell) error
}

// A Cell is one value of a row.
type Cell struct {
	Text   string // as psql prints it
	Null   bool
	Number bool

	oid uint32
}

// Query runs one SQL statement that only reads, and streams its rows to w. It refuses a
// statement that returns no rows, or that calls a function that may have an effect.
// The connection is its own, and is closed without a commit.
func (s *Store) Query(ctx context.Context, sql string, w TableWriter) (err error) {
	pooled, err := s.pool.Acquire(ctx)
	if err != nil {
		return wrap("connecting to Postgres", err)
	}
	conn := pooled.Hijack()
	defer func() {
		if err != nil { // Postgres would go on until it had a row to send
			_ = conn.PgConn().CancelRequest(context.WithoutCancel(ctx))
		}
		_ = conn.Close(ctx)
	}()
	if err := confine(ctx, conn, sql); err != nil {
		return explainQuery(err)
	}
	rows, _ := conn.Query(ctx, sql, pgx.QueryExecModeDescribeExec, pgx.QueryResultFormats{pgx.TextFormatCode})
	more := rows.Next()
	if rows.Err() != nil {
		return explainQuery(rows.Err())
	}
	fields := rows.FieldDescriptions()
	columns := make([]string, len(fields))
	for i, field := range fields {
		columns[i] = field.Name
	}
	if err := w.Header(columns); err != nil {
		return err
	}
	for ; more; more = rows.Next() {
		cells := make([]Cell, len(fields))
		for i, value := range rows.RawValues() {
			oid := fields[i].DataTypeOID
			cells[i] = Cell{Text: string(value), Null: value == nil, Number: isNumber(oid), oid: oid}
		}
		if err := w.Row(cells); err != nil {
			return err
		}
	}
	return explainQuery(rows.Err())
}

func explainQuery(err error) error {
	const readOnlyTransaction, undefinedTable = "25006", "42P01"
	refusal, ok := errors.AsType[*pgconn.PgError](err)
	switch {
	case !ok:
		return err
	case refusal.Code == readOnlyTransaction:
		return fmt.Errorf("%w; this connection only reads, so use psql to write", err)
	case refusal.Code == undefinedTable:
		return fmt.Errorf("%w; the views are results, rdu_factors, chains, cases, case_chains, "+
			"attempts, duplicates and schedules", err)
	case strings.Contains(refusal.Message, "multiple commands"):
		return errors.New("the query has several statements; run them one at a time")
	case refusal.Hint != "":
		return fmt.Errorf("%w; %s", err, refusal.Hint)
	}
	return err
}

func isNumber(oid uint32) bool {
	switch oid {
	case pgtype.Int2OID, pgtype.Int4OID, pgtype.Int8OID, pgtype.Float4OID, pgtype.Float8OID, pgtype.NumericOID:
		return true
	}
	return false
}

// MarshalJSON writes numbers, booleans, JSON and lists of text or numbers as what
// they are, and anything else as its text.
func (c Cell) MarshalJSON() ([]byte, error) {
	switch {
	case c.Null:
		return []byte("null"), nil
	case c.oid == pgtype.BoolOID:
		return json.Marshal(c.Text == "t")
	case c.oid == pgtype.JSONOID, c.oid == pgtype.JSONBOID, c.Number && json.Valid([]byte(c.Text)): // not NaN
		return []byte(c.Text), nil
	}
	if elements, ok := c.elements(); ok {
		return json.Marshal(elements)
	}
	return json.Marshal(c.Text)
}

// elements returns the cells of an array of one dimension.
func (c Cell) elements() ([]Cell, bool) {
	if !strings.HasPrefix(c.Text, "{") || strings.HasPrefix(c.Text, "{{") {
		return nil, false
	}
	types := pgtype.NewMap()
	array, known := types.TypeForOID(c.oid)
	if !known {
		return nil, false
	}
	codec, isArray := array.Codec.(*pgtype.ArrayCodec)
	var texts []pgtype.Text
	if !isArray || types.Scan(pgtype.TextArrayOID, pgtype.TextFormatCode, []byte(c.Text), &texts) != nil {
		return nil, false
	}
	cells, oid := make([]Cell, len(texts)), codec.ElementType.OID
	for i, text := range texts {
		cells[i] = Cell{Text: text.String, Null: !text.Valid, Number: isNumber(oid), oid: oid}
	}
	return cells, true
}
