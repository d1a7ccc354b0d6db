package worker

import (
	"context"
	"time"
)

// retryInterval is the pause before trying a server that has just failed.
const retryInterval = 500 * time.Millisecond

// every does a duty now and after each interval, until ctx ends. It logs the start and
// the end of a run of failures. A slow duty rests longer, to spare the server.
func (w *worker) every(ctx context.Context, interval time.Duration, name string, duty func(context.Context) error) {
	for failing := false; ; {
		began := time.Now()
		err := duty(ctx)
		switch {
		case ctx.Err() != nil:
			return
		case err != nil && !failing:
			w.log.Warn("failing; will keep trying", "duty", name, "error", err)
		case err == nil && failing:
			w.log.Info("working again", "duty", name)
		}
		failing = err != nil
		if !pause(ctx, max(interval, min(time.Since(began), time.Second))) {
			return
		}
	}
}

// insist repeats a step until it succeeds or ctx ends.
func (w *worker) insist(ctx context.Context, name string, step func() error) {
	for first := true; ; first = false {
		err := step()
		if err == nil {
			return
		}
		if first && ctx.Err() == nil {
			w.log.Warn("failing; will keep trying", "duty", name, "error", err)
		}
		if !pause(ctx, retryInterval) {
			return
		}
	}
}

// pause waits for some time, and reports false if ctx ended first.
func pause(ctx context.Context, d time.Duration) bool {
	select {
	case <-ctx.Done():
		return false
	case <-time.After(d):
		return true
	}
}
