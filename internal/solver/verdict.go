package solver

import (
	"context"

	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/engine/verify"
)

// check verifies the answer to a request, under the request's limits.
func (s *slot) check(ctx context.Context, request Request, answer result.Answer) (result.Verification, error) {
	r, err := auditing.askIn(ctx, s, &usage{limits: request.Limits}, audit{System: request.System, Answer: answer})
	if f := r.Failure; f != nil {
		return result.Verification{Verdict: verify.Unchecked, Cause: f.Status, Reason: f.of("verdict")}, err
	}
	return result.Verification{Verdict: r.Answer.Verdict, Reason: r.Answer.Reason}, err
}

// judged adds a verdict to an outcome. A wrong answer is no answer.
func (o Outcome) judged(v result.Verification) Outcome {
	if o.Verification = &v; v.Is(verify.Wrong) {
		o.Status, o.Answer, o.Refuted, o.CasesMissing = result.Failed, nil, o.Answer, nil
		o.Error = "the answer was found wrong and is withheld; please report this system as a bug in rdu: " + v.Reason
	}
	return o
}
