package main

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/rdu/rdu/internal/testkit"
)

// mainVariable makes the test binary act as rdu.
const mainVariable = "TEST_AS_RDU"

func TestMain(m *testing.M) {
	if os.Getenv(mainVariable) != "" {
		main()
	}
	testkit.Main(m)
}

// A shell runs rdu as a user does: as a process, in a folder, with settings.
type shell struct {
	t        *testing.T
	folder   string
	settings []string
}

// newShell returns a shell in an empty folder, whose data folder is inside that.
func newShell(t *testing.T, settings ...string) *shell {
	t.Helper()
	inherited := slices.DeleteFunc(os.Environ(), func(setting string) bool { return strings.HasPrefix(setting, "RDU_") })
	return &shell{t, t.TempDir(), slices.Concat(inherited, []string{mainVariable + "=1", "RDU_HOME=data folder"}, settings)}
}

func (s *shell) check(err error) {
	s.t.Helper()
	if err != nil {
		s.t.Fatal(err)
	}
}

func (s *shell) command(arguments ...string) *exec.Cmd {
	s.t.Helper()
	program, err := os.Executable()
	s.check(err)
	cmd := exec.CommandContext(s.t.Context(), program, arguments...)
	cmd.Dir, cmd.Env = s.folder, s.settings
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	return cmd
}

// run runs rdu on some standard input, and requires an exit code.
func (s *shell) run(code int, stdin string, arguments ...string) (stdout, stderr string) {
	s.t.Helper()
	var out, messages bytes.Buffer
	cmd := s.command(arguments...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = strings.NewReader(stdin), &out, &messages
	if err := cmd.Run(); cmd.ProcessState.ExitCode() != code {
		s.t.Fatalf("rdu %q ended with %v, want exit code %d\n%s%s", arguments, err, code, &out, &messages)
	}
	return out.String(), messages.String()
}

// A session is a running rdu, with pipes to it.
type session struct {
	*exec.Cmd

	stdin  io.WriteCloser
	stdout io.ReadCloser
	lines  *bufio.Reader
	stderr bytes.Buffer
}

func (s *shell) start(arguments ...string) *session {
	s.t.Helper()
	running := &session{Cmd: s.command(arguments...)}
	var inErr, outErr error
	running.stdin, inErr = running.StdinPipe()
	running.stdout, outErr = running.StdoutPipe()
	running.lines, running.Stderr = bufio.NewReader(running.stdout), &running.stderr
	s.check(errors.Join(inErr, outErr, running.Start()))
	return running
}

func wantWords(t *testing.T, text string, words ...string) {
	t.Helper()
	for _, word := range words {
		if !strings.Contains(text, word) {
			t.Errorf("%q is missing from:\n%s", word, text)
		}
	}
}
