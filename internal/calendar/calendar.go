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

// The places of the fields in a spec.
const (
	dayField     = 2
	weekdayField = 4
	fieldCount   = 5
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
	if fields := strings.Fields(spec); len(fields) == fieldCount {
		fields[weekdayField] = sundayAsZero(fields[weekdayField])
		spec = strings.Join(fields, " ")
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

const day = 24 * time.Hour

// Next returns the first time to fire after now, however many were missed since the
// one that was due. A period is counted from that one, so it does not drift.
//
// Fields are matched against readings of the wall clock, which are kept as times in UTC,
// where no clock changes. A reading fires at itself less one of the offsets around it, so
// near a change a later reading may fire sooner. The search therefore starts at now plus
// the least offset around now, as no earlier reading fires after now. It ends at a reading
// that is too late even by the greater of its offsets, as all later ones then are. That
// needs only that a zone changes by at most a day, and at most once in two days.
func (c Calendar) Next(due, now time.Time) time.Time {
	if c.period > 0 {
		return now.Add(c.period - now.Sub(due)%c.period)
	}
	var next time.Time
	before, after := c.offsetsAround(now)
	for shown := now.UTC().Add(min(before, after)); ; {
		shown = c.matchAfter(shown)
		before, after = c.offsetsAround(shown)
		if !next.IsZero() && shown.Add(-max(before, after)).After(next) {
			return next
		}
		for _, moment := range c.moments(shown, due) {
			if moment.After(now) && (next.IsZero() || moment.Before(next)) {
				next = moment
			}
		}
	}
}

// matchAfter returns the next reading that the fields match.
func (c Calendar) matchAfter(shown time.Time) time.Time {
	if match := c.fields.Next(shown); !match.IsZero() {
		return match
	}
	return c.fields.Next(shown.AddDate(5, 0, 0)) // cron looks five years ahead, and leap days can be eight apart
}

// moments returns when a reading fires. A time of day that comes twice fires the second
// time only if nothing was due before the change, since it has then not fired yet.
func (c Calendar) moments(shown, due time.Time) []time.Time {
	const everyHour = 1<<24 - 1
	realTime := c.fields.Hour&everyHour == everyHour
	before, after := c.offsetsAround(shown)
	first, second := shown.Add(-before), shown.Add(-after)
	switch early, late := c.offset(first) == before, c.offset(second) == after; {
	case early && late && (realTime || due.After(first) && c.offset(due) == after):
		return []time.Time{first, second}
	case late && !early:
		return []time.Time{second}
	case !early && realTime: // the clock skips it
		return nil
	default:
		return []time.Time{first}
	}
}

// offsetsAround returns the zone's offsets before and after any change within a day of t.
func (c Calendar) offsetsAround(t time.Time) (before, after time.Duration) {
	return c.offset(t.Add(-day)), c.offset(t.Add(day))
}

func (c Calendar) offset(t time.Time) time.Duration {
	_, seconds := t.In(c.zone).Zone()
	return time.Duration(seconds) * time.Second
}
