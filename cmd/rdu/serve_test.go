package main

import (
	"bufio"
	"io"
	"net"
	"net/http"
	"os/exec"
	"strings"
	"syscall"
	"testing"

	"github.com/rdu/rdu/internal/testkit"
)

// A served is a running "rdu serve".
type served struct {
	sh       *shell
	cmd      *exec.Cmd
	address  string // on loopback
	warnings string
}

func (s *shell) serve(arguments ...string) served {
	s.t.Helper()
	server := served{sh: s, cmd: s.command(append([]string{"serve"}, arguments...)...)}
	messages, err := server.cmd.StderrPipe()
	s.check(err)
	s.check(server.cmd.Start())
	for lines := bufio.NewReader(messages); ; {
		line, err := lines.ReadString('\n')
		s.check(err)
		if address, ok := strings.CutPrefix(strings.TrimSpace(line), "Serving on http://"); ok {
			_, port, err := net.SplitHostPort(address)
			s.check(err)
			server.address = net.JoinHostPort("127.0.0.1", port)
			return server
		}
		server.warnings += line
	}
}

func (s served) get(host, path string) (code int, body string) {
	s.sh.t.Helper()
	request, err := http.NewRequestWithContext(s.sh.t.Context(), http.MethodGet, "http://"+s.address+path, http.NoBody)
	s.sh.check(err)
	request.Host = host
	response, err := http.DefaultClient.Do(request)
	s.sh.check(err)
	defer response.Body.Close()
	text, err := io.ReadAll(response.Body)
	s.sh.check(err)
	return response.StatusCode, string(text)
}

func (s served) stop() {
	s.sh.t.Helper()
	s.sh.check(s.cmd.Process.Signal(syscall.SIGTERM))
	s.sh.check(s.cmd.Wait())
}

func TestServe(t *testing.T) {
	t.Parallel()
	sh := newShell(t, "RDU_DATABASE_URL="+testkit.Database(t), "RDU_REDIS_URL="+testkit.Redis(t))
	sh.run(0, "name: line\nvariables: x\n(a-b)*x = 1\n", "run", "--collection", "c", "-")
	picture, _ := sh.run(0, "", "plot", "line", "--window", "-3:3")

	server := sh.serve("--listen", "127.0.0.1:0")
	if server.warnings != "" {
		t.Errorf("on loopback it warns: %s", server.warnings)
	}
	const plot = "/api/v1/plot?collection=c&name=line&window=-3:3"
	if code, body := server.get(server.address, plot); code != http.StatusOK || body != picture {
		t.Errorf("status %d and\n%s\nwant the picture of rdu plot:\n%s", code, body, picture)
	}
	if code, _ := server.get("other.test", plot); code != http.StatusForbidden {
		t.Errorf("another Host got status %d", code)
	}

	_, refusal := sh.run(2, "", "serve", "--listen", server.address)
	wantWords(t, refusal, "choose another address with --listen")
	server.stop()
}

// In a container the page listens on every address, and its port is published under another number.
func TestServeChecksTheHostOffLoopbackIfAsked(t *testing.T) {
	t.Parallel()
	sh := newShell(t, "RDU_DATABASE_URL="+testkit.Database(t))
	for flag, want := range map[string]int{"--check-host": http.StatusForbidden, "--check-host=false": http.StatusOK} {
		server := sh.serve("--listen", ":0", flag)
		wantWords(t, server.warnings, "the page has no login")
		if code, _ := server.get("localhost:9000", "/"); code != http.StatusOK {
			t.Errorf("with %s, localhost got status %d", flag, code)
		}
		if code, _ := server.get("other.test:9000", "/"); code != want {
			t.Errorf("with %s, another Host got status %d, want %d", flag, code, want)
		}
		server.stop()
	}
}
