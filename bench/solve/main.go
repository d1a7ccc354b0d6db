// Solve times the engine, one system at a time, on collections and on families of
// systems that grow. If Singular is installed, it times that on the same systems.
//
// It prints the tables of docs/performance.md.
package main

import (
	"context"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"syscall"
	"time"

	"github.com/rdu/rdu/engine/plain"
	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/engine/system"
	"github.com/rdu/rdu/internal/solver"
)

func main() {
	limit := flag.Duration("limit", 2*time.Second, "the time for one system, on both sides")
	classical := flag.Bool(classicalFlag, false, "for its own use")
	flag.Usage = func() {
		fmt.Fprintln(os.Stderr, "usage: solve [-limit 2s] [PATH...]\nWith no PATH, it measures examples/ and the families.")
	}
	flag.Parse()
	if err := run(*limit, *classical, flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "solve:", err)
		os.Exit(1)
	}
}

func run(limit time.Duration, classical bool, paths []string) error {
	ctx, stop := signal.NotifyContext(context.Background(), syscall.SIGINT, syscall.SIGTERM)
	defer stop()
	if classical {
		return answerClassical(ctx)
	}
	r := race{pool: solver.NewPool(1), limit: limit}
	defer r.pool.Close()
	if r.singular, _ = exec.LookPath("Singular"); r.singular == "" {
		fmt.Fprintln(os.Stderr, "Singular is not installed, so only rdu is timed")
	}
	if len(paths) > 0 {
		return r.collections(ctx, paths)
	}
	if err := r.collections(ctx, []string{"examples"}); err != nil {
		return err
	}
	return r.families(ctx)
}

// A race has the two sides and their limit.
type race struct {
	pool     *solver.Pool
	singular string // the program, or empty
	limit    time.Duration
}

// A timing is one system on both sides. A time is 0 if there was no answer.
type timing struct {
	name          string
	answer        *result.Answer
	rdu, singular float64 // seconds
	peakMemory    int64
	classical     *classicalRun // nil unless the paper's steps were tried
}

// time runs both sides. Singular's routes are for finite systems only.
func (r race) time(ctx context.Context, name string, sys system.System) (timing, error) {
	request := solver.Request{Limits: solver.Limits{Timeout: r.limit, Memory: 8 << 30}, System: sys.Canonical().System}
	outcome, err := r.pool.Solve(ctx, request)
	t := timing{name: name, answer: outcome.Answer}
	if outcome.Answer != nil {
		t.rdu, t.peakMemory = outcome.Seconds, outcome.PeakMemory
	}
	if outcome.Status == result.Solved && len(request.System.Inequations) == 0 {
		t.classical = new(classicalRun)
		*t.classical, err = timeClassical(ctx, request.System, r.limit)
	}
	if err == nil && r.singular != "" && outcome.Status != result.PositiveDimensional {
		t.singular, err = bestOfSingular(ctx, r.singular, request.System, r.limit)
	}
	return t, err
}

func (r race) collections(ctx context.Context, paths []string) error {
	for _, path := range paths {
		var timings []timing
		for entry, err := range system.Read(path, system.Options{Stdin: os.Stdin}) {
			if err != nil {
				return err
			}
			if entry.Err != nil {
				fmt.Fprintln(os.Stderr, "skipping an invalid system:", plain.Terminal(entry.Err.Error()))
				continue
			}
			t, err := r.time(ctx, entry.Name, entry.System)
			if err != nil {
				return err
			}
			timings = append(timings, t)
		}
		r.printSummary(path, timings)
	}
	return nil
}

// families takes each family up to the size that neither side can solve.
func (r race) families(ctx context.Context) error {
	printFamilyHeader()
	for _, f := range families {
		for _, size := range f.sizes {
			sys, err := system.Parse(f.text(size))
			if err != nil {
				return err
			}
			t, err := r.time(ctx, f.name, sys)
			if err != nil {
				return err
			}
			if printFamilyRow(size, t); t.rdu == 0 && t.singular == 0 {
				break
			}
		}
	}
	return nil
}
