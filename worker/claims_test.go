package worker

import (
	"context"
	"log/slog"
	"sync"
	"testing"
	"time"

	"github.com/rdu/rdu/internal/job"
	"github.com/rdu/rdu/internal/storetest"
	"github.com/rdu/rdu/internal/testkit"
)

func TestABatchIsReleasedBehindAHardSystem(t *testing.T) {
	t.Parallel()
	f := newFleet(t, testkit.Database(t), testkit.Redis(t))
	f.submit("c", testkit.Endless()+"\n"+storetest.Quick(1, 4), time.Hour)
	w := newWorker(job.LedgerOf(f.store), nil, Options{Concurrency: 1, Logger: slog.New(slog.DiscardHandler)})
	defer w.solvers.Close()
	w.batchSize.Store(4)

	ctx, stop := context.WithCancel(t.Context())
	var taking sync.WaitGroup
	taking.Go(func() {
		if rest, err := w.take(ctx, []int64{1, 2, 3, 4, 5}); err != nil || len(rest) != 1 {
			t.Errorf("left %v: %v", rest, err)
		}
	})
	f.await(`array_agg(name) = '{endless}' from results where status = 'running'`)
	testkit.Eventually(t, "one ticket is held", func() bool { return w.held.count() == 1 })
	f.want(`select status from attempts`, "running") // the others leave no trace
	stop()
	taking.Wait()
	if size := w.batchSize.Load(); size > 1 {
		t.Errorf("the next batch would have %d jobs", size)
	}
}
