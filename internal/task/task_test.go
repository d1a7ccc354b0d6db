package task

import (
	"context"
	"log/slog"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/hibiken/asynq"

	"github.com/rdu/rdu/internal/job"
	"github.com/rdu/rdu/internal/storetest"
	"github.com/rdu/rdu/internal/testkit"
	"github.com/rdu/rdu/store"
)

func TestMain(m *testing.M) { testkit.Main(m) }

// newQueue returns the queue of a new database.
func newQueue(t *testing.T, redisURL string, scope ...string) *Queue {
	t.Helper()
	s, err := store.Open(t.Context(), testkit.Database(t))
	storetest.Check(t, err)
	t.Cleanup(s.Close)
	q, err := Open(t.Context(), redisURL, job.LedgerOf(s), scope)
	storetest.Check(t, err)
	t.Cleanup(func() { _ = q.Close() })
	return q
}

func admit(t *testing.T, q *Queue, collection string, p job.Priority, from, to int) {
	t.Helper()
	settings := job.Settings{Limits: job.Limits{Timeout: 5 * time.Hour, Memory: 1}, Priority: p}
	_, err := q.ledger.Admit(t.Context(), collection, storetest.Entries(t, storetest.Quick(from, to)), settings)
	storetest.Check(t, err)
}

// reconciled reconciles, and returns the jobs that asynq itself says are pending.
func reconciled(t *testing.T, q *Queue) (jobs []int64) {
	t.Helper()
	storetest.Check(t, q.Reconcile(t.Context()))
	storetest.Check(t, q.redis.SAdd(t.Context(), "asynq:queues", q.name(job.Normal)).Err()) // a flush makes asynq forget it
	tasks, err := asynq.NewInspectorFromRedisClient(q.redis).ListPendingTasks(q.name(job.Normal), asynq.PageSize(backlog))
	storetest.Check(t, err)
	for _, info := range tasks {
		some, err := jobsOf(asynq.NewTask(info.Type, info.Payload))
		if storetest.Check(t, err); !slices.Equal(some, jobsInID(info.ID)) || info.Timeout <= 5*time.Hour {
			t.Errorf("the task %s has the jobs %v and the timeout %v", info.ID, some, info.Timeout)
		}
		jobs = append(jobs, some...)
	}
	return jobs
}

func TestReconcileSendsWhatRedisLacks(t *testing.T) {
	t.Parallel()
	q := newQueue(t, testkit.Redis(t))
	want := func(when string, jobs ...int64) {
		t.Helper()
		if got := reconciled(t, q); !slices.Equal(got, jobs) {
			t.Errorf("%s, Redis has %v, want %v", when, got, jobs)
		}
	}
	admit(t, q, "c", job.Normal, 1, 3)
	want("at first", 1, 2, 3)
	want("with nothing new", 1, 2, 3)
	storetest.Check(t, q.redis.RPop(t.Context(), "asynq:{"+q.name(job.Normal)+"}:pending").Err())
	want("after a delivery without a claim", 2, 3, 1)

	_, err := q.ledger.ClaimAll(t.Context(), job.Worker{}.ID, []int64{2}, []int64{1})
	storetest.Check(t, err)
	storetest.Check(t, q.redis.FlushAll(t.Context()).Err())
	want("after a flush", 1, 3)
}

func TestBacklogIsCapped(t *testing.T) {
	t.Parallel()
	q := newQueue(t, testkit.Redis(t))
	admit(t, q, "c", job.Normal, 1, backlog+100)
	for range 2 {
		if jobs := reconciled(t, q); len(jobs) != backlog || !slices.IsSorted(jobs) {
			t.Errorf("Redis has %d jobs, want the first %d", len(jobs), backlog)
		}
	}
}

func TestDatabasesAndScopesKeepApart(t *testing.T) {
	t.Parallel()
	redisURL := testkit.Redis(t)
	one, other := newQueue(t, redisURL), newQueue(t, redisURL, "mine")
	admit(t, one, "c", job.Normal, 1, 1)
	admit(t, other, "c", job.Normal, 1, 2)
	admit(t, other, "mine", job.Normal, 2, 3)
	if a, b := reconciled(t, one), reconciled(t, other); len(a) != 1 || len(b) != 2 || b[0] != 2 {
		t.Errorf("the queues have %v and %v", a, b)
	}
	one.Discard()
	other.Discard()
	if left := one.redis.Keys(t.Context(), "asynq:*:t:*").Val(); len(left) != 1 || !strings.Contains(left[0], one.prefix) {
		t.Errorf("after discarding the scope, Redis has the tasks %v", left)
	}
}

func TestServeTakesTheHighestPriorityFirst(t *testing.T) {
	t.Parallel()
	q := newQueue(t, testkit.Redis(t))
	admit(t, q, "c", job.Low, 1, 1)
	storetest.Check(t, q.Reconcile(t.Context()))
	admit(t, q, "c", job.Normal, 2, 3)
	storetest.Check(t, q.Reconcile(t.Context()))
	admit(t, q, "c", job.High, 4, 4)
	storetest.Check(t, q.Reconcile(t.Context()))
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	var order []int64
	storetest.Check(t, q.Serve(ctx, 1, slog.New(slog.DiscardHandler), func(jobs []int64) []int64 {
		if order = append(order, jobs[0]); len(order) == 4 {
			stop()
		}
		return jobs[1:]
	}))
	if !slices.Equal(order, []int64{4, 2, 3, 1}) {
		t.Errorf("served %v", order)
	}
}

// Tasks of this release may wait in Redis through an upgrade.
func TestVersionOnePayload(t *testing.T) {
	t.Parallel()
	jobs, err := jobsOf(asynq.NewTask("rdu:solve:v1", []byte(`{"jobs":[7,9]}`)))
	if err != nil || !slices.Equal(jobs, []int64{7, 9}) {
		t.Errorf("got %v, %v", jobs, err)
	}
	if _, err := jobsOf(asynq.NewTask("rdu:solve:v2", []byte(`{}`))); err == nil {
		t.Error("a later version was read")
	}
}

func TestOpenKeepsPasswordsOut(t *testing.T) {
	t.Parallel()
	if _, err := Open(t.Context(), "redis://u:secret@host:port", nil, nil); err == nil || strings.Contains(err.Error(), "secret") {
		t.Errorf("got %v", err)
	}
}
