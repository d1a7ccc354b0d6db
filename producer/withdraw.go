package producer

import (
	"context"

	"github.com/rdu/rdu/internal/job"
	"github.com/rdu/rdu/store"
)

// A Cancellation says what [Producer.Cancel] did.
type Cancellation struct {
	Entries int // that were queued or running, in a rerun too
	Shared  int // of those, the ones whose solve goes on for an entry that was not selected
}

// Cancel stops the work on the selected entries, all or none. A running solve is killed
// within about a second. An entry that has an answer keeps it, and any other becomes
// cancelled. A collection that does not exist is an error.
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
	Systems   int      // that no entry has any more, with their answers and attempts
	Schedules []string // that named this collection alone
}

// Delete removes a collection for good, stops the work on it, and takes it out of the
// schedules. What another collection shares stays there. It commits a batch at a time,
// so after an error a part may be gone. A collection that does not exist is an error.
func (p *Producer) Delete(ctx context.Context, collection string) (Deletion, error) {
	d, err := p.ledger.Delete(ctx, collection)
	return Deletion(d), err
}
