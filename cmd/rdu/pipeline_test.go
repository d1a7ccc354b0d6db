package main

import (
	"sync"
	"testing"

	"github.com/rdu/rdu/internal/storetest"
	"github.com/rdu/rdu/store"
)

// The reader holds its connection until the command has ended, as a silent Postgres would.
func TestACommandEndsThoughAConnectionIsStuck(t *testing.T) {
	t.Parallel()
	l := newLab(t)
	l.run(0, storetest.Quick(1, 1), "submit", "-")
	stuck, ended := make(chan struct{}), make(chan struct{})
	var reader sync.WaitGroup
	l.check(openStore(t.Context(), l.databaseURL, func(s *store.Store) error {
		reader.Go(func() {
			for _, err := range s.Entries(t.Context(), store.Filter{}) {
				if close(stuck); err != nil {
					t.Error(err)
				}
				<-ended
			}
		})
		<-stuck
		return nil
	}))
	close(ended)
	reader.Wait()
}
