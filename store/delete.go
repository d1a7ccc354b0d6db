package store

import (
	"context"

	"github.com/jackc/pgx/v5"

	"github.com/rdu/rdu/internal/job"
)

// Delete implements [job.Control]. It commits a batch at a time, so that it holds up no
// one for long, and doing it again finishes what an error has cut short.
func (l ledger) Delete(ctx context.Context, collection string) (d job.Deletion, err error) {
	if err := l.CheckCollections(ctx, []string{collection}); err != nil {
		return d, err
	}
	if d.Schedules, err = l.unschedule(ctx, collection); err == nil {
		d.Entries, err = l.inBatches(ctx, func(tx pgx.Tx, after int64) ([]int64, error) {
			return deleteEntries(ctx, tx, collection, after)
		})
	}
	if err == nil {
		d.Systems, err = l.inBatches(ctx, func(tx pgx.Tx, after int64) ([]int64, error) { return sweep(ctx, tx, after) })
	}
	return d, wrap("deleting a collection", err)
}

// inBatches repeats a step, in a transaction each, until it deletes less than a batch.
// A step deletes the first rows after an id, and returns their ids in order.
func (l ledger) inBatches(ctx context.Context, step func(tx pgx.Tx, after int64) ([]int64, error)) (deleted int, err error) {
	for after := int64(0); ; {
		var ids []int64
		err := l.write(ctx, func(tx pgx.Tx) (err error) {
			ids, err = step(tx, after)
			return err
		})
		if err != nil {
			return deleted, err
		}
		if deleted += len(ids); len(ids) < batchSize {
			return deleted, nil
		}
		after = ids[len(ids)-1]
	}
}

func deleteEntries(ctx context.Context, tx pgx.Tx, collection string, after int64) ([]int64, error) {
	if err := lockCollection(ctx, tx, collection); err != nil {
		return nil, err
	}
	var b batch
	err := tx.QueryRow(ctx, `
		select array_agg(distinct system_id) filter (where system_id is not null), array_agg(id order by id)
		from (select id, system_id from rdu_store.entries where collection = $1 and id > $2 order by id limit $3) e`,
		collection, after, batchSize).Scan(&b.systems, &b.entries)
	if err != nil {
		return nil, err
	}
	if err := lockSystems(ctx, tx, b.systems); err != nil {
		return nil, err
	}
	if _, err := tx.Exec(ctx, `delete from rdu_store.entries where id = any($1)`, b.entries); err != nil {
		return nil, err
	}
	return b.entries, dropUnwantedJobs(ctx, tx, b.systems)
}

// sweep deletes systems that have no entry, with their attempts. They have no job.
func sweep(ctx context.Context, tx pgx.Tx, after int64) ([]int64, error) {
	if _, err := tx.Exec(ctx, `select pg_advisory_xact_lock(hashtext('rdu sweep'), 0)`); err != nil {
		return nil, err
	}
	unused, err := collect(ctx, tx, pgx.RowTo[int64], `
		select id from rdu_store.systems s
		where id > $1 and (select true from rdu_store.entries where system_id = s.id limit 1) is null
		order by id limit $2 for update`, after, batchSize)
	if err != nil {
		return nil, err
	}
	_, err = tx.Exec(ctx, `delete from rdu_store.systems where id = any($1)`, unused)
	return unused, err
}

// holdOffSweep keeps a system that an admission finds there until it has its entry.
func holdOffSweep(ctx context.Context, tx pgx.Tx) error {
	_, err := tx.Exec(ctx, `select pg_advisory_xact_lock_shared(hashtext('rdu sweep'), 0)`)
	return err
}
