// Package ordered works on a stream concurrently and keeps its order.
package ordered

import (
	"context"
	"iter"
	"sync"
	"time"
)

// UsualBudget is a [Map.Budget] for outputs that are weighed in bytes.
const UsualBudget = 128 << 20

// A Map turns a stream of inputs into a stream of outputs.
//
// While one input is slow, the others go on, and their outputs are held until
// it is their turn. Reading pauses when those weigh more than the budget, so
// memory is bounded however long the stream is.
type Map[In, Out any] struct {
	// Concurrency is how many inputs, or batches, are in hand at once. Reading an input and
	// emitting its output count too, so it bounds the cores that are busy.
	Concurrency int
	// Budget bounds the weight of the outputs that are held.
	Budget int
	Weigh  func(Out) int

	Work func(context.Context, In) (Out, error)
	// Batch, if set, is used in place of Work while inputs are quick. It returns the
	// outputs for the first few of some inputs, and the others then go to Work, so
	// none waits behind a slow one. The stream must not block for long, since a
	// batch is read whole.
	Batch func(context.Context, []In) ([]Out, error)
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
	r := &run[In, Out]{Map: m, fail: cancel, reading: make(chan struct{}, 1), held: map[int]Out{}}
	r.changed.L = &r.mutex
	next, stop := iter.Pull2(stream)
	r.next = next

	// Each lane reads, works and emits by itself. Handing every input from one
	// goroutine to another would cost as much as a small piece of work.
	ended := make(chan struct{})
	go func() {
		var lanes sync.WaitGroup
		for range m.Concurrency {
			lanes.Go(func() { r.lane(ctx) })
		}
		lanes.Wait()
		stop()
		close(ended)
	}()
	select {
	case <-ended:
	case <-ctx.Done():
	}

	r.mutex.Lock()
	defer r.mutex.Unlock()
	for r.busy > 0 {
		r.changed.Wait()
	}
	if ctx.Err() != nil {
		return context.Cause(ctx)
	}
	return r.streamError
}

const (
	// quickWork is the time within which Work must finish an input for batches to begin.
	quickWork = 2 * time.Millisecond
	// largestBatch is reached by doubling, for as long as batches are finished whole.
	largestBatch = 128
)

// A run is the state of one call of [Map.Run].
type run[In, Out any] struct {
	Map[In, Out]

	fail func(error)

	reading     chan struct{} // a lock, which may be held for as long as the stream blocks
	next        func() (In, error, bool)
	streamError error

	mutex                         sync.Mutex
	changed                       sync.Cond // a lane has finished its hand
	ended                         bool      // the stream has
	busy                          int       // lanes with a hand
	started, done, emitted, total int
	returned                      []hand[In]  // single inputs that batches left
	held                          map[int]Out // by place in the stream
	weight                        int
}

// A hand is consecutive inputs, with the place of the first.
type hand[In any] struct {
	place  int
	inputs []In
}

func (r *run[In, Out]) lane(ctx context.Context) {
	for reach := 1; ; {
		h, more := r.takeReturned(ctx)
		if !more {
			return
		}
		if h.inputs == nil {
			h = r.read(ctx, reach)
		}
		if h.inputs == nil {
			continue
		}
		if r.work(ctx, h) && r.Batch != nil {
			reach = min(2*reach, largestBatch)
		} else {
			reach = 1
		}
	}
}

// takeReturned waits until there is a returned input, which it takes, or room to read,
// or nothing more to do.
func (r *run[In, Out]) takeReturned(ctx context.Context) (h hand[In], more bool) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	for ; ctx.Err() == nil; r.changed.Wait() {
		switch {
		case len(r.returned) > 0:
			h, r.returned = r.returned[0], r.returned[1:]
			r.busy++
			return h, true
		case !r.ended && r.weight <= r.Budget:
			return h, true
		case r.busy == 0:
			return h, false
		}
	}
	return h, false
}

// read takes up to count inputs from the stream.
func (r *run[In, Out]) read(ctx context.Context, count int) (h hand[In]) {
	r.reading <- struct{}{}
	defer func() { <-r.reading }()
	ended := r.ended // which only the holder of reading changes
	for !ended && len(h.inputs) < count && ctx.Err() == nil {
		input, err, ok := r.next()
		if ended, r.streamError = err != nil || !ok, err; !ended {
			h.inputs = append(h.inputs, input)
		}
	}

	r.mutex.Lock()
	defer r.mutex.Unlock()
	if ctx.Err() != nil {
		return hand[In]{}
	}
	h.place, r.started, r.busy = r.started, r.started+len(h.inputs), r.busy+min(1, len(h.inputs))
	if ended && !r.ended && r.streamError == nil {
		r.total = r.started
		r.Progress(r.done, r.total)
	}
	r.ended = ended
	return h
}

// work finishes what it can of a hand, and emits every output whose turn has come. It
// reports whether the inputs were quick.
func (r *run[In, Out]) work(ctx context.Context, h hand[In]) (quick bool) {
	outputs, began := make([]Out, 1), time.Now()
	var err error
	if len(h.inputs) == 1 {
		outputs[0], err = r.Work(ctx, h.inputs[0])
		quick = time.Since(began) < quickWork
	} else {
		outputs, err = r.Batch(ctx, h.inputs)
		quick = len(outputs) == len(h.inputs)
	}

	r.mutex.Lock()
	defer r.mutex.Unlock()
	defer r.changed.Broadcast()
	r.busy--
	if err == nil && ctx.Err() == nil {
		for i, output := range outputs {
			r.held[h.place+i] = output
			r.weight += r.Weigh(output)
		}
		for i := len(outputs); i < len(h.inputs); i++ {
			r.returned = append(r.returned, hand[In]{h.place + i, h.inputs[i : i+1]})
		}
		r.done += len(outputs)
		err = r.emit()
		r.Progress(r.done, r.total)
	}
	if err != nil {
		r.fail(err)
	}
	return quick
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
