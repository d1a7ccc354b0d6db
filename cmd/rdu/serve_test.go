package main

import (
	"bufio"
	"io"
	"net/http"
	"strings"
	"syscall"
	"testing"

	"github.com/rdu/rdu/internal/testkit"
)

func TestServe(t *testing.T) {
	t.Parallel()
	sh := newShell(t, "RDU_DATABASE_URL="+testkit.Database(t), "RDU_REDIS_URL="+testkit.Redis(t))
	sh.run(0, "name: line\nvariables: x\n(a-b)*x = 1\n", "run", "--collection", "c", "-")
	picture, _ := sh.run(0, "", "plot", "line", "--window", "-3:3")

	server := sh.command("serve", "--listen", "127.0.0.1:0")
	messages, err := server.StderrPipe()
	sh.check(err)
	sh.check(server.Start())
	greeting, err := bufio.NewReader(messages).ReadString('\n')
	sh.check(err)
	address := strings.TrimSpace(strings.TrimPrefix(greeting, "Serving on http://"))
	get := func(host string) (int, string) {
		request, err := http.NewRequestWithContext(t.Context(), http.MethodGet,
			"http://"+address+"/api/v1/plot?collection=c&name=line&window=-3:3", http.NoBody)
		sh.check(err)
		request.Host = host
		response, err := http.DefaultClient.Do(request)
		sh.check(err)
		defer response.Body.Close()
		body, err := io.ReadAll(response.Body)
		sh.check(err)
		return response.StatusCode, string(body)
	}
	if code, served := get(address); code != http.StatusOK || served != picture {
		t.Errorf("status %d and\n%s\nwant the picture of rdu plot:\n%s", code, served, picture)
	}
	if code, _ := get("other.test"); code != http.StatusForbidden {
		t.Errorf("another Host got status %d", code)
	}

	_, refusal := sh.run(2, "", "serve", "--listen", address)
	wantWords(t, refusal, "choose another address with --listen")
	sh.check(server.Process.Signal(syscall.SIGTERM))
	sh.check(server.Wait())
}
