package store

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/jackc/pgx/v5"

	"github.com/rdu/rdu/engine/poly"
	"github.com/rdu/rdu/engine/result"
)

// spellingBytes bounds the answers that are in memory at once, as Postgres stores
// them. A large answer may have thousands of entries.
const spellingBytes = 2 << 20

var errUnreadable = errors.New("the answer cannot be read back")

// spellAnswers writes anew, for the entries e that meet a condition on ids, the
// answer of their system in their own names. Those systems must be locked. An answer
// that is known, by its system, is not read back.
func spellAnswers(ctx context.Context, tx pgx.Tx, condition string, ids []int64, known map[int64]*result.Answer) error {
	type reader struct {
		Entry int64
		Bytes *int // of the answer, if there is one
	}
	readers, err := collect(ctx, tx, pgx.RowToStructByPos[reader], `
		with outdated as (
			delete from rdu_store.answers
			where entry_id = any(array(select id from rdu_store.entries e where `+condition+`))
		)
		select id, (select pg_column_size(answer) from rdu_store.systems where id = e.system_id)
		from rdu_store.entries e where `+condition, ids)
	if err != nil {
		return err
	}
	var group []int64
	size := 0
	for _, r := range readers {
		if r.Bytes == nil {
			continue
		}
		if group, size = append(group, r.Entry), size+*r.Bytes; size >= spellingBytes {
			if err := spellGroup(ctx, tx, group, known); err != nil {
				return err
			}
			group, size = nil, 0
		}
	}
	return spellGroup(ctx, tx, group, known)
}

// A spelling is a canonical answer with the names that one entry has for its symbols.
type spelling struct {
	Entry, System      int64
	Variables, Aliases []string
	Canonical          struct {
		Variables  []string `json:"variables"`
		Parameters []string `json:"parameters"`
	}
	Answer result.Answer
}

func spellGroup(ctx context.Context, tx pgx.Tx, entries []int64, known map[int64]*result.Answer) error {
	if len(entries) == 0 {
		return nil
	}
	spellings, err := collect(ctx, tx, pgx.RowToStructByPos[spelling], `
		select e.id, system_id, variables, aliases, definition, case when system_id = any($2) then 'null' else answer end
		from rdu_store.entries e, lateral (select definition, answer from rdu_store.systems where id = e.system_id limit 1) s
		where e.id = any($1)`, entries, slices.Collect(maps.Keys(known)))
	if err != nil {
		return err
	}
	var answers, factors [][]any
	for _, s := range spellings {
		if a := known[s.System]; a != nil {
			s.Answer = *a
		}
		answer, factorRows, err := s.rows()
		if err != nil {
			return fmt.Errorf("%w: %w", errUnreadable, err)
		}
		answers, factors = append(answers, answer), append(factors, factorRows...)
	}
	if err := copyRows(ctx, tx, "answers", answers, "entry_id", "answer"); err != nil {
		return err
	}
	return copyRows(ctx, tx, "factors", factors, "entry_id", "factor", "total_degree", "terms", "parameters")
}

// rows returns the entry's row of the table answers, and its rows of factors.
func (s spelling) rows() (answer []any, factors [][]any, err error) {
	from, err := poly.NewRing(s.Canonical.Variables, s.Canonical.Parameters)
	if err != nil {
		return nil, nil, err
	}
	to, err := poly.NewRing(s.Variables, s.Aliases)
	if err != nil {
		return nil, nil, err
	}
	// The factors are needed as values too.
	d, err := result.Answer{Factors: s.Answer.Factors}.Decomposition(from)
	if err != nil {
		return nil, nil, err
	}
	s.Answer.Factors = nil
	renamed, err := s.Answer.Rename(from, to)
	if err != nil {
		return nil, nil, err
	}
	for _, factor := range d.In(to).Factors {
		text := factor.String()
		renamed.Factors = append(renamed.Factors, text)
		factors = append(factors, []any{s.Entry, text, factor.TotalDegree(), len(factor.Terms()), symbolNames(factor)})
	}
	encoded, err := renamed.MarshalJSON()
	return []any{s.Entry, encoded}, factors, err
}

func symbolNames(p poly.Polynomial) []string {
	names := []string{}
	for _, symbol := range p.Symbols() {
		names = append(names, p.Ring().Name(symbol))
	}
	slices.SortFunc(names, poly.CompareNames)
	return names
}

func copyRows(ctx context.Context, tx pgx.Tx, table string, rows [][]any, columns ...string) error {
	if len(rows) == 0 {
		return nil
	}
	_, err := tx.CopyFrom(ctx, pgx.Identifier{"rdu_store", table}, columns, pgx.CopyFromRows(rows))
	return err
}
