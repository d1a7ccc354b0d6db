// Package calendar says when a schedule fires.
//
// Where clocks change, a time of day still comes once a day: 02:30 is 03:30 on the night
// that skips it, and the first 02:30 on the night that has two. A schedule for every
// hour, or for a period, follows real time instead.
package calendar

import (
	"errors"
	"fmt"
	"strings"
	"time"
	_ "time/tzdata" // a worker's machine may have no zones

	"github.com/robfig/cron/v3"
)

// A Calendar is a period, or cron fields in a time zone.
type Calendar struct {
	period time.Duration
	fields *cron.SpecSchedule
	zone   *time.Location
}

// Parse reads five cron fields, a word such as @daily, or @every and a period.
func Parse(spec, zone string) (Calendar, error) {
	location, err := time.LoadLocation(zone)
	if err != nil || zone == "Local" { // which would differ between workers
		return Calendar{}, fmt.Errorf("%q is not a time zone; give a name such as Europe/Berlin or UTC", zone)
	}
	c := Calendar{zone: location}
	if period, periodic := strings.CutPrefix(strings.TrimSpace(spec), "@every"); periodic {
		if c.period, err = time.ParseDuration(strings.TrimSpace(period)); err != nil || c.period < time.Second {
			return Calendar{}, fmt.Errorf(`%q needs a period of a second or more, in h, m or s, such as "@every 36h"`, spec)
		}
		return c, nil
	}
	if c.fields, err = parseFields(strings.TrimSpace(spec)); err != nil {
		return Calendar{}, fmt.Errorf(`the schedule %q cannot be used: %w; write minute, hour, day, month and weekday `+
			`as in "30 2 * * *", or "@daily", or "@every 10m"`, spec, err)
	}
	return c, nil
}

func parseFields(spec string) (*cron.SpecSchedule, error) {
	if strings.Contains(spec, "TZ=") {
		return nil, errors.New("the time zone is a setting of its own")
	}
	parsed, err := cron.ParseStandard(spec)
	if err != nil {
		return nil, err
	}
	fields, ok := parsed.(*cron.SpecSchedule)
	if !ok || fields.Next(time.Unix(0, 0).UTC()).IsZero() {
		return nil, errors.New("no such day ever comes")
	}
	return fields, nil
}

// Next returns the first time to fire after now, however many were missed since the
// one that was due. A period is counted from that one, so it does not drift.
func (c Calendar) Next(due, now time.Time) time.Time {
	const everyHour = 1<<24 - 1
	switch {
	case c.period > 0:
		return now.Add(c.period - now.Sub(due)%c.period)
	case c.fields.Hour&everyHour == everyHour:
		return c.fields.Next(now.In(c.zone))
	default:
		return c.nextTimeOfDay(now)
	}
}

// nextTimeOfDay matches the fields against what the wall clock shows, and then finds
// the moment at which it shows that: by the offset before any change, or after it.
func (c Calendar) nextTimeOfDay(now time.Time) time.Time {
	const day = 24 * time.Hour
	shown := c.fields.Next(now.UTC().Add(c.offset(now)))
	before, after := c.offset(shown.Add(-day)), c.offset(shown.Add(day))
	first, second := shown.Add(-before), shown.Add(-after)
	if c.offset(second) == after && (c.offset(first) != before || !first.After(now)) {
		return second
	}
	return first
}

func (c Calendar) offset(t time.Time) time.Duration {
	_, seconds := t.In(c.zone).Zone()
	return time.Duration(seconds) * time.Second
}
