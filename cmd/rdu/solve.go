package main

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"runtime"
	"slices"

	"github.com/spf13/cobra"

	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/engine/system"
	"github.com/rdu/rdu/internal/ordered"
	"github.com/rdu/rdu/internal/solver"
)

// mostHeldBytes bounds the results that wait for a slow system ahead of them.
const mostHeldBytes = 128 << 20

func solveCommand(a *app) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "solve PATH...",
		Short: "Solve systems here and print the results",
		Long: `Solve the systems in files or folders, and print the results in input order.
A PATH of - is standard input. Nothing is stored, and no server is needed.`,
		Example: `  echo 'a*x^2 + b*x + c' | rdu solve --variables x -
  rdu solve --at a=1,b=3/2,r=2 --digits 30 examples/circle-line.rdu
  rdu solve --timeout 5s --format json systems/ > results.jsonl`,
	}
	in, out, limits, concurrency := inputFlags(cmd), outputFlags(cmd), limitFlags(cmd), concurrencyFlag(cmd)
	extras, at := extraFlags(cmd), pointFlags(cmd, out)

	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		solver.ScheduleAsBatch()
		pool := solver.NewPool(*concurrency)
		defer pool.Close()
		report := solveReport{writer: out.writer(a), onTerminal: a.stdoutIsTerminal, progress: a.startProgress(tally{})}
		defer report.progress.stop()

		solving := ordered.Map[system.Entry, result.Result]{
			Concurrency: lanes(*concurrency),
			Budget:      mostHeldBytes,
			Weigh:       weigh,
			Work: func(ctx context.Context, entry system.Entry) (result.Result, error) {
				r, err := solveEntry(ctx, pool, entry, solver.Request{Limits: *limits, Extras: *extras})
				if err == nil {
					err = at.answer(ctx, pool, *limits, entry.System, &r)
				}
				return r, err
			},
			Emit:     report.write,
			Progress: report.advance,
		}
		if *extras == (solver.Extras{}) && !cmd.Flags().Changed("at") && !slices.ContainsFunc(paths, mayBlock) {
			solving.Batch = func(ctx context.Context, entries []system.Entry) ([]result.Result, error) {
				return solveQuick(ctx, pool, entries, *limits)
			}
		}
		err := solving.Run(cmd.Context(), in.read(a, paths...))

		if err = cmp.Or(err, report.writer.Close(), at.checkUsed()); err == nil && report.unanswered > 0 {
			return errUnanswered
		}
		return err
	}
	return cmd
}

// lanes returns how many systems to have in hand for some solvers. If those have all the
// cores anyway, spare ones fill the moments in which a solver waits for its next systems.
// Otherwise they would take cores that were not asked for.
func lanes(solvers int) int {
	if solvers < runtime.GOMAXPROCS(0) {
		return solvers
	}
	return solvers + solvers/2
}

// solveEntry solves the canonical form of a system, as a worker does, so that
// solve prints exactly what run stores.
func solveEntry(ctx context.Context, pool *solver.Pool, entry system.Entry, request solver.Request) (result.Result, error) {
	if entry.Err != nil {
		invalid := result.Result{Name: entry.Name, Metadata: entry.Metadata, Status: result.Invalid, Error: entry.Err.Error()}
		return invalid, nil //nolint:nilerr // an invalid system is a result, and the others go on
	}
	canonical := entry.System.Canonical()
	request.System = canonical.System
	outcome, err := pool.Solve(ctx, request)
	if err != nil {
		return result.Result{}, err
	}
	return resultOf(entry, canonical, outcome)
}

// solveQuick is solveEntry for as many of the first entries as are valid and quick.
func solveQuick(ctx context.Context, pool *solver.Pool, entries []system.Entry, limits solver.Limits) ([]result.Result, error) {
	var canonicals []system.Canonical
	var systems []system.System
	for i := 0; i < len(entries) && entries[i].Err == nil; i++ {
		canonicals = append(canonicals, entries[i].System.Canonical())
		systems = append(systems, canonicals[i].System)
	}
	answers, err := pool.SolveQuick(ctx, systems, limits)
	results := make([]result.Result, len(answers))
	for i := 0; i < len(answers) && err == nil; i++ {
		outcome := solver.Outcome{Status: answers[i].Spelled.Status(), Answer: &answers[i].Spelled, Seconds: answers[i].Seconds}
		results[i], err = resultOf(entries[i], canonicals[i], outcome)
	}
	return results, err
}

// mayBlock reports whether a path is a pipe or the like, whose writer may be waiting
// for the answers so far.
func mayBlock(path string) bool {
	info, err := os.Stat(path)
	return path == "-" || err != nil || !info.IsDir() && !info.Mode().IsRegular()
}

// resultOf returns the outcome for a canonical system in the names of its entry.
func resultOf(entry system.Entry, canonical system.Canonical, outcome solver.Outcome) (result.Result, error) {
	r := result.Result{
		Name: entry.Name, Metadata: entry.Metadata,
		Variables: entry.System.Ring.Variables(), Parameters: entry.System.Ring.Parameters(),
		Status: outcome.Status, Seconds: outcome.Seconds, Error: outcome.Error,
		CasesMissing: outcome.CasesMissing, Verification: outcome.Verification,
	}
	if outcome.Answer == nil {
		return r, nil
	}
	answer, err := outcome.Answer.Rename(canonical.System.Ring, canonical.Names)
	r.Answer = &answer
	return r, err
}

// weigh estimates the bytes of memory that a result takes.
func weigh(r result.Result) int {
	const perResult, perString = 512, 32
	weight := perResult + len(r.Name) + len(r.Error) + len(r.Metadata) + weighPoint(r.At)
	add := func(texts []string) {
		for _, text := range texts {
			weight += perString + len(text)
		}
	}
	addChains := func(chains []result.Chain) {
		for _, chain := range chains {
			add(chain.Polynomials)
			add(chain.Inequations)
		}
	}
	add(r.Variables)
	add(r.Parameters)
	if r.Answer != nil {
		add(r.Factors)
		addChains(r.Chains)
		for _, c := range r.Cases {
			add(c.Zero)
			add(c.Nonzero)
			addChains(c.Chains)
		}
	}
	return weight
}

// A solveReport writes results and counts those without an answer.
type solveReport struct {
	writer     *result.Writer
	progress   *progress
	onTerminal bool // where the bar is too
	unanswered int
}

func (s *solveReport) write(r result.Result) error {
	if !r.Status.Answered() || r.At != nil && r.At.Fibre == nil {
		s.unanswered++
	}
	if !s.onTerminal {
		return s.writer.Write(r)
	}
	return s.progress.aside(func() error { return s.writer.Write(r) })
}

func (s *solveReport) advance(done, total int) {
	t := tally{done: done, total: total}
	if s.unanswered > 0 {
		t.note = fmt.Sprintf("%d unanswered", s.unanswered)
	}
	s.progress.set(t)
}
