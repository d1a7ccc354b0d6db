package calendar

import (
	"strings"
	"testing"
	"time"
)

const layout = "2006-01-02 15:04 -0700"

func TestTicksWhereClocksChange(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ spec, zone, from, want string }{
		{"30 2 * * *", "Europe/Berlin", "2027-03-27 02:30 +0100", "28 03:30 +0200, 29 02:30 +0200"},
		{"30 2 * * *", "Europe/Berlin", "2027-10-30 02:30 +0200", "31 02:30 +0200, 01 02:30 +0100"},
		{"30 2 * * *", "Europe/Berlin", "2027-10-31 02:10 +0100", "31 02:30 +0100, 01 02:30 +0100"},
		{"30 2 * * *", "America/New_York", "2027-03-13 02:30 -0500", "14 03:30 -0400, 15 02:30 -0400"},
		{"30 1 * * *", "America/New_York", "2027-11-06 01:30 -0400", "07 01:30 -0400, 08 01:30 -0500"},
		{"@daily", "America/Sao_Paulo", "2018-11-03 00:00 -0300", "04 01:00 -0200, 05 00:00 -0200"},
		{"@hourly", "Europe/Berlin", "2027-10-31 01:00 +0200", "31 02:00 +0200, 31 02:00 +0100, 31 03:00 +0100"},
		{"@hourly", "Asia/Kolkata", "2027-01-01 00:10 +0530", "01 01:00 +0530, 01 02:00 +0530"},
		{"0 * * * 5", "Africa/Cairo", "2027-04-23 23:00 +0200", "30 01:00 +0300, 30 02:00 +0300"},
		{"15,45 2 * * *", "Europe/Berlin", "2027-03-27 02:45 +0100", "28 03:15 +0200, 28 03:45 +0200"},
		{"0 0 29 2 *", "UTC", "2096-02-29 00:00 +0000", "29 00:00 +0000"},
		{"@every 24h", "Europe/Berlin", "2027-03-27 12:00 +0100", "28 13:00 +0200, 29 13:00 +0200"},
		{"0 9 * * mon", "Pacific/Auckland", "2027-01-03 19:00 +0000", "04 09:00 +1300, 11 09:00 +1300"},
	} {
		when, err := Parse(c.spec, c.zone)
		now, unread := time.Parse(layout, c.from)
		if err != nil || unread != nil {
			t.Fatal(err, unread)
		}
		for want := range strings.SplitSeq(c.want, ", ") {
			if now = when.Next(now, now); now.In(when.zone).Format("02 15:04 -0700") != want {
				t.Errorf("%s in %s from %s: got %v, want %s", c.spec, c.zone, c.from, now.In(when.zone), want)
			}
		}
	}
}

func TestAPeriodSkipsWhatWasMissedAndDoesNotDrift(t *testing.T) {
	t.Parallel()
	when, err := Parse("@every 10m", "UTC")
	due := time.Unix(1e9, 0)
	if next := when.Next(due, due.Add(73*time.Minute)); err != nil || next.Sub(due) != 80*time.Minute {
		t.Errorf("got %v, %v", next.Sub(due), err)
	}
}

func TestRefusals(t *testing.T) {
	t.Parallel()
	for _, spec := range []string{
		"", "daily", "* * * *", "61 * * * *", "0 0 30 2 *", "TZ=UTC", "@every", "@every 1d", "@every 1ms",
	} {
		if _, err := Parse(spec, "UTC"); err == nil {
			t.Errorf("%q was accepted", spec)
		}
	}
	for _, zone := range []string{"Local", "Berlin"} {
		if _, err := Parse("@daily", zone); err == nil {
			t.Errorf("%q was accepted", zone)
		}
	}
}
