package task

import (
	"context"
	"fmt"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/rdu/rdu/internal/job"
)

const (
	// backlog is the most tasks that wait in Redis for one priority. The other jobs
	// wait in Postgres alone, so the memory of Redis does not grow with a collection.
	backlog = 2000
	// enqueuers hide the round trips: asynq has no way to enqueue a batch.
	enqueuers = 8
)

// Reconcile enqueues the oldest queued jobs that Redis lacks. It does nothing while
// another program does the same.
//
// It keeps no record of what it has sent, but compares the two servers each time. So
// new jobs, jobs handed back, an emptied Redis and a producer that died between its
// commit and its enqueue are all one case.
func (q *Queue) Reconcile(ctx context.Context) error {
	return q.ledger.Dispatch(ctx, q.scope, func(queued job.Backlog) error {
		for _, priority := range job.Priorities() {
			if err := q.refill(ctx, priority, queued); err != nil {
				return err
			}
		}
		return nil
	})
}

// refill tops up one priority, once half of its backlog is gone.
//
// Redis is read first. A task that a worker takes after that still counts as there,
// so the only job sent twice is one that is between its delivery and its claim.
func (q *Queue) refill(ctx context.Context, priority job.Priority, queued job.Backlog) error {
	// This is asynq's own list. Its Inspector would load every task, and after a flush
	// it denies that the queue exists until some new client enqueues.
	name := q.name(priority)
	key := "asynq:{" + name + "}:pending"
	if length, err := q.redis.LLen(ctx, key).Result(); err != nil || length > backlog/2 {
		return inRedis(err)
	}
	ids, err := q.redis.LRange(ctx, key, 0, -1).Result()
	if err != nil {
		return inRedis(err)
	}
	present := make(map[int64]bool, len(ids))
	for _, id := range ids {
		present[jobOfID(id)] = true
	}
	jobs, err := queued(priority, backlog)
	if err != nil {
		return err
	}
	jobs = slices.DeleteFunc(jobs, func(j job.Queued) bool { return present[j.ID] })
	return inRedis(q.enqueue(ctx, name, jobs[:max(0, min(len(jobs), backlog-len(ids)))]))
}

func (q *Queue) enqueue(ctx context.Context, name string, jobs []job.Queued) error {
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(enqueuers)
	for _, j := range jobs {
		group.Go(func() error {
			t, err := newTask(name, j)
			if err == nil {
				_, err = q.client.EnqueueContext(ctx, t)
			}
			return err
		})
	}
	return group.Wait()
}

func inRedis(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("in Redis: %w", err)
}
