// Package release holds rdu to two promises: what a release offered keeps working, and what it
// stored opens whole.
//
// A folder in testdata has what one release stored, and the facts that it then told of that and
// of itself. The tests of cmd/rdu open each with this build, which must tell all those facts
// too, and scripts/check-api compares the Go packages with the commit's. To add a release:
//
//	go run ./internal/release/record COMMIT
package release

import (
	"context"
	"encoding/json"
	"strings"

	"github.com/redis/go-redis/v9"
)

// The files of a record.
const (
	SystemsFile  = "systems.rdu"  // what was submitted
	DatabaseFile = "database.sql" // by pg_dump
	QueueFile    = "queue.json"   // a list of [Key]
	LayoutFile   = "rdu-format"   // of the data folder
	BackupFile   = "backup.jsonl" // unpacked, if the release has backups
	FactsFile    = "facts.txt"    // see [Facts]
)

// Corrected is a collection of results that releases have shown wrongly. It is in no fact, and
// the tests know its right values.
const Corrected = "corrected"

// A Key is a list of the ids of tasks, or the hash of one task.
type Key struct {
	Name   string            `json:"name"`
	List   []string          `json:"list,omitempty"`
	Fields map[string][]byte `json:"fields,omitempty"`
}

// SaveQueue returns the tasks that wait in Redis, as JSON.
func SaveQueue(ctx context.Context, client *redis.Client) ([]byte, error) {
	lists, err := client.Keys(ctx, "asynq:{*}:pending").Result()
	if err != nil {
		return nil, err
	}
	var keys []Key
	for _, name := range lists {
		ids, err := client.LRange(ctx, name, 0, -1).Result()
		if err != nil {
			return nil, err
		}
		keys = append(keys, Key{Name: name, List: ids})
		for _, id := range ids {
			task := Key{Name: strings.TrimSuffix(name, "pending") + "t:" + id, Fields: map[string][]byte{}}
			fields, err := client.HGetAll(ctx, task.Name).Result()
			if err != nil {
				return nil, err
			}
			for field, value := range fields {
				task.Fields[field] = []byte(value)
			}
			keys = append(keys, task)
		}
	}
	return json.MarshalIndent(keys, "", " ")
}

// LoadQueue is the inverse of [SaveQueue]. It returns the lists that hold the tasks.
func LoadQueue(ctx context.Context, client *redis.Client, saved []byte) (lists []string, err error) {
	var keys []Key
	if err := json.Unmarshal(saved, &keys); err != nil {
		return nil, err
	}
	_, err = client.Pipelined(ctx, func(p redis.Pipeliner) error {
		for _, key := range keys {
			if key.List != nil {
				p.RPush(ctx, key.Name, key.List)
				lists = append(lists, key.Name)
			}
			for field, value := range key.Fields {
				p.HSet(ctx, key.Name, field, value)
			}
		}
		return nil
	})
	return lists, err
}
