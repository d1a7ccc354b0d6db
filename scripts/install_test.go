package scripts

import (
	"errors"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// A machine is a folder in which testdata/stub plays the package manager and all that it installs.
type machine struct {
	t          *testing.T
	root, stub string
	settings   []string
}

const chrome = "Applications/Google Chrome.app/Contents/MacOS/Google Chrome"

// allButABrowser are the other things that the tests need.
var allButABrowser = []string{"include/flint", "bin/postgres", "bin/redis-server", "bin/Singular", "bin/pgbouncer"}

// newMachine returns a machine with a C compiler and some more programs, and a user who is not root.
func newMachine(t *testing.T, system string, programs ...string) *machine {
	t.Helper()
	stub, err := filepath.Abs("testdata/stub")
	m := &machine{t: t, root: filepath.Join(t.TempDir(), "a machine"), stub: stub}
	m.check(err)
	m.settings = []string{
		"RDU_TEST_ROOT=" + m.root, "PATH=" + m.path("bin"), "HOME=" + m.path("home"),
		"STUB=" + stub, "STUB_SYSTEM=" + system, "STUB_UID=1000",
	}
	for _, program := range slices.Concat([]string{"bin/cc", "bin/id", "bin/uname", "bin/ps"}, programs) {
		m.link(program, stub)
	}
	for _, tool := range []string{"chmod", "dirname", "env", "ln", "mkdir", "rm", "tee"} {
		m.borrow("bin/"+tool, tool)
	}
	m.check(os.MkdirAll(m.path("usr/sbin"), 0o755))
	return m
}

func (m *machine) check(err error) {
	m.t.Helper()
	if err != nil {
		m.t.Fatal(err)
	}
}

func (m *machine) path(name string) string { return filepath.Join(m.root, name) }

func (m *machine) link(name, target string) {
	m.t.Helper()
	m.check(os.MkdirAll(filepath.Dir(m.path(name)), 0o755))
	m.check(os.Symlink(target, m.path(name)))
}

// borrow gives the machine a real program.
func (m *machine) borrow(name, program string) {
	m.t.Helper()
	target, err := exec.LookPath(program)
	m.check(err)
	m.link(name, target)
}

// run runs a script, and requires an exit code and some words.
func (m *machine) run(code int, words, script string, arguments ...string) {
	m.t.Helper()
	_, err := os.Stat(script) // so that Go's cache of test results sees a change to it
	m.check(err)
	cmd := exec.CommandContext(m.t.Context(), "./"+script, arguments...)
	cmd.Env = m.settings
	if output, err := cmd.CombinedOutput(); cmd.ProcessState.ExitCode() != code || !strings.Contains(string(output), words) {
		m.t.Fatalf("%s ended with %v, want exit code %d and %q:\n%s", script, err, code, words, output)
	}
}

// wantInstalls requires all that the package manager was asked for so far.
func (m *machine) wantInstalls(want ...string) {
	m.t.Helper()
	log, err := os.ReadFile(m.path("installs"))
	if !errors.Is(err, fs.ErrNotExist) {
		m.check(err)
	}
	if got := strings.TrimSpace(string(log)); got != strings.Join(want, "\n") {
		m.t.Errorf("installed\n%s\nwant\n%s", got, strings.Join(want, "\n"))
	}
}

func TestANewMac(t *testing.T) {
	t.Parallel()
	m := newMachine(t, "Darwin", "bin/brew")
	for _, purpose := range []string{"", "--tests", "--tests"} {
		m.run(0, "", "install-packages", purpose)
	}
	m.wantInstalls("brew flint postgresql@17 redis", "brew singular pgbouncer", "brew --cask google-chrome")
	m.run(0, m.path(chrome), "find-browser")
}

func TestANewDebian(t *testing.T) {
	t.Parallel()
	m := newMachine(t, "Linux", "bin/apt-get")
	m.run(1, "As root, run:\n  apt-get install libflint-dev postgresql redis-server", "install-packages")
	m.link("bin/sudo", m.stub)
	for _, purpose := range []string{"", "--tests", "--tests"} {
		m.run(0, "", "install-packages", purpose)
	}
	m.wantInstalls("apt-get libflint-dev postgresql redis-server",
		"apt-get singular-ui singular-modules singular-data pgbouncer chromium")
	m.run(0, m.path("bin/chromium"), "find-browser")
	if _, err := os.Stat(m.path("usr/sbin/policy-rc.d")); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("the policy that holds services back was not removed: %v", err)
	}
}

func TestABrowserThatIsThereIsUsed(t *testing.T) {
	t.Parallel()
	for _, browser := range []string{
		chrome, "home/" + chrome, "Applications/Chromium.app/Contents/MacOS/Chromium",
		"Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge", "bin/chromium-browser", "bin/google-chrome-stable",
	} {
		m := newMachine(t, "Darwin", slices.Concat(allButABrowser, []string{"bin/brew", browser})...)
		m.run(0, "", "install-packages", "--tests")
		m.wantInstalls()
		m.run(0, m.path(browser), "find-browser")
	}
}

func TestABrowserThatDoesNotRunIsPassedOver(t *testing.T) {
	t.Parallel()
	m := newMachine(t, "Darwin", slices.Concat(allButABrowser, []string{"bin/brew"})...)
	m.borrow("bin/chromium", "false")
	m.run(1, "Found no Chromium", "find-browser")
	m.run(0, "", "install-packages", "--tests")
	m.wantInstalls("brew --cask google-chrome")
	m.run(0, m.path(chrome), "find-browser")
}

func TestANamedBrowser(t *testing.T) {
	t.Parallel()
	m := newMachine(t, "Darwin", slices.Concat(allButABrowser, []string{"bin/brew", chrome})...)
	m.settings = append(m.settings, "RDU_CHROMIUM="+m.path("my $browser"))
	m.run(1, `my $browser", which does not run`, "install-packages", "--tests")
	m.link("my $browser", m.stub)
	m.run(0, "", "install-packages", "--tests")
	m.wantInstalls()
	m.run(0, m.path("my $browser"), "find-browser")
}

func TestWhatCannotBeInstalledIsNamed(t *testing.T) {
	t.Parallel()
	m := newMachine(t, "Linux", allButABrowser...)
	m.run(1, "Debian:   chromium\n  Homebrew: google-chrome", "install-packages", "--tests")
	m.link("bin/brew", m.stub)
	m.run(1, "Homebrew has browsers only for macOS", "install-packages", "--tests")
	m.wantInstalls()
}
