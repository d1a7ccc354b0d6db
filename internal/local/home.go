// Package local runs the private Postgres and Redis servers of local mode.
//
// They live in a data folder, whose layout is a stored format:
//
//	rdu-format     the number of this layout
//	postgres/      the Postgres cluster, with its socket
//	redis/         the socket of Redis, which keeps nothing on disk
//	postgres.log, redis.log
//	postgres.lock, redis.lock   held by the processes of that server
//	users.lock     held, shared, by each command that uses the servers
//	gate.lock      held by the command that is starting or stopping them
//	keep           present if the servers are to outlive their users
//
// No daemon keeps count. The kernel drops a lock when its holder dies, so the
// locks tell the truth after a kill or a reboot, which process ids do not.
package local

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

const (
	formatFile = "rdu-format"
	usersFile  = "users.lock"
	gateFile   = "gate.lock"
	keepFile   = "keep"

	format = "1"
)

// A Home is a data folder with its two servers.
type Home struct {
	Folder   string
	Postgres *Server
	Redis    *Server

	freeBytes func(folder string) (bytes uint64, known bool)
}

// NewHome returns the data folder at a path, or the user's default one if the
// path is empty. The folder need not exist yet.
func NewHome(path string) (*Home, error) {
	if path == "" {
		var err error
		if path, err = defaultFolder(); err != nil {
			return nil, err
		}
	}
	folder, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	return &Home{folder, NewPostgres(folder), NewRedis(folder), freeBytes}, nil
}

func defaultFolder() (string, error) {
	if os.Geteuid() == 0 {
		return "/var/lib/rdu", nil
	}
	if data := os.Getenv("XDG_DATA_HOME"); filepath.IsAbs(data) {
		return filepath.Join(data, "rdu"), nil
	}
	home, err := os.UserHomeDir()
	if err != nil {
		return "", fmt.Errorf("there is no default data folder, as %w; name one with --home", err)
	}
	return filepath.Join(home, ".local", "share", "rdu"), nil
}

// Exists reports whether the folder has ever been used.
func (h *Home) Exists() bool {
	_, err := os.Stat(h.path(formatFile))
	return !errors.Is(err, fs.ErrNotExist)
}

func (h *Home) path(name string) string { return filepath.Join(h.Folder, name) }

// behindGate calls f while no other command can start or stop the servers.
func (h *Home) behindGate(ctx context.Context, f func() error) error {
	if info, err := os.Stat(h.path(gateFile)); err == nil && owner(info) != os.Geteuid() {
		return fmt.Errorf("the data folder %s belongs to user %d; run rdu as that user, or name another folder with --home",
			h.Folder, owner(info))
	}
	gate, err := waitForLock(ctx, h.path(gateFile))
	if err != nil {
		return h.unusable(err)
	}
	defer gate.release()
	return f()
}

func (h *Home) unusable(err error) error {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("cannot use the data folder %s: %w; name another with --home", h.Folder, failure.Err)
	}
	return err
}

// claim checks that the folder has this layout, and marks a new one as having it.
func (h *Home) claim() error {
	text, err := os.ReadFile(h.path(formatFile))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return h.unusable(err)
	}
	switch found := strings.TrimSpace(string(text)); {
	case found == format:
		return nil
	case found != "":
		return fmt.Errorf("the data folder %s has layout %q, from a newer rdu; upgrade rdu", h.Folder, found)
	case err != nil && (exists(h.Postgres.folder()) || exists(h.Redis.folder())):
		return fmt.Errorf("%s has a postgres or redis folder that rdu did not make; name another folder with --home", h.Folder)
	}
	return os.WriteFile(h.path(formatFile), []byte(format+"\n"), 0o600)
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

// remove removes the files that exist among paths.
func remove(paths ...string) error {
	for _, path := range paths {
		if err := os.Remove(path); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	return nil
}
