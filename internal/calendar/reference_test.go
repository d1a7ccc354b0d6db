package calendar

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"
)

// A plainSpec has the values of each field, or nil for a star.
type plainSpec struct{ minutes, hours, days, weekdays []int }

func (p plainSpec) String() string {
	spell := func(values []int) string {
		if values == nil {
			return "*"
		}
		var items []string
		for _, value := range values {
			items = append(items, strconv.Itoa(value))
		}
		return strings.Join(items, ",")
	}
	return fmt.Sprintf("%s %s %s * %s", spell(p.minutes), spell(p.hours), spell(p.days), spell(p.weekdays))
}

func (p plainSpec) matches(shown time.Time) bool {
	has := func(values []int, value int) bool { return values == nil || slices.Contains(values, value) }
	date := has(p.days, shown.Day())
	weekday := has(p.weekdays, int(shown.Weekday())) || shown.Weekday() == time.Sunday && has(p.weekdays, 7)
	either := p.days != nil && p.weekdays != nil
	return has(p.minutes, shown.Minute()) && has(p.hours, shown.Hour()) && (date && weekday || either && (date || weekday))
}

// A clock is what a wall clock shows, minute by minute, around a change.
type clock struct {
	zone         *time.Location
	start, until time.Time
	readings     []time.Time
}

func watch(zone *time.Location, change time.Time) clock {
	c := clock{zone: zone, start: change.Add(-2 * day), until: change.Add(2 * day)}
	for t := c.start.Add(-time.Minute); t.Before(c.until); t = t.Add(time.Minute) {
		_, offset := t.In(zone).Zone()
		c.readings = append(c.readings, t.UTC().Add(time.Duration(offset)*time.Second))
	}
	return c
}

// ticks is the reference. A schedule for every hour fires whenever the clock matches. Any other
// does not fire on a reading that the clock repeats after being set back under it, and a reading
// that the clock skips fires when it would have come.
func (p plainSpec) ticks(c clock, added time.Time) (ticks []time.Time) {
	owed, repeated := map[time.Time]bool{}, time.Time{}
	for i, shown := range c.readings[1:] {
		t, expected := c.start.Add(time.Duration(i)*time.Minute), c.readings[i].Add(time.Minute)
		if shown.Before(expected) && t.After(added) {
			repeated = expected
		}
		for skipped := expected; skipped.Before(shown); skipped = skipped.Add(time.Minute) {
			owed[t.Add(skipped.Sub(expected))] = p.matches(skipped)
		}
		fires := p.matches(shown)
		if p.hours != nil {
			fires = fires && !shown.Before(repeated) || owed[t]
		}
		if fires && t.After(added) {
			ticks = append(ticks, t)
		}
	}
	return ticks
}

// specNear returns a spec that is likely to match around a reading of the clock.
func specNear(random *rand.Rand, shown time.Time) plainSpec {
	some := func(star float64, pick func() int) (values []int) {
		if random.Float64() >= star {
			for range 1 + random.IntN(3) {
				values = append(values, pick())
			}
		}
		return values
	}
	near := func(unit time.Duration) time.Time { return shown.Add(unit * time.Duration(random.IntN(5)-2)) }
	return plainSpec{
		minutes:  some(0.02, func() int { return 5 * random.IntN(12) }),
		hours:    some(0.4, func() int { return near(time.Hour).Hour() }),
		days:     some(0.6, func() int { return near(day).Day() }),
		weekdays: some(0.5, func() int { return (int(near(day).Weekday())+6)%7 + 1 }),
	}
}

func TestNextAgreesWithWatchingTheClock(t *testing.T) {
	t.Parallel()
	for i, c := range []struct{ zone, change string }{
		{"Europe/Berlin", "2027-03-28T01:00:00Z"},
		{"Europe/Berlin", "2027-10-31T01:00:00Z"},
		{"Africa/Cairo", "2027-04-29T22:00:00Z"},        // skips midnight
		{"Africa/Cairo", "2027-10-28T21:00:00Z"},        // from midnight back into the day before
		{"America/Havana", "2023-11-05T05:00:00Z"},      // repeats midnight
		{"America/Sao_Paulo", "2018-11-04T03:00:00Z"},   // skips midnight, west of Greenwich
		{"America/St_Johns", "2006-10-29T02:31:00Z"},    // back from a minute past midnight
		{"Australia/Lord_Howe", "2023-09-30T15:30:00Z"}, // half an hour
		{"Australia/Lord_Howe", "2023-04-01T15:00:00Z"},
		{"Asia/Kathmandu", "1985-12-31T18:30:00Z"},    // a quarter of an hour, at New Year
		{"Antarctica/Troll", "2023-03-26T01:00:00Z"},  // two hours
		{"Pacific/Apia", "2011-12-30T10:00:00Z"},      // skips a day
		{"Pacific/Kwajalein", "1969-09-30T13:00:00Z"}, // repeats 23 hours
	} {
		t.Run(c.zone+" "+c.change, func(t *testing.T) {
			t.Parallel()
			change, err := time.Parse(time.RFC3339, c.change)
			if err != nil {
				t.Fatal(err)
			}
			zone, err := time.LoadLocation(c.zone)
			if err != nil {
				t.Fatal(err)
			}
			wall := watch(zone, change)
			random := rand.New(rand.NewPCG(1, uint64(i)))
			for range 60 {
				within := []time.Duration{2 * time.Hour, 3 * day}[random.IntN(2)]
				added := change.Add(time.Duration(random.Int64N(int64(within))) - within*2/3)
				compareWithClock(t, random, wall, specNear(random, change.In(zone)), added)
			}
		})
	}
}

func compareWithClock(t *testing.T, random *rand.Rand, wall clock, spec plainSpec, added time.Time) {
	t.Helper()
	zone := wall.zone
	when, err := Parse(spec.String(), zone.String())
	if err != nil {
		t.Fatal(err)
	}
	now := added
	for _, want := range spec.ticks(wall, added) {
		// A worker may come at any time before the next tick.
		late := now.Add(time.Duration(random.Int64N(int64(want.Sub(now)))))
		if got, gotLate := when.Next(now, now), when.Next(now, late); !got.Equal(want) || !gotLate.Equal(want) {
			t.Fatalf("%q after %v: got %v, and %v at %v, want %v", spec, now.In(zone), got, gotLate, late, want.UTC())
		}
		now = want
	}
	if got := when.Next(now, now); got.Before(wall.until) {
		t.Fatalf("%q after %v: got %v, want none so soon", spec, now.In(zone), got)
	}
}
