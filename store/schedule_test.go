package store

import (
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/rdu/rdu/internal/job"
	"github.com/rdu/rdu/internal/storetest"
)

func (b *bench) schedule(name string, f Filter) {
	b.t.Helper()
	s := job.Schedule{Name: name, Cron: "@every 1h", TimeZone: "UTC", Filter: job.Filter(f), Settings: within(time.Hour)}
	_, err := b.AddSchedule(b.t.Context(), s)
	b.check(err)
}

// comeDue has every schedule miss a weekend.
func (b *bench) comeDue() {
	b.t.Helper()
	storetest.SQL(b.t, b.url, `update rdu_store.schedules set next_at = now() - interval '60 hours 30 minutes'`)
}

// fireAll has several workers fire what is due, and returns how often they did.
func (b *bench) fireAll() int32 {
	var fired atomic.Int32
	var workers sync.WaitGroup
	for range 4 {
		workers.Go(func() {
			for {
				_, due, err := b.Fire(b.t.Context())
				if err != nil {
					b.t.Error(err)
				}
				if !due {
					return
				}
				fired.Add(1)
			}
		})
	}
	workers.Wait()
	return fired.Load()
}

func TestAScheduleFiresOnceAndDoesNotPileUp(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.admit("c", storetest.Quick(1, 2), usual)
	b.solveAll()
	b.admit("c", original, usual)
	b.schedule("hourly", in("c"))
	if n := b.fireAll(); n != 0 {
		t.Errorf("fired %d times before it was due", n)
	}
	for range 3 {
		b.comeDue()
		if n := b.fireAll(); n != 1 {
			t.Errorf("fired %d times after a weekend", n)
		}
		b.want(jobs, "0|60|60", "0|3600|3600", "0|3600|3600")
	}
	b.want(`select last_entries, next_at - last_at between '29 min' and '30 min' from schedules`, "3|t")
}

func TestABadScheduleStopsNoOther(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.admit("c", original, usual)
	b.solveAll()
	for name, damage := range map[string]string{
		"cron":     `cron = 'TZ='`,
		"zone":     `time_zone = 'Mars/Olympus'`,
		"newer":    `filter = '{"colour": "red"}'`,
		"factor":   `filter = '{"factor": "("}'`,
		"priority": `settings = '{"priority": 7}'`,
		"good":     `name = name`,
	} {
		b.schedule(name, Filter{})
		storetest.SQL(t, b.url, `update rdu_store.schedules set `+damage+` where name = '`+name+`'`)
	}
	b.comeDue()
	b.fireAll()
	b.want(`select name, last_entries from schedules where error is null or last_at is not null`, "good|1")
	b.want(jobs, "0|3600|3600")
	if all, err := b.Schedules(t.Context()); err != nil || len(all) != 6 {
		t.Errorf("listed %v, %v", all, err)
	}
}

// Schedules of this release must fire alike in every later one.
func TestAStoredScheduleIsRead(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.admit("c", original+storetest.Quick(1, 1), usual)
	b.solveAll()
	storetest.SQL(t, b.url, `
		update rdu_store.systems set engine_version = 0;
		insert into rdu_store.schedules (name, cron, time_zone, next_at, filter, settings) values ('s', '@daily', 'UTC', now(),
		'{"collections": ["c"], "name": "s1", "statuses": ["solved"], "solutions": 2, "factor": "b-a", "outdated": true}',
		'{"timeout_ns": 9000000000, "first_try_ns": 2000000000, "memory_bytes": 5, "priority": 1}')`)
	b.fireAll()
	b.want(`select priority, try_seconds, timeout_seconds, memory_bytes from rdu_store.jobs`, "1|2|9|5")
	b.want(`select priority, first_try_seconds, timeout_seconds, memory_bytes from schedules`, "high|2|9|5")
}
