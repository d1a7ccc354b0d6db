package local

import (
	"context"
	"io"
	"os"
	"os/exec"
	"runtime"
	"slices"
	"strings"
	"syscall"
)

// logLimit is the size in bytes beyond which a start begins the log anew.
const logLimit = 1 << 20

// A launcher starts the programs of one server. Each inherits the server's lock.
type launcher struct {
	lock, log *os.File
	tethered  bool
}

// spawn launches a server that does not run.
func (s *Server) spawn(ctx context.Context) error {
	alive, err := waitForLock(ctx, s.lockFile())
	if err != nil {
		return err
	}
	defer alive.file.Close() // not released: the server holds it from here on

	flags := os.O_WRONLY | os.O_CREATE | os.O_APPEND
	if info, err := os.Stat(s.logFile()); err == nil && info.Size() > logLimit {
		flags |= os.O_TRUNC
	}
	log, err := os.OpenFile(s.logFile(), flags, 0o600)
	if err != nil {
		return err
	}
	defer log.Close()
	end, _ := log.Seek(0, io.SeekEnd) // a pipe has none
	s.logStart.Store(end)
	return s.launch(ctx, s, launcher{alive.file, log, s.Disposable})
}

// command prepares a program to run in a session of its own, where a Ctrl-C
// meant for rdu does not reach it, and without the user's settings for other
// servers.
func (l launcher) command(program string, arguments ...string) *exec.Cmd {
	cmd := exec.Command(program, arguments...) //nolint:noctx // a server outlives the call that starts it
	cmd.Dir = "/"
	cmd.Env = append(slices.DeleteFunc(os.Environ(), func(setting string) bool {
		return strings.HasPrefix(setting, "PG") || strings.HasPrefix(setting, "RDU_")
	}), "LC_ALL=C")
	cmd.Stdout, cmd.Stderr = l.log, l.log
	cmd.ExtraFiles = []*os.File{l.lock}
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true}
	if l.tethered {
		tether(cmd.SysProcAttr)
	}
	return cmd
}

// start starts cmd and reaps it when it ends, sending the result on ended.
func start(cmd *exec.Cmd) (ended <-chan error, err error) {
	events := make(chan error, 2)
	go func() {
		// A tethered process dies with the thread that started it.
		runtime.LockOSThread()
		defer runtime.UnlockOSThread()
		err := cmd.Start()
		events <- err
		if err == nil {
			events <- cmd.Wait()
		}
	}()
	return events, <-events
}
