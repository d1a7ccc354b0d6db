package producer

import (
	"context"
	"errors"
	"time"

	"github.com/rdu/rdu/internal/job"
	"github.com/rdu/rdu/store"
)

// A Cancellation says what [Producer.Cancel] did.
type Cancellation struct {
	Entries int // that were queued or running, in a rerun too
	Shared  int // of those, the ones whose solve goes on for an entry that was not selected
}

// Cancel stops the work on the selected entries, all or none. A running solve is killed
// within about a second. An entry that has had an outcome falls back to it, and any other
// becomes cancelled. A collection that does not exist is an error.
func (p *Producer) Cancel(ctx context.Context, f store.Filter) (Cancellation, error) {
	c, err := p.ledger.Cancel(ctx, job.Filter(f))
	if err != nil {
		return Cancellation{}, err
	}
	return Cancellation(c), nil
}

// A Deletion says what [Producer.Delete] removed.
type Deletion struct {
	Entries   int
	Systems   int      // whose last entries those were, with their answers and attempts
	Schedules []string // that named the deleted collections alone
}

// Delete removes a collection for good, stops the work on it, and takes it out of the
// schedules. What another collection shares stays there. It commits a batch at a time,
// so after an error a part may be gone. A collection that does not exist is an error.
func (p *Producer) Delete(ctx context.Context, collection string) (Deletion, error) {
	return p.DeleteSelected(ctx, store.Filter{Collections: []string{collection}})
}

// DeleteSelected is [Producer.Delete] for the entries that a filter selects. It must name
// their collections. If it has other conditions too, the schedules stay as they are.
func (p *Producer) DeleteSelected(ctx context.Context, f store.Filter) (Deletion, error) {
	d, err := p.ledger.Delete(ctx, job.Filter(f))
	return Deletion(d), err
}

// A Pruning says what [Producer.Prune] removed.
type Pruning struct {
	Attempts int
	Systems  int // that no entry had any more, with their answers and attempts
}

// Prune removes the attempts at the selected entries that ended more than some time ago. Of
// those that ran to an outcome, a system keeps the last, and any at higher limits than all later
// ones, which [Options.Untried] goes by. No result changes.
//
// The zero filter also takes the systems that replaced entries left behind that long
// ago. Until then, submitting one again brings its answer back.
func (p *Producer) Prune(ctx context.Context, f store.Filter, age time.Duration) (Pruning, error) {
	if age < 0 {
		return Pruning{}, errors.New("the age of what is pruned must not be negative")
	}
	pruned, err := p.ledger.Prune(ctx, job.Filter(f), age)
	return Pruning(pruned), err
}
