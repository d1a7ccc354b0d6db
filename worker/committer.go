package worker

import (
	"context"
	"time"

	"github.com/rdu/rdu/internal/job"
)

// A commit takes longer than a small solve, so endings are stored in groups. A group
// closes when it is full or has waited for groupWait. Solvers do not wait for it: if
// the worker dies first, the jobs are still claimed in Postgres, and are taken back.
const (
	groupSize = 256
	groupWait = 100 * time.Millisecond
)

// commit stores endings until there are no more. Once ctx ends it drops them.
func (w *worker) commit(ctx context.Context) {
	for first := range w.endings {
		group := w.gather(first)
		began := time.Now()
		w.insist(ctx, "storing", func() error { return w.ledger.Settle(ctx, group) })
		w.metrics.commitSeconds.Observe(time.Since(began).Seconds())
		for _, ending := range group {
			w.held.remove(ending.Ticket)
		}
	}
}

func (w *worker) gather(first job.Ending) []job.Ending {
	group := []job.Ending{first}
	for deadline := time.After(groupWait); len(group) < groupSize; {
		select {
		case ending, open := <-w.endings:
			if !open {
				return group
			}
			group = append(group, ending)
		case <-deadline:
			return group
		}
	}
	return group
}
