package task

import (
	"context"
	"errors"
	"testing"
	"time"

	"github.com/rdu/rdu/internal/job"
	"github.com/rdu/rdu/internal/testkit"
)

func TestASilentRedisIsNamed(t *testing.T) {
	t.Parallel()
	relay := testkit.RelayRedis(t, testkit.Redis(t))
	relay.Silence()
	wantRefusal(t, relay.URL+"?read_timeout=50ms&dial_timeout=50ms", "silent")
}

// Without a timeout, only the context can end these.
func TestAnInterruptEndsAWaitForRedis(t *testing.T) {
	t.Parallel()
	relay := testkit.RelayRedis(t, testkit.Redis(t))
	url := relay.URL + "?read_timeout=0"
	q := newQueue(t, url, "c")
	relay.Silence()
	for name, wait := range map[string]func(context.Context) error{
		"Open":      func(ctx context.Context) error { _, err := Open(ctx, url, q.ledger, nil); return err },
		"Probe":     q.Probe,
		"Reconcile": q.Reconcile,
	} {
		ctx, cancel := context.WithCancel(t.Context())
		time.AfterFunc(100*time.Millisecond, cancel)
		if err := wait(ctx); !errors.Is(err, context.Canceled) {
			t.Errorf("%s ended with %v", name, err)
		}
	}
	q.Discard()
}

// A dispatchCounter counts how often the lock of the reconcilers is asked for.
type dispatchCounter struct {
	job.Ledger

	dispatches int
}

func (c *dispatchCounter) Dispatch(ctx context.Context, scope job.Scope, fill func(job.Backlog) error) error {
	c.dispatches++
	return c.Ledger.Dispatch(ctx, scope, fill)
}

func TestReconcileRestsWhileRedisIsSilent(t *testing.T) {
	t.Parallel()
	relay := testkit.RelayRedis(t, testkit.Redis(t))
	q := newQueue(t, relay.URL+"?read_timeout=2s&dial_timeout=2s")
	counter := &dispatchCounter{Ledger: q.ledger}
	q.ledger = counter
	admit(t, q, "c", job.Normal, 1, 3)

	relay.Silence()
	for range 3 {
		if err := q.Reconcile(t.Context()); !silent(err) || counter.dispatches != 1 {
			t.Fatalf("got %v after %d dispatches", err, counter.dispatches)
		}
	}
	relay.Resume()
	testkit.Eventually(t, "Reconcile works again", func() bool { return q.Reconcile(t.Context()) == nil })
	if jobs := reconciled(t, q); len(jobs) != 3 {
		t.Errorf("Redis has the jobs %v", jobs)
	}
}
