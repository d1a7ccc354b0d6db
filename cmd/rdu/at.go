package main

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/spf13/cobra"

	"github.com/rdu/rdu/engine/point"
	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/engine/system"
	"github.com/rdu/rdu/internal/solver"
	"github.com/rdu/rdu/store"
)

const defaultDigits = 15

// A pointQuery holds the flags that ask for solutions at a point.
type pointQuery struct {
	values point.Values // nil unless either flag is given
	digits int
	used   sync.Map // the names that are a parameter of some system
}

// pointFlags adds --at and --digits to a command. Either makes its output that of a point.
func pointFlags(cmd *cobra.Command, out *output) *pointQuery {
	q := &pointQuery{digits: defaultDigits}
	parseValues := func(text string) (point.Values, error) {
		out.options.Points = true
		return point.ParseValues(q.values.String() + "," + text) // a repeated flag adds values
	}
	parseDigits := func(text string) (int, error) {
		digits, err := strconv.Atoi(text)
		if err != nil || digits < 1 || digits > point.MostDigits {
			return 0, fmt.Errorf("give a whole number from 1 to %d", point.MostDigits)
		}
		q.values, err = parseValues("")
		return digits, err
	}
	cmd.Flags().Var(parsed[point.Values]{&q.values, parseValues, point.Values.String},
		"at", "list the solutions at these `values` of the parameters, such as a=1,b=3/2")
	cmd.Flags().Var(parsed[int]{&q.digits, parseDigits, strconv.Itoa},
		"digits", "list the solutions to `N` significant digits")
	cmd.PreRunE = func(*cobra.Command, []string) error {
		if q.asked() && !out.format.HasPoints() {
			return fmt.Errorf("--format %s cannot hold solutions at a point; use text, json or csv, or leave out --at and --digits",
				*out.format)
		}
		return nil
	}
	return q
}

func (q *pointQuery) asked() bool { return q.values != nil }

// valuesFor returns the values of a system's own parameters.
func (q *pointQuery) valuesFor(sys system.System) (point.Values, error) {
	for _, name := range sys.Ring.Parameters() {
		if q.values[name] != nil {
			q.used.Store(name, true)
		}
	}
	values, err := q.values.For(sys)
	if err != nil {
		return nil, fmt.Errorf("%w; give each parameter one with --at", err)
	}
	return values, nil
}

// checkUsed refuses a name that no system has had, which is likely a slip.
func (q *pointQuery) checkUsed() error {
	unused := slices.DeleteFunc(q.values.Names(), func(name string) bool {
		_, used := q.used.Load(name)
		return used
	})
	if len(unused) > 0 {
		return fmt.Errorf("no system has a parameter %s; correct that in --at, or leave it out", strings.Join(unused, ", "))
	}
	return nil
}

// answer adds the solutions at the point to the result of a system, if they are asked for.
func (q *pointQuery) answer(
	ctx context.Context, pool *solver.Pool, limits solver.Limits, sys system.System, r *result.Result,
) error {
	if !q.asked() || r.Status == result.Invalid {
		return nil
	}
	values, err := q.valuesFor(sys)
	if err != nil {
		r.At = newPoint(q.values)
		r.At.Error = err.Error()
		return nil //nolint:nilerr // the other systems go on
	}
	r.At = newPoint(values)
	reply, err := pool.SolveAt(ctx, solver.PointRequest{System: sys, Generic: r.Answer, Values: values, Digits: q.digits}, limits)
	if reply.Failure != nil {
		r.At.Error = reply.Failure.Message
	} else {
		r.At.Fibre = &reply.Answer
	}
	return err
}

// newPoint returns a point that has values and nothing else yet.
func newPoint(values point.Values) *result.Point {
	p := &result.Point{Values: map[string]string{}}
	for name, value := range values {
		p.Values[name] = value.RatString()
	}
	return p
}

// show writes the stored result of an entry with its solutions at the point.
func (q *pointQuery) show(ctx context.Context, s *store.Store, entry store.Entry, limits solver.Limits, w *result.Writer) error {
	record, err := onlyRow(s.Records(ctx, store.Filter{Collections: []string{entry.Collection}, Name: entry.Name}))
	r := record.Result
	switch {
	case err != nil:
		return err
	case r.Status == "":
		return fmt.Errorf("%q was deleted just now", entry.Name)
	case r.Status == result.Invalid:
		return fmt.Errorf("%q is invalid, and so has no solutions to list: %s", entry.Name, r.Error)
	}
	sys, err := record.System()
	if err != nil {
		return err
	}
	_, missing := q.valuesFor(sys)
	if err := cmp.Or(missing, q.checkUsed()); err != nil {
		return err
	}

	pool := solver.NewPool(1)
	defer pool.Close()
	if err := q.answer(ctx, pool, limits, sys, &r); err != nil {
		return err
	}
	if err := cmp.Or(w.Write(r), w.Close()); err != nil || r.At.Fibre != nil {
		return err
	}
	return errUnanswered
}

// weighPoint estimates the bytes of memory that the solutions at a point take.
func weighPoint(at *result.Point) (weight int) {
	const perCoordinate = 96
	if at == nil || at.Fibre == nil {
		return 0
	}
	for _, s := range at.Listed {
		for _, c := range s.Coordinates {
			weight += perCoordinate + len(c.Re) + len(c.Im) + len(c.Exact)
		}
	}
	for _, chain := range at.Chains {
		for _, p := range chain.Polynomials {
			weight += len(p)
		}
	}
	return weight
}
