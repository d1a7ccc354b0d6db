package store

import (
	"testing"
	"time"

	"github.com/rdu/rdu/engine"
	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/engine/system"
	"github.com/rdu/rdu/engine/verify"
	"github.com/rdu/rdu/internal/job"
	"github.com/rdu/rdu/internal/step"
)

const (
	linear   = "name: linear\nvariables: x\na*x = b"
	askSteps = `select status, case_count, cases_missing, verdict,
		(select count(*) from cases), (select count(*) from chains) from results`
)

func asking(x step.Set, timeout time.Duration) job.Settings {
	return job.Settings{Limits: job.Limits{Timeout: timeout, Memory: usual.Memory}, Steps: x}
}

// only claims the one queued job, and gives its generic answer.
func (b *bench) only() job.Ending {
	b.t.Helper()
	claims := b.claimAll()
	if len(claims) != 1 {
		b.t.Fatalf("%d jobs are queued, want 1", len(claims))
	}
	return b.solve(claims...)[0]
}

func (b *bench) wantIdle() {
	b.t.Helper()
	b.want(`select count(*) from rdu_store.jobs`, "0")
}

func (b *bench) again(s job.Settings) job.Ending {
	b.t.Helper()
	_, err := b.Rerun(b.t.Context(), job.Filter{}, s)
	b.check(err)
	return b.only()
}

func (b *bench) withCases(e job.Ending) job.Ending {
	b.t.Helper()
	var s system.System
	b.check(s.UnmarshalJSON(e.Definition))
	d, err := engine.Complete(b.t.Context(), s)
	b.check(err)
	e.Answer, e.Record.Done = new(result.Spell(d)), e.Record.Done|step.Complete
	return e
}

func timedOut(e job.Ending, s step.Set) job.Ending {
	why := result.Shortfall{Cause: result.Timeout, Reason: e.Timeout.String()}
	e.Record.Shortfalls = append(e.Record.Shortfalls, step.Shortfall{Shortfall: why, Step: s, Limits: e.Limits})
	return e
}

func casesTimedOut(e job.Ending) job.Ending { return timedOut(e, step.Complete) }

func withVerdict(e job.Ending, verdict verify.Verdict) job.Ending {
	switch verdict {
	case verify.Right:
		e.Record.Done |= step.Verify
	case verify.Unchecked:
		e = timedOut(e, step.Verify)
	case verify.Wrong:
		e.Status, e.Answer, e.Refuted, e.Record = result.Failed, nil, e.Answer, step.Record{Refutation: new("")}
	}
	return e
}

func TestCasesAreSoughtOnlyWhereThatMayHelpAndNeverLost(t *testing.T) {
	t.Parallel()
	b, complete := newBench(t), step.Complete
	b.admit("c", linear, usual)
	b.solveAll()

	b.admit("c", linear, asking(complete, time.Second))
	if standing, err := b.Standing(t.Context(), Filter{}); err != nil || standing[0].Status != result.Queued {
		t.Errorf("an answer that waits for its cases stands as %v, %v", standing, err)
	}
	b.settle(job.Ending{Claim: b.only().Claim, Status: result.Timeout, Error: "not even the generic answer"})
	b.want(askSteps, "solved||not even the generic answer||0|1")

	b.admit("c", linear, asking(complete, time.Minute))
	b.settle(casesTimedOut(b.only()))
	b.settle(casesTimedOut(b.again(asking(complete, time.Second))))
	b.want(askSteps, "solved||1m0s||0|1")
	b.admit("c", linear, asking(complete, time.Minute))
	b.admit("c", linear, asking(0, time.Hour))
	b.wantIdle()

	b.admit("c", linear, asking(complete, time.Hour))
	b.settle(b.withCases(b.only()))
	b.want(askSteps, "solved|3|||3|1")

	other := casesTimedOut(b.again(usual))
	if other.Answer.Chains = nil; !other.Steps.Has(step.Complete) {
		t.Error("a rerun does not ask for the cases again")
	}
	b.settle(other)
	b.want(askSteps, "solved|3|||3|1")
	b.wantIdle()
}

func TestAJobGoesOnForItsCases(t *testing.T) {
	t.Parallel()
	b, s := newBench(t), asking(step.Complete, time.Minute)
	s.FirstTry = time.Second
	b.admit("c", linear, s)
	b.settle(casesTimedOut(b.only()))
	b.want(askSteps, "solved||1s||0|1")
	b.want(`select priority, try_seconds from rdu_store.jobs`, "-1|60")

	running := b.withCases(b.only())
	b.admit("c", linear, asking(step.Verify, time.Minute))
	b.settle(running)
	b.want(askSteps, "solved|3|||3|1")
	b.settle(withVerdict(b.withCases(b.only()), verify.Right))
	b.want(askSteps, "solved|3||right|3|1")
	b.wantIdle()
}

func TestVerdictsOnStoredAnswers(t *testing.T) {
	t.Parallel()
	b, check := newBench(t), step.Verify
	b.admit("c", linear, asking(check, time.Second))
	b.settle(withVerdict(b.only(), verify.Unchecked))
	b.want(askSteps, "solved|||unchecked|0|1")
	b.admit("c", linear, asking(check, time.Second))
	b.wantIdle()

	b.admit("c", linear, asking(check, time.Minute))
	b.settle(withVerdict(b.only(), verify.Wrong))
	b.want(askSteps, "failed|||wrong|0|0")
	b.settle(withVerdict(b.again(usual), verify.Unchecked))
	b.want(askSteps, "failed|||wrong|0|0")

	b.settle(withVerdict(b.again(usual), verify.Right))
	b.settle(withVerdict(b.again(usual), verify.Unchecked))
	b.want(askSteps, "solved|||right|0|1")

	wrongCases := withVerdict(b.withCases(b.again(asking(step.Complete, time.Minute))), verify.Wrong)
	wrongCases.Error = "found wrong"
	b.settle(wrongCases)
	b.want(askSteps, "solved||found wrong|right|0|1")
}

// Stored digests are compared with new ones, so they must stay what they were.
func TestDigestsAreThoseOfTheGenericAnswerAndOfTheCases(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.admit("c", linear, usual)
	b.settle(b.withCases(b.only()))
	b.want(`select answer_digest = left(encode(sha256((split_part(answer::text, ',"cases"', 1) || '}')::bytea), 'hex'), 32),
		cases_digest = left(encode(sha256((answer -> 'cases')::text::bytea), 'hex'), 32) from rdu_store.systems`, "t|t")
}
