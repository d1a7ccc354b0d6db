package verify

import (
	"context"

	"github.com/rdu/rdu/engine/internal/groebner"
	"github.com/rdu/rdu/engine/system"
)

// partition checks that exactly one case holds at every parameter value. It samples
// nothing: the parameters are the unknowns.
func partition(sys system.System, cases []claim) trial {
	return func(ctx context.Context, w witness) error {
		_, parameters := sys.Ring.Size()
		everywhere := groebner.Point{Prime: w.prime}
		var regions []groebner.Set
		for i, c := range cases {
			for k, earlier := range regions {
				if apart, err := everywhere.Within(ctx, parameters, c.region.Intersect(earlier)); err != nil || !apart {
					return faultUnless(err, "cases %d and %d hold at the same parameter value", k+1, i+1)
				}
			}
			regions = append(regions, c.region)
		}
		if covered, err := everywhere.Covers(ctx, parameters, regions, groebner.Set{}); err != nil || !covered {
			return faultUnless(err, "at some parameter value no case holds")
		}
		return nil
	}
}
