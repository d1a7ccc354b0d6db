// Package solver runs the engine in child processes, under limits on time and
// memory.
//
// A call into FLINT cannot be interrupted, and FLINT aborts when memory runs
// out, so only a process can be held to a limit. Each process serves many
// systems in turn, and is replaced when it had to be killed or has grown.
//
// The children are copies of the running program. Importing this package is
// all that a program needs for that: a child never reaches its main function.
package solver

import (
	"context"
	"errors"
	"sync"
	"time"

	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/engine/system"
)

// Limits bound one solve. A zero sets no bound.
type Limits struct {
	// Timeout is for both tries together, if there are two.
	Timeout time.Duration
	// Memory is the most bytes that the solver process may have resident.
	Memory int64
}

// A Request asks for the decomposition of a system.
type Request struct {
	Limits

	System system.System
}

// An Outcome is how a solve ended.
type Outcome struct {
	// Status is solved, positive_dimensional, timeout, out_of_memory or failed.
	Status result.Status
	// Answer is in the names of the request, and nil unless the status is answered.
	Answer *result.Answer
	// Seconds is the time in the engine, or until the solve was given up.
	Seconds float64
	// PeakMemory is the most bytes that the process had resident during this solve.
	PeakMemory int64
	// Error gives the cause and the cure, if there is no answer.
	Error string
}

// ErrClosed is what [Pool.Solve] returns once the pool is closed.
var ErrClosed = errors.New("the solver pool is closed")

// A Pool is a bounded set of solver processes, started as they are needed. Its
// methods may be called from many goroutines.
type Pool struct {
	idle    chan *slot
	closed  chan struct{}
	closing sync.Once
}

// NewPool returns a pool that runs at most size solves at once.
func NewPool(size int) *Pool {
	p := &Pool{idle: make(chan *slot, max(size, 1)), closed: make(chan struct{})}
	for range cap(p.idle) {
		p.idle <- &slot{closed: p.closed}
	}
	return p
}

// Solve waits for a free process and solves a system in it. A reached limit or
// a crash is an outcome. The error is that of ctx, or [ErrClosed], or says that
// no process could start. Whatever it returns, the work has stopped.
func (p *Pool) Solve(ctx context.Context, request Request) (Outcome, error) {
	select {
	case s := <-p.idle:
		defer func() { p.idle <- s }()
		return s.solve(ctx, request)
	case <-p.closed:
		return Outcome{}, ErrClosed
	case <-ctx.Done():
		return Outcome{}, ctx.Err()
	}
}

// Close interrupts the running solves, and returns when every process is gone.
func (p *Pool) Close() {
	p.closing.Do(func() {
		close(p.closed)
		for range cap(p.idle) {
			(<-p.idle).vacate()
		}
	})
}
