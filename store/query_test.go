package store

import (
	"encoding/json"
	"testing"
)

// rows keeps the result of a query.
type rows struct {
	columns []string
	cells   [][]Cell
}

func (r *rows) Header(columns []string) error { r.columns = columns; return nil }
func (r *rows) Row(cells []Cell) error        { r.cells = append(r.cells, cells); return nil }

func TestQueryKeepsTypesInJSON(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	var got rows
	b.check(b.Query(t.Context(), `select -1, round(2::numeric ^ 70), 'NaN'::float8, null, true, '$1 {x}', '{"a": [1]}'::jsonb,
		array['x,y', null], array[1, 2], '{}'::text[], array[[1], [2]];`, &got))
	encoded, err := json.Marshal(got.cells)
	b.check(err)
	const want = `[[-1,1180591620717411303424,"NaN",null,true,"$1 {x}",{"a":[1]},["x,y",null],[1,2],[],"{{1},{2}}"]]`
	if string(encoded) != want {
		t.Errorf("got  %s\nwant %s", encoded, want)
	}
	got = rows{}
	if b.check(b.Query(t.Context(), `select name, status from results`, &got)); len(got.columns) != 2 || got.cells != nil {
		t.Errorf("an empty result: %+v", got)
	}
}

func TestQueryCannotWrite(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.admit("c", original, usual)
	for _, query := range []string{
		`delete from rdu_store.jobs`,
		`with gone as (delete from rdu_store.jobs returning id) select * from gone`,
		`commit; delete from rdu_store.jobs`,
		`set transaction read write`,
		`select set_config('transaction_read_only', 'off', true)`,
		`do $$ begin commit; delete from rdu_store.jobs; end $$`,
		`explain analyze delete from rdu_store.jobs`,
		`select 1 into mine`,
		`drop view results`,
		`select setval('rdu_store.jobs_id_seq', 99)`,
		`copy (select 1) to '` + t.TempDir() + `/rows'`,
	} {
		if err := b.Query(t.Context(), query, new(rows)); err == nil {
			t.Errorf("%q ran", query)
		}
	}
	// Nothing that a query sets outlives it.
	b.check(b.Query(t.Context(), `set session characteristics as transaction read only`, new(rows)))
	b.want(`select status from results`, "queued")
	b.solveAll()
}
