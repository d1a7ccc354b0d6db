//go:build !linux

package solver

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"time"
)

// original is the program's file as it was at the start.
var original = func() os.FileInfo {
	path, _ := os.Executable()
	info, _ := os.Stat(path)
	return info
}()

// executable names the running program. A file that has replaced it could hold
// another engine, whose answers would be stored under this one's version.
func executable() (string, error) {
	path, err := os.Executable()
	if err != nil {
		return "", err
	}
	if now, err := os.Stat(path); err != nil || !os.SameFile(now, original) {
		return "", fmt.Errorf("%s was replaced or removed while it ran; start it again", path)
	}
	return path, nil
}

func introduce() {}

// ScheduleAsBatch does nothing here.
func ScheduleAsBatch() {}

// samplePeriod is the least time between two runs of ps.
const samplePeriod = 200 * time.Millisecond

// A gauge samples a process's memory with ps, and misses a peak between samples.
type gauge struct {
	last    memory
	pid     string
	sampled time.Time
}

func newGauge(pid int) *gauge { return &gauge{pid: strconv.Itoa(pid)} }

// read returns the latest sample.
func (g *gauge) read() memory {
	if time.Since(g.sampled) >= samplePeriod {
		output, _ := exec.CommandContext(context.Background(), "/bin/ps", "-o", "rss=", "-p", g.pid).Output()
		kilobytes, _ := strconv.ParseInt(strings.TrimSpace(string(output)), 10, 64)
		g.last, g.sampled = memory{kilobytes << 10, max(kilobytes<<10, g.last.peak)}, time.Now()
	}
	return g.last
}

func (g *gauge) resetPeak() { g.last.peak = g.last.resident }

func (g *gauge) close() {}
