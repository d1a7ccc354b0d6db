package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/rdu/rdu/internal/local"
	"github.com/rdu/rdu/internal/testkit"
)

func TestHousekeeping(t *testing.T) {
	t.Parallel()
	sh := newShell(t)
	for line, words := range map[string]string{
		"":                             "Available Commands",
		"version":                      "(engine ",
		"--version":                    "(engine ",
		"completion bash":              "__start_rdu",
		"__complete solve --format js": "json",
		"down":                         "",
	} {
		stdout, _ := sh.run(exitDone, "", strings.Fields(line)...)
		wantWords(t, stdout, words)
	}
	if entries, _ := os.ReadDir(sh.folder); len(entries) > 0 {
		t.Errorf("these commands made %v", entries)
	}
}

func TestMistakesNameTheirCure(t *testing.T) {
	t.Parallel()
	sh := newShell(t)
	for line, words := range map[string]string{
		"slove":                             "solve",
		"-v":                                "rdu --help",
		"solve":                             "standard input",
		"solve --fast -":                    "rdu solve --help",
		"solve --timeout 5 -":               "90s",
		"solve --timeout -1s -":             "positive",
		"solve --memory 500 -":              "500MiB",
		"solve --concurrency 0 -":           "from 1",
		"solve --format xml -":              "text, json, csv",
		"solve absent.rdu":                  "absent.rdu",
		"solve x^2=a":                       "pipe them in",
		"solve - --at a=1 b=2":              "a=1,b=2",
		"solve --variables x y -":           "x,y",
		"list robots":                       "put --collection or --name before",
		"worker robots":                     "put --collection before",
		"verify arm":                        "--name",
		"down now":                          "rdu down --help",
		"completion csh":                    "bash, fish",
		"worker --database postgres:///rdu": "RDU_REDIS_URL",
		"list --redis unix:///absent":       "RDU_DATABASE_URL",
	} {
		stdout, stderr := sh.run(exitFailed, "", strings.Fields(line)...)
		wantWords(t, stderr, words)
		if stdout != "" {
			t.Errorf("rdu %s printed %q", line, stdout)
		}
	}
}

func TestPasswordsAreNeverPrinted(t *testing.T) {
	t.Parallel()
	for _, url := range []string{
		"postgres://rdu:hunter2@/rdu?host=/absent",
		"postgres://rdu:hunter2 %zz@@/rdu?host=/absent",
		"postgres:///rdu?host=/absent&password=hunter2&port=no",
		"host=/absent password='a hunter2' port=no",
	} {
		sh := newShell(t, "RDU_DATABASE_URL="+url, "RDU_REDIS_URL=unix://:hunter2@/absent")
		help, _ := sh.run(exitDone, "", "list", "--help")
		_, failure := sh.run(exitFailed, "", "list")
		_, misplaced := sh.run(exitFailed, "", "solve", "--timeout", url)
		if printed := help + failure + misplaced; strings.Contains(printed, "hunter2") {
			t.Errorf("the password is in:\n%s", printed)
		}
	}
}

func TestReadingNeedsNoRedis(t *testing.T) {
	t.Parallel()
	stdout, _ := newShell(t, "RDU_DATABASE_URL="+testkit.Database(t)).run(exitDone, "", "sql", "select 6*7")
	wantWords(t, stdout, "42")
}

func TestUpAndDown(t *testing.T) {
	t.Parallel()
	sh := newShell(t)
	home, err := local.NewHome(filepath.Join(sh.folder, "data folder"))
	sh.check(err)
	defer sh.run(exitDone, "", "down")

	settings, _ := sh.run(exitDone, "", "up")
	sh.run(exitDone, "", "list")
	_, url, _ := strings.Cut(settings, "RDU_DATABASE_URL='")
	url, _, _ = strings.Cut(url, "'")
	connection, err := pgx.Connect(t.Context(), url)
	sh.check(err)
	defer connection.Close(t.Context())
	_, err = connection.Exec(t.Context(), "table results")
	sh.check(err)

	_, stderr := sh.run(exitDone, "", "down")
	wantWords(t, stderr, "stopped")
	if sh.run(exitDone, "", "list"); home.Running() {
		t.Error("the servers outlive their last command after down")
	}
}

func TestProgressLine(t *testing.T) {
	t.Parallel()
	for want, test := range map[string]struct {
		tally   tally
		resumed int
	}{
		"1,200 done in 10s": {tally{done: 1200}, 0},
		"[#####---------------] 25 of 100 done in 10s, about 30s left, 2 unanswered": {tally{25, 100, "2 unanswered"}, 0},
		"[############--------] 60 of 100 done in 10s, about 40s left":               {tally{done: 60, total: 100}, 50},
		"[##########----------] 50 of 100 done in 10s":                               {tally{done: 50, total: 100}, 50},
	} {
		if got := test.tally.bar() + test.tally.describe(test.resumed, 10*time.Second); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
