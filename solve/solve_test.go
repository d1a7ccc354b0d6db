package solve

import (
	"errors"
	"fmt"
	"strconv"
	"testing"

	"github.com/rdu/rdu/engine/point"
	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/engine/system"
	"github.com/rdu/rdu/internal/storetest"
)

// Quick systems travel in batches, which give no points.
func TestEverySystemOfALongStreamGetsItsPoint(t *testing.T) {
	t.Parallel()
	const count = 100
	entries := func(yield func(system.Entry, error) bool) {
		for i := range count {
			sys, err := system.Parse(fmt.Sprintf("variables: x\nx = %d", i))
			if !yield(system.Entry{System: sys}, err) {
				return
			}
		}
	}
	seen := 0
	storetest.Check(t, All(t.Context(), entries, Options{At: point.Values{}}, func(r result.Result) error {
		if r.At == nil || r.At.Listed[0].Coordinates[0].Exact != strconv.Itoa(seen) {
			t.Errorf("system %d has the point %+v", seen, r.At)
		}
		seen++
		return nil
	}))
	if seen != count {
		t.Errorf("%d of %d results came", seen, count)
	}
}

func TestMistakesOfTheCaller(t *testing.T) {
	t.Parallel()
	enough := errors.New("enough")
	empty := func(yield func(system.Entry, error) bool) { yield(system.Entry{Name: "empty"}, nil) }
	err := All(t.Context(), empty, Options{}, func(r result.Result) error {
		if r.Status != result.Invalid {
			t.Errorf("an entry without a system is %s", r.Status)
		}
		return enough
	})
	if !errors.Is(err, enough) {
		t.Errorf("the error of emit became %v", err)
	}
	if err := All(t.Context(), empty, Options{Timeout: -1}, nil); err == nil {
		t.Error("a negative timeout was taken")
	}
	if _, err := Point(t.Context(), system.System{}, nil, Options{}); err == nil {
		t.Error("no system had a point")
	}
}
