package producer

import (
	"cmp"
	"context"
	"time"

	"github.com/rdu/rdu/internal/job"
	"github.com/rdu/rdu/store"
)

// A Schedule is a stored, recurring [Producer.Rerun], which the workers fire. Each tick
// fires once however many they are, and all the ticks that they missed fire as one. A
// system that is still queued or running is left as it is.
type Schedule struct {
	Name string
	// Cron is five fields such as "30 2 * * *", a word such as "@daily", or a period
	// such as "@every 10m".
	Cron string
	// TimeZone is where Cron is read, such as "Europe/Berlin"; UTC by default. A time of
	// day comes once a day, also when the clocks change.
	TimeZone string
	Filter   store.Filter
	Options  Options

	// These say how it stands. [Producer.AddSchedule] ignores them.
	Next        time.Time
	Last        time.Time // zero if it has never fired
	LastEntries int       // that it selected then
	Error       string    // why it cannot fire, if it cannot
}

// AddSchedule stores a schedule, and returns when it first fires. Its name must be new,
// and the collections that it names must exist.
func (p *Producer) AddSchedule(ctx context.Context, s Schedule) (time.Time, error) {
	settings, err := s.Options.settings()
	if err != nil {
		return time.Time{}, err
	}
	return p.ledger.AddSchedule(ctx, job.Schedule{
		Name: s.Name, Cron: s.Cron, TimeZone: cmp.Or(s.TimeZone, "UTC"), Filter: job.Filter(s.Filter), Settings: settings,
	})
}

// Schedules returns the schedules, by name.
func (p *Producer) Schedules(ctx context.Context) ([]Schedule, error) {
	stored, err := p.ledger.Schedules(ctx)
	var schedules []Schedule
	for _, s := range stored {
		schedules = append(schedules, Schedule{
			Name: s.Name, Cron: s.Cron, TimeZone: s.TimeZone, Filter: store.Filter(s.Filter), Options: optionsOf(s.Settings),
			Next: s.Next, Last: s.Last, LastEntries: s.LastEntries, Error: s.Error,
		})
	}
	return schedules, err
}

// RemoveSchedule removes a schedule, which must exist. What it has queued stays queued.
func (p *Producer) RemoveSchedule(ctx context.Context, name string) error {
	return p.ledger.RemoveSchedule(ctx, name)
}
