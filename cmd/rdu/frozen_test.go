package main

import (
	"strconv"
	"syscall"
	"testing"

	"github.com/rdu/rdu/internal/storetest"
	"github.com/rdu/rdu/internal/testkit"
)

func TestTheSolverOfAFrozenWorkerKeepsItsLimits(t *testing.T) {
	t.Parallel()
	for status, limits := range map[string][]string{
		"timeout":       {"--timeout", "2s", "--memory", "1TiB"},
		"out_of_memory": {"--timeout", "1h", "--memory", "150MiB"},
	} {
		t.Run(status, func(t *testing.T) {
			t.Parallel()
			l := newLab(t)
			worker := l.start("worker", "--concurrency", "1")
			l.run(0, storetest.Quick(1, 1), "submit", "--wait", "-") // so that the solver is there
			solver := l.onlyChild(worker)
			l.run(0, testkit.Endless(), append([]string{"submit", "-"}, limits...)...)
			l.awaitGrowth(solver)
			l.check(worker.Process.Signal(syscall.SIGSTOP))
			l.awaitEnd(solver)
			l.check(worker.Process.Signal(syscall.SIGCONT))

			l.await(`count(*) = 0 from results where status in ('queued', 'running')`)
			storetest.Want(t, l.databaseURL, `select status from attempts order by started_at`, "solved", status)
			l.terminate(worker)
		})
	}
}

func (l lab) onlyChild(worker *session) (pid int) {
	l.t.Helper()
	for _, row := range l.ps("ppid,pid,args") {
		if row[0] == strconv.Itoa(worker.Process.Pid) && row[2] == "rdu-solver" {
			pid, _ = strconv.Atoi(row[1])
			return pid
		}
	}
	l.t.Fatal("the worker has no solver")
	return 0
}

// awaitGrowth waits until a solver has more memory than an idle one, or has ended.
func (l lab) awaitGrowth(pid int) {
	l.t.Helper()
	const busyKilobytes = 80 << 10
	testkit.Eventually(l.t, "the solver grows", func() bool {
		for _, row := range l.ps("pid,rss") {
			if row[0] == strconv.Itoa(pid) {
				kilobytes, _ := strconv.Atoi(row[1])
				return kilobytes > busyKilobytes
			}
		}
		return true
	})
}
