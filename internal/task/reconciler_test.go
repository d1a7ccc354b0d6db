package task

import (
	"testing"

	"github.com/rdu/rdu/internal/job"
	"github.com/rdu/rdu/internal/storetest"
	"github.com/rdu/rdu/internal/testkit"
)

func TestALongQueueKeepsLowerPrioritiesOutOfRedis(t *testing.T) {
	t.Parallel()
	q := newQueue(t, testkit.Redis(t))
	want := func(when string, jobs int) {
		t.Helper()
		if got := reconciled(t, q); len(got) != jobs {
			t.Errorf("%s, Redis has the normal jobs %v, want %d", when, got, jobs)
		}
	}
	admit(t, q, "c", job.Normal, 1, 2)
	want("at first", 2)
	admit(t, q, "urgent", job.High, 3, 3+2*fewestTasks)
	want("behind a long queue", 0)
	want("while that waits", 0)
	_, err := q.ledger.Cancel(t.Context(), job.Filter{Collections: []string{"urgent"}})
	storetest.Check(t, err)
	want("once it is gone", 2)
}
