package ordered

import (
	"context"
	"errors"
	"iter"
	"slices"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"
)

// The tests run in synctest bubbles, where sleeping takes no real time.

func upTo(n int, end error) iter.Seq2[int, error] {
	return func(yield func(int, error) bool) {
		for i := range n {
			if !yield(i, nil) {
				return
			}
		}
		if end != nil {
			yield(0, end)
		}
	}
}

// identity returns a Map that spends the given time on each number, and collects them.
func identity(emitted *[]int, delay func(int) time.Duration) Map[int, int] {
	return Map[int, int]{
		Concurrency: 3,
		Budget:      100,
		Weigh:       func(int) int { return 1 },
		Work: func(ctx context.Context, i int) (int, error) {
			select {
			case <-time.After(delay(i)):
				return i, nil
			case <-ctx.Done():
				return 0, ctx.Err()
			}
		},
		Emit:     func(i int) error { *emitted = append(*emitted, i); return nil },
		Progress: func(int, int) {},
	}
}

func scattered(i int) time.Duration { return time.Duration(1+i*7919%13) * time.Second }

func TestKeepsOrderAtFullConcurrency(t *testing.T) {
	t.Parallel()
	synctest.Test(t, func(t *testing.T) {
		var emitted []int
		var busy atomic.Int32
		var seen [5]atomic.Bool
		var done, total int
		m := identity(&emitted, scattered)
		work := m.Work
		m.Work = func(ctx context.Context, i int) (int, error) {
			seen[busy.Add(1)].Store(true)
			defer busy.Add(-1)
			return work(ctx, i)
		}
		m.Progress = func(d, n int) { done, total = d, n }

		if err := m.Run(t.Context(), upTo(500, nil)); err != nil || len(emitted) != 500 || !slices.IsSorted(emitted) {
			t.Errorf("emitted %v, with error %v", emitted, err)
		}
		if !seen[3].Load() || seen[4].Load() {
			t.Error("the most inputs in hand were not 3")
		}
		if done != 500 || total != 500 {
			t.Errorf("progress ended at %d of %d", done, total)
		}
	})
}

func TestOthersPassASlowInputUntilTheBudgetIsSpent(t *testing.T) {
	t.Parallel()
	synctest.Test(t, func(t *testing.T) {
		var emitted []int
		m := identity(&emitted, func(i int) time.Duration {
			if i == 0 {
				return time.Hour
			}
			return time.Second
		})
		passed := 0
		m.Progress = func(done, _ int) {
			if len(emitted) == 0 {
				passed = done
			}
		}
		if err := m.Run(t.Context(), upTo(1000, nil)); err != nil || len(emitted) != 1000 {
			t.Errorf("emitted %d, with error %v", len(emitted), err)
		}
		if passed < m.Budget || passed > m.Budget+m.Concurrency {
			t.Errorf("%d outputs were held on a budget of %d", passed, m.Budget)
		}
	})
}

func TestSlowInputsOfABatchAreSharedOut(t *testing.T) {
	t.Parallel()
	synctest.Test(t, func(t *testing.T) {
		const count, slowFrom = 1000, 994
		var emitted []int
		var batched atomic.Int32
		m := identity(&emitted, func(i int) time.Duration { return time.Duration(i/slowFrom) * time.Hour })
		m.Batch = func(_ context.Context, inputs []int) ([]int, error) {
			quick := inputs[:max(0, min(len(inputs), slowFrom-inputs[0]))]
			batched.Add(int32(len(quick)))
			return quick, nil
		}
		began := time.Now()
		if err := m.Run(t.Context(), upTo(count, nil)); err != nil || len(emitted) != count || !slices.IsSorted(emitted) {
			t.Errorf("emitted %v, with error %v", emitted, err)
		}
		if took := time.Since(began); took != 2*time.Hour || batched.Load() < 900 { // on the bubble's clock
			t.Errorf("three lanes took %v for six slow inputs, and batched %d", took, batched.Load())
		}
	})
}

func TestStreamErrorComesAfterWhatPrecedesIt(t *testing.T) {
	t.Parallel()
	synctest.Test(t, func(t *testing.T) {
		var emitted []int
		broken := errors.New("broken")
		if err := identity(&emitted, scattered).Run(t.Context(), upTo(10, broken)); !errors.Is(err, broken) || len(emitted) != 10 {
			t.Errorf("emitted %v, with error %v", emitted, err)
		}
	})
}

func TestEmitErrorEndsTheWork(t *testing.T) {
	t.Parallel()
	synctest.Test(t, func(t *testing.T) {
		broken, calls := errors.New("broken"), 0
		m := identity(nil, scattered)
		m.Emit = func(int) error { calls++; return broken }
		if err := m.Run(t.Context(), upTo(1<<40, nil)); !errors.Is(err, broken) || calls != 1 {
			t.Errorf("emitted %d times, with error %v", calls, err)
		}
	})
}

func TestCancelDoesNotWaitForABlockedStream(t *testing.T) {
	t.Parallel()
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
		defer cancel()
		blocked := func(yield func(int, error) bool) {
			yield(0, nil)
			<-t.Context().Done()
			yield(1, nil)
		}
		var emitted []int
		err := identity(&emitted, scattered).Run(ctx, blocked)
		if !errors.Is(err, context.DeadlineExceeded) || !slices.Equal(emitted, []int{0}) {
			t.Errorf("emitted %v, with error %v", emitted, err)
		}
	})
}
