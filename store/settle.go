package store

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math/big"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"

	"github.com/rdu/rdu/engine"
	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/internal/job"
)

const (
	// maxLosses is how many workers may die on a job before it is taken for the cause.
	maxLosses = 3
	// maxGroupBytes bounds the JSON of one commit. A jsonb value holds 256 MiB.
	maxGroupBytes = 200 << 20
)

var errTooLarge = fmt.Errorf("it is over %d MiB", maxGroupBytes>>20)

// Settle implements [job.Ledger].
//
// One outcome that can never be stored must not hold back the rest, so a group that
// is refused is halved until that outcome is alone. It is then stored as a failure.
func (l ledger) Settle(ctx context.Context, endings []job.Ending) error {
	if len(endings) == 0 {
		return nil
	}
	err := l.settleGroup(ctx, endings)
	switch {
	case !refused(err):
	case len(endings) > 1:
		half := len(endings) / 2
		return errors.Join(l.Settle(ctx, endings[:half]), l.Settle(ctx, endings[half:]))
	default:
		failure := endings[0]
		failure.Status, failure.Answer = result.Failed, nil
		failure.Error = fmt.Sprintf("the result could not be stored (%.300v); `rdu solve` prints it without storing", err)
		err = l.settleGroup(ctx, []job.Ending{failure})
	}
	return wrap("storing results", err)
}

// refused reports whether err is due to the data, so that a retry would not help.
func refused(err error) bool {
	if refusal, ok := errors.AsType[*pgconn.PgError](err); ok {
		const badData, limitExceeded, spellingTookTooLong = "22", "54", "25P03"
		code := refusal.Code
		return strings.HasPrefix(code, badData) || strings.HasPrefix(code, limitExceeded) || code == spellingTookTooLong
	}
	return errors.Is(err, errUnreadable) || errors.Is(err, errTooLarge)
}

func (l ledger) settleGroup(ctx context.Context, endings []job.Ending) error {
	return l.write(ctx, func(tx pgx.Tx) error {
		running, err := lockRunning(ctx, tx, endings)
		if err != nil {
			return err
		}
		var rows []endingRow
		var answered []int64
		for _, ending := range endings {
			current, holds := running[ending.Fence]
			if !holds {
				continue
			}
			delete(running, ending.Fence)
			row, err := newEndingRow(ending, current)
			if err != nil {
				return err
			}
			if rows = append(rows, row); ending.Answer != nil {
				answered = append(answered, ending.System)
			}
		}
		if err := writeEndings(ctx, tx, rows); err != nil {
			return err
		}
		return spellAnswers(ctx, tx, `e.system_id = any($1)`, answered)
	})
}

// A runningJob is a job as it is now. Its limits exceed those of the claim after a
// first try, or if they were raised meanwhile.
type runningJob struct {
	job.Limits

	losses    int
	startedAt time.Time
}

// lockRunning locks the systems of the endings and returns their running jobs.
func lockRunning(ctx context.Context, tx pgx.Tx, endings []job.Ending) (map[job.Fence]runningJob, error) {
	systems := make([]int64, len(endings))
	for i, ending := range endings {
		systems[i] = ending.System
	}
	if err := lockSystems(ctx, tx, systems); err != nil {
		return nil, err
	}
	running := make(map[job.Fence]runningJob, len(endings))
	_, err := collect(ctx, tx, func(row pgx.CollectableRow) (job.Claim, error) {
		var j runningJob
		var timeout float64
		claim, err := scanClaim(row, &timeout, &j.losses, &j.startedAt)
		j.Limits = job.Limits{Timeout: duration(timeout), Memory: claim.Memory}
		running[claim.Fence] = j
		return claim, err
	}, `select `+claimColumns+`, timeout_seconds, losses, started_at
		from rdu_store.jobs j where system_id = any($1) and ticket is not null`, systems)
	return running, err
}

// An endingRow is an attempt for the history, and what follows from it.
type endingRow struct {
	*answerRow

	System     int64         `json:"system_id"`
	Worker     string        `json:"worker_id"`
	Status     result.Status `json:"status"`
	Timeout    float64       `json:"timeout_seconds"`
	Memory     int64         `json:"memory_bytes"`
	Seconds    float64       `json:"seconds,omitzero"`
	PeakMemory int64         `json:"peak_memory_bytes,omitzero"`
	Error      string        `json:"error,omitzero"`
	StartedAt  time.Time     `json:"started_at"`

	// Outcome is the status that ends the job. Without one, it is queued again.
	Outcome result.Status `json:"outcome,omitzero"`
}

type answerRow struct {
	Answer      json.RawMessage `json:"answer"`
	Digest      string          `json:"answer_digest"`
	Dimension   int             `json:"dimension"`
	Solutions   *big.Int        `json:"solutions"`
	ChainCount  int             `json:"chain_count"`
	FactorCount int             `json:"factor_count"`
}

func newEndingRow(e job.Ending, current runningJob) (endingRow, error) {
	row := endingRow{
		System: e.System, Worker: e.Worker.String(), Status: e.Status, Timeout: e.Timeout.Seconds(), Memory: e.Memory,
		Seconds: e.Seconds, PeakMemory: e.PeakMemory, Error: storable(e.Error), StartedAt: current.startedAt,
	}
	switch {
	case e.Status == job.Lost && current.losses+1 >= maxLosses:
		row.Outcome = result.Failed
		row.Error = fmt.Sprintf("%d workers died while solving this system; "+
			"if their machines ran out of memory, lower --memory or --concurrency", maxLosses)
	case e.Status == job.Lost, e.Status == job.Interrupted,
		e.Status == result.Timeout && current.Timeout > e.Timeout,
		e.Status == result.OutOfMemory && current.Memory > e.Memory:
	default:
		row.Outcome = e.Status
	}
	if a := e.Answer; a != nil {
		encoded, err := json.Marshal(a)
		if err != nil {
			return row, fmt.Errorf("%w: %w", errUnreadable, err)
		}
		row.answerRow = &answerRow{encoded, digest(encoded), a.Dimension, a.Solutions, len(a.Chains), len(a.Factors)}
	}
	return row, nil
}

// writeEndings adds the attempts to the history, stores their outcomes, and ends or
// requeues their jobs. A failure never replaces an answer, and a system keeps the
// highest limit that this engine has reached on it. A lost job goes to the front, since
// it has had its turn, and a job that outlasted its first try goes to the very back.
func writeEndings(ctx context.Context, tx pgx.Tx, rows []endingRow) error {
	if len(rows) == 0 {
		return nil
	}
	encoded, err := json.Marshal(rows)
	if err != nil {
		return fmt.Errorf("%w: %w", errUnreadable, err)
	}
	if len(encoded) > maxGroupBytes {
		return errTooLarge
	}
	systems := make([]int64, len(rows))
	for i, row := range rows {
		systems[i] = row.System
	}
	_, err = tx.Exec(ctx, `
		with ending as (
			select system_id, worker_id, status, timeout_seconds, memory_bytes, seconds, peak_memory_bytes, error,
			       started_at, outcome, answer, answer_digest, dimension, solutions, chain_count, factor_count
			from json_to_recordset($1) e (
				system_id bigint, worker_id uuid, status text, timeout_seconds float8, memory_bytes bigint,
				seconds float8, peak_memory_bytes bigint, error text, started_at timestamptz, outcome text,
				answer json, answer_digest text, dimension int, solutions numeric, chain_count int, factor_count int)
		), history as (
			insert into rdu_store.attempts (system_id, worker_id, status, timeout_seconds, memory_bytes,
			                                seconds, peak_memory_bytes, solutions, answer_digest, error, started_at)
			select system_id, worker_id, status, timeout_seconds, memory_bytes,
			       seconds, peak_memory_bytes, solutions, answer_digest, error, started_at
			from ending
		), outcomes as (
			update rdu_store.systems s
			set (status, answer, dimension, solutions, chain_count, factor_count, seconds, error,
			     timeout_seconds, memory_bytes, engine_version, finished_at) =
			    (e.outcome, e.answer, e.dimension, e.solutions, e.chain_count, e.factor_count, e.seconds, e.error,
			     greatest(e.timeout_seconds, case when s.status = 'timeout' and s.engine_version = $3 then s.timeout_seconds end),
			     greatest(e.memory_bytes, case when s.status = 'out_of_memory' and s.engine_version = $3 then s.memory_bytes end),
			     $3, now())
			from ending e
			where s.id = any($2) and s.id = e.system_id and e.outcome is not null and (e.answer is not null or s.answer is null)
		), ended as (
			delete from rdu_store.jobs where system_id = any(array(select system_id from ending where outcome is not null))
		)
		update rdu_store.jobs j
		set worker_id = null, ticket = null, started_at = null,
		    losses = losses + (e.status = 'lost')::int,
		    (id, priority, try_seconds) = (
		        select case when hard then nextval(pg_get_serial_sequence('rdu_store.jobs', 'id')) else j.id end,
		               case when hard then $5 when e.status = 'lost' then $4 else j.priority end,
		               case when hard then j.timeout_seconds else j.try_seconds end
		        from (select e.status = 'timeout' and j.try_seconds < j.timeout_seconds as hard) first_try)
		from ending e
		where j.system_id = any($2) and j.system_id = e.system_id and e.outcome is null`,
		encoded, systems, engine.Version, int(job.High), int(job.Low))
	return err
}
