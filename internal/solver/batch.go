package solver

// A trip to a child and back wakes several threads, and costs as much as a small
// solve. So quick systems may travel together.

import (
	"context"
	"encoding/json"
	"time"

	"github.com/rdu/rdu/engine"
	"github.com/rdu/rdu/engine/system"
)

const (
	// quickTime is when a child gives up on a batch, at the engine's next step.
	quickTime = 60 * time.Millisecond
	// quickLimit is when it is ended, if that step takes too long.
	quickLimit = 200 * time.Millisecond
)

var batch = newKind("batch", func(ctx context.Context, systems []system.System) (answers []Timed, _ error) {
	ctx, cancel := context.WithTimeout(ctx, quickTime)
	defer cancel()
	for _, sys := range systems {
		answer, err := timed(engine.RDUForZD)(ctx, sys)
		if err != nil {
			break
		}
		answers = append(answers, answer)
	}
	return answers, nil
})

// SolveQuick answers as many of the first systems as it can in a moment,
// and all together within the limits. That may be none. It says nothing about the
// others, which are for [Pool.Solve]. The error is as for that.
func (p *Pool) SolveQuick(ctx context.Context, systems []system.System, limits Limits) (answers []Timed, err error) {
	body, err := json.Marshal(systems)
	if err != nil {
		return nil, err
	}
	s, err := p.take(ctx)
	if err != nil {
		return nil, err
	}
	defer p.put(s)
	if limits.Timeout == 0 || limits.Timeout > quickLimit {
		limits.Timeout = quickLimit
	}
	replied, err := s.try(ctx, question{Kind: batch.name, Body: body}, &usage{limits: limits})
	if err == nil {
		err = json.Unmarshal(replied.Body, &answers)
	} else if failureOf(err, limits) != nil {
		err = nil
	}
	return answers, err
}
