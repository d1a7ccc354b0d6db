package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"time"

	"github.com/rdu/rdu/bench/internal/conics"
)

// A trial sends one collection through an empty database. Each worker has one solver.
type trial struct {
	systems, workers int

	solve, submit, work, export cost
	backup, restore             cost
	early, late                 int64 // the most resident bytes of a worker with its solver, in each half of the work
	stored, saved               int64 // bytes, in the database and in a backup
}

// measure runs the trial, and with direct also "rdu solve" with as many solvers.
func (t *trial) measure(ctx context.Context, r *rig, direct bool) error {
	input := filepath.Join(r.folder, "systems.jsonl")
	if err := errors.Join(generate(input, t.systems), r.emptyDatabase(ctx)); err != nil {
		return err
	}
	empty, err := r.number(ctx, `select pg_database_size(current_database())`)
	if err == nil && direct {
		t.solve, err = r.run(ctx, 1, "solve", "--format", "json", "--concurrency", strconv.Itoa(t.workers), input)
	}
	if err != nil {
		return err
	}
	if t.submit, err = r.run(ctx, 1, "submit", input); err != nil {
		return err
	}
	if t.work, err = r.run(ctx, t.workers, "worker", "--drain", "--concurrency", "1"); err != nil {
		return err
	}
	if half := len(t.work.resident) / 2; half > 0 {
		t.early, t.late = slices.Max(t.work.resident[:half]), slices.Max(t.work.resident[half:])
	}
	if t.export, err = r.run(ctx, 1, "export"); err != nil {
		return err
	}
	full, sizeErr := r.number(ctx, `select pg_database_size(current_database())`)
	t.stored = full - empty
	if err := cmp.Or(sizeErr, t.move(ctx, r)); err != nil {
		return err
	}
	solved, err := r.number(ctx, `select count(*) from attempts where status = 'solved'`)
	if err == nil && solved != int64(t.systems) {
		err = fmt.Errorf("%d systems took %d solves, so the figures would mislead", t.systems, solved)
	}
	return err
}

// move takes the results to an empty database.
func (t *trial) move(ctx context.Context, r *rig) (err error) {
	file := filepath.Join(r.folder, "backup")
	if t.backup, err = r.run(ctx, 1, "backup", "--output", file); err != nil {
		return err
	}
	info, err := os.Stat(file)
	if err := cmp.Or(err, r.emptyDatabase(ctx)); err != nil {
		return err
	}
	t.saved = info.Size()
	t.restore, err = r.run(ctx, 1, "restore", file)
	return err
}

// generate writes a file of n quick systems.
func generate(path string, n int) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	return errors.Join(conics.Write(file, 0, n), file.Close())
}

// A cost is what some runs of rdu at once took.
type cost struct {
	wall            time.Duration
	cpu             time.Duration // of them all, with their children
	postgres, redis time.Duration // the CPU of the servers meanwhile
	peak            int64         // the most resident bytes of any one process
	resident        []int64       // the bytes of the first run and its children, over time
}
