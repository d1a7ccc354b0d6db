package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/rdu/rdu/bench/internal/conics"
)

const collection = "trial"

// errMissed says that a round tested less than it was meant to.
var errMissed = errors.New("the fault came too late to meet any work")

// play submits a batch, strikes, and waits until all is solved and the fleet is whole again.
func (f *fleet) play(ctx context.Context, r round, b batch) (outcome, error) {
	patience := 4*time.Minute + time.Duration(b.count)*10*time.Millisecond
	ctx, cancel := context.WithTimeoutCause(ctx, patience, fmt.Errorf("the round took %v", patience))
	defer cancel()
	began, submitted := time.Now(), make(chan error, 1)
	go func() { submitted <- f.submit(ctx, b) }()
	var incidents []incident
	err := f.awaitWork(ctx, b.count*r.percent/100, began)
	if err == nil {
		incidents, err = f.strike(ctx, r, began)
	}
	if err != nil {
		cancel()
	}
	if err := errors.Join(err, <-submitted); err != nil {
		return outcome{}, err
	}
	err = await(ctx, "no job is left", func() (bool, error) {
		p, err := f.history.progress(ctx, began)
		return !p.Pending, err
	})
	if err == nil {
		err = errors.Join(f.awaitHealth(ctx), f.checkNoRestart(ctx, began, r.faults))
	}
	if err != nil || len(r.faults) == 0 {
		return outcome{}, err
	}

	o, err := f.history.outcome(ctx, began, momentsOf(r.faults, incidents))
	if err == nil && (o.Left == 0 || r.losesJobs() && o.TakenBack == 0) {
		err = errMissed
	}
	return o, err
}

// submit stores a batch. If a fault cuts it short it runs again, as the manual tells a user to.
func (f *fleet) submit(ctx context.Context, b batch) error {
	var systems bytes.Buffer
	if err := conics.Write(&systems, b.first, b.count); err != nil {
		return err
	}
	return await(ctx, "the systems are submitted", func() (bool, error) {
		_, err := f.web.run(ctx, bytes.NewReader(systems.Bytes()), "rdu", "submit", "--collection", collection, "-")
		return true, err
	})
}

// strike inflicts the faults of a round together. A worker that is to lose its jobs stays down until it has.
func (f *fleet) strike(ctx context.Context, r round, began time.Time) ([]incident, error) {
	incidents, failures := make([]incident, len(r.faults)), make([]error, len(r.faults))
	var group sync.WaitGroup
	for n, x := range r.faults {
		hold := func() error {
			if err := sleep(ctx, x.length); err != nil || !r.losesJobs() {
				return err
			}
			return await(ctx, "the worker's jobs are taken back", func() (bool, error) {
				p, err := f.history.progress(ctx, began)
				return !slices.Contains(p.Holding, f.victim(x)), err
			})
		}
		group.Go(func() { incidents[n], failures[n] = f.inflict(ctx, x, hold) })
	}
	group.Wait()
	return incidents, errors.Join(failures...)
}

// awaitWork waits for some answers, and for one from each worker. So a worker that
// looks healthy after an earlier fault, but solves nothing, fails the trial.
func (f *fleet) awaitWork(ctx context.Context, answers int, since time.Time) error {
	var p progress
	err := await(ctx, "every worker solves", func() (ready bool, err error) {
		p, err = f.history.progress(ctx, since)
		return p.Answers >= answers && len(p.Solving) == workers, err
	})
	if err != nil {
		return fmt.Errorf("%d answers came, from %v of the workers %v: %w", p.Answers, p.Solving, f.workers, err)
	}
	return nil
}

// moments are the times of a round from which its figures are measured. Docker's delays count against the fleet.
type moments struct {
	before, after time.Time // the faults took effect between these
	// free is when the fleet could begin to recover: at once without a worker, but not before a server is started.
	free time.Time
}

func momentsOf(faults []fault, incidents []incident) moments {
	var times, frees []time.Time
	for n, i := range incidents {
		times, frees = append(times, i.ordered, i.confirmed), append(frees, i.ordered)
		if !faults[n].kind.hitsWorker() {
			frees = append(frees, i.mending)
		}
	}
	return moments{
		before: slices.MinFunc(times, time.Time.Compare), after: slices.MaxFunc(times, time.Time.Compare),
		free: slices.MaxFunc(frees, time.Time.Compare),
	}
}
