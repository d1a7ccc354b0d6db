package worker

import (
	"context"
	"slices"
	"sync"
	"time"

	"github.com/rdu/rdu/internal/job"
)

// A trip to Postgres costs about as much as a small solve, so while solves are quick a
// worker claims several jobs at once, as a batch. What it has not started after holdFor it
// releases, so no job waits behind a hard one while another worker idles.
//
// The size of a worker's next batch starts at one, doubles after a
// full batch that was finished in time, and drops to half of what was started otherwise.
// So among hard systems a worker claims only what it solves at once.
const holdFor = 50 * time.Millisecond

// take waits for a free solver, and attempts the first few of some jobs. It returns the
// others. An error means that this worker cannot solve at all.
func (w *worker) take(ctx context.Context, ids []int64) (rest []int64, err error) {
	select {
	case w.slots <- struct{}{}:
		defer func() { <-w.slots }()
	case <-ctx.Done():
	}
	if ctx.Err() != nil {
		return nil, nil
	}
	size := max(1, int(w.batchSize.Load()))
	ids, rest = ids[:min(size, len(ids))], ids[min(size, len(ids)):]
	batch := w.claim(ctx, ids)
	if len(batch) == 0 {
		return rest, nil
	}
	began := time.Now()
	started, err := w.attemptAll(ctx, batch)
	if time.Since(began) > holdFor {
		w.batchSize.Store(int64(started / 2))
	} else if started == size {
		w.batchSize.Store(int64(2 * size))
	}
	return rest, err
}

// claim waits out an outage, rather than run through the queue and claim nothing.
func (w *worker) claim(ctx context.Context, ids []int64) (batch []job.Claim) {
	w.insist(ctx, "claiming", func() (err error) {
		// Cut short by a stop, a claim might commit after the last hand-back.
		ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), beatTimeout)
		defer cancel()
		tickets := w.held.add(len(ids))
		batch, err = w.ledger.ClaimAll(ctx, w.self.ID, ids, tickets)
		w.held.remove(slices.DeleteFunc(tickets, func(ticket int64) bool {
			return slices.ContainsFunc(batch, func(c job.Claim) bool { return c.Ticket == ticket })
		})...)
		return err
	})
	return batch
}

// attemptAll attempts the first job of a batch, and then the others until they are released.
func (w *worker) attemptAll(ctx context.Context, batch []job.Claim) (started int, err error) {
	waiting := make(chan job.Claim, len(batch))
	for _, claim := range batch[1:] {
		waiting <- claim
	}
	close(waiting)
	release := sync.OnceFunc(func() { w.release(ctx, waiting) })
	defer release()
	defer time.AfterFunc(holdFor, release).Stop()

	for claim, more := batch[0], true; more; claim, more = <-waiting {
		started++
		if err = w.attempt(ctx, claim); err != nil || ctx.Err() != nil {
			break
		}
	}
	return started, err
}

// release queues the waiting jobs again. If that fails, the next heartbeat does it.
func (w *worker) release(ctx context.Context, waiting <-chan job.Claim) {
	var tickets []int64
	for claim := range waiting {
		tickets = append(tickets, claim.Ticket)
	}
	if len(tickets) == 0 {
		return
	}
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), beatTimeout)
	defer cancel()
	_ = w.ledger.Release(ctx, w.self.ID, tickets)
	w.held.remove(tickets...)
}
