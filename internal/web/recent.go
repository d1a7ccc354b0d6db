package web

import (
	"context"
	"time"
)

// A recent is a value that many requests share, since it is costly and goes stale slowly.
// It is kept nine times as long as it took to load, so however many pages are open, it
// takes at most a tenth of one connection from the workers.
type recent[T any] struct {
	lock  chan struct{}
	value T
	until time.Time
}

func newRecent[T any]() *recent[T] { return &recent[T]{lock: make(chan struct{}, 1)} }

func (r *recent[T]) get(ctx context.Context, load func(context.Context) (T, error)) (T, error) {
	var none T
	select {
	case r.lock <- struct{}{}:
		defer func() { <-r.lock }()
	case <-ctx.Done():
		return none, ctx.Err()
	}
	if began := time.Now(); began.After(r.until) {
		value, err := load(ctx)
		if err != nil {
			return none, err
		}
		r.value, r.until = value, began.Add(10*time.Since(began))
	}
	return r.value, nil
}
