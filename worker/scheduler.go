package worker

import (
	"context"
	"sync"
	"time"
)

const scheduleInterval = 500 * time.Millisecond

// startScheduler fires the schedules as they come due.
//
// A worker that drains might then never end, so it fires only what is due at its start,
// and nothing if it is there for some collections alone.
func (w *worker) startScheduler(ctx context.Context, duties *sync.WaitGroup, o Options) {
	switch {
	case !o.Drain:
		duties.Go(func() { w.every(ctx, scheduleInterval, "schedules", w.fireSchedules) })
	case len(o.Collections) == 0:
		if err := w.fireSchedules(ctx); err != nil && ctx.Err() == nil {
			w.log.Warn("could not fire the schedules", "error", err)
		}
	}
}

// fireSchedules fires those that are due, until one comes round again.
func (w *worker) fireSchedules(ctx context.Context) error {
	for seen := map[string]bool{}; ; {
		s, due, err := w.ledger.Fire(ctx)
		switch {
		case !due:
			return err
		case s.Error != "":
			w.log.Warn("a schedule cannot fire", "schedule", s.Name, "error", s.Error)
		default:
			w.log.Info("fired a schedule", "schedule", s.Name, "entries", s.LastEntries, "next", s.Next)
		}
		if seen[s.Name] {
			return nil
		}
		seen[s.Name] = true
	}
}
