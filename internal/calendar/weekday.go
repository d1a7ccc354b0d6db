package calendar

import (
	"slices"
	"strconv"
	"strings"
)

// lastSunday is the number of Sunday at the end of a week, which package cron lacks.
const lastSunday = 7

// sundayAsZero lists the days of each item in a weekday field that ends a week with Sunday,
// such as 7, 5-7, 1-7/2 or fri-sun. Package cron refuses all of those, so no spec that it
// reads changes its meaning. Every other item is left for it to read or refuse.
func sundayAsZero(field string) string {
	items := strings.Split(field, ",")
	for i, item := range items {
		span, stepText, stepped := strings.Cut(item, "/")
		from, to, ranged := strings.Cut(span, "-")
		first, step := weekday(from), 1
		last := first
		if ranged {
			last = weekday(to)
		}
		if stepped {
			step, _ = strconv.Atoi(stepText)
		}
		if first < 0 || step < 1 || last != lastSunday && (last != 0 || first == 0) {
			continue
		}
		var days []string
		for d := first; d <= lastSunday; d += min(step, lastSunday+1) {
			days = append(days, strconv.Itoa(d%lastSunday))
		}
		items[i] = strings.Join(days, ",")
	}
	return strings.Join(items, ",")
}

// weekday returns the number of a day from 0 to 7, or -1 if the text is none.
func weekday(text string) int {
	if number, err := strconv.Atoi(text); err == nil && number <= lastSunday {
		return number
	}
	return slices.Index([]string{"sun", "mon", "tue", "wed", "thu", "fri", "sat"}, strings.ToLower(text))
}
