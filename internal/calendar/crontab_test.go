package calendar

import (
	"strings"
	"testing"
	"time"
)

func TestSundayMayEndAWeek(t *testing.T) {
	t.Parallel()
	for field, want := range map[string]string{
		"7": "Sun", "5-7": "Fri Sat Sun", "fri-SUN": "Fri Sat Sun", "6-0": "Sat Sun", "1,7": "Mon Sun", "7-7": "Sun",
		"1-7/2": "Mon Wed Fri Sun", "2-7/2": "Tue Thu Sat", "0-7": "Mon Tue Wed Thu Fri Sat Sun", "7/2": "Sun",
		"mon,sat-7": "Mon Sat Sun", "1-7/9223372036854775807": "Mon",
		// These were always read, and keep their meaning.
		"1/2": "Mon Wed Fri", "sun-sun": "Sun", "*/3": "Wed Sat Sun",
	} {
		when, err := Parse("0 2 * * "+field, "UTC")
		if err != nil {
			t.Fatal(err)
		}
		var days []string
		monday := time.Date(2027, 1, 4, 0, 0, 0, 0, time.UTC)
		for now := when.Next(monday, monday); now.Sub(monday) < 7*day; now = when.Next(now, now) {
			days = append(days, now.Format("Mon"))
		}
		if got := strings.Join(days, " "); got != want {
			t.Errorf("%s fires on %s, want %s", field, got, want)
		}
	}
	for _, field := range []string{"8", "5-8", "7-1", "sat-mon", "5-7/0", "5-7/x", "5-7/", "-7", "x-7", "1-2-7", "8-0"} {
		if _, err := Parse("0 2 * * "+field, "UTC"); err == nil {
			t.Errorf("%q was accepted", field)
		}
	}
}

func TestDifferencesFromCrontab(t *testing.T) {
	t.Parallel()
	for spec, words := range map[string]string{
		"0 2 */2 * 1":    "either its day or its weekday, where crontab asks for both; no schedule",
		"0 2 1 * */2":    "no schedule",
		"0 2 */2 * */2":  "no schedule",
		"0 2 */2 * 1-7":  `write "0 2 */2 * *"`,
		"0 2 1-31 * */2": `write "0 2 * * */2"`,
		"0 2 1,* * mon":  `both its day and its weekday, where crontab asks for either; for the days of crontab, write "0 2 * * *"`,
	} {
		if d, differs := DiffersFromCrontab(spec); !differs || !strings.Contains(d.String(), words) {
			t.Errorf("%s: got %v, %v", spec, differs, d)
		}
	}
	for _, spec := range []string{
		"0 2 */2 * *", "0 2 * * */2", "0 2 1-31/2 * 1", "0 2 */1 * 1", "0 2 1 * 7", "0 2 ? * 1", "*/5 */2 * */2 1",
		"@weekly", "@every 1h", "0 2 */2 * 8", "",
	} {
		if d, differs := DiffersFromCrontab(spec); differs {
			t.Errorf("%s: got %v", spec, d)
		}
	}
}
