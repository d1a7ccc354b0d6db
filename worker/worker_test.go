package worker

import (
	"context"
	"log/slog"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/rdu/rdu/internal/storetest"
	"github.com/rdu/rdu/internal/testkit"
	"github.com/rdu/rdu/producer"
	"github.com/rdu/rdu/store"
)

func TestMain(m *testing.M) { testkit.Main(m) }

// A fleet is a database and a Redis, on which a test starts workers.
type fleet struct {
	t                     *testing.T
	databaseURL, redisURL string
	store                 *store.Store
}

func newFleet(t *testing.T, databaseURL, redisURL string) *fleet {
	t.Helper()
	s, err := store.Open(t.Context(), databaseURL)
	storetest.Check(t, err)
	t.Cleanup(s.Close)
	return &fleet{t, databaseURL, redisURL, s}
}

func (f *fleet) submit(collection, text string, timeout time.Duration) {
	f.t.Helper()
	p, err := producer.Open(f.t.Context(), f.store, f.redisURL)
	storetest.Check(f.t, err)
	defer p.Close()
	_, err = p.Submit(f.t.Context(), collection, storetest.Read(text), producer.Options{Timeout: timeout})
	storetest.Check(f.t, err)
}

func (f *fleet) run(ctx context.Context, o Options) {
	o.Concurrency, o.Logger = 1, slog.New(slog.NewTextHandler(f.t.Output(), nil))
	if err := Run(ctx, f.store, f.redisURL, o); err != nil {
		f.t.Error(err)
	}
}

// start starts a worker, and returns a function that stops it and waits for it.
func (f *fleet) start(name string) (stop func()) {
	ctx, cancel := context.WithCancel(f.t.Context())
	var running sync.WaitGroup
	running.Go(func() { f.run(ctx, Options{Name: name}) })
	stop = func() { cancel(); running.Wait() }
	f.t.Cleanup(stop)
	return stop
}

func (f *fleet) await(condition string) {
	f.t.Helper()
	testkit.Eventually(f.t, condition, func() bool { return storetest.SQL(f.t, f.databaseURL, "select "+condition) == "t" })
}

func (f *fleet) want(sql string, lines ...string) {
	f.t.Helper()
	storetest.Want(f.t, f.databaseURL, sql, lines...)
}

const isRunning = `exists (select from results where name = 'endless' and status = 'running')`

func TestALimitIsAnOutcome(t *testing.T) {
	t.Parallel()
	f := newFleet(t, testkit.Database(t), testkit.Redis(t))
	f.submit("slow", testkit.Endless(), 50*time.Millisecond)
	f.submit("quick", storetest.Quick(1, 3), 0)
	f.run(t.Context(), Options{Drain: true})
	f.want(`select status, count(*), bool_and(seconds > 0 and peak_memory_bytes > 0) from attempts group by 1 order by 1`,
		"solved|3|t", "timeout|1|t")
}

func TestAScopeDoesNotWaitForOthers(t *testing.T) {
	t.Parallel()
	f := newFleet(t, testkit.Database(t), testkit.Redis(t))
	f.submit("theirs", testkit.Endless()+"\n"+storetest.Quick(1, 2), time.Hour)
	f.submit("mine", storetest.Quick(2, 3), 0)
	f.run(t.Context(), Options{Drain: true, Collections: []string{"mine"}})
	f.want(`select name, status from results where collection = 'theirs' order by 1`, "endless|queued", "s1|queued", "s2|solved")
}

func TestAHardSystemHoldsBackNoOther(t *testing.T) {
	t.Parallel()
	f := newFleet(t, testkit.Database(t), testkit.Redis(t))
	f.submit("c", testkit.Endless()+"\n"+storetest.Quick(1, 300), time.Hour) // enough to share its task
	stop := f.start("busy")
	f.await(isRunning)
	f.want(`select count(*) from results where status = 'running'`, "1")
	stopIdle := f.start("idle")
	f.await(`count(*) = 300 from attempts where status = 'solved' and worker = 'idle'`)

	stopIdle()
	stop()
	f.want(`select status from results where name = 'endless'`, "queued")
	f.want(`select status from attempts where worker = 'busy'`, "interrupted")
}

func TestASolveStopsWhenItsJobIsGone(t *testing.T) {
	t.Parallel()
	f := newFleet(t, testkit.Database(t), testkit.Redis(t))
	f.submit("c", testkit.Endless(), time.Hour)
	f.start("only")
	f.await(isRunning)
	f.submit("c", strings.Replace(storetest.Quick(1, 1), "s1", "endless", 1), 0)
	f.await(`status = 'solved' from results`)
	f.want(`select status from attempts order by started_at`, "cancelled", "solved")
}

func TestTheJobsOfADeadWorkerAreTakenBack(t *testing.T) {
	t.Parallel()
	f := newFleet(t, testkit.Database(t), testkit.Redis(t))
	f.submit("c", storetest.Quick(1, 2), 0)
	storetest.SQL(t, f.databaseURL, `
		insert into rdu_store.workers values (gen_random_uuid(), 'dead', 2, 1, now(), now() - interval '1 minute');
		update rdu_store.jobs set worker_id = (select id from rdu_store.workers), ticket = id, started_at = now()`)
	f.run(t.Context(), Options{Drain: true, Name: "heir"})
	f.want(`select worker, status, count(*) from attempts group by 1, 2 order by 1`, "dead|lost|2", "heir|solved|2")
}

func TestAClaimWhoseReplyWasLostIsHandedBack(t *testing.T) {
	t.Parallel()
	f := newFleet(t, testkit.Database(t), testkit.Redis(t))
	f.submit("slow", testkit.Endless(), time.Hour)
	f.start("only")
	f.await(isRunning)
	f.submit("c", storetest.Quick(1, 1), 0)
	storetest.SQL(t, f.databaseURL, `
		update rdu_store.jobs set worker_id = (select id from rdu_store.workers), ticket = -1, started_at = now()
		where ticket is null`)
	f.await(`status = 'queued' from results where name = 's1'`)
}

func TestOutagesLoseNothing(t *testing.T) {
	t.Parallel()
	postgres, redis := testkit.PrivatePostgres(t), testkit.PrivateRedis(t)
	f := newFleet(t, postgres.URL, redis.URL)
	f.start("one")
	f.start("two")
	f.submit("c", storetest.Quick(1, 1000), 0)
	redis.Crash()
	redis.Start()
	f.await(`count(*) = 1000 from results where status = 'solved'`)

	f.submit("c", storetest.Quick(1001, 2500), 0)
	f.await(`count(*) > 1000 from results where status = 'solved'`)
	postgres.Crash()
	postgres.Start()
	f.await(`count(*) = 2500 from results where status = 'solved'`)
	f.want(`select count(*) from attempts where status in ('solved', 'lost')`, "2500")
}

func TestAPulseIsSteadyOnlyAfterUnbrokenBeats(t *testing.T) {
	t.Parallel()
	var p pulse
	now := time.Unix(1e9, 0)
	beat := func(after time.Duration, reached, want bool) {
		t.Helper()
		now = now.Add(after)
		if p.record(reached, now); p.steady(now) != want {
			t.Errorf("steady is %v", !want)
		}
	}
	beat(0, true, false)
	beat(steadyFor, true, true)
	beat(beatInterval, false, false)
	beat(beatInterval, true, false)
	beat(steadyFor, true, true)
	if p.steady(now.Add(time.Hour)) {
		t.Error("steady after an hour asleep")
	}
	beat(time.Hour, true, false)
}
