package solver

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"time"

	"github.com/dustin/go-humanize"

	"github.com/rdu/rdu/engine/result"
)

// startLimit bounds the start of a process, which is charged to no solve.
const startLimit = time.Minute

// mostLeftover is how many bytes earlier solves may leave resident in a process.
// Allocators seldom give memory back, so beyond that the process is replaced.
const mostLeftover = 16 << 20

var (
	errTimeout = errors.New("the time limit was reached")
	errMemory  = errors.New("the memory limit was reached")
)

// allocationFailure matches what FLINT, GMP, C++ and Go say when they are
// refused memory.
var allocationFailure = regexp.MustCompile(`(?i)(unable to|cannot) (re)?allocate memory|out of memory|bad_alloc`)

// A slot is a place in a pool, with the process that fills it, if any.
type slot struct {
	closed  <-chan struct{}
	process *process
}

// solve turns a request into an outcome, with a second try after a crash.
func (s *slot) solve(ctx context.Context, request Request) (Outcome, error) {
	used := usage{limits: request.Limits}
	answer, err := s.try(ctx, question{System: request.System}, &used)
	if crash, ok := errors.AsType[crashError](err); ok && !crash.lackedMemory() {
		answer, err = s.try(ctx, question{System: request.System, OtherRoute: true}, &used)
	}

	outcome := Outcome{Seconds: used.time.Seconds(), PeakMemory: used.peak}
	switch crash, crashed := errors.AsType[crashError](err); {
	case err == nil:
		outcome.Status, outcome.Answer, outcome.Seconds = answer.Answer.Status(), answer.Answer, answer.Seconds
	case errors.Is(err, errTimeout):
		outcome.Status = result.Timeout
		outcome.Error = fmt.Sprintf("no answer within the time limit of %v; raise it with --timeout", request.Timeout)
	case errors.Is(err, errMemory):
		outcome.Status = result.OutOfMemory
		outcome.Error = fmt.Sprintf("no answer within the memory limit of %s; raise it with --memory", FormatMemory(request.Memory))
	case crashed && crash.lackedMemory():
		outcome.Status = result.OutOfMemory
		outcome.Error = "the machine refused the solver more memory; lower --concurrency, or use a larger machine: " + crash.Error()
	case crashed:
		outcome.Status = result.Failed
		outcome.Error = "the solver crashed on both of its routes: " + crash.Error()
	default:
		return Outcome{}, err
	}
	return outcome, nil
}

// try puts a question to the slot's process, and adds what that takes to used.
// The process is kept only if it answers and has not grown.
func (s *slot) try(ctx context.Context, q question, used *usage) (reply, error) {
	if err := s.fill(ctx, used.limits); err != nil {
		return reply{}, err
	}
	p := s.process
	p.gauge.resetPeak()
	used.resume()
	answer, err := p.ask(q, func() error {
		if err := s.interrupted(ctx); err != nil {
			return err
		}
		return used.check(p.gauge.read())
	})
	if err == nil {
		// A limit holds also for a solve that ended between two looks.
		err = used.settle(p.gauge.read(), answer.Seconds)
	}
	if err != nil || p.leftover() > mostLeftover {
		s.vacate()
	}
	return answer, err
}

// fill makes sure that the slot has a live process, with too little memory left
// from earlier solves to matter to one under these limits.
func (s *slot) fill(ctx context.Context, limits Limits) error {
	if err := s.interrupted(ctx); err != nil {
		return err
	}
	if p := s.process; p != nil && p.alive() && (limits.Memory == 0 || p.leftover() <= limits.Memory/8) {
		return nil
	}
	s.vacate()

	began := time.Now()
	p, err := startProcess(func() error {
		if time.Since(began) > startLimit {
			return fmt.Errorf("it was not ready within %v", startLimit)
		}
		return s.interrupted(ctx)
	})
	if err != nil {
		if interruption := s.interrupted(ctx); interruption != nil {
			return interruption
		}
		// Not wrapped: a crash at the start is no outcome of the system.
		return errors.New("cannot start a solver process: " + err.Error())
	}
	s.process = p
	return nil
}

func (s *slot) vacate() {
	if s.process != nil {
		s.process.kill()
		s.process = nil
	}
}

func (s *slot) interrupted(ctx context.Context) error {
	select {
	case <-s.closed:
		return ErrClosed
	default:
		return ctx.Err()
	}
}

// A crashError holds the last words of a process that gave no answer.
type crashError string

func (c crashError) Error() string      { return string(c) }
func (c crashError) lackedMemory() bool { return allocationFailure.MatchString(string(c)) }

// FormatMemory spells a number of bytes as --memory reads it: 2GiB, 1.5MiB.
func FormatMemory(bytes int64) string {
	return strings.NewReplacer(".0 ", "", " ", "").Replace(humanize.IBytes(uint64(bytes)))
}
