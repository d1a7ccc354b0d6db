package solver

import (
	"bytes"
	"fmt"
	"os"
	"strconv"

	"golang.org/x/sys/unix"
)

// executable names the running program, even if its file has been replaced or
// removed since it started.
func executable() (string, error) { return "/proc/self/exe", nil }

// introduce gives the child its name, and offers it to the kernel's
// out-of-memory killer ahead of its parent and of Postgres. Neither is vital.
func introduce() {
	_ = os.WriteFile("/proc/self/comm", []byte(childName), 0)
	_ = os.WriteFile("/proc/self/oom_score_adj", []byte("1000"), 0)
}

// ScheduleAsBatch tells the kernel that this process and its future children care for
// throughput, so that waking one does not interrupt another. Their share of the CPU
// stays as it is.
func ScheduleAsBatch() {
	threads, _ := os.ReadDir("/proc/self/task")
	for _, thread := range threads {
		id, _ := strconv.Atoi(thread.Name())
		if attributes, err := unix.SchedGetAttr(id, 0); err == nil && attributes.Policy == unix.SCHED_NORMAL {
			attributes.Policy = unix.SCHED_BATCH
			_ = unix.SchedSetAttr(id, attributes, 0) // it is only a hint
		}
	}
}

// A gauge reads a process's memory from /proc. The kernel keeps the peak, so
// none is missed between two readings.
type gauge struct {
	last         memory
	status, refs *os.File
	buffer       [8 << 10]byte
}

func newGauge(pid int) *gauge {
	// Every method of a nil file fails harmlessly. Sandboxes may lack clear_refs,
	// and the peak then runs on from one solve to the next.
	status, _ := os.Open(fmt.Sprintf("/proc/%d/status", pid))
	refs, _ := os.OpenFile(fmt.Sprintf("/proc/%d/clear_refs", pid), os.O_WRONLY, 0)
	return &gauge{status: status, refs: refs}
}

// read returns the memory now, or zeros if the process has ended. It leaves out
// the pages of the program's own files, which all solvers share.
func (g *gauge) read() memory {
	n, _ := g.status.ReadAt(g.buffer[:], 0)
	status := g.buffer[:n]
	all, peak, code := bytesAt(status, "VmRSS:"), bytesAt(status, "VmHWM:"), bytesAt(status, "RssFile:")
	g.last = memory{resident: all - code, peak: max(all, peak) - code}
	return g.last
}

func (g *gauge) resetPeak() { _, _ = g.refs.WriteString("5") } // see proc_pid_clear_refs(5)

func (g *gauge) close() {
	g.status.Close()
	g.refs.Close()
}

// bytesAt returns the size in a line such as "VmRSS:   5120 kB".
func bytesAt(status []byte, label string) int64 {
	_, rest, _ := bytes.Cut(status, []byte(label))
	digits, _, _ := bytes.Cut(rest, []byte("kB"))
	kilobytes, _ := strconv.ParseInt(string(bytes.TrimSpace(digits)), 10, 64)
	return kilobytes << 10
}
