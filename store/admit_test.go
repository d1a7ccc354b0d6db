package store

import (
	"fmt"
	"math/rand/v2"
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

// One system three times. The names turn the order of the parameters around.
const (
	original = "name: original\nvariables: x\n(a^2-b)*x^2 = 1\n"
	early    = "name: early\nvariables: y\nparameters: q, unused, p\n2 = 2*(q^2-p)*y^2\n"
	late     = "name: late\nvariables: a\n(z^2-x)*a^2 = 1\n"
)

func TestDuplicatesShareASolveInTheirOwnNames(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	if got := b.admit("c", original+early, usual); got.Added != 2 || got.Duplicates != 1 {
		t.Errorf("admission: %+v", got)
	}
	b.want(`select status from results`, "queued", "queued")
	claims := b.claimAll()
	b.want(`select status from results union all select status from attempts`, "running", "running", "running")
	b.settle(b.solve(claims...)...)
	b.admit("d", late, usual)

	b.want(`select name, status, solutions, parameters from results order by 1`,
		"early|solved|2|{q,unused,p}", "late|solved|2|{x,z}", "original|solved|2|{a,b}")
	b.want(`select name, factor, total_degree, terms, parameters from rdu_factors order by 1`,
		"early|p-q^2|2|2|{p,q}", "late|x-z^2|2|2|{x,z}", "original|a^2-b|2|2|{a,b}")
	b.want(`select name, chain, position, variable, degree, polynomial from chains order by 1`,
		"early|1|1|y|2|p*y^2-q^2*y^2+1", "late|1|1|a|2|x*a^2-z^2*a^2+1", "original|1|1|x|2|a^2*x^2-b*x^2-1")
	b.want(`select entries, names, collections from duplicates`, "3|{original,early,late}|{c,c,d}")
	b.want(`select status, worker from attempts`, "solved|bench")
}

func TestRepeatAndReplace(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.admit("c", original+"name: bad\nvariables: x\n(x\n", usual)
	b.solveAll()
	const stamps = `select name, submitted_at, finished_at from results order by 1`
	before := storetest.SQL(t, b.url, stamps)
	if got := b.admit("c", original+"name: bad\nvariables: x\n(x\n", usual); !reflect.DeepEqual(got, job.Admission{Unchanged: 2}) {
		t.Errorf("a repeat: %+v", got)
	}
	b.want(stamps, before)

	got := b.admit("c", "name: original\nvariables: x\nc*x = 1\nname: bad\nvariables: x\nx\n", usual)
	if !slices.Equal(got.Replaced, []string{"original", "bad"}) {
		t.Errorf("a replacement: %+v", got)
	}
	b.want(`select status, solutions, error, (select count(*) from rdu_factors) from results`, "queued|||0", "queued|||0")
	b.solveAll()
	b.want(`select name, factor from rdu_factors`, "original|c")
}

func TestReplacingDropsAJobThatNoEntryWants(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.admit("c", original+storetest.Quick(1, 1), usual)
	b.admit("d", early, usual)
	running := b.claimAll()
	b.admit("c", "name: original\nvariables: x\n(\n---\nname: s1\nvariables: x\n(\n", usual)
	b.settle(b.solve(running...)...)
	b.want(`select name, status from results order by 1`, "early|solved", "original|invalid", "s1|invalid")
	b.want(`select status from attempts order by 1`, "cancelled", "solved")
}

func TestUnreadableInputReplacesNoOutcome(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.admit("c", storetest.Quick(1, 1), usual)
	b.solveAll()
	b.admit("c", storetest.Quick(2, 2), usual)
	b.timeOutAll()
	b.admit("c", storetest.Quick(3, 3)+unreadable, usual)
	const valid = `select r::text from results r where name in ('s1', 's2') order by name`
	before := storetest.SQL(t, b.url, valid)
	got := b.admit("c", strings.ReplaceAll(storetest.Quick(1, 3), "^", "^^")+"name: bad\nvariables: x\nx^^2\n", within(time.Hour))
	if len(got.Kept) != 2 || got.Unchanged != 2 || !slices.Equal(got.Replaced, []string{"s3", "bad"}) {
		t.Errorf("got %+v", got)
	}
	b.want(valid, before)
	b.wantIdle()
}

func TestOnlyAHigherLimitTriesAgain(t *testing.T) {
	t.Parallel()
	longer, larger := usual, usual
	longer.Timeout *= 2
	larger.Memory *= 2
	cures := map[result.Status]job.Settings{result.Timeout: longer, result.OutOfMemory: larger, result.Failed: {}}
	for status, again := range cures {
		b := newBench(t)
		b.admit("c", original, usual)
		b.settle(job.Ending{Claim: b.claimAll()[0], Status: status, Error: "why"})
		for _, s := range []job.Settings{usual, longer, larger} {
			if s != again {
				b.admit("c", original+early, s)
				b.want(`select distinct status, error from results`, string(status)+"|why")
			}
		}
		if status != result.Failed {
			b.admit("d", late, again)
			b.want(`select distinct status, error, finished_at from results`, "queued||")
		}
	}
}

func TestSettingsOfAWaitingJob(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	const settings = `select priority, timeout_seconds from rdu_store.jobs`
	with := func(p job.Priority, timeout time.Duration) job.Settings {
		return job.Settings{Limits: job.Limits{Timeout: timeout, Memory: usual.Memory}, Priority: p}
	}
	b.admit("c", original, with(job.High, time.Hour))
	b.admit("c", original, with(job.Low, 5*time.Second))
	b.want(settings, "-1|5") // its only entry changed its mind
	b.admit("d", early, with(job.Normal, time.Second))
	b.want(settings, "0|5") // another entry takes nothing from it

	running := b.claimAll()[0]
	b.admit("e", late, with(job.Normal, time.Minute))
	b.settle(job.Ending{Claim: running, Status: result.Timeout})
	b.want(settings, "0|60") // the lower limit does not end it
	b.want(`select status, timeout_seconds from attempts`, "timeout|5")
}

// Producers submit the same systems in different orders, while answers are stored.
func TestDuplicatesThatRaceWithTheirAnswer(t *testing.T) {
	t.Parallel()
	const systems, producers, rounds = 12, 3, 10
	b := newBench(t)
	var all sync.WaitGroup
	for round := range rounds {
		text := storetest.Quick(round*systems+1, (round+1)*systems)
		b.admit("first", text, usual)
		endings := b.solve(b.claimAll()...)
		for p := range producers {
			entries := storetest.Entries(t, strings.ReplaceAll(text, "b)", "c)")+storetest.Quick(1000+round, 1001+round))
			rand.New(rand.NewPCG(uint64(round), uint64(p))).Shuffle(len(entries), reflect.Swapper(entries))
			all.Go(func() {
				if _, err := b.Admit(t.Context(), fmt.Sprint("other", p%2), entries, usual); err != nil {
					t.Error(err)
				}
			})
		}
		slices.Reverse(endings)
		for group := range slices.Chunk(endings, 5) {
			b.settle(group...)
		}
		all.Wait()
	}
	b.solveAll()
	b.want(`select count(*), count(distinct fingerprint) from attempts`, "131|131")
	b.want(`select status, count(*), sum(factor_count) = (select count(*) from rdu_factors) from results group by 1`, "solved|382|t")
}

func TestNamesThatCannotBeStored(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	for _, name := range []string{"", "a\x00b", "\xff", strings.Repeat("n", 3000)} {
		entries := storetest.Entries(t, original)
		_, inCollection := b.Admit(t.Context(), name, entries, usual)
		entries[0].Name = name
		_, inEntry := b.Admit(t.Context(), "c", entries, usual)
		for _, err := range []error{inCollection, inEntry} {
			if err == nil || !strings.Contains(err.Error(), "cannot name") {
				t.Errorf("%.10q: %v", name, err)
			}
		}
	}
}
