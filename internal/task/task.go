// Package task carries the ids of jobs through Redis, on asynq.
//
// Redis holds nothing that Postgres does not. A task is only a hint to claim a job,
// so it is never retried: if its job is still queued, the reconciler sends another.
package task

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
	"time"

	"github.com/hibiken/asynq"

	"github.com/rdu/rdu/internal/job"
)

// solveType has the version of the payload in it. A release that changes the
// payload takes a new type, and goes on reading this one.
const solveType = "rdu:solve:v1"

type payload struct {
	Job int64 `json:"job"`
}

// newTask returns a task with an id of its own, since asynq refuses the id of a task
// that it has archived. Its timeout leaves room for a second try after a crash.
func newTask(queue string, j job.Queued) (*asynq.Task, error) {
	encoded, err := json.Marshal(payload{j.ID})
	if err != nil {
		return nil, fmt.Errorf("encoding a task: %w", err)
	}
	id := fmt.Sprintf("%d-%x", j.ID, rand.Uint64()) //nolint:gosec // it must differ, not be secret
	return asynq.NewTask(solveType, encoded,
		asynq.Queue(queue), asynq.TaskID(id), asynq.MaxRetry(0), asynq.Timeout(2*j.Timeout+time.Hour)), nil
}

// jobOfID returns the job of the task with an id, or 0 if it is no task of rdu.
func jobOfID(id string) int64 {
	digits, _, _ := strings.Cut(id, "-")
	number, _ := strconv.ParseInt(digits, 10, 64)
	return number
}

// jobOf returns the job of a task.
func jobOf(t *asynq.Task) (int64, error) {
	if t.Type() != solveType {
		return 0, fmt.Errorf("the task %q is not known here; upgrade this worker", t.Type())
	}
	var p payload
	if err := json.Unmarshal(t.Payload(), &p); err != nil {
		return 0, fmt.Errorf("decoding a task: %w", err)
	}
	return p.Job, nil
}
