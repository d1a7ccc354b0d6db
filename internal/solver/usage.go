package solver

import "time"

// longestStep is the most time that is counted between two looks at a solve.
// A longer gap means that the process was suspended, as by Ctrl-Z or a closed laptop.
const longestStep = time.Second

// overtime is how long past the time limit a parent waits for its child, which keeps that
// limit itself unless it is stuck. It is more than a step, so a parent that was frozen still
// has time to read a reply that was ready within the limit.
const overtime = 2 * longestStep

// A usage is the time and memory that a request has taken so far.
type usage struct {
	limits Limits
	time   time.Duration
	peak   int64
	looked time.Time
}

// resume starts the clock, which stands still between tries.
func (u *usage) resume() { u.looked = time.Now() }

// check is the look of a parent at a running solve. It says for which limit the
// child must be killed, if any.
func (u *usage) check(m memory) error {
	u.note(m)
	return u.verdict(u.time - overtime)
}

// settle says which limit a solve had passed when it replied, if any. The time is the
// child's, since only the child knows how long it ran while its parent did not.
func (u *usage) settle(m memory, r reply) error {
	u.time, u.peak = r.Spent, max(u.peak, m.peak, r.Peak)
	return u.verdict(u.time)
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
