package store

// What a system has beyond its generic answer: cases, and a verdict. These rules decide
// what an attempt changes, and when a submission is worth another.
//
//   - An answer and its cases are stored and replaced as one, so they cannot disagree.
//   - A failure never replaces an answer, nor an answer without cases one that has them.
//   - A limit that this engine has reached gives way to no lower one of its kind.
//   - The exception to all that is an answer that a check refutes. It goes, and only one that
//     passes a check takes its place.
//   - A verdict belongs to the answer that was checked, cases and all.
//   - Every later job asks again for what an earlier one asked for.

import (
	"encoding/json"
	"fmt"

	"github.com/rdu/rdu/engine"
	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/engine/verify"
	"github.com/rdu/rdu/internal/job"
)

// An extrasRow is the column systems.extras.
type extrasRow struct {
	job.Extras // that some attempt has asked for

	CasesMissing *result.Shortfall    `json:"cases_missing,omitzero"`
	CasesLimits  job.Limits           `json:"cases_limits,omitzero"` // under which they went missing
	Verification *result.Verification `json:"verification,omitzero"`
	CheckLimits  job.Limits           `json:"check_limits,omitzero"`
}

// lacks reports whether some settings might add to an answer that has these extras.
func (x extrasRow) lacks(s job.Settings) bool {
	return !x.Cover(s.Extras) ||
		s.Complete && x.CasesMissing != nil && s.Lift(x.CasesMissing.Cause, x.CasesLimits) ||
		s.Verify && x.Verification != nil && s.Lift(x.Verification.Cause, x.CheckLimits)
}

// digests tell answers apart. Each is empty if there is no such part.
type digests struct{ generic, cases string }

func digestsOf(a *result.Answer) (d digests, err error) {
	if a == nil {
		return d, nil
	}
	generic := *a
	generic.Cases = nil
	if d.generic, err = digestOf(generic); err == nil && a.Cases != nil {
		d.cases, err = digestOf(a.Cases)
	}
	return d, err
}

func digestOf[T result.Answer | []result.Case](part T) (string, error) {
	encoded, err := json.Marshal(part)
	if err != nil {
		return "", fmt.Errorf("%w: %w", errUnreadable, err)
	}
	return digest(encoded), nil
}

// A holding is what a system has stored.
type holding struct {
	digests
	extrasRow

	status result.Status
	limits job.Limits // of the attempt that gave the status
	engine int        // its version
}

// holdingColumns are those of the table systems that go into [holdingFields].
const holdingColumns = `coalesce(answer_digest, '') as generic, coalesce(cases_digest, '') as cases, extras,
	coalesce(status, '') as status, (1e6 * coalesce(timeout_seconds, 0))::bigint * 1000 as nanoseconds,
	coalesce(memory_bytes, 0) as bytes, coalesce(engine_version, 0) as engine`

func holdingFields(h *holding) []any {
	return []any{&h.generic, &h.cases, &h.extrasRow, &h.status, (*int64)(&h.limits.Timeout), &h.limits.Memory, &h.engine}
}

// yieldsTo reports whether an ending replaces what is held. The digests are those of its
// answer, refuted or not.
func (h holding) yieldsTo(e job.Ending, d digests) bool {
	switch {
	case h.Verification.Is(verify.Wrong):
		return e.Verification.Is(verify.Right)
	case h.generic == "":
		return h.engine != engine.Version || e.Status != h.status || !h.limits.Lift(e.Status, e.Limits)
	case e.Refuted != nil: // if what is held has passed a check, then only the new cases are to blame
		return d == h.digests || d.generic == h.generic && !h.Verification.Is(verify.Right)
	default:
		return e.Answer != nil && (d.cases != "" || h.cases == "")
	}
}

// replacedBy returns the extras of an ending that replaces what is held. If it has the same
// answer and got no further with it, what was known before stands.
func (h holding) replacedBy(e job.Ending, d digests) extrasRow {
	x := extrasRow{Extras: h.With(e.Extras)}
	if e.Answer != nil && d == h.digests {
		if x = h.extrasRow; h.engine != engine.Version {
			x.CasesLimits, x.CheckLimits = job.Limits{}, job.Limits{} // this engine has not reached them
		}
	}
	return x.noting(e.Claim, e.CasesMissing, e.Verification)
}

// keptDespite returns the extras of an answer that outlasts an ending. They say why it
// still lacks what the attempt was to add.
func (h holding) keptDespite(e job.Ending) extrasRow {
	if h.generic == "" {
		return h.extrasRow
	}
	why := e.CasesMissing
	if why == nil {
		why = &result.Shortfall{Cause: e.Status, Reason: e.Error}
	}
	var missing *result.Shortfall
	var unchecked *result.Verification
	if e.Complete && h.cases == "" {
		missing = why
	}
	if e.Verify {
		reason := "solving it again to check it: " + why.Reason
		unchecked = &result.Verification{Verdict: verify.Unchecked, Cause: why.Cause, Reason: reason}
	}
	return h.noting(e.Claim, missing, unchecked)
}

// noting adds what an attempt has found out about the same answer. A limit gives way to
// no lower one, and a check that passed to none that did not finish.
func (x extrasRow) noting(c job.Claim, missing *result.Shortfall, v *result.Verification) extrasRow {
	x.Extras = x.With(c.Extras)
	if missing != nil && (x.CasesMissing == nil || !x.CasesLimits.Lift(missing.Cause, c.Limits)) {
		x.CasesMissing, x.CasesLimits = &result.Shortfall{Cause: missing.Cause, Reason: storable(missing.Reason)}, c.Limits
	}
	if v == nil || v.Is(verify.Unchecked) && (x.Verification.Is(verify.Right) || x.CheckLimits.Lift(v.Cause, c.Limits)) {
		return x
	}
	x.Verification, x.CheckLimits = &result.Verification{Verdict: v.Verdict, Cause: v.Cause, Reason: storable(v.Reason)}, c.Limits
	return x
}
