package task

import (
	"context"
	"fmt"
	"slices"

	"github.com/rdu/rdu/internal/job"
)

// backlog is the most jobs that wait in Redis for one priority. The others wait in
// Postgres alone, so the memory of Redis does not grow with a collection.
const backlog = 2000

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
// Redis is read first, so a task that a worker takes meanwhile still counts as there.
// Jobs in a task that was taken earlier, and that are not claimed yet, are sent again.
// That frees them from a worker that is busy or dead, and at worst wastes a claim.
func (q *Queue) refill(ctx context.Context, priority job.Priority, queued job.Backlog) error {
	// This is asynq's own list. Its Inspector would load every task, and after a flush
	// it denies that the queue exists until some new client enqueues.
	name := q.name(priority)
	ids, err := q.redis.LRange(ctx, "asynq:{"+name+"}:pending", 0, -1).Result()
	if err != nil {
		return inRedis(err)
	}
	present := map[int64]bool{}
	for _, id := range ids {
		for _, number := range jobsInID(id) {
			present[number] = true
		}
	}
	if len(present) > backlog/2 {
		return nil
	}
	jobs, err := queued(priority, backlog)
	if err != nil {
		return err
	}
	jobs = slices.DeleteFunc(jobs, func(j job.Queued) bool { return present[j.ID] })
	return inRedis(q.enqueue(ctx, name, jobs[:min(len(jobs), backlog-len(present))]))
}

// enqueue sends at most 2*fewestTasks tasks, one by one, which keeps their order.
func (q *Queue) enqueue(ctx context.Context, name string, jobs []job.Queued) error {
	for group := range slices.Chunk(jobs, min(max(1, len(jobs)/fewestTasks), mostJobs)) {
		t, err := newTask(name, group)
		if err != nil {
			return err
		}
		if _, err := q.client.EnqueueContext(ctx, t); err != nil {
			return err
		}
	}
	return nil
}

func inRedis(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("in Redis: %w", err)
}
