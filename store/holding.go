package store

// These rules decide what an attempt changes of all that a system holds.
//
//   - An answer and what steps have added to it are stored and replaced as one, so they cannot disagree.
//   - A failure never replaces an answer, nor an answer one to which more was added.
//   - A limit that this engine has reached gives way to no lower one of its kind.
//   - The exception to all that is an answer that a check refutes. It goes, and only one
//     that passes a check takes its place.
//   - The record of the steps belongs to one answer, with its additions.
//   - Every later job asks again for the steps that an earlier one asked for.

import (
	"bytes"
	"fmt"
	"reflect"

	"github.com/rdu/rdu/engine"
	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/internal/job"
	"github.com/rdu/rdu/internal/step"
)

// digests tell answers apart: by the generic answer, and by all that steps have added to it. Each
// is empty if there is no such part. The column of the second is cases_digest.
type digests struct{ generic, additions string }

// encode returns the JSON of an answer, if there is one, and its digests.
func encode(a *result.Answer) (encoded []byte, d digests, err error) {
	if a == nil {
		return nil, d, nil
	}
	encoded, err = a.MarshalJSON()
	own := encoded
	if err == nil && !reflect.DeepEqual(*a, generic(*a)) {
		own, err = generic(*a).MarshalJSON()
	}
	if err != nil {
		return nil, d, fmt.Errorf("%w: %w", errUnreadable, err)
	}
	// The additions are the keys after those of the generic answer. Their digest starts at the first value.
	if _, added, found := bytes.Cut(encoded[len(own)-1:len(encoded)-1], []byte(":")); found {
		d.additions = digest(added)
	}
	d.generic = digest(own)
	return encoded, d, nil
}

// generic returns an answer without what steps have added.
func generic(a result.Answer) result.Answer {
	return result.Answer{Dimension: a.Dimension, Solutions: a.Solutions, Chains: a.Chains, Factors: a.Factors}
}

// A holding is what a system has stored.
type holding struct {
	digests

	steps  step.Record
	status result.Status
	limits job.Limits // of the attempt that gave the status
	engine int        // its version
}

// holdingColumns are those of the table systems that go into [holdingFields].
const holdingColumns = `coalesce(answer_digest, '') as generic, coalesce(cases_digest, '') as additions,
	steps as record, coalesce(status, '') as status,
	(1e6 * coalesce(timeout_seconds, 0))::bigint * 1000 as nanoseconds, coalesce(memory_bytes, 0) as bytes,
	coalesce(engine_version, 0) as engine`

func holdingFields(h *holding) []any {
	return []any{&h.generic, &h.additions, &h.steps, &h.status, (*int64)(&h.limits.Timeout), &h.limits.Memory, &h.engine}
}

// yieldsTo reports whether an ending replaces what is held. The digests are those of its
// answer, refuted or not.
func (h holding) yieldsTo(e job.Ending, d digests) bool {
	switch {
	case h.steps.Refutation != nil:
		return e.Record.Done.Has(step.Verify)
	case h.generic == "":
		return h.engine != engine.Version || e.Status != h.status || !h.limits.Lift(e.Status, e.Limits)
	case e.Refuted != nil: // if what is held has passed a check, then only the new additions are to blame
		return d == h.digests || d.generic == h.generic && !h.steps.Done.Has(step.Verify)
	default:
		return e.Answer != nil && e.Record.Done.Has(h.steps.Done.Adding())
	}
}

// replacedBy returns the record for an ending that replaces what is held. If it has the same
// answer and got no further with it, what was known before stands.
func (h holding) replacedBy(e job.Ending, d digests) step.Record {
	known := step.Record{Asked: h.steps.Asked | e.Steps}
	if e.Answer != nil && d == h.digests {
		known.Done = h.steps.Done
		for _, s := range h.steps.Shortfalls {
			if h.engine != engine.Version {
				s.Limits = job.Limits{} // this engine has not reached them
			}
			known.Shortfalls = append(known.Shortfalls, s)
		}
	}
	return storableRecord(known.With(e.Record))
}

// keptDespite returns the record of an answer that outlasts an ending. It says why the
// answer still lacks what the attempt was to add.
func (h holding) keptDespite(e job.Ending) step.Record {
	if h.generic == "" {
		return h.steps
	}
	why := result.Shortfall{Cause: e.Status, Reason: e.Error}
	if len(e.Record.Shortfalls) > 0 {
		why = e.Record.Shortfalls[0].Shortfall
	}
	tried := step.Record{Asked: e.Steps}
	for st := range e.Steps.Steps() {
		unreached := result.Shortfall{Cause: why.Cause, Reason: st.Unreached + why.Reason}
		tried.Shortfalls = append(tried.Shortfalls, step.Shortfall{Shortfall: unreached, Step: st.Set, Limits: e.Limits})
	}
	return storableRecord(h.steps.With(tried))
}

// storableRecord applies [storable] to a record that shares no memory with another.
func storableRecord(r step.Record) step.Record {
	for i, s := range r.Shortfalls {
		r.Shortfalls[i].Reason = storable(s.Reason)
	}
	if r.Refutation != nil {
		r.Refutation = new(storable(*r.Refutation))
	}
	return r
}
