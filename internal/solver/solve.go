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
	Extras

	System system.System
}

// Extras are the steps that may follow the generic answer. One that reaches a limit or
// crashes leaves that answer standing.
type Extras struct {
	// Complete asks for the cases, in the time that the generic answer has left.
	Complete bool
	// Verify asks for a check. It has the limits anew, so that an answer is checked
	// even if its cases used up the time.
	Verify bool
}

// An Outcome is how a solve ended.
type Outcome struct {
	// Status is solved, positive_dimensional, timeout, out_of_memory or failed.
	Status result.Status
	// Answer is in the names of the request, and nil unless the status is answered.
	Answer *result.Answer
	// Refuted is the answer that a check found wrong. The status is then failed.
	Refuted      *result.Answer
	CasesMissing *result.Shortfall
	Verification *result.Verification
	// Seconds is the time in the engine, or until the solve was given up. It leaves out the check.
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
	o, err := s.decompose(ctx, request)
	if err != nil || o.Answer == nil || !request.Verify {
		return o, err
	}
	verification, err := s.check(ctx, request, *o.Answer)
	if err != nil {
		return Outcome{}, err
	}
	return o.judged(verification), nil
}

// decompose gets the generic answer by itself first, since a process that is killed
// while on the cases leaves nothing behind.
func (s *slot) decompose(ctx context.Context, request Request) (Outcome, error) {
	used := usage{limits: request.Limits}
	generic, err := decomposing.askIn(ctx, s, &used, request.System)
	if err != nil {
		return Outcome{}, err
	}
	if f := generic.Failure; f != nil {
		return Outcome{Status: f.Status, Error: f.Message, Seconds: generic.Seconds, PeakMemory: used.peak}, nil
	}
	o := Outcome{Answer: &generic.Answer.Spelled, Seconds: generic.Answer.Seconds}
	if request.Complete {
		switch complete, err := completing.askIn(ctx, s, &used, request.System); {
		case err != nil:
			return Outcome{}, err
		case complete.Failure != nil:
			o.CasesMissing = &result.Shortfall{Cause: complete.Failure.Status, Reason: complete.Failure.of("cases")}
			o.Seconds += complete.Seconds
		default: // it has a generic answer too, and that is the one that its cases go with
			o.Answer = &complete.Answer.Spelled
			o.Seconds += complete.Answer.Seconds
		}
	}
	o.Status, o.PeakMemory = o.Answer.Status(), used.peak
	return o, nil
}

var (
	decomposing = newKind("decompose", timed(engine.RDUForZD))
	completing  = newKind("complete", timed(engine.Complete))
)

// A Timed is an answer with the time that the engine took, without the spelling.
type Timed struct {
	Spelled result.Answer `json:"spelled"`
	Seconds float64       `json:"seconds"`
}

func timed(
	decompose func(context.Context, system.System) (engine.Decomposition, error),
) func(context.Context, system.System) (Timed, error) {
	return func(ctx context.Context, s system.System) (Timed, error) {
		began := time.Now()
		d, err := decompose(ctx, s)
		seconds := time.Since(began).Seconds()
		return Timed{result.Spell(d), seconds}, err
	}
}
