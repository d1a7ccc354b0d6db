package solver

import (
	"context"

	"github.com/rdu/rdu/engine"
	"github.com/rdu/rdu/engine/point"
	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/engine/system"
)

// A PointRequest asks for the solutions of a system at values of its parameters.
type PointRequest struct {
	System system.System `json:"system"`
	// Generic is the system's answer in its own names, or nil if it has none.
	Generic *result.Answer `json:"generic"`
	Values  point.Values   `json:"values"`
	Digits  int            `json:"digits"`
}

// SolveAt is [point.Solve] in a solver process. The error is as for [Pool.Solve].
func (p *Pool) SolveAt(ctx context.Context, request PointRequest, limits Limits) (Reply[result.Fibre], error) {
	return solvingAt.ask(ctx, p, limits, request)
}

var solvingAt = newKind("point", func(ctx context.Context, r PointRequest) (result.Fibre, error) {
	var generic *engine.Decomposition
	if r.Generic != nil {
		d, err := r.Generic.Decomposition(r.System.Ring)
		if err != nil {
			return result.Fibre{}, err
		}
		generic = &d
	}
	f, err := point.Solve(ctx, r.System, generic, r.Values, r.Digits)
	return result.SpellFibre(f, generic != nil), err
})
