package main

import (
	"os"
	"path/filepath"
	"testing"
)

func TestManPages(t *testing.T) {
	t.Parallel()
	sh, folder := newShell(t), t.TempDir()
	sh.run(exitDone, "", "manual", folder)
	for name, words := range map[string][]string{
		"rdu.1":              {".TH RDU 1", `.BR rdu\-solve (1)`, `.B \-\-home folder`},
		"rdu-solve.1":        {`\(aqa*x\(ha2 + b*x + c\(aq`, `.B \-\-timeout time`, "(default 1m0s)"},
		"rdu-schedule-add.1": {`\-\-cron \(aq0 2 * * *\(aq`, `.BR rdu\-schedule (1)`},
	} {
		page, err := os.ReadFile(filepath.Join(folder, name))
		sh.check(err)
		wantWords(t, string(page), words...)
	}
	if got, want := roff(".a\n.b\\"), `\&.a`+"\n"+`\&.b\e`; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestTheCommandReferenceIsUpToDate(t *testing.T) {
	t.Parallel()
	// No machine has both numbers of cores, so a default that depends on them cannot pass.
	for _, cores := range []string{"GOMAXPROCS=1", "GOMAXPROCS=7"} {
		sh := newShell(t, cores)
		sh.run(exitDone, "", "manual", "--markdown", ".")
		if readPage(t, filepath.Join(sh.folder, referenceFile)) != readPage(t, "../../docs/"+referenceFile) {
			t.Errorf(`with %s, docs/%s differs from the help; run "make manual"`, cores, referenceFile)
		}
	}
}

// A command refers to a shared flag by its name alone.
func TestSharedFlagsHaveDistinctNames(t *testing.T) {
	t.Parallel()
	meanings := map[string]string{}
	for _, flag := range newReference(commandsUnder(new(app).rootCommand())).shared {
		if other, taken := meanings[flag.name]; taken {
			t.Errorf("--%s is shared as both %q and %q", flag.name, other, flag.meaning)
		}
		meanings[flag.name] = flag.meaning
	}
	wantWords(t, meanings["timeout"], "(default 1m0s)")
}

func TestHelpAsMarkdown(t *testing.T) {
	t.Parallel()
	got := markdownCell(`a path's a*x|<b>, as in "rdu list --sort name", --first-try or '0 2 * * *'`)
	if want := "a path's a\\*x\\|\\<b>, as in `rdu list --sort name`, `--first-try` or `'0 2 * * *'`"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func readPage(t *testing.T, path string) string {
	t.Helper()
	page, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(page)
}
