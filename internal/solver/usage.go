package solver

import "time"

// longestStep is the most time that is counted between two looks at a solve.
// A longer gap means that rdu was suspended, by Ctrl-Z or a closed laptop, and
// its solvers with it.
const longestStep = time.Second

// A usage is the time and memory that a request has taken so far.
type usage struct {
	limits Limits
	time   time.Duration
	before time.Duration // the part of it that earlier tries took
	peak   int64
	looked time.Time
}

// resume starts the clock, which stands still between tries.
func (u *usage) resume() { u.looked, u.before = time.Now(), u.time }

// check takes note of a running solve, and says which limit it has passed, if any.
func (u *usage) check(m memory) error {
	u.note(m)
	return u.verdict(u.time)
}

// settle is check for a finished solve, which knows its own time.
func (u *usage) settle(m memory, seconds float64) error {
	u.note(m)
	return u.verdict(min(u.time, u.before+time.Duration(seconds*float64(time.Second))))
}

func (u *usage) note(m memory) {
	now := time.Now()
	u.time += min(now.Sub(u.looked), longestStep)
	u.looked = now
	u.peak = max(u.peak, m.peak)
}

func (u *usage) verdict(spent time.Duration) error {
	switch {
	case u.limits.Memory > 0 && u.peak > u.limits.Memory:
		return errMemory
	case u.limits.Timeout > 0 && spent >= u.limits.Timeout:
		return errTimeout
	}
	return nil
}

// memory is a reading of a gauge, in bytes.
type memory struct {
	resident int64
	peak     int64 // since the last reset
}
