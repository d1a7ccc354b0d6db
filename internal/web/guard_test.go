package web

import (
	"context"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/rdu/rdu/internal/storetest"
)

func TestHostsAndMethods(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	for host, code := range map[string]int{
		"localhost": 200, "LocalHost:80": 200, "127.0.0.1:8080": 200, "[::1]:8080": 200,
		"other.test": 403, "localhost.other.test": 403, "127.0.0.1.other.test:8080": 403, "192.0.2.1": 403,
	} {
		for _, path := range []string{"/", "/api/v1/overview", "/static/site.js"} {
			w := r.request(http.MethodGet, "http://"+host+path)
			if sent := w.Header().Get("Content-Security-Policy"); w.Code != code || !strings.HasPrefix(sent, "default-src 'none'") {
				t.Errorf("%s%s has status %d and the policy %q, want status %d", host, path, w.Code, sent, code)
			}
		}
	}
	for _, method := range []string{http.MethodPost, http.MethodPut, http.MethodDelete} {
		if w := r.request(method, "http://localhost/api/v1/systems"); w.Code != http.StatusMethodNotAllowed {
			t.Errorf("%s has status %d", method, w.Code)
		}
	}
	r.Handler = Handler(r.store, Options{})
	if w := r.request(http.MethodGet, "http://other.test/"); w.Code != http.StatusOK {
		t.Errorf("off loopback, another Host has status %d", w.Code)
	}
}

func TestRefusalsNameTheirCause(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	r.run(sampler)
	for _, c := range []struct {
		address string
		code    int
		cause   string
	}{
		{"systems?sort=id;drop", 400, "percent-encode"},
		{"systems?sort=id+desc", 400, "is not a column"},
		{"systems?status=done", 400, "is not a status"},
		{"systems?solutions=-1", 400, "whole number"},
		{"systems?page=0", 400, "from 1"},
		{"systems?page=99999999999999999999", 400, "from 1"},
		{"systems?factor=(a", 400, "cannot be read"},
		{"systems?factor_sha256=abc", 400, "64 hexadecimal"},
		{"system?name=line", 400, "give the collection"},
		{"system?collection=c&name=%00%ff", 404, "no system has"},
		{"nowhere/at/all", 404, "no page"},
	} {
		r.get(c.address, c.code, "<h1>", c.cause)
		r.get("api/v1/"+c.address, c.code, `{"error":"`, c.cause)
	}
	r.get("nowhere/at/all", 404, `href="../../static/site.css"`)
	r.get("systems?collection=%00%ff&search=%00&fingerprint=%ff", 200, "0 systems")
	r.get("api/v1/export?collection=c&name=line&format=word", 400, "maple")
	r.get("api/v1/plot?collection=c&name=line&x=z", 400, "not a parameter")
	r.get("api/v1/plot?collection=c&name=bad", 404, "its status is invalid")
	r.get("system?collection=c&name=line&window=3:1", 200, "put its lower end first")
	r.get("polynomial?collection=c&name=line&sha256=0", 404, "no longer has")
	if r.log.Len() > 0 {
		t.Errorf("the faults of requests were logged: %s", &r.log)
	}

	storetest.SQL(t, r.database, `alter table rdu_store.schedules rename to secret`)
	if page := r.get("", 500, "the log"); strings.Contains(page, "rdu_store") || !strings.Contains(r.log.String(), "rdu_store") {
		t.Errorf("the words of Postgres belong in the log alone:\n%s\n%s", page, &r.log)
	}
}

func TestRequestsAreBounded(t *testing.T) {
	t.Parallel()
	synctest.Test(t, func(t *testing.T) {
		var running atomic.Int32
		s := &site{slots: make(chan struct{}, mostRequests)}
		handler := s.bounded(func(ctx context.Context, _ url.Values) (reply, error) {
			running.Add(1)
			<-ctx.Done()
			return reply{}, ctx.Err()
		})
		codes, began := make(chan int), time.Now()
		for range 2 * mostRequests {
			go func() {
				w := httptest.NewRecorder()
				handler.ServeHTTP(w, httptest.NewRequestWithContext(t.Context(), http.MethodGet, "/api/v1/slow", http.NoBody))
				codes <- w.Code
			}()
		}
		if synctest.Wait(); running.Load() != mostRequests {
			t.Errorf("%d requests run at once, want %d", running.Load(), mostRequests)
		}
		for range 2 * mostRequests {
			if code := <-codes; code != http.StatusServiceUnavailable || time.Since(began) != mostTime {
				t.Errorf("status %d after %v on the test's clock", code, time.Since(began))
			}
		}
	})
}

func TestRecentSharesALoad(t *testing.T) {
	t.Parallel()
	synctest.Test(t, func(t *testing.T) {
		shared, loads := newRecent[int](), 0
		for _, c := range []struct {
			wait time.Duration
			want int
		}{{0, 1}, {8 * time.Second, 1}, {2 * time.Second, 2}} {
			time.Sleep(c.wait) // on the test's clock
			got, err := shared.get(t.Context(), func(context.Context) (int, error) {
				time.Sleep(time.Second)
				loads++
				return loads, nil
			})
			if got != c.want || err != nil {
				t.Errorf("after another %v: load %d, %v; want load %d", c.wait, got, err, c.want)
			}
		}
	})
}
