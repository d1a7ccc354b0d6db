package producer

import (
	"cmp"
	"errors"
	"fmt"
	"time"

	"github.com/rdu/rdu/internal/job"
)

// A Priority says which systems are started first. It does not stop a running one.
type Priority string

// The priorities.
const (
	High   Priority = "high"
	Normal Priority = "normal"
	Low    Priority = "low"
)

// Options say how systems are to be solved. The zero value has the defaults.
type Options struct {
	Timeout  time.Duration // for one system; 60 seconds by default
	Memory   int64         // in bytes, for one system; 2 GiB by default
	Priority Priority      // Normal by default
}

func (o Options) settings() (job.Settings, error) {
	priority, known := map[Priority]job.Priority{High: job.High, Normal: job.Normal, Low: job.Low}[cmp.Or(o.Priority, Normal)]
	if !known {
		return job.Settings{}, fmt.Errorf("%q is not a priority; use high, normal or low", o.Priority)
	}
	if o.Timeout < 0 || o.Memory < 0 {
		return job.Settings{}, errors.New("the limits on time and memory must be positive")
	}
	limits := job.Limits{Timeout: max(cmp.Or(o.Timeout, time.Minute), time.Microsecond), Memory: cmp.Or(o.Memory, 2<<30)}
	return job.Settings{Limits: limits, Priority: priority}, nil
}
