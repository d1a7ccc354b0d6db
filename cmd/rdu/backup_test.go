package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rdu/rdu/internal/storetest"
)

func TestResultsMoveFromLocalModeToASharedServer(t *testing.T) {
	t.Parallel()
	laptop, s := newShell(t), newSite(t)
	laptop.run(1, mixedCollection, "run", "--collection", "mine", "--complete", "--verify", "-")
	mine, _ := laptop.run(0, "", "export")
	backup, stderr := laptop.run(0, "", "backup", "--output", "-")
	wantWords(t, stderr, "saved 6 systems, 4 attempts and 0 schedules")

	shared := newShell(t,
		"RDU_DATABASE_URL="+s.databaseURL("rdu_worker", password, ""), "RDU_REDIS_URL="+s.redisURL("rdu", password))
	shared.run(0, storetest.Quick(1, 3), "run", "--collection", "theirs", "-")
	theirs, _ := shared.run(0, "", "export")
	_, stderr = shared.run(0, backup, "restore", "-")
	wantWords(t, stderr, "6 systems: 6 restored; 4 attempts added")
	if both, _ := shared.run(0, "", "export"); both != theirs+mine {
		t.Errorf("the server has\n%swant\n%s", both, theirs+mine)
	}
	shared.run(0, "name: square\nvariables: x\nx = 1", "submit", "--collection", "mine", "-")
	_, stderr = shared.run(0, backup, "restore", "-")
	wantWords(t, stderr, "5 already stored, 1 left out; 0 attempts added", `left out "square"`, "--prefix")
	shared.run(0, "", "prune", "--older-than", "0s", "--yes")

	reader := newShell(t, "RDU_DATABASE_URL="+s.databaseURL("rdu_reader", password, ""))
	_, stderr = reader.run(0, "", "backup", "--output", "all")
	wantWords(t, stderr, "saved 9 systems")
}

func TestABackupHarmsNoFile(t *testing.T) {
	t.Parallel()
	l := newLab(t)
	l.write("robots.rdu", storetest.Quick(1, 200))
	l.run(0, "", "run", "robots.rdu")
	l.run(0, "", "backup", "-o", "saved", "--name", "s1")
	l.check(os.Chmod(filepath.Join(l.folder, "saved"), 0o600))
	l.run(0, "", "backup", "-o", "saved")
	saved := l.read("saved")
	l.write("cut", saved[:len(saved)/2])
	for line, want := range map[string]string{
		"backup":                            "--output",
		"backup -o robots.rdu":              "is not a backup",
		"backup -o saved --collection robo": "no collection is named",
		"backup -o saved --status failed":   "the backup in saved stays",
		"backup -o absent/saved":            "cannot write absent/saved",
		"restore":                           "one file",
		"restore absent":                    "no such file",
		"restore robots.rdu":                "robots.rdu: nothing was restored: it is not a backup",
		"restore cut":                       "cut: nothing was restored: it is damaged or cut short",
	} {
		_, stderr := l.run(2, "", strings.Fields(line)...)
		wantWords(t, stderr, want)
	}
	files, err := os.ReadDir(l.folder)
	l.check(err)
	info, err := os.Stat(filepath.Join(l.folder, "saved"))
	if l.check(err); len(files) != 3 || l.read("saved") != saved || info.Mode().Perm() != 0o600 {
		t.Errorf("the folder has %v, and the backup the mode %v", files, info.Mode())
	}
}
