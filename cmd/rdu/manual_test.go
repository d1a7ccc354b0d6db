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
