package step

import (
	"time"

	"github.com/rdu/rdu/engine/result"
)

// Limits bound a solve, or a step of it.
type Limits struct {
	Timeout time.Duration `json:"timeout_ns,omitzero"`
	Memory  int64         `json:"memory_bytes,omitzero"` // resident in the solver process
}

// Lift reports whether l exceeds the limit that an attempt under former limits has reached,
// if its status says that it reached one.
func (l Limits) Lift(reached result.Status, former Limits) bool {
	return reached == result.Timeout && l.Timeout > former.Timeout || reached == result.OutOfMemory && l.Memory > former.Memory
}
