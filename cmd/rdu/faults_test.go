package main

// Each test here does to real processes what a bad weekend does, and requires
// that all work is then there, once, with no help from an operator.

import (
	"errors"
	"fmt"
	"io"
	"os/exec"
	"strconv"
	"strings"
	"syscall"
	"testing"

	goredis "github.com/redis/go-redis/v9"

	"github.com/rdu/rdu/internal/storetest"
	"github.com/rdu/rdu/internal/testkit"
)

const endlessIsRunning = `exists (select from results where name = 'endless' and status = 'running')`

// ps returns the fields of the processes that ps lists, a row for each.
func (l lab) ps(fields string) (rows [][]string) {
	l.t.Helper()
	listing, err := exec.CommandContext(l.t.Context(), "ps", "-A", "-o", fields).Output()
	l.check(err)
	for line := range strings.Lines(string(listing)) {
		rows = append(rows, strings.Fields(line))
	}
	return rows
}

// busySolver waits until a worker has a child, other than the given one, that has
// computed for a second, and returns its process id.
func (l lab) busySolver(worker *session, not int) (pid int) {
	l.t.Helper()
	testkit.Eventually(l.t, "a solver is busy", func() bool {
		for _, row := range l.ps("ppid,pid,time") {
			seconds, _, _ := strings.Cut(row[2], ".")
			if pid, _ = strconv.Atoi(row[1]); row[0] == strconv.Itoa(worker.Process.Pid) && pid != not {
				return strings.Trim(seconds, "0:") != ""
			}
		}
		return false
	})
	return pid
}

func (l lab) awaitEnd(pid int) {
	l.t.Helper()
	testkit.Eventually(l.t, "the solver has ended", func() bool {
		for _, row := range l.ps("pid,state") {
			if row[0] == strconv.Itoa(pid) && !strings.HasPrefix(row[1], "Z") {
				return false
			}
		}
		return true
	})
}

// terminate stops a worker as a service manager does, and requires a clean exit.
func (l lab) terminate(worker *session) {
	l.t.Helper()
	l.check(worker.Process.Signal(syscall.SIGTERM))
	l.check(worker.Wait())
}

func TestAKilledWorkerLosesNothingAndLeavesNoChild(t *testing.T) {
	t.Parallel()
	l := newLab(t)
	l.run(0, testkit.Endless(), "submit", "--timeout", "1h", "--memory", "1TiB", "-")
	doomed := l.start("worker", "--name", "doomed", "--concurrency", "1")
	solver := l.busySolver(doomed, 0)
	l.check(doomed.Process.Kill())
	_ = doomed.Wait()
	l.awaitEnd(solver)

	heir := l.start("worker", "--name", "heir")
	l.await(`count(*) = 2 from attempts`)
	storetest.Want(t, l.databaseURL, `select worker, status from attempts order by 1`, "doomed|lost", "heir|running")
	l.terminate(heir)
}

func TestAWorkerThatWakesTooLateStopsItsSolve(t *testing.T) {
	t.Parallel()
	l := newLab(t)
	l.run(0, testkit.Endless(), "submit", "--timeout", "1h", "--memory", "1TiB", "-")
	sleeper := l.start("worker", "--name", "sleeper", "--concurrency", "1")
	solver := l.busySolver(sleeper, 0)
	l.check(syscall.Kill(-sleeper.Process.Pid, syscall.SIGSTOP)) // as when a laptop's lid is shut

	heir := l.start("worker", "--name", "heir")
	l.await(`count(*) = 2 from attempts`)
	l.check(syscall.Kill(-sleeper.Process.Pid, syscall.SIGCONT))
	l.awaitEnd(solver)
	l.terminate(sleeper)
	storetest.Want(t, l.databaseURL, `select worker, status from attempts order by 1`, "heir|running", "sleeper|lost")
	l.terminate(heir)
}

func TestSIGTERMHandsWorkBack(t *testing.T) {
	t.Parallel()
	l := newLab(t)
	l.run(0, testkit.Endless(), "submit", "--timeout", "1h", "--memory", "1TiB", "-")
	worker := l.start("worker", "--concurrency", "1")
	solver := l.busySolver(worker, 0)
	l.terminate(worker)
	// No other worker exists, so the one that stopped did this itself.
	storetest.Want(t, l.databaseURL, `select r.status, a.status from results r join attempts a using (fingerprint)`,
		"queued|interrupted")
	if err := syscall.Kill(solver, 0); err == nil {
		t.Error("the worker left its solver behind")
	}
}

func TestASystemThatAlwaysCrashesItsSolverFails(t *testing.T) {
	t.Parallel()
	l := newLab(t)
	l.run(0, testkit.Endless(), "submit", "--timeout", "1h", "--memory", "1TiB", "-")
	worker := l.start("worker", "--concurrency", "1")
	first := l.busySolver(worker, 0)
	l.check(syscall.Kill(first, syscall.SIGABRT)) // as FLINT does
	second := l.busySolver(worker, first)
	l.await(endlessIsRunning) // one crash is not yet a failure
	l.run(0, storetest.Quick(1, 20), "submit", "-")
	l.check(syscall.Kill(second, syscall.SIGABRT))

	l.await(`count(*) = 0 from results where status in ('queued', 'running')`)
	storetest.Want(t, l.databaseURL,
		`select status, count(*), bool_or(error ~ 'crashed.*SIGABRT') from results group by 1 order by 1`,
		"failed|1|t", "solved|20|")
	l.terminate(worker)
}

func TestCrashesDuringTheCasesKeepTheGenericAnswer(t *testing.T) {
	t.Parallel()
	l := newLab(t)
	l.run(0, testkit.EndlessCases(), "submit", "--complete", "--timeout", "1h", "--memory", "1TiB", "-")
	worker := l.start("worker", "--concurrency", "1")
	first := l.busySolver(worker, 0) // the generic answer takes far less than its second
	l.check(syscall.Kill(first, syscall.SIGABRT))
	l.check(syscall.Kill(l.busySolver(worker, first), syscall.SIGABRT))

	l.await(`status = 'solved' from results`)
	stdout, _ := l.run(0, "", "export")
	wantWords(t, stdout, `"solutions":1,`, `"cases_missing":{"cause":"failed"`, "SIGABRT")
	l.terminate(worker)
}

func TestAProducerKilledMidSubmitLosesNothing(t *testing.T) {
	t.Parallel()
	l := newLab(t)
	const total = 1200
	systems := storetest.Quick(1, total)
	doomed := l.start("submit", "-")
	_, err := io.WriteString(doomed.stdin, systems[:len(systems)*3/4]) // and more is yet to come
	l.check(err)
	l.await(`count(*) > 0 from results`)
	l.check(doomed.Process.Kill())
	_ = doomed.Wait()

	l.run(0, "", "worker", "--drain")
	storetest.Want(t, l.databaseURL, `select distinct status from results`, "solved")
	l.run(0, systems, "run", "-")
	storetest.Want(t, l.databaseURL, `select count(*), count(distinct fingerprint), min(status), max(status) from attempts`,
		fmt.Sprintf("%d|%[1]d|solved|solved", total))
}

func TestWorkGoesOnAfterRedisIsEmptiedAndBothServersCrash(t *testing.T) {
	t.Parallel()
	postgres, redis := testkit.PrivatePostgres(t), testkit.PrivateRedis(t)
	l := lab{newShell(t, "RDU_DATABASE_URL="+postgres.URL, "RDU_REDIS_URL="+redis.URL), postgres.URL}
	const total = 1500
	l.run(0, storetest.Quick(1, total), "submit", "-")
	options, err := goredis.ParseURL(redis.URL)
	l.check(err)
	client := goredis.NewClient(options)
	defer client.Close()
	l.check(client.FlushAll(t.Context()).Err())

	// A system that never ends keeps the waiting command at work through the crashes.
	waiting := l.start("submit", "--wait", "--timeout", "1h", "--priority", "low", "-")
	_, err = io.WriteString(waiting.stdin, testkit.Endless())
	l.check(errors.Join(err, waiting.stdin.Close()))
	l.await(`exists (select from results where name = 'endless')`)
	worker := l.start("worker", "--concurrency", "2")
	l.await(`count(*) > 0 from results where status = 'solved'`)
	redis.Crash()
	postgres.Crash()
	postgres.Start()
	redis.Start()

	l.await(fmt.Sprintf(`count(*) = %d from results where status = 'solved'`, total))
	storetest.Want(t, l.databaseURL, `select count(*) from attempts where status = 'solved'`, strconv.Itoa(total))
	l.run(0, "", "cancel", "--collection", "stdin")
	summary, _ := io.ReadAll(waiting.stdout)
	_ = waiting.Wait()
	wantWords(t, string(summary)+waiting.stderr.String(), "1,500 solved", "1 cancelled")
	l.terminate(worker)
}
