package worker

import (
	"context"
	"sync"
	"time"

	"github.com/rdu/rdu/internal/job"
)

// steadyFor is how long a worker must itself have been in touch with Postgres before
// it judges others. After an outage they all look dead, and need time to reconnect.
const steadyFor = 5 * time.Second

// recoverLost takes back the jobs of workers that have gone silent. asynq would do
// that only after a minute and a half, and not at all if Redis was emptied.
func (w *worker) recoverLost(ctx context.Context) error {
	if !w.pulse.steady(time.Now()) {
		return nil
	}
	claims, err := w.ledger.Abandoned(ctx, job.Silence)
	if err != nil || len(claims) == 0 || !w.pulse.steady(time.Now()) {
		return err
	}
	w.log.Warn("taking back the systems of a lost worker", "systems", len(claims))
	if err := w.ledger.Settle(ctx, job.End(claims, job.Lost)); err != nil {
		return err
	}
	w.metrics.recovered.Add(float64(len(claims)))
	return nil
}

// A pulse is the latest unbroken run of heartbeats. A failure breaks it, and so does a
// gap, such as when the machine was asleep.
type pulse struct {
	mu          sync.Mutex
	first, last time.Time
}

func (p *pulse) record(reached bool, now time.Time) {
	p.mu.Lock()
	defer p.mu.Unlock()
	now = now.Round(0) // the wall clock, which goes on through sleep
	if !reached || now.Sub(p.last) > steadyFor {
		p.first = now
	}
	p.last = now
}

func (p *pulse) steady(now time.Time) bool {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.last.Sub(p.first) >= steadyFor && now.Sub(p.last) <= steadyFor
}
