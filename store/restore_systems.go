package store

import (
	"context"
	"encoding/json"
	"errors"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/internal/job"
	"github.com/rdu/rdu/internal/step"
)

// check finds an answer that cannot be spelled in the names of an entry.
func (s savedSystem) check(variables, aliases []string) error {
	spelling := spelling{Variables: variables, Aliases: aliases}
	if err := json.Unmarshal(s.Definition, &spelling.Canonical); err != nil {
		return err
	}
	if s.Status.Answered() != (s.Answer != nil) {
		return errors.New("its status and its answer disagree")
	}
	if s.Answer == nil {
		return nil
	}
	if err := json.Unmarshal(s.Answer, &spelling.Answer); err != nil {
		return err
	}
	_, _, err := spelling.rows()
	return err
}

// mergeSystems adds and locks some distinct systems, and gives each the better of its two outcomes.
func mergeSystems(ctx context.Context, tx pgx.Tx, systems []savedSystem) error {
	fingerprints, definitions := make([]string, len(systems)), make([]string, len(systems))
	for i, s := range systems {
		fingerprints[i], definitions[i] = s.Fingerprint, string(s.Definition)
	}
	if _, err := addSystems(ctx, tx, fingerprints, definitions); err != nil {
		return err
	}
	if err := lockSystemsOf(ctx, tx, nil, fingerprints); err != nil {
		return err
	}
	type stored struct {
		id   int64
		held holding
	}
	here, err := collect(ctx, tx, func(row pgx.CollectableRow) (s stored, err error) {
		err = row.Scan(append([]any{&s.id}, holdingFields(&s.held)...)...)
		return s, err
	}, `select id, `+holdingColumns+`
		from unnest($1::text[]) with ordinality f (wanted, place) join rdu_store.systems on fingerprint = wanted collate "C"
		where fingerprint = any($1) order by place`, fingerprints)
	if err != nil {
		return err
	}
	var rows []outcomeRow
	for i, s := range systems {
		row, saved, err := newOutcomeRow(here[i].id, s)
		if err != nil {
			return err
		}
		if held := here[i].held; held.yieldsToSaved(saved) {
			rows = append(rows, row)
		} else if held.generic != "" && held.digests == saved.digests {
			rows = append(rows, outcomeRow{System: row.System, Steps: held.steps.With(saved.steps)})
		}
	}
	return writeOutcomes(ctx, tx, rows)
}

// yieldsToSaved is [holding.yieldsTo] for the outcome in a backup. That is not known to be the
// later one, so it must be the better: an answer that is held can only gain additions.
func (h holding) yieldsToSaved(saved holding) bool {
	switch {
	case h.status == "" || saved.status == "":
		return saved.status != ""
	case h.steps.Refutation != nil:
		return saved.steps.Done.Has(step.Verify)
	case h.generic != "":
		added, offered := h.steps.Done.Adding(), saved.steps.Done.Adding()
		return saved.generic == h.generic && offered.Has(added) && offered != added
	default:
		return saved.generic != "" || saved.engine > h.engine ||
			saved.engine == h.engine && saved.status == h.status && saved.limits.Lift(h.status, h.limits)
	}
}

// An outcomeRow is a new outcome for a system or, without a status, only the record of its steps.
type outcomeRow struct {
	*answerRow

	System        int64           `json:"system_id"`
	Status        result.Status   `json:"status,omitzero"`
	Steps         step.Record     `json:"steps"`
	Seconds       float64         `json:"seconds,omitzero"`
	Error         string          `json:"error,omitzero"`
	Timeout       float64         `json:"timeout_seconds"`
	Memory        int64           `json:"memory_bytes"`
	EngineVersion int             `json:"engine_version"`
	FinishedAt    *time.Time      `json:"finished_at"`
	Answer        json.RawMessage `json:"answer,omitempty"`
}

func newOutcomeRow(id int64, s savedSystem) (row outcomeRow, saved holding, err error) {
	row = outcomeRow{nil, id, s.Status, s.Steps, s.Seconds, s.Error, s.Timeout, s.Memory, s.EngineVersion, s.FinishedAt, nil}
	saved = holding{
		steps: s.Steps, status: s.Status, engine: s.EngineVersion,
		limits: job.Limits{Timeout: duration(s.Timeout), Memory: s.Memory},
	}
	if s.Answer == nil {
		return row, saved, nil
	}
	var answer result.Answer
	if err = json.Unmarshal(s.Answer, &answer); err == nil {
		_, saved.digests, err = encode(&answer)
	}
	row.answerRow, row.Answer = newAnswerRow(answer, saved.digests), s.Answer
	return row, saved, err
}

// writeOutcomes stores outcomes. A job that was queued for what one of them brings is dropped.
func writeOutcomes(ctx context.Context, tx pgx.Tx, rows []outcomeRow) error {
	if len(rows) == 0 {
		return nil
	}
	var systems, answered []int64
	for _, row := range rows {
		if systems = append(systems, row.System); row.answerRow != nil {
			answered = append(answered, row.System)
		}
	}
	_, err := tx.Exec(ctx, `
		with saved as (
			select system_id, status, answer, dimension, solutions, chain_count, factor_count, case_count, answer_digest,
			       cases_digest, steps, seconds, error, timeout_seconds, memory_bytes, engine_version, finished_at
			from json_to_recordset($1) o (
				system_id bigint, status text, answer json, dimension int, solutions numeric, chain_count int, factor_count int,
				case_count int, answer_digest text, cases_digest text, steps jsonb, seconds float8, error text,
				timeout_seconds float8, memory_bytes bigint, engine_version int, finished_at timestamptz)
		), remarks as (
			update rdu_store.systems s set steps = o.steps
			from saved o where s.id = any($2) and s.id = o.system_id and o.status is null and o.steps <> s.steps
		)
		update rdu_store.systems s
		set (status, answer, dimension, solutions, chain_count, factor_count, case_count, answer_digest, cases_digest,
		     steps, seconds, error, timeout_seconds, memory_bytes, engine_version, finished_at) =
		    (o.status, o.answer, o.dimension, o.solutions, o.chain_count, o.factor_count, o.case_count, o.answer_digest,
		     o.cases_digest, o.steps, o.seconds, o.error, o.timeout_seconds, o.memory_bytes, o.engine_version, o.finished_at)
		from saved o where s.id = any($2) and s.id = o.system_id and o.status is not null`, rows, systems)
	if err != nil || len(answered) == 0 {
		return err
	}
	_, err = tx.Exec(ctx, `
		delete from rdu_store.jobs j
		where system_id = any($1) and worker_id is null
		  and steps & ~(select rdu_store.done(steps) from rdu_store.systems where id = j.system_id) = 0`, answered)
	if err != nil {
		return err
	}
	return spellAnswers(ctx, tx, `e.system_id = any($1)`, answered, nil)
}
