package calendar

import (
	"fmt"
	"slices"
	"strings"

	"github.com/robfig/cron/v3"
)

// A date must match both the day and the weekday of a spec if one of them is a star, and
// else either. For crontab(5) a star is a field that starts with *, such as */2. Here it
// is a field with a bare * anywhere in its list. Stored schedules rely on that, so it stays.

// starBit is how package cron marks a field as a star.
const starBit = 1 << 63

// A Difference is how a spec fires on other days than it would in crontab(5).
type Difference struct {
	Spec string
	// Either says that a date needs the day or the weekday here, and both in crontab.
	// Otherwise it is the reverse.
	Either bool
	// LikeCrontab is a spec that fires here as Spec does in crontab, or "" if none does.
	LikeCrontab string
}

// String returns a warning.
func (d Difference) String() string {
	here, there := "both its day and its weekday", "either"
	if d.Either {
		here, there = "either its day or its weekday", "both"
	}
	cure := "no schedule here has the days of crontab"
	if d.LikeCrontab != "" {
		cure = fmt.Sprintf("for the days of crontab, write %q", d.LikeCrontab)
	}
	return fmt.Sprintf("%q fires on dates that match %s, where crontab asks for %s; %s", d.Spec, here, there, cure)
}

// DiffersFromCrontab reports whether a spec fires on other days than in crontab(5). One that
// [Parse] refuses does not, nor one with a ?, which crontab refuses.
func DiffersFromCrontab(spec string) (d Difference, differs bool) {
	fields := strings.Fields(spec)
	parsed, err := parseFields(strings.TrimSpace(spec))
	if err != nil || len(fields) != fieldCount || strings.Contains(spec, "?") {
		return Difference{}, false
	}
	needsBoth := fields[dayField][0] == '*' || fields[weekdayField][0] == '*'
	theirs := datesOf(parsed, needsBoth)
	likeCrontab := func(s *cron.SpecSchedule) bool { return datesOf(s, (s.Dom|s.Dow)&starBit != 0) == theirs }
	if likeCrontab(parsed) {
		return Difference{}, false
	}
	// Theirs are now all dates, or those that match both fields. Here both must match
	// only if one of them is a bare star, so these are all the spellings to try.
	d = Difference{Spec: spec, Either: needsBoth}
	for _, starred := range [][]int{{dayField, weekdayField}, {weekdayField}, {dayField}} {
		other := slices.Clone(fields)
		for _, field := range starred {
			other[field] = "*"
		}
		if s, err := parseFields(strings.Join(other, " ")); err == nil && likeCrontab(s) {
			d.LikeCrontab = strings.Join(other, " ")
			break
		}
	}
	return d, true
}

// dates has, for each month and day of it, the weekdays on which that date fires, as bits.
// Every date falls on every weekday in some year.
type dates [12][31]uint64

func datesOf(s *cron.SpecSchedule, needsBoth bool) (all dates) {
	const week = 1<<7 - 1
	for month, length := range [...]int{31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31} {
		for date := range length {
			switch listed := s.Dom>>(date+1)&1 == 1; {
			case s.Month>>(month+1)&1 == 0:
			case listed && !needsBoth:
				all[month][date] = week
			case listed || !needsBoth:
				all[month][date] = s.Dow & week
			}
		}
	}
	return all
}
