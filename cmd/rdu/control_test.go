package main

import (
	"io"
	"strings"
	"syscall"
	"testing"

	"github.com/rdu/rdu/internal/storetest"
	"github.com/rdu/rdu/internal/testkit"
)

// startWorker starts a worker with one solver, which ends with the test.
func (l lab) startWorker() {
	l.t.Helper()
	worker := l.start("worker", "--concurrency", "1")
	l.t.Cleanup(func() {
		_ = worker.Process.Signal(syscall.SIGTERM)
		_ = worker.Wait()
	})
}

func TestRerunAndCancel(t *testing.T) {
	t.Parallel()
	l := newLab(t)
	l.run(1, mixedCollection, "run", "--collection", "mix", "-")
	l.run(1, testkit.Endless(), "run", "--collection", "slow", "--timeout", "50ms", "-")
	l.startWorker()

	stdout, stderr := l.run(0, "", "rerun", "--collection", "mix", "--wait")
	wantWords(t, stderr+stdout, "queued 5 systems; 1 duplicate", "4 solves: 3 solved, 1 positive dimensional")
	stdout, _ = l.run(1, "", "rerun", "--status", "timeout", "--timeout", "60ms", "--wait")
	wantWords(t, stdout, "1 solve: 1 timeout")

	waiting := l.start("rerun", "--status", "timeout", "--timeout", "1h", "--wait")
	l.await(`status = 'running' from results where name = 'endless'`)
	_, stderr = l.run(0, "", "cancel", "--name", "endless")
	summary, _ := io.ReadAll(waiting.stdout)
	_ = waiting.Wait()
	wantWords(t, stderr+string(summary), "cancelled 1 system", "1 solve: 1 cancelled")
	l.run(0, "", "rerun", "--name", "square", "--wait") // so the one solver is free again
}

func TestHardSystemsDoNotHoldBackEasyOnes(t *testing.T) {
	t.Parallel()
	l := newLab(t)
	l.run(0, testkit.Endless(), "submit", "--collection", "hard", "--first-try", "200ms", "--timeout", "1h", "-")
	l.run(0, storetest.Quick(1, 300), "submit", "--collection", "easy", "-")
	l.run(0, storetest.Quick(301, 301), "submit", "--collection", "urgent", "--priority", "high", "-")
	l.startWorker()
	l.await(`count(*) = 301 from results where status = 'solved'`)
	l.await(`exists (select from attempts where status = 'running' and timeout_seconds = 3600)`)
	storetest.Want(t, l.databaseURL, `
		select collection, a.status from results join attempts a using (fingerprint) group by 1, 2 order by max(started_at)`,
		"urgent|solved", "hard|timeout", "easy|solved", "hard|running")
}

func TestSchedules(t *testing.T) {
	t.Parallel()
	l := newLab(t)
	l.run(0, storetest.Quick(1, 1), "run", "--collection", "c", "-")
	_, stderr := l.run(0, "", "schedule", "add", "nightly", "--cron", "30 2 * * *", "--timezone", "Asia/Tokyo",
		"--collection", "c", "--factor", "b - a", "--timeout", "1h", "--priority", "low")
	wantWords(t, stderr, "02:30:00 JST", "no worker")
	stdout, _ := l.run(0, "", "schedule", "list")
	wantWords(t, stdout, "nightly", "never", "--collection c --factor 'b - a' --timeout 1h0m0s --priority low")

	storetest.SQL(t, l.databaseURL, `update rdu_store.schedules set next_at = now() - interval '1 week'`)
	l.run(0, "", "worker", "--drain")
	storetest.Want(t, l.databaseURL, `select timeout_seconds from attempts order by 1`, "60", "3600")

	_, stderr = l.run(0, "", "schedule", "add", "odd", "--cron", "0 2 */2 * 7", "--status", "failed")
	wantWords(t, stderr, "crontab asks for both")

	l.run(0, "", "schedule", "remove", "nightly")
	l.run(0, "", "schedule", "add", "often", "--cron", "@every 1s")
	l.startWorker()
	l.await(`count(*) >= 4 from attempts`)
}

func TestControlCommandsSayWhatIsWrong(t *testing.T) {
	t.Parallel()
	l := newLab(t)
	l.run(0, storetest.Quick(1, 2), "submit", "--collection", "robots", "-")
	const mistyped = `no collection is named "robot"; choose from "robots"`
	for _, c := range []struct {
		line string
		code int
		want string
	}{
		{"rerun --collection robot", 2, mistyped},
		{"cancel --collection robots --collection robot", 2, mistyped},
		{"delete --collection robot", 2, mistyped},
		{"schedule add s --cron @daily --collection robot", 2, mistyped},
		{"list --collection robot", 0, mistyped},
		{"cancel --name=", 2, "give a value"},
		{"cancel --collection=", 2, "cannot name a collection"},
		{"cancel --status solved", 0, "nothing to cancel"},
		{"rerun --outdated --wait", 0, "nothing to rerun"},
		{"schedule add s", 2, "--cron"},
		{"schedule add s --cron nightly", 2, "30 2 * * *"},
		{"schedule add s --cron @daily --timezone Berlin", 2, "Europe/Berlin"},
		{"schedule add s --cron @daily --factor a+", 2, "cannot be read"},
		{"schedule add s --cron @daily --collection robots", 0, "UTC"},
		{"schedule add s --cron @daily", 2, "already"},
		{"schedule remove t", 2, "no schedule is named"},
		{"schedule delete s", 2, "add, list, remove"},
		{"delete --yes", 2, "--collection"},
		{"delete --collection robots", 2, `add --yes to delete "robots" with its 2 systems (2 queued)`},
		{"delete --collection robots --yes", 0, `deleted 2 systems of "robots"`},
		{"schedule list", 0, "there is no schedule"},
	} {
		_, stderr := l.run(c.code, "y\n", strings.Fields(c.line)...)
		wantWords(t, stderr, c.want)
	}
}
