// Package producer submits systems to a store, and has Redis deliver them to workers.
// It also reruns, schedules, cancels, deletes and prunes what is stored.
package producer

import (
	"context"

	"github.com/rdu/rdu/internal/job"
	"github.com/rdu/rdu/internal/task"
	"github.com/rdu/rdu/store"
)

// A Producer submits systems. It is safe for concurrent use.
type Producer struct {
	ledger job.Ledger
	queue  *task.Queue // nil without Redis
}

// Open returns a producer for a store, and the Redis at a URL as go-redis reads it.
// The URL may be empty, since workers find new jobs by themselves a moment later.
func Open(ctx context.Context, s *store.Store, redisURL string) (*Producer, error) {
	ledger := job.LedgerOf(s)
	if redisURL == "" {
		return &Producer{ledger: ledger}, nil
	}
	queue, err := task.Open(ctx, redisURL, ledger, nil)
	if err != nil {
		return nil, err
	}
	return &Producer{ledger, queue}, nil
}

// Close closes the connections to Redis. The store stays open.
func (p *Producer) Close() error {
	if p.queue == nil {
		return nil
	}
	return p.queue.Close()
}

// deliver enqueues jobs that are committed. They are safe already: if Redis is away,
// the workers enqueue them when it is back.
func (p *Producer) deliver(ctx context.Context) {
	if p.queue != nil {
		_ = p.queue.Reconcile(ctx)
	}
}
