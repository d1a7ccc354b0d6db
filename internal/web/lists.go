package web

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"net/url"
	"strconv"
	"time"

	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/internal/job"
	"github.com/rdu/rdu/store"
)

const pageSize = 100

type schedule struct {
	Name     string    `json:"name"`
	Cron     string    `json:"cron"`
	TimeZone string    `json:"time_zone"`
	Next     time.Time `json:"next_at"`
	Error    string    `json:"error,omitzero"`
}

type overview struct {
	job.Survey

	Counts    []store.Count  `json:"counts"`
	Activity  store.Activity `json:"activity"`
	Schedules []schedule     `json:"schedules"`
}

// Tallest returns the greatest count of the histogram.
func (o overview) Tallest() (most int) {
	for _, decade := range o.Times {
		most = max(most, decade.Systems)
	}
	return most
}

func (s site) overview(ctx context.Context, _ url.Values) (o overview, err error) {
	if o.Counts, err = s.store.Standing(ctx, store.Filter{}); err != nil {
		return o, err
	}
	if o.Activity, err = s.store.Activity(ctx); err != nil {
		return o, err
	}
	if o.Survey, err = s.store.Survey(ctx, job.Key{}); err != nil {
		return o, err
	}
	stored, err := s.store.Ledger(job.Key{}).Schedules(ctx)
	o.Schedules = make([]schedule, len(stored))
	for i, one := range stored {
		o.Schedules[i] = schedule{one.Name, one.Cron, one.TimeZone, one.Next, one.Error}
	}
	return o, err
}

type listing struct {
	Systems []job.Row  `json:"systems"`
	Next    string     `json:"next,omitzero"`
	Query   url.Values `json:"-"`
}

func (s site) systems(ctx context.Context, query url.Values) (listing, error) {
	l, f := listing{Query: query}, store.Filter{Factor: query.Get("factor")}
	if name := query.Get("collection"); name != "" {
		f.Collections = []string{name}
	}
	if name := query.Get("status"); name != "" {
		status, err := result.ParseStatus(name)
		if err != nil {
			return l, fmt.Errorf("%w: %w", errRequest, err)
		}
		f.Statuses = []result.Status{status}
	}
	if text := query.Get("solutions"); text != "" {
		if f.Solutions, _ = new(big.Int).SetString(text, 10); f.Solutions == nil {
			return l, fmt.Errorf("%w: solutions must be a whole number", errRequest)
		}
	}
	page, err := strconv.Atoi(cmp.Or(query.Get("page"), "1"))
	if err != nil || page < 1 || page > 1e7 {
		return l, fmt.Errorf("%w: page must be a number from 1", errRequest)
	}
	l.Systems, err = s.store.Browse(ctx, f, job.Page{
		Search: query.Get("search"), Digest: query.Get("factor_sha256"), Sort: query.Get("sort"),
		Offset: (page - 1) * pageSize, Limit: pageSize + 1,
	})
	if len(l.Systems) > pageSize {
		query.Set("page", strconv.Itoa(page+1))
		l.Systems, l.Next = l.Systems[:pageSize], "?"+query.Encode()
	}
	return l, err
}
