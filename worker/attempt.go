package worker

import (
	"context"
	"fmt"

	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/internal/job"
	"github.com/rdu/rdu/internal/solver"
)

// attempt claims a job, solves its system, and passes the ending on to be committed.
// It claims only once a solver is free, so no job waits here while another worker
// idles. An error means that this worker cannot solve at all.
func (w *worker) attempt(ctx context.Context, id int64) error {
	select {
	case w.slots <- struct{}{}:
		defer func() { <-w.slots }()
	case <-ctx.Done():
		return nil
	}
	if ctx.Err() != nil {
		return nil
	}
	solving, cancel := context.WithCancel(ctx)
	defer cancel()
	claim, claimed := w.claim(ctx, id, cancel)
	if !claimed {
		return nil
	}
	ending, err := w.solve(solving, claim)
	if err != nil {
		w.held.remove(claim.Ticket) // so the heartbeat hands it back
		if solving.Err() != nil {
			return nil // the solve was called off, which is no fault
		}
		return err
	}
	if !ending.Status.Answered() {
		w.log.Info("no answer", "job", id, "status", ending.Status, "error", ending.Error)
	}
	w.endings <- ending
	return nil
}

// claim waits out an outage, rather than run through the queue and claim nothing.
func (w *worker) claim(ctx context.Context, id int64, cancel context.CancelFunc) (claim job.Claim, claimed bool) {
	w.insist(ctx, "claiming", func() (err error) {
		// Cut short by a stop, a claim might commit after the last hand-back.
		ctx, release := context.WithTimeout(context.WithoutCancel(ctx), beatTimeout)
		defer release()
		ticket := w.held.add()
		if claim, claimed, err = w.ledger.Claim(ctx, id, job.Fence{Worker: w.self.ID, Ticket: ticket}); claimed {
			w.held.confirm(ticket, cancel)
		} else {
			w.held.remove(ticket)
		}
		return err
	})
	return claim, claimed
}

func (w *worker) solve(ctx context.Context, claim job.Claim) (job.Ending, error) {
	request := solver.Request{Limits: solver.Limits(claim.Limits)}
	err := request.System.UnmarshalJSON(claim.Definition)
	claim.Definition = nil
	if err != nil {
		return job.Ending{Claim: claim, Status: result.Failed, Error: fmt.Sprintf("the stored system cannot be read: %v", err)}, nil
	}
	o, err := w.solvers.Solve(ctx, request)
	return job.Ending{
		Claim: claim, Status: o.Status, Answer: o.Answer, Seconds: o.Seconds, PeakMemory: o.PeakMemory, Error: o.Error,
	}, err
}
