package producer_test

import (
	"log/slog"
	"strings"
	"sync"
	"testing"

	"github.com/rdu/rdu/internal/storetest"
	"github.com/rdu/rdu/internal/testkit"
	"github.com/rdu/rdu/producer"
	"github.com/rdu/rdu/store"
	"github.com/rdu/rdu/worker"
)

func TestEqualSystemsSubmittedAtOnceAreSolvedOnce(t *testing.T) {
	t.Parallel()
	redisURL := testkit.Redis(t)
	p, url := open(t, redisURL)
	s, err := store.Open(t.Context(), url)
	storetest.Check(t, err)
	defer s.Close()
	work := func() error {
		return worker.Run(t.Context(), s, redisURL, worker.Options{Concurrency: 1, Drain: true, Logger: slog.New(slog.DiscardHandler)})
	}

	var colleagues sync.WaitGroup
	start := make(chan struct{})
	for _, names := range []string{"ab", "cd", "qp", "zy"} {
		text := strings.ReplaceAll(storetest.Quick(1, 600), "(a-b)*x^2 + a*x", "(#-%)*x^2 + #*x")
		text = strings.NewReplacer("#", names[:1], "%", names[1:]).Replace(text)
		colleagues.Go(func() {
			<-start
			_, err := p.Submit(t.Context(), names, storetest.Read(text), producer.Options{})
			if err == nil {
				err = work()
			}
			if err != nil {
				t.Error(err)
			}
		})
	}
	close(start)
	colleagues.Wait()
	storetest.Want(t, url, `select status, count(*) from attempts where status <> 'interrupted' group by 1`, "solved|600")
	storetest.Want(t, url, `select entries, count(*) from duplicates group by 1`, "4|600")
	storetest.Want(t, url, `select collection, factor, count(*) from rdu_factors where terms = 2 group by 1, 2 order by 1`,
		"ab|a-b|600", "cd|c-d|600", "qp|p-q|600", "zy|y-z|600")
}
