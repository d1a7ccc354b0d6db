package task

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/hibiken/asynq"
	"github.com/redis/go-redis/v9"

	"github.com/rdu/rdu/internal/job"
)

// A Queue delivers the jobs of one scope of one database. It is a queue of asynq for
// each priority. A job may be in several at once, and goes to the first claim.
type Queue struct {
	ledger job.Ledger
	scope  job.Scope
	prefix string
	redis  *redis.Client
	client *asynq.Client
}

// Open connects to Redis at a URL.
func Open(ctx context.Context, url string, ledger job.Ledger, scope job.Scope) (*Queue, error) {
	options, err := parseURL(url)
	if err != nil {
		return nil, err
	}
	q := &Queue{ledger: ledger, prefix: "rdu:" + ledger.Namespace(), redis: redis.NewClient(options)}
	if q.scope = slices.Compact(slices.Sorted(slices.Values(scope))); len(scope) > 0 {
		sum := sha256.Sum256([]byte(strings.Join(q.scope, "\x00")))
		q.prefix += fmt.Sprintf(":%x", sum[:8])
	}
	if err := q.Probe(ctx); err != nil {
		return nil, errors.Join(err, q.Close())
	}
	q.redis.AddHook(brake{})
	q.client = asynq.NewClientFromRedisClient(q.redis)
	return q, nil
}

// Probe checks that Redis answers, and lets this user run scripts on the queue's keys.
func (q *Queue) Probe(ctx context.Context) error {
	key := "asynq:{" + q.name(job.Normal) + "}:pending"
	if err := q.redis.Eval(ctx, `return redis.call("EXISTS", KEYS[1])`, []string{key}).Err(); err != nil {
		return explain(err, q.redis.Options().TLSConfig != nil)
	}
	return nil
}

// Close closes the connections.
func (q *Queue) Close() error { return q.redis.Close() }

// Evicts returns the policy by which Redis drops tasks when it is full, if it has
// one and will tell.
func (q *Queue) Evicts(ctx context.Context) (policy string, evicts bool) {
	memory := q.redis.InfoMap(ctx, "memory")
	policy = memory.Item("Memory", "maxmemory_policy")
	return policy, strings.HasPrefix(policy, "allkeys") && memory.Item("Memory", "maxmemory") != "0"
}

// Discard removes the queue from Redis if it is for a scope, whose work is done. It may
// hold tasks for jobs that other workers took. Whatever stays behind does no harm.
func (q *Queue) Discard() {
	if len(q.scope) == 0 {
		return
	}
	inspector := asynq.NewInspectorFromRedisClient(q.redis)
	for _, priority := range job.Priorities() {
		_ = inspector.DeleteQueue(q.name(priority), true)
	}
}

func (q *Queue) name(p job.Priority) string {
	return q.prefix + ":" + [...]string{"low", "normal", "high"}[p-job.Low]
}
