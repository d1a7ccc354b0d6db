package result

import "github.com/rdu/rdu/engine/verify"

// A Verification is how the check of an answer against its system ended. A result
// whose answer was found wrong has the status [Failed], and no answer.
type Verification struct {
	Verdict verify.Verdict `json:"verdict"`
	// Cause is [Timeout], [OutOfMemory] or [Failed], if that left the answer unchecked.
	Cause Status `json:"cause,omitzero"`
	// Reason says what is wrong, or why the answer is unchecked.
	Reason string `json:"reason,omitzero"`
}

// Is reports whether there was a check, and it had the verdict.
func (v *Verification) Is(verdict verify.Verdict) bool { return v != nil && v.Verdict == verdict }

// verification writes the verdict on an answer. That on a wrong one is the result's error.
func (p *page) verification(v *Verification) {
	switch {
	case v.Is(verify.Right):
		p.linef("  verified")
	case v.Is(verify.Unchecked):
		p.linef("  unchecked: %s", v.Reason)
	}
}
