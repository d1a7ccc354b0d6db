package web

import (
	"encoding/json"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/rdu/rdu/internal/storetest"
	"github.com/rdu/rdu/internal/testkit"
	"github.com/rdu/rdu/producer"
	"github.com/rdu/rdu/store"
	"github.com/rdu/rdu/worker"
)

func TestMain(m *testing.M) { testkit.Main(m) }

// hostile would be markup, a path, a query and a change of direction if it were not kept as text.
const hostile = "../<img src=x onerror=\"alert(1)\">'&a=b#\u202e"

// A rig is a site over servers of its own.
type rig struct {
	http.Handler

	tb              testing.TB
	database, redis string
	store           *store.Store
	producer        *producer.Producer
	log             strings.Builder
}

func newRig(tb testing.TB) *rig {
	tb.Helper()
	r := &rig{tb: tb, database: testkit.Database(tb), redis: testkit.Redis(tb)}
	var err error
	r.store, err = store.Open(tb.Context(), r.database)
	r.check(err)
	tb.Cleanup(r.store.Close)
	r.producer, err = producer.Open(tb.Context(), r.store, r.redis)
	r.check(err)
	tb.Cleanup(func() { r.producer.Close() })
	r.Handler = Handler(r.store, Options{Loopback: true, Log: slog.New(slog.NewTextHandler(&r.log, nil))})
	return r
}

func (r *rig) check(err error) {
	r.tb.Helper()
	storetest.Check(r.tb, err)
}

func (r *rig) submit(collection, systems string, o producer.Options) {
	r.tb.Helper()
	_, err := r.producer.Submit(r.tb.Context(), collection, storetest.Read(systems), o)
	r.check(err)
}

func (r *rig) drain() {
	r.tb.Helper()
	r.check(worker.Run(r.tb.Context(), r.store, r.redis, worker.Options{Drain: true, Logger: slog.New(slog.DiscardHandler)}))
}

// run solves some systems as the collection c.
func (r *rig) run(systems string) {
	r.tb.Helper()
	r.submit("c", systems, producer.Options{})
	r.drain()
}

func (r *rig) request(method, address string) *httptest.ResponseRecorder {
	w := httptest.NewRecorder()
	r.ServeHTTP(w, httptest.NewRequestWithContext(r.tb.Context(), method, address, http.NoBody))
	return w
}

// get returns what is at a relative address, and requires a status and some words.
func (r *rig) get(address string, code int, words ...string) string {
	r.tb.Helper()
	address, _, _ = strings.Cut(address, "#")
	w := r.request(http.MethodGet, "http://localhost/"+address)
	body := w.Body.String()
	if w.Code != code {
		r.tb.Fatalf("%.200s has status %d, want %d:\n%.2000s\n%s", address, w.Code, code, body, &r.log)
	}
	for _, word := range words {
		if !strings.Contains(body, word) {
			r.tb.Errorf("%.200s lacks %q:\n%.9000s", address, word, body)
		}
	}
	return body
}

func decoded[T any](r *rig, address string) (value T) {
	r.tb.Helper()
	r.check(json.Unmarshal([]byte(r.get("api/v1/"+address, http.StatusOK)), &value))
	return value
}

// record returns a line of JSON input.
func record(name, variables string, equations ...string) string {
	line, _ := json.Marshal(struct { //nolint:errchkjson // strings always encode
		Name      string   `json:"name"`
		Variables []string `json:"variables"`
		Equations []string `json:"equations"`
	}{name, strings.Fields(variables), equations})
	return string(line) + "\n"
}

// sampler has a system of each kind.
var sampler = record("line", "x", "(a-b)*x=1") + record("twin", "y", "(b-a)*y+1") + record("cubic", "x", "(a-b)*x^3+x=c") +
	record("curve", "x y", "a*y^2=x") + record("none", "x", "x", "x=a") + record("plain", "x", "x^2=2") + record("bad", "x", "x==")
