package main

import (
	"context"
	"time"
)

// progress is how the work stands, since some time.
type progress struct {
	Answers int         `json:"answers"`
	Pending bool        `json:"pending"` // some job is queued or running
	Solving []container `json:"solving"` // the workers that have stored answers
	Holding []container `json:"holding"` // those that have jobs now
}

// progress reads the tables, not the views, since it is asked ten times a second.
func (h *history) progress(ctx context.Context, since time.Time) (progress, error) {
	return ask[progress](ctx, h, `
		with hosts as (select id as worker_id, split_part(name, ':', 1) as host from rdu_store.workers),
		     solved as (select worker_id, count(*) from rdu_store.attempts where finished_at > $1 and status = 'solved' group by 1)
		select (select coalesce(sum(count), 0) from solved) as answers,
		       exists (select from rdu_store.jobs) as pending,
		       array(select distinct host from solved join hosts using (worker_id)) as solving,
		       array(select host from hosts h where exists (select from rdu_store.jobs where worker_id = h.worker_id)) as holding`,
		since)
}

// An outcome is what the faults of a round did.
type outcome struct {
	Left            int     `json:"left"` // systems without an answer when they struck
	TakenBack       int     `json:"taken_back"`
	RecoverySeconds float64 `json:"recovery_seconds"`
	StallSeconds    float64 `json:"stall_seconds"` // the longest time between two answers
}

func (o outcome) recovery() time.Duration {
	return time.Duration(o.RecoverySeconds * float64(time.Second))
}

// outcome measures a round that has ended. The fleet has recovered once it has stored every
// system that was running when a fault struck, and one that it started after it was free to.
func (h *history) outcome(ctx context.Context, began time.Time, m moments) (outcome, error) {
	var o outcome
	err := await(ctx, "Postgres gives the figures of the round", func() (_ bool, err error) {
		o, err = ask[outcome](ctx, h, `
			with ended as (select * from rdu_store.attempts where finished_at > $1),
			     answers as (select * from ended where status = 'solved'),
			     struck as (select system_id from ended where started_at < $3 and finished_at > $2),
			     gaps as (select finished_at - lag(finished_at) over (order by finished_at) as gap from answers)
			select (select count(*) from answers where finished_at > $3) as left,
			       (select count(*) from ended where status = 'lost') as taken_back,
			       extract(epoch from greatest($4,
			           (select max(finished_at) from answers where system_id in (select system_id from struck)),
			           (select min(finished_at) from answers where started_at > $4)) - $4) as recovery_seconds,
			       (select extract(epoch from max(gap)) from gaps) as stall_seconds`,
			began, m.before, m.after, m.free)
		return true, err
	})
	return o, err
}

// totals are the whole trial, as the public views have it.
type totals struct {
	Entries       int     `json:"entries"`
	SolvedEntries int     `json:"solved_entries"`
	SolvedOnce    int     `json:"solved_once"` // systems with exactly one solved attempt
	Solves        int     `json:"solves"`
	Strays        int     `json:"strays"`       // attempts that are not solved, lost or interrupted
	Seconds       float64 `json:"seconds"`      // from the first submission to the last answer
	BusySeconds   int     `json:"busy_seconds"` // the seconds of the clock in which some answer was stored
}

func (h *history) totals(ctx context.Context) (totals, error) {
	return ask[totals](ctx, h, `
		with solves as (select * from attempts where status = 'solved')
		select count(*) as entries, count(*) filter (where status = 'solved') as solved_entries,
		       (select count(*) from (select from solves group by fingerprint having count(*) = 1) once) as solved_once,
		       (select count(*) from solves) as solves,
		       (select count(*) from attempts where status not in ('solved', 'lost', 'interrupted')) as strays,
		       extract(epoch from max(finished_at) - min(submitted_at)) as seconds,
		       (select count(distinct date_trunc('second', finished_at)) from solves) as busy_seconds
		from results`)
}
