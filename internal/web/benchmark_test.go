package web

import (
	"net/http"
	"testing"

	"github.com/rdu/rdu/internal/storetest"
)

// BenchmarkPages times requests to a store of 100,000 solved systems, which takes a minute to fill.
func BenchmarkPages(b *testing.B) {
	r := newRig(b)
	r.run(storetest.Quick(1, 100_000))
	storetest.SQL(b, r.database, `analyze`)
	b.Run("overview", func(b *testing.B) {
		for b.Loop() {
			r.Handler = Handler(r.store, Options{}) // which has no overview yet
			r.get("", http.StatusOK)
		}
	})
	for _, c := range []struct{ name, address string }{
		{"first page", "systems?collection=c"},
		{"last page", "systems?collection=c&page=1000"},
		{"sorted", "systems?collection=c&sort=-seconds"},
		{"sorted, middle page", "systems?collection=c&sort=name&page=500"},
		{"by name", "systems?collection=c&search=777"},
		{"by status", "systems?collection=c&status=timeout"},
		{"by solutions", "systems?collection=c&solutions=2"},
		{"by a factor that all have", "systems?collection=c&factor=a-b&sort=-seconds"},
		{"system", "system?collection=c&name=s77777"},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				r.get(c.address, http.StatusOK)
			}
		})
	}
}
