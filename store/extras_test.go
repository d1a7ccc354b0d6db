package store

import (
	"testing"
	"time"

	"github.com/rdu/rdu/engine"
	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/engine/system"
	"github.com/rdu/rdu/engine/verify"
	"github.com/rdu/rdu/internal/job"
)

const (
	linear    = "name: linear\nvariables: x\na*x = b"
	askExtras = `select status, case_count, cases_missing, verdict,
		(select count(*) from cases), (select count(*) from chains) from results`
)

func asking(x job.Extras, timeout time.Duration) job.Settings {
	return job.Settings{Limits: job.Limits{Timeout: timeout, Memory: usual.Memory}, Extras: x}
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
	e.Answer = new(result.Spell(d))
	return e
}

func casesTimedOut(e job.Ending) job.Ending {
	e.CasesMissing = &result.Shortfall{Cause: result.Timeout, Reason: e.Timeout.String()}
	return e
}

func withVerdict(e job.Ending, verdict verify.Verdict) job.Ending {
	e.Verification = &result.Verification{Verdict: verdict}
	if verdict == verify.Unchecked {
		e.Verification.Cause = result.Timeout
	}
	if verdict == verify.Wrong {
		e.Status, e.Answer, e.Refuted = result.Failed, nil, e.Answer
	}
	return e
}

func TestCasesAreSoughtOnlyWhereThatMayHelpAndNeverLost(t *testing.T) {
	t.Parallel()
	b, complete := newBench(t), job.Extras{Complete: true}
	b.admit("c", linear, usual)
	b.solveAll()

	b.admit("c", linear, asking(complete, time.Second))
	if standing, err := b.Standing(t.Context(), Filter{}); err != nil || standing[0].Status != result.Queued {
		t.Errorf("an answer that waits for its cases stands as %v, %v", standing, err)
	}
	b.settle(job.Ending{Claim: b.only().Claim, Status: result.Timeout, Error: "not even the generic answer"})
	b.want(askExtras, "solved||not even the generic answer||0|1")

	b.admit("c", linear, asking(complete, time.Minute))
	b.settle(casesTimedOut(b.only()))
	b.settle(casesTimedOut(b.again(asking(complete, time.Second))))
	b.want(askExtras, "solved||1m0s||0|1")
	b.admit("c", linear, asking(complete, time.Minute))
	b.admit("c", linear, asking(job.Extras{}, time.Hour))
	b.wantIdle()

	b.admit("c", linear, asking(complete, time.Hour))
	b.settle(b.withCases(b.only()))
	b.want(askExtras, "solved|3|||3|1")

	other := casesTimedOut(b.again(usual))
	if other.Answer.Chains = nil; !other.Complete {
		t.Error("a rerun does not ask for the cases again")
	}
	b.settle(other)
	b.want(askExtras, "solved|3|||3|1")
	b.wantIdle()
}

func TestAJobGoesOnForItsCases(t *testing.T) {
	t.Parallel()
	b, s := newBench(t), asking(job.Extras{Complete: true}, time.Minute)
	s.FirstTry = time.Second
	b.admit("c", linear, s)
	b.settle(casesTimedOut(b.only()))
	b.want(askExtras, "solved||1s||0|1")
	b.want(`select priority, try_seconds from rdu_store.jobs`, "-1|60")

	running := b.withCases(b.only())
	b.admit("c", linear, asking(job.Extras{Verify: true}, time.Minute))
	b.settle(running)
	b.want(askExtras, "solved|3|||3|1")
	b.settle(withVerdict(b.withCases(b.only()), verify.Right))
	b.want(askExtras, "solved|3||right|3|1")
	b.wantIdle()
}

func TestVerdictsOnStoredAnswers(t *testing.T) {
	t.Parallel()
	b, check := newBench(t), job.Extras{Verify: true}
	b.admit("c", linear, asking(check, time.Second))
	b.settle(withVerdict(b.only(), verify.Unchecked))
	b.want(askExtras, "solved|||unchecked|0|1")
	b.admit("c", linear, asking(check, time.Second))
	b.wantIdle()

	b.admit("c", linear, asking(check, time.Minute))
	b.settle(withVerdict(b.only(), verify.Wrong))
	b.want(askExtras, "failed|||wrong|0|0")
	b.settle(withVerdict(b.again(usual), verify.Unchecked))
	b.want(askExtras, "failed|||wrong|0|0")

	b.settle(withVerdict(b.again(usual), verify.Right))
	b.settle(withVerdict(b.again(usual), verify.Unchecked))
	b.want(askExtras, "solved|||right|0|1")

	wrongCases := withVerdict(b.withCases(b.again(asking(job.Extras{Complete: true}, time.Minute))), verify.Wrong)
	wrongCases.Error = "found wrong"
	b.settle(wrongCases)
	b.want(askExtras, "solved||found wrong|right|0|1")
}
