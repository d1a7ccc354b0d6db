package solver

import (
	"io"
	"os"
	"sync"
	"time"
)

// A watchdog holds a child to the limits of its question, so that they hold also while
// the parent is frozen. It runs on another thread than the computation, and so also in
// the middle of a call into FLINT. Whatever suspends the child suspends it too, and its
// [usage] leaves that time out.
//
// At a limit it replies with the usage alone, and ends the child. That reply cannot block:
// it is small, and the parent emptied the pipe before it asked. It is the only reply, since
// the lock is never given back and [watchdog.guard] needs it to return. An answer that
// guard has returned is no longer watched, so it can wait for the parent for any time.
type watchdog struct {
	replies io.Writer
	gauge   *gauge

	mu      sync.Mutex
	used    *usage // nil between questions
	looking bool   // a look is due; one serves many small solves, which then set no timer
}

func newWatchdog(replies io.Writer) *watchdog {
	return &watchdog{replies: replies, gauge: newGauge(os.Getpid())}
}

// guard computes the reply to a question, unless that reaches a limit.
func (w *watchdog) guard(q question) (reply, error) {
	used := &usage{limits: Limits{Timeout: q.Timeout, Memory: q.Memory}, time: q.Spent}
	used.resume()
	w.watch(used)
	r, err := q.compute()
	w.watch(nil)
	used.note(memory{})
	r.Spent, r.Peak = used.time, used.peak
	return r, err
}

func (w *watchdog) watch(used *usage) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.used = used; used != nil && !w.looking {
		w.looking = true
		time.AfterFunc(lookPeriod, w.look)
	}
}

func (w *watchdog) look() {
	w.mu.Lock()
	if w.looking = w.used != nil; w.looking {
		// The gauge's peak is the parent's to reset, and may be that of an earlier solve.
		w.used.note(memory{peak: w.gauge.read().resident})
		if w.used.verdict(w.used.time) != nil {
			if err := (reply{Spent: w.used.time, Peak: w.used.peak}).writeTo(w.replies); err != nil {
				os.Exit(1)
			}
			os.Exit(0)
		}
		time.AfterFunc(lookPeriod, w.look)
	}
	w.mu.Unlock()
}
