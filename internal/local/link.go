package local

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// longestFolder is the most bytes that the folder of a socket may have: macOS
// allows 103 in all, and the name of Postgres's socket takes 14.
const longestFolder = 89

// reachable returns the path by which clients reach the socket in a folder. It
// is a short link if the folder's own path is too long, or has a comma, which
// Postgres clients read as the end of a host. The servers need no link: they
// bind their sockets by relative paths.
func reachable(folder string) string {
	if len(folder) <= longestFolder && !strings.Contains(folder, ",") {
		return folder
	}
	// Not os.TempDir: it may be long itself, and differ between commands.
	return fmt.Sprintf("/tmp/rdu-%d/%.12x", os.Geteuid(), sha256.Sum256([]byte(folder)))
}

// link makes the link that [reachable] names, if it names one.
func link(folder string) error {
	short := reachable(folder)
	if short == folder {
		return nil
	}
	links := filepath.Dir(short)
	if err := os.MkdirAll(links, 0o700); err != nil {
		return err
	}
	if info, err := os.Lstat(links); err != nil || !info.IsDir() || owner(info) != os.Geteuid() || info.Mode().Perm() != 0o700 {
		return fmt.Errorf("the sockets in %s need a link in %s, which is not a private folder; "+
			"remove it, or name a data folder with a short path and no comma with --home", folder, links)
	}
	if err := os.Symlink(folder, short); !errors.Is(err, fs.ErrExist) {
		return err
	}
	return nil
}

func unlink(folder string) error {
	if short := reachable(folder); short != folder {
		return remove(short)
	}
	return nil
}
