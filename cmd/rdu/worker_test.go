package main

import (
	"encoding/json"
	"net"
	"strings"
	"testing"

	"github.com/rdu/rdu/internal/storetest"
)

func TestWorkerLogs(t *testing.T) {
	t.Parallel()
	l := newLab(t)
	l.run(0, storetest.Quick(1, 1), "submit", "-")
	_, log := l.run(0, "", "worker", "--drain", "--metrics", "127.0.0.1:0", "--log-format", "json", "--log-level", "debug",
		"--name", "redis://:hunter2@host")
	for line := range strings.Lines(log) {
		if !json.Valid([]byte(line)) {
			t.Errorf("not JSON: %s", line)
		}
	}
	wantWords(t, log, `"address":"127.0.0.1:`, `"level":"DEBUG","msg":"solve ended"`, `"status":"solved"`)
	wantNoPassword(t, log)
	if _, log := l.run(0, "", "worker", "--drain", "--log-level", "warn"); log != "" {
		t.Errorf("at the level warn: %s", log)
	}

	taken, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	l.check(err)
	defer taken.Close()
	_, log = l.run(2, "", "worker", "--metrics", taken.Addr().String(), "--log-format", "json")
	wantWords(t, log, `"level":"ERROR"`, "a free address")
}
