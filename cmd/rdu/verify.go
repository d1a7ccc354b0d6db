package main

import (
	"cmp"
	"context"
	"fmt"
	"iter"
	"slices"

	"github.com/spf13/cobra"

	"github.com/rdu/rdu/engine/poly"
	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/engine/system"
	"github.com/rdu/rdu/engine/verify"
	"github.com/rdu/rdu/internal/ordered"
	"github.com/rdu/rdu/internal/solver"
	"github.com/rdu/rdu/store"
)

func verifyCommand(a *app) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "verify",
		Short: "Check stored results against their systems",
		Long: `Check the selected answers by Gröbner bases modulo a prime, which have nothing in
common with the solver. Each is right, wrong, or unchecked if a limit was reached.
Entries that have no answer are passed over, and nothing is stored.

The exit code is 1 if an answer is wrong.`,
		Example: `  rdu verify --collection robots
  rdu verify --name p3p --timeout 10m --format json`,
		Args: cobra.NoArgs,
	}
	filter, limits, concurrency := selectionFlags(cmd), limitFlags(cmd), concurrencyFlag(cmd)
	cmd.Flags().Lookup("concurrency").Usage = "check `N` answers at once"
	format := choiceFlag(cmd, "format", "the `format` of the verdicts", result.Text, result.JSON, result.CSV)

	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		return a.withStore(cmd.Context(), func(s *store.Store) error {
			// A mistyped name must not pass for a collection without faults.
			if err := checkCollections(cmd.Context(), s, *filter); err != nil {
				return err
			}
			v := verifier{s, solver.NewPool(*concurrency), *limits}
			defer v.pool.Close()
			out := &verdictWriter{out: a.stdout, format: *format, counts: map[verify.Verdict]int{}, progress: a.startProgress(tally{})}
			err := ordered.Map[store.Entry, finding]{
				Concurrency: *concurrency,
				Budget:      mostHeldBytes,
				Weigh:       finding.weight,
				Work:        v.check,
				Emit:        out.write,
				Progress:    out.advance,
			}.Run(cmd.Context(), answered(s.Entries(cmd.Context(), *filter)))
			if out.progress.stop(); err != nil {
				return err
			}
			return out.conclude(a)
		})
	}
	return cmd
}

// answered keeps the entries that have an answer, and errors.
func answered(entries iter.Seq2[store.Entry, error]) iter.Seq2[store.Entry, error] {
	return func(yield func(store.Entry, error) bool) {
		for e, err := range entries {
			if (err != nil || e.Status.Answered()) && !yield(e, err) {
				return
			}
		}
	}
}

// A verifier checks stored entries.
type verifier struct {
	store  *store.Store
	pool   *solver.Pool
	limits solver.Limits
}

// check judges the answer as users see it: in their names, against what they submitted.
func (v verifier) check(ctx context.Context, e store.Entry) (finding, error) {
	f := finding{e.Collection, e.Name, verify.Report{
		Verdict: verify.Unchecked, Reason: "the entry changed during the check; verify it again", Passed: []string{},
	}}
	only := store.Filter{Collections: []string{e.Collection}, Name: e.Name}
	r, resultErr := onlyRow(v.store.Results(ctx, only))
	// The answer is that of e's system if the entry still has that system afterwards.
	now, entryErr := onlyRow(v.store.Entries(ctx, only))
	if err := cmp.Or(resultErr, entryErr); err != nil || r.Answer == nil || !sameSystem(e, now) {
		return f, err
	}
	sys, err := submittedSystem(e)
	if err != nil {
		f.Reason = fmt.Sprintf("the stored system cannot be read: %v; submit it again", err)
		return f, nil
	}
	f.Report, err = v.pool.Verify(ctx, sys, *r.Answer, v.limits)
	return f, err
}

// onlyRow returns the row of a stream that has at most one, or else zero.
func onlyRow[T any](values iter.Seq2[T, error]) (row T, err error) {
	for value, failure := range values { // to the end, since a stream that is broken off loses its connection
		row, err = value, failure
	}
	return row, err
}

func sameSystem(e, f store.Entry) bool {
	return slices.Equal(e.Variables, f.Variables) && slices.Equal(e.Parameters, f.Parameters) &&
		slices.Equal(e.Equations, f.Equations) && slices.Equal(e.Inequations, f.Inequations)
}

func submittedSystem(e store.Entry) (system.System, error) {
	ring, err := poly.NewRing(e.Variables, e.Parameters)
	if err != nil {
		return system.System{}, err
	}
	var polynomials []poly.Polynomial
	for _, text := range slices.Concat(e.Equations, e.Inequations) {
		p, err := ring.Parse(text)
		if err != nil {
			return system.System{}, err
		}
		polynomials = append(polynomials, p)
	}
	return system.System{Ring: ring, Equations: polynomials[:len(e.Equations)], Inequations: polynomials[len(e.Equations):]}, nil
}
