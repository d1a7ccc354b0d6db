//go:build !linux

package local

import (
	"os"
	"os/exec"
	"syscall"
)

// homeMode lets the account that runs Postgres for root pass through a new data
// folder. Everything in it is closed to others.
const homeMode = 0o711

// handDown returns the path by which cmd finds a folder. Its account must be
// allowed to enter every parent.
func handDown(_ *exec.Cmd, folder *os.File) string { return folder.Name() }

// tether does nothing: only Linux tells a process that its parent has ended.
func tether(*syscall.SysProcAttr) {}
