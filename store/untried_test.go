package store

import (
	"testing"
	"time"

	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/internal/job"
	"github.com/rdu/rdu/internal/step"
	"github.com/rdu/rdu/internal/storetest"
)

// wantUntried requires that a rerun of what is untried takes the one entry or not, and cancels it.
func (b *bench) wantUntried(s job.Settings, want bool) {
	b.t.Helper()
	s.Untried = true
	r := b.rerun(Filter{}, s)
	if (r.Entries == 1) != want {
		b.t.Errorf("%+v selected %d entries", s, r.Entries)
	}
	b.cancel(Filter{}, job.Cancellation{Entries: r.Entries})
}

func (b *bench) prune(f Filter, age time.Duration, want job.Pruning) {
	b.t.Helper()
	if got, err := b.Prune(b.t.Context(), job.Filter(f), age); err != nil || got != want {
		b.t.Errorf("pruning %+v past %v: %+v, %v; want %+v", f, age, got, err, want)
	}
}

func TestUntriedGoesByBothLimits(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.admit("c", original, within(time.Hour))
	b.settle(job.End(b.claimAll(), job.Interrupted)...)
	b.wantUntried(within(time.Hour), true)
	b.rerun(Filter{}, within(time.Hour))
	b.timeOutAll()
	b.wantUntried(within(time.Second), false)
	b.wantUntried(within(time.Hour), false)
	b.wantUntried(asking(step.Complete, time.Hour), false)
	b.wantUntried(within(time.Hour+time.Microsecond), true)
	b.wantUntried(job.Settings{Limits: job.Limits{Timeout: time.Hour, Memory: usual.Memory + 1}}, true)
	b.wantUntried(job.Settings{Limits: job.Limits{Memory: usual.Memory}}, false) // with its last timeout

	storetest.SQL(t, b.url, `update rdu_store.systems set engine_version = 0; update rdu_store.workers set engine_version = 0`)
	b.wantUntried(within(time.Second), true)
}

func TestUntriedKnowsWhatAnOutcomeHides(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.admit("c", linear, within(time.Second))
	b.solveAll()
	b.wantUntried(within(time.Second), false)
	b.wantUntried(job.Settings{Limits: usual.Limits, FirstTry: time.Second}, false)

	// The answer stays, and the attempt that fails after it counts.
	b.rerun(Filter{}, within(time.Hour))
	b.timeOutAll()
	b.wantUntried(within(time.Hour), false)

	cases := step.Complete
	b.wantUntried(asking(cases, time.Minute), true)
	b.settle(casesTimedOut(b.again(asking(cases, time.Minute))))
	b.wantUntried(asking(cases, time.Minute), false)
	b.wantUntried(asking(cases, time.Hour), true)
}

func TestUntriedSparesTheWorkers(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.admit("c", original, usual)
	for range maxLosses {
		b.settle(job.End(b.claimAll(), job.Lost)...)
	}
	b.want(statuses, "original|failed")
	b.wantUntried(usual, false)

	b.rerun(Filter{}, usual)
	b.solveAll()
	b.rerun(Filter{}, within(time.Hour))
	for range maxLosses {
		b.settle(job.End(b.claimAll(), job.Lost)...)
	}
	b.want(statuses, "original|solved")
	b.prune(Filter{}, 0, job.Pruning{Attempts: 2 * maxLosses})
	b.wantUntried(within(time.Hour), false)
}

func TestANightlyScheduleTriesEachSystemOnce(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	nightly := job.Schedule{Name: "nightly", Cron: "@daily", TimeZone: "UTC", Settings: within(time.Hour)}
	nightly.Filter.Statuses, nightly.Settings.Untried = []result.Status{result.Timeout}, true
	_, err := b.AddSchedule(t.Context(), nightly)
	b.check(err)
	for night := 1; night <= 3; night++ {
		b.admit("c", storetest.Quick(night, night), usual)
		b.timeOutAll()
		b.comeDue()
		b.fireAll()
		b.timeOutAll()
		b.want(`select last_entries, untried from schedules`, "1|t")
	}
	b.want(`select timeout_seconds, count(*) from attempts group by 1 order by 1`, "60|3", "3600|3")
}

func TestPruningKeepsWhatUntriedGoesBy(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.admit("c", original, within(time.Second))
	b.solveAll()
	for _, timeout := range []time.Duration{time.Hour, time.Hour, time.Minute, time.Minute} {
		b.rerun(Filter{}, within(timeout))
		b.settle(job.End(b.claimAll(), job.Interrupted)...)
		b.timeOutAll()
	}
	const everything = `table results`
	before := storetest.SQL(t, b.url, everything)
	b.prune(Filter{}, time.Hour, job.Pruning{})
	b.prune(Filter{Name: "other"}, 0, job.Pruning{})
	b.prune(Filter{Name: "original"}, 0, job.Pruning{Attempts: 7})
	b.prune(Filter{}, 0, job.Pruning{})
	b.want(`select timeout_seconds, worker from attempts order by finished_at`, "3600|bench", "60|bench")
	b.want(everything, before)
	b.wantUntried(within(time.Hour), false)
}

func TestPruningTakesWhatWasLeftBehind(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.admit("c", storetest.Quick(1, batchSize+1), usual)
	b.solveAll()
	b.rerun(Filter{}, usual)
	b.solveAll()
	b.admit("c", "name: s1\nvariables: x\nx = 1\n", usual)
	storetest.SQL(t, b.url, `insert into rdu_store.workers (id, name, concurrency, engine_version, seen_at)
		values (gen_random_uuid(), 'gone', 1, 1, now() - interval '1 day')`)
	b.prune(Filter{}, 48*time.Hour, job.Pruning{})
	b.want(`select name from rdu_store.workers order by 1`, "bench", "gone")
	b.prune(in("c"), 0, job.Pruning{Attempts: batchSize})
	b.prune(Filter{}, 0, job.Pruning{Systems: 1})
	b.want(`select name from rdu_store.workers`, "bench")
	b.want(`select status, count(*) from results group by 1 order by 1`, "queued|1", "solved|1000")
}
