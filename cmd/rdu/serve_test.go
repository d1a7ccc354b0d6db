package main

import (
	"cmp"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"os/exec"
	"testing"

	"github.com/rdu/rdu/internal/storetest"
	"github.com/rdu/rdu/internal/testkit"
	"github.com/rdu/rdu/internal/web"
	"github.com/rdu/rdu/store"
)

func TestServe(t *testing.T) {
	t.Parallel()
	database := testkit.Database(t)
	sh := newShell(t, "RDU_DATABASE_URL="+database, "RDU_REDIS_URL="+testkit.Redis(t))
	const systems = `{"name":"../<b>#","variables":["x"],"equations":["(a-b)*x=1"]}
{"name":"twin","variables":["x"],"equations":["(a-b)*x=1"]}
{"name":"bad","variables":["x"],"equations":["x=="]}`
	sh.run(exitUnanswered, systems, "run", "--collection", "c", "-")
	s, err := store.Open(t.Context(), database)
	storetest.Check(t, err)
	defer s.Close()
	handler := web.Handler(s, true)
	odd := "?collection=c&name=" + url.QueryEscape("../<b>#")
	for _, c := range []struct {
		address, want string
		code          int
	}{
		{"localhost/", "2 systems", 200},
		{"localhost/systems?factor=b-a&sort=seconds", "twin", 200},
		{"localhost/systems?sort=x", "sort by", 400},
		{"localhost/system?collection=c&name=bad", "invalid", 200},
		{"localhost/system?collection=c", "no system", 404},
		{"localhost/api/v1/system" + odd, `"name":"twin"`, 200},
		{"localhost/api/v1/plot" + odd, "<svg", 200},
		{"other.test/", "only to localhost", 403},
	} {
		w := httptest.NewRecorder()
		handler.ServeHTTP(w, httptest.NewRequestWithContext(t.Context(), http.MethodGet, "http://"+c.address, http.NoBody))
		if w.Code != c.code {
			t.Errorf("%s: status %d, want %d", c.address, w.Code, c.code)
		}
		wantWords(t, w.Body.String(), c.want)
	}

	server := httptest.NewServer(handler)
	defer server.Close()
	arguments := []string{
		"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
		"--disable-component-update", "--disable-sync", "--user-data-dir=" + t.TempDir(), "--dump-dom",
	}
	if os.Geteuid() == 0 {
		arguments = append(arguments, "--no-sandbox")
	}
	browser := exec.CommandContext(t.Context(), cmp.Or(os.Getenv("RDU_CHROMIUM"), "chromium"), append(arguments, server.URL+"/system"+odd)...)
	page, err := browser.Output()
	storetest.Check(t, err)
	wantWords(t, string(page), "<h1>../&lt;b&gt;#</h1>", "<math", "Duplicates")
}
