package groebner

import (
	"context"
	"slices"

	"github.com/rdu/rdu/engine/poly"
)

// Intersect returns the points that s and t share.
func (s Set) Intersect(t Set) Set {
	return Set{slices.Concat(s.Zero, t.Zero), slices.Concat(s.Nonzero, t.Nonzero)}
}

// Covers reports whether every point of a set lies in one of the pieces. With
// no pieces, it reports whether the set is empty.
func (at Point) Covers(ctx context.Context, variables int, pieces []Set, set Set) (bool, error) {
	id, err := at.idealOf(ctx, variables, set)
	if err != nil || id.isWhole() || len(pieces) == 0 {
		return id.isWhole(), err
	}
	if apart, err := at.Covers(ctx, variables, nil, set.Intersect(pieces[0])); err != nil || apart {
		return at.Covers(ctx, variables, pieces[1:], set)
	}
	// A point outside the first piece breaks one of its conditions first.
	for _, outside := range complement(pieces[0]) {
		if covered, err := at.Covers(ctx, variables, pieces[1:], set.Intersect(outside)); err != nil || !covered {
			return false, err
		}
	}
	return true, nil
}

// complement returns disjoint sets that make up the points outside s.
func complement(s Set) []Set {
	var parts []Set
	for i, p := range s.Zero {
		parts = append(parts, Set{s.Zero[:i], []poly.Polynomial{p}})
	}
	for i, h := range s.Nonzero {
		parts = append(parts, Set{append(slices.Clip(s.Zero), h), s.Nonzero[:i]})
	}
	return parts
}
