// Package ordered works on a stream concurrently and keeps its order.
package ordered

import (
	"context"
	"iter"
	"sync"
)

// A Map turns a stream of inputs into a stream of outputs.
//
// While one input is slow, the others go on, and their outputs are held until
// it is their turn. Reading pauses when those weigh more than the budget, so
// memory is bounded however long the stream is.
type Map[In, Out any] struct {
	// Concurrency is how many inputs are in hand at once. Reading an input and
	// emitting its output count too, so it bounds the cores that are busy.
	Concurrency int
	// Budget bounds the weight of the outputs that are held.
	Budget int
	Weigh  func(Out) int

	Work func(context.Context, In) (Out, error)
	// Emit takes the outputs in order. Progress is told how many are finished,
	// and of how many, which is 0 until the stream has ended. No two calls of
	// these overlap.
	Emit     func(Out) error
	Progress func(done, total int)
}

// Run maps a stream. An error in the stream is returned once everything before
// it is emitted. Any other error, or the end of ctx, ends the work at once.
//
// When Run returns, Work and Emit are done. It does not wait for a stream that
// is blocked, as standard input may be for ever.
func (m Map[In, Out]) Run(ctx context.Context, stream iter.Seq2[In, error]) error {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	r := &run[In, Out]{Map: m, fail: cancel, held: map[int]Out{}}
	r.changed.L = &r.mutex

	ended := make(chan error, 1)
	go func() { ended <- r.read(ctx, stream) }()
	var err error
	select {
	case err = <-ended:
	case <-ctx.Done():
	}

	r.mutex.Lock()
	defer r.mutex.Unlock()
	for r.done < r.started {
		r.changed.Wait()
	}
	if ctx.Err() != nil {
		return context.Cause(ctx)
	}
	return err
}

// A run is the state of one call of [Map.Run].
type run[In, Out any] struct {
	Map[In, Out]

	fail func(error)

	mutex                         sync.Mutex
	changed                       sync.Cond // done has grown
	started, done, emitted, total int
	held                          map[int]Out // by place in the stream
	weight                        int
}

// read starts work on each input, and reads the next only when there is room for it.
func (r *run[In, Out]) read(ctx context.Context, stream iter.Seq2[In, error]) error {
	for input, err := range stream {
		if err != nil {
			return err
		}
		if !r.start(ctx, input) {
			return nil
		}
	}
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if ctx.Err() == nil {
		r.total = r.started
		r.Progress(r.done, r.total)
	}
	return nil
}

// start begins work on an input, and waits for room for another. It reports
// whether to go on.
func (r *run[In, Out]) start(ctx context.Context, input In) bool {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if ctx.Err() != nil {
		return false
	}
	go r.work(ctx, r.started, input)
	r.started++
	for ctx.Err() == nil && (r.started-r.done >= r.Concurrency || r.weight > r.Budget) {
		r.changed.Wait()
	}
	return ctx.Err() == nil
}

// work finishes one input, and emits every output whose turn has come.
func (r *run[In, Out]) work(ctx context.Context, place int, input In) {
	output, err := r.Work(ctx, input)

	r.mutex.Lock()
	defer r.mutex.Unlock()
	defer r.changed.Broadcast()
	r.done++
	if err == nil && ctx.Err() == nil {
		r.held[place] = output
		r.weight += r.Weigh(output)
		err = r.emit()
		r.Progress(r.done, r.total)
	}
	if err != nil {
		r.fail(err)
	}
}

func (r *run[In, Out]) emit() error {
	for output, ok := r.held[r.emitted]; ok; output, ok = r.held[r.emitted] {
		if err := r.Emit(output); err != nil {
			return err
		}
		delete(r.held, r.emitted)
		r.weight -= r.Weigh(output)
		r.emitted++
	}
	return nil
}
