package store

import (
	"bytes"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/internal/job"
	"github.com/rdu/rdu/internal/storetest"
)

const (
	unreadable = "name: bad\nvariables: x\n(\n---\n"
	statuses   = `select name, status from results order by 1`
	jobs       = `select priority, try_seconds, timeout_seconds from rdu_store.jobs order by id`
)

func in(collections ...string) Filter { return Filter{Collections: collections} }

func within(timeout time.Duration) job.Settings {
	return job.Settings{Limits: job.Limits{Timeout: timeout, Memory: usual.Memory}}
}

func (b *bench) rerun(f Filter, s job.Settings) job.Rerun {
	b.t.Helper()
	r, err := b.Rerun(b.t.Context(), job.Filter(f), s)
	b.check(err)
	return r
}

func (b *bench) cancel(f Filter, want job.Cancellation) {
	b.t.Helper()
	if got, err := b.Cancel(b.t.Context(), job.Filter(f)); err != nil || got != want {
		b.t.Errorf("cancelling %+v: %+v, %v; want %+v", f, got, err, want)
	}
}

func (b *bench) timeOutAll() {
	b.t.Helper()
	b.settle(job.End(b.claimAll(), result.Timeout)...)
}

func TestRerunSelects(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.admit("c", unreadable+storetest.Quick(1, 2), usual)
	b.solveAll()
	b.admit("c", original+early, within(time.Hour))
	b.timeOutAll()

	r := b.rerun(Filter{Statuses: []result.Status{result.Timeout, result.Invalid}}, job.Settings{Priority: job.Low})
	if r.Entries != 2 || len(r.Systems) != 1 {
		t.Errorf("rerun: %+v", r)
	}
	b.want(jobs, "-1|3600|3600") // with no new limit, its last
	b.want(statuses, "bad|invalid", "early|queued", "original|queued", "s1|solved", "s2|solved")
	b.solveAll()

	storetest.SQL(t, b.url, `update rdu_store.systems set engine_version = 0
		where id = (select system_id from rdu_store.entries where name = 's2')`)
	for _, want := range []int{1, 0} {
		if r := b.rerun(Filter{Outdated: true}, usual); r.Entries != want {
			t.Errorf("%d entries were outdated, want %d", r.Entries, want)
		}
		b.solveAll()
	}
}

func TestAShorterRerunDoesNotLowerTheBarForDuplicates(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.admit("c", original, within(time.Hour))
	b.timeOutAll()
	b.rerun(Filter{}, within(time.Second))
	b.timeOutAll()
	b.admit("d", early, within(time.Hour))
	b.want(jobs)
	b.admit("e", late, within(2*time.Hour))
	b.want(jobs, "0|7200|7200")
}

func TestALowerLimitLeavesTheMessageOfTheHigher(t *testing.T) {
	t.Parallel()
	for _, status := range []result.Status{result.Timeout, result.OutOfMemory} {
		b := newBench(t)
		b.admit("c", original, usual)
		reach := func(times int64, message string) {
			b.rerun(Filter{}, job.Settings{Limits: job.Limits{Timeout: time.Duration(times) * time.Second, Memory: times << 20}})
			b.settle(job.Ending{Claim: b.claimAll()[0], Status: status, Error: message, Seconds: float64(times)})
		}
		reach(100, "high")
		reach(10, "low")
		b.want(`select status, error, seconds from results`, string(status)+"|high|100")
		reach(200, "higher")
		b.want(`select error from results`, "higher")
		storetest.SQL(t, b.url, `update rdu_store.systems set engine_version = 0`)
		reach(10, "low, with a new engine")
		b.want(`select error, (select count(*) from attempts) from results`, "low, with a new engine|4")
	}
}

func TestACancelledRerunFallsBackToTheLastOutcome(t *testing.T) {
	t.Parallel()
	for _, status := range []result.Status{result.Timeout, result.OutOfMemory, result.Failed} {
		b := newBench(t)
		b.admit("c", original, usual)
		b.settle(job.Ending{Claim: b.claimAll()[0], Status: status, Error: "why"})
		for _, started := range []bool{false, true} {
			if r := b.rerun(Filter{Statuses: []result.Status{status}}, within(time.Hour)); r.Entries != 1 {
				t.Fatalf("%s selected %d entries", status, r.Entries)
			}
			if started {
				b.claimAll()
			}
			b.cancel(Filter{}, job.Cancellation{Entries: 1})
			b.want(`select status, error from results`, string(status)+"|why")
		}
	}
}

func TestProgressOfARerun(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.admit("c", storetest.Quick(1, 4), usual)
	b.solveAll()
	r := b.rerun(Filter{}, usual)
	b.cancel(Filter{Name: "s4"}, job.Cancellation{Entries: 1})
	claims := b.claimAll()
	b.settle(append(b.solve(claims[0]), job.Ending{Claim: claims[1], Status: result.Timeout})...)
	got, err := b.Progress(t.Context(), r.Systems, r.Began)
	if want := []result.Status{result.Solved, result.Timeout, result.Running, result.Cancelled}; !slices.Equal(got, want) {
		t.Errorf("got %v, %v", got, err)
	}
	b.want(`select distinct status from results`, "solved")
}

func TestCancelSparesWhatOthersWant(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.admit("c", unreadable+original+storetest.Quick(1, 1), usual)
	b.admit("d", early, usual)
	running := b.claimAll()
	b.admit("c", storetest.Quick(2, 2), usual)
	b.cancel(in("c"), job.Cancellation{Entries: 3, Shared: 1})
	b.cancel(in("c"), job.Cancellation{})
	b.want(statuses, "bad|invalid", "early|running", "original|cancelled", "s1|cancelled", "s2|cancelled")

	b.settle(b.solve(running...)...)
	b.want(statuses, "bad|invalid", "early|solved", "original|solved", "s1|cancelled", "s2|cancelled")
	b.want(`select status from attempts order by 1`, "cancelled", "solved")
	b.rerun(Filter{Statuses: []result.Status{result.Cancelled}}, usual)
	b.want(`select name from results where status = 'queued' order by 1`, "s1", "s2")
}

func TestARerunDoesNotGoOnForThoseWhoNeverAsked(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.admit("c", original, usual)
	b.admit("d", early, usual)
	b.timeOutAll()
	b.rerun(in("c"), within(time.Hour))
	b.cancel(in("c"), job.Cancellation{Entries: 1})
	b.want(statuses, "early|timeout", "original|timeout")
	b.wantIdle()

	b.rerun(in("c"), within(time.Hour))
	b.rerun(in("d"), usual)
	b.cancel(in("c"), job.Cancellation{Entries: 1, Shared: 1})
	b.want(jobs, "0|3600|3600")
}

func TestAFirstTry(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	s := within(time.Hour)
	s.FirstTry = 2500 * time.Millisecond
	b.admit("c", original, s)
	stale := b.queued()[0]
	b.timeOutAll()
	b.admit("c", original+storetest.Quick(1, 1), s) // resuming gives no second first try
	b.want(jobs, "-1|3600|3600", "0|2.5|3600")
	if slices.ContainsFunc(b.queued(), func(q job.Queued) bool { return q.ID == stale.ID }) {
		t.Error("a task of the higher priority could still claim the job")
	}
	b.timeOutAll()
	b.want(statuses, "original|timeout", "s1|queued")
	b.want(`select timeout_seconds from attempts order by 1`, "2.5", "2.5", "3600")
}

func TestDelete(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.admit("c", unreadable+original+storetest.Quick(1, 1), usual)
	b.admit("d", early, usual)
	b.solveAll()
	b.admit("c", storetest.Quick(2, 2), usual)
	running := b.claimAll()
	b.admit("c", storetest.Quick(3, batchSize+3), usual)
	b.schedule("alone", in("c"))
	b.schedule("both", in("c", "d"))
	b.schedule("all", Filter{})

	got, err := b.Delete(t.Context(), job.Filter(in("c")))
	want := job.Deletion{Entries: batchSize + 5, Systems: batchSize + 3, Schedules: []string{"alone"}}
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, %v", got, err)
	}
	b.settle(b.solve(running...)...)
	b.want(`select name, factor from results left join rdu_factors using (collection, name)`, "early|p-q^2")
	b.want(`select (select count(*) from rdu_store.systems), (select count(*) from rdu_store.factors), count(*) from attempts`,
		"1|1|1")
	b.want(`select name, filter from schedules order by 1`, "all|{}", `both|{"collections": ["d"]}`)
	if _, err := b.Delete(t.Context(), job.Filter(in("c"))); err == nil || !strings.Contains(err.Error(), `choose from "d"`) {
		t.Errorf("deleting again: %v", err)
	}
}

func TestDeleteAPart(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.admit("c", unreadable+original+early+storetest.Quick(1, 1), usual)
	b.admit("d", unreadable, usual)
	b.solveAll()
	b.admit("c", storetest.Quick(2, batchSize+2), usual)
	b.schedule("alone", in("c"))
	for _, step := range []struct {
		part Filter
		want job.Deletion
	}{
		{Filter{Name: "original"}, job.Deletion{Entries: 1}},
		{Filter{Name: "original"}, job.Deletion{}},
		{Filter{Factor: "b-a"}, job.Deletion{Entries: 1, Systems: 1}},
		{Filter{Statuses: []result.Status{result.Queued, result.Invalid}}, job.Deletion{
			Entries: batchSize + 2, Systems: batchSize + 1,
		}},
	} {
		step.part.Collections = []string{"c"}
		if got, err := b.Delete(t.Context(), job.Filter(step.part)); err != nil || !reflect.DeepEqual(got, step.want) {
			t.Errorf("deleting %+v: %+v, %v", step.part, got, err)
		}
	}
	b.want(`select collection, name, status from results order by 1`, "c|early|solved", "d|bad|invalid")
	b.want(`select name from schedules`, "alone")
	b.wantIdle()
	if _, err := b.Delete(t.Context(), job.Filter{}); err == nil {
		t.Error("an empty filter deleted everything")
	}
}

func TestDeletingLeavesTheAnswersOfReplacedEntries(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.admit("c", original, usual)
	b.admit("d", early+storetest.Quick(1, 1), usual)
	b.solveAll()
	storetest.SQL(t, b.url, `update rdu_store.systems set finished_at = now() - interval '1 year'`)
	b.admit("c", "name: original\nvariables: x\nx = 1\n", usual)
	_, err := b.Delete(t.Context(), job.Filter(in("d")))
	b.check(err)
	b.prune(Filter{}, time.Hour, job.Pruning{})
	b.admit("c", original, usual)
	b.want(statuses, "original|solved")
}

// Every kind of writer works on the same systems at once. A deadlock would be an error.
func TestControlRacesWithSubmitsAndCommits(t *testing.T) {
	t.Parallel()
	const systems, rounds = 40, 12
	b := newBench(t)
	text := unreadable + storetest.Quick(1, systems)
	forwards, backwards := storetest.Entries(t, text), storetest.Entries(t, text)
	slices.Reverse(backwards)
	source := newBench(t)
	source.admit("c", text, usual)
	source.solveAll()
	backup := source.backup(Filter{})
	b.schedule("all", Filter{})
	for round := range rounds {
		doomed := fmt.Sprint("doomed", round)
		b.admit(doomed, text, usual)
		b.rerun(Filter{}, usual)
		endings := b.solve(b.claimAll()...)
		slices.Reverse(endings)
		b.comeDue()
		var all sync.WaitGroup
		for _, step := range []func() error{
			func() error { _, err := b.Delete(t.Context(), job.Filter(in(doomed))); return err },
			func() error { _, err := b.Admit(t.Context(), "kept", backwards, usual); return err },
			func() error { _, err := b.Admit(t.Context(), "kept too", forwards, usual); return err },
			func() error { _, err := b.Rerun(t.Context(), job.Filter{}, within(time.Hour)); return err },
			func() error { _, err := b.Cancel(t.Context(), job.Filter{}); return err },
			func() error { _, _, err := b.Fire(t.Context()); return err },
			func() error { _, err := b.Prune(t.Context(), job.Filter{}, 0); return err },
			func() error {
				_, err := b.Restore(t.Context(), bytes.NewReader(backup), RestoreOptions{Prefix: "x"})
				return err
			},
			func() error { return b.Settle(t.Context(), endings) },
		} {
			all.Go(func() {
				if err := step(); err != nil {
					t.Error(err)
				}
			})
		}
		all.Wait()
		b.rerun(Filter{}, usual)
		b.solveAll()
		b.want(`select count(*), count(factor_count), sum(factor_count) = (select count(*) from rdu_factors) from results`, "123|120|t")
		for _, name := range []string{"kept", "kept too", "xc"} {
			_, err := b.Delete(t.Context(), job.Filter(in(name)))
			b.check(err)
		}
	}
	b.want(`select (select count(*) from rdu_store.systems), error from schedules`, "0|")
}
