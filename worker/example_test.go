package worker_test //nolint:testableexamples // the example needs servers, so it is only compiled

import (
	"context"
	"fmt"
	"os"
	"time"

	"github.com/rdu/rdu/engine/system"
	"github.com/rdu/rdu/producer"
	"github.com/rdu/rdu/store"
	"github.com/rdu/rdu/worker"
)

// Submit a file, solve it, and print the entries whose chains may fail where a = b.
func Example() {
	if err := solveRobots(context.Background(), os.Getenv("RDU_DATABASE_URL"), os.Getenv("RDU_REDIS_URL")); err != nil {
		fmt.Fprintln(os.Stderr, err)
	}
}

func solveRobots(ctx context.Context, databaseURL, redisURL string) error {
	s, err := store.Open(ctx, databaseURL)
	if err != nil {
		return err
	}
	defer s.Close()
	p, err := producer.Open(ctx, s, redisURL)
	if err != nil {
		return err
	}
	defer p.Close()

	entries := system.Read("robots.rdu", system.Options{})
	if _, err := p.Submit(ctx, "robots", entries, producer.Options{Timeout: 10 * time.Second}); err != nil {
		return err
	}
	if err := worker.Run(ctx, s, redisURL, worker.Options{Collections: []string{"robots"}, Drain: true}); err != nil {
		return err
	}
	for r, err := range s.Results(ctx, store.Filter{Collections: []string{"robots"}, Factor: "a-b"}) {
		if err != nil {
			return err
		}
		fmt.Fprintln(os.Stdout, r.Name, r.Solutions)
	}
	return nil
}
