package local

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// Mounting a small disk takes rights that a test may lack. Every write to /dev/full fails as on one.
const fullDevice = "/dev/full"

func TestAFullDiskIsNamedAtALaterStart(t *testing.T) {
	t.Parallel()
	home := newHome(t, "data")
	use(t, home)()
	options := filepath.Join(home.Postgres.folder(), "postmaster.opts")
	must(t, errors.Join(os.Remove(options), os.Symlink(fullDevice, options)))
	wantError(t, home, "is full; free 64 MiB")

	// What an earlier start logged is not the cause of this one's failure.
	must(t, os.WriteFile(filepath.Join(home.Postgres.folder(), "postgresql.conf"), []byte("no_such_setting = 1\n"), 0o644))
	home.freeBytes = func(string) (uint64, bool) { return leastRoom, true }
	if _, err := home.Use(t.Context()); err == nil || strings.Contains(err.Error(), "disk") {
		t.Errorf("got the error %v", err)
	}

	// A full disk may take no log either.
	must(t, errors.Join(os.Remove(home.Postgres.logFile()), os.Symlink(fullDevice, home.Postgres.logFile())))
	home.freeBytes = func(string) (uint64, bool) { return 4 << 10, true }
	wantError(t, home, "has only 4.0 KiB free")
}

func TestFreeBytesTellsOfADisk(t *testing.T) {
	t.Parallel()
	if free, known := freeBytes(t.TempDir()); !known || free == 0 {
		t.Errorf("got %d, %v", free, known)
	}
	if _, known := freeBytes("/proc"); known {
		t.Error("a file system without blocks is taken for a full one")
	}
}

func TestRedisStopsThoughItCouldNotWriteItsID(t *testing.T) {
	t.Parallel()
	home := newHome(t, "data")
	must(t, os.MkdirAll(home.Folder, homeMode))
	home.Redis.Arguments = []string{"--pidfile", filepath.Join(home.Folder, "absent", "redis.pid")}
	must(t, home.Redis.Start(t.Context()))
	must(t, home.Redis.Stop(t.Context()))
	wantRunning(t, home, false, "after Stop")
}
