package store

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/rdu/rdu/engine"
	"github.com/rdu/rdu/internal/job"
)

// Beat implements [job.Ledger].
func (l ledger) Beat(ctx context.Context, w job.Worker) ([]job.Claim, error) {
	claims, err := fetch(ctx, l.pool, rowToClaim, `
		with beat as (
			insert into rdu_store.workers (id, name, concurrency, engine_version) values ($1, $2, $3, $4)
			on conflict (id) do update set seen_at = now()
		)
		select `+claimColumns+` from rdu_store.jobs j where worker_id = $1`,
		w.ID, storable(w.Name), w.Concurrency, engine.Version)
	return claims, wrap("sending a heartbeat", err)
}

// Retire implements [job.Ledger].
func (l ledger) Retire(ctx context.Context, w job.Worker) error {
	_, err := l.pool.exec(ctx, `update rdu_store.workers set stopped_at = now() where id = $1`, w.ID)
	return wrap("signing off", err)
}

// As implements [job.Ledger]. The mark is a lock that nothing waits for, and that every session can see.
func (l ledger) As(worker uuid.UUID) job.Ledger {
	l.signature = `select pg_advisory_xact_lock_shared(hashtext('rdu worker'), hashtext('` + worker.String() + `'))`
	return l
}

// Abandoned implements [job.Ledger]. Only the clock of Postgres is read, so those
// of the workers need not agree.
//
// A worker that was frozen or cut off in a transaction still holds its locks, and so its
// jobs. That session is ended first. If it belongs to a role that this one may not signal,
// it lasts until its idle_in_transaction_session_timeout.
func (l ledger) Abandoned(ctx context.Context, silence time.Duration) ([]job.Claim, error) {
	_, _ = l.pool.exec(ctx, `
		select pg_terminate_backend(pid) from pg_locks
		where locktype = 'advisory' and objsubid = 2 and classid = hashtext('rdu worker')::oid
		  and database = (select oid from pg_database where datname = current_database())
		  and not exists (
			select from rdu_store.workers where hashtext(id::text)::oid = objid and seen_at > now() - $1::interval)`, silence)
	claims, err := fetch(ctx, l.pool, rowToClaim, `
		select `+claimColumns+` from rdu_store.jobs j
		where worker_id is not null
		  and not exists (select from rdu_store.workers w where w.id = j.worker_id and w.seen_at > now() - $1::interval)
		order by worker_id`, silence)
	return claims, wrap("looking for lost workers", err)
}
