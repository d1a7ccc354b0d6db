package solver

import (
	"context"
	"time"

	"github.com/rdu/rdu/engine"
	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/engine/system"
)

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

// Solve waits for a free process and solves a system in it. A reached limit or
// a crash is an outcome. The error is that of ctx, or [ErrClosed], or says that
// no process could start. Whatever it returns, the work has stopped.
func (p *Pool) Solve(ctx context.Context, request Request) (Outcome, error) {
	s, err := p.take(ctx)
	if err != nil {
		return Outcome{}, err
	}
	defer p.put(s)
	return s.solve(ctx, request)
}

func (s *slot) solve(ctx context.Context, request Request) (Outcome, error) {
	used := usage{limits: request.Limits}
	r, err := decomposing.askIn(ctx, s, &used, request.System)
	switch {
	case err != nil:
		return Outcome{}, err
	case r.Failure != nil:
		return Outcome{Status: r.Failure.Status, Error: r.Failure.Message, Seconds: r.Seconds, PeakMemory: used.peak}, nil
	}
	return Outcome{Status: r.Answer.Spelled.Status(), Answer: &r.Answer.Spelled, Seconds: r.Answer.Seconds, PeakMemory: used.peak}, nil
}

var decomposing = newKind("decompose", timed(engine.RDUForZD))

// A decomposition is an answer with the time that the engine took, without the spelling.
type decomposition struct {
	Spelled result.Answer `json:"spelled"`
	Seconds float64       `json:"seconds"`
}

func timed(
	decompose func(context.Context, system.System) (engine.Decomposition, error),
) func(context.Context, system.System) (decomposition, error) {
	return func(ctx context.Context, s system.System) (decomposition, error) {
		began := time.Now()
		d, err := decompose(ctx, s)
		seconds := time.Since(began).Seconds()
		return decomposition{result.Spell(d), seconds}, err
	}
}
