// Package producer submits systems to a store, and has Redis deliver them to workers.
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
	queue  *task.Queue
}

// Open returns a producer for a store, and the Redis at a URL as go-redis reads it.
func Open(ctx context.Context, s *store.Store, redisURL string) (*Producer, error) {
	ledger := s.Ledger(job.Key{})
	queue, err := task.Open(ctx, redisURL, ledger, nil)
	if err != nil {
		return nil, err
	}
	return &Producer{ledger, queue}, nil
}

// Close closes the connections to Redis. The store stays open.
func (p *Producer) Close() error { return p.queue.Close() }
