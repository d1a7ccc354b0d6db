package store

import (
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/google/uuid"

	"github.com/rdu/rdu/engine"
	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/engine/system"
	"github.com/rdu/rdu/internal/job"
	"github.com/rdu/rdu/internal/storetest"
	"github.com/rdu/rdu/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

// A bench is a store on which a test plays producer and worker, step by step.
type bench struct {
	ledger

	t       *testing.T
	url     string
	worker  job.Worker
	tickets atomic.Int64
}

var usual = job.Settings{Limits: job.Limits{Timeout: time.Minute, Memory: 1 << 30}}

func newBench(t *testing.T) *bench {
	t.Helper()
	return benchAt(t, testkit.Database(t))
}

func benchAt(t *testing.T, url string) *bench {
	t.Helper()
	b := &bench{t: t, url: url, worker: job.Worker{ID: uuid.New(), Name: "bench", Concurrency: 1}}
	s, err := Open(t.Context(), b.url)
	b.check(err)
	t.Cleanup(s.Close)
	b.ledger = ledger{Store: s}
	_, err = b.Beat(t.Context(), b.worker)
	b.check(err)
	return b
}

func (b *bench) check(err error) {
	b.t.Helper()
	storetest.Check(b.t, err)
}

func (b *bench) want(sql string, lines ...string) {
	b.t.Helper()
	storetest.Want(b.t, b.url, sql, lines...)
}

func (b *bench) admit(collection, text string, s job.Settings) job.Admission {
	b.t.Helper()
	admission, err := b.Admit(b.t.Context(), collection, storetest.Entries(b.t, text), s)
	b.check(err)
	return admission
}

func (b *bench) queued() (jobs []job.Queued) {
	b.t.Helper()
	b.check(b.Dispatch(b.t.Context(), nil, func(backlog job.Backlog) error {
		for _, priority := range job.Priorities() {
			some, err := backlog(priority, 10_000)
			b.check(err)
			jobs = append(jobs, some...)
		}
		return nil
	}))
	return jobs
}

// claimAll claims every queued job.
func (b *bench) claimAll() []job.Claim {
	b.t.Helper()
	var ids, tickets []int64
	for _, queued := range b.queued() {
		ids, tickets = append(ids, queued.ID), append(tickets, b.tickets.Add(1))
	}
	claims, err := b.ClaimAll(b.t.Context(), b.worker.ID, ids, tickets)
	if b.check(err); len(claims) != len(ids) {
		b.t.Fatalf("%d of %d queued jobs were claimed", len(claims), len(ids))
	}
	return claims
}

func (b *bench) settle(endings ...job.Ending) {
	b.t.Helper()
	b.check(b.Settle(b.t.Context(), endings))
}

// solve runs the engine on claims.
func (b *bench) solve(claims ...job.Claim) (endings []job.Ending) {
	b.t.Helper()
	for _, claim := range claims {
		var s system.System
		b.check(s.UnmarshalJSON(claim.Definition))
		d, err := engine.RDUForZD(b.t.Context(), s)
		b.check(err)
		answer := result.Spell(d)
		endings = append(endings, job.Ending{Claim: claim, Status: answer.Status(), Answer: &answer, Seconds: 0.5})
	}
	return endings
}

func (b *bench) solveAll() {
	b.t.Helper()
	b.settle(b.solve(b.claimAll()...)...)
}

func (b *bench) results(f Filter) (results []result.Result) {
	b.t.Helper()
	for r, err := range b.Results(b.t.Context(), f) {
		b.check(err)
		results = append(results, r)
	}
	return results
}

func TestOpenKeepsPasswordsOut(t *testing.T) {
	t.Parallel()
	for _, url := range []string{"postgres://u:secret@host:port/db", "postgres://u:secret@/db?host=" + t.TempDir()} {
		if _, err := Open(t.Context(), url); err == nil || strings.Contains(err.Error(), "secret") {
			t.Errorf("Open(%q): %v", url, err)
		}
	}
}
