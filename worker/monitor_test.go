package worker

import (
	"io"
	"net"
	"net/http"
	"os"
	"regexp"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/rdu/rdu/internal/storetest"
	"github.com/rdu/rdu/internal/testkit"
)

func TestMetricsAndHealthFollowTheServers(t *testing.T) {
	t.Parallel()
	postgres, redis := testkit.PrivatePostgres(t), testkit.PrivateRedis(t)
	f := newFleet(t, postgres.URL, redis.URL)
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	storetest.Check(t, err)
	var running sync.WaitGroup
	t.Cleanup(running.Wait)
	running.Go(func() { f.run(t.Context(), Options{Monitor: listener}) })

	await := func(path string, status int, lines ...string) (body string) {
		t.Helper()
		for _, line := range lines {
			testkit.Eventually(t, path+" has "+line, func() bool {
				var got int
				got, body = get(t, "http://"+listener.Addr().String()+path)
				return got == status && strings.Contains(body, line+"\n")
			})
		}
		return body
	}
	f.submit("slow", testkit.Endless(), 50*time.Millisecond)
	f.submit("quick", storetest.Quick(1, 3), 0)
	await("/healthz", http.StatusOK, `{"postgres":true,"redis":true}`)
	await("/metrics", http.StatusOK, `rdu_solves_total{status="solved"} 3`, `rdu_solves_total{status="timeout"} 1`,
		`rdu_solves_total{status="failed"} 0`, `rdu_solve_seconds_count 4`, `rdu_solvers 1`, `rdu_jobs_held 0`)

	redis.Crash()
	await("/healthz", http.StatusServiceUnavailable, `{"postgres":true,"redis":false}`)
	redis.Start()
	postgres.Crash()
	await("/healthz", http.StatusServiceUnavailable, `{"postgres":false,"redis":true}`)
	all := await("/metrics", http.StatusOK, `rdu_server_up{server="postgres"} 0`, `rdu_server_up{server="redis"} 1`)
	postgres.Start()
	await("/healthz", http.StatusOK, `{"postgres":true,"redis":true}`)

	page, err := os.ReadFile("../docs/workers.md")
	storetest.Check(t, err)
	for _, name := range regexp.MustCompile(`# TYPE (rdu_\w+)`).FindAllStringSubmatch(all, -1) {
		if !strings.Contains(string(page), "`"+name[1]) {
			t.Errorf("the docs lack %s", name[1])
		}
	}
}

func get(t *testing.T, url string) (status int, body string) {
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), http.MethodGet, url, nil)
	storetest.Check(t, err)
	response, err := http.DefaultClient.Do(request)
	storetest.Check(t, err)
	defer response.Body.Close()
	text, err := io.ReadAll(response.Body)
	storetest.Check(t, err)
	return response.StatusCode, string(text)
}

func TestASilentServerIsNotUp(t *testing.T) {
	t.Parallel()
	var c contact
	if c.reached.Store(new(time.Now().Add(-staleAfter))); c.up() {
		t.Error("up, though its last reply is stale")
	}
}
