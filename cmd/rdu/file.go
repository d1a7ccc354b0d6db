package main

import (
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// writeWhole has write fill a file, or standard output for "-". The file takes its name only when
// it is whole and on the disk, so no failure harms the one that had the name.
func (a *app) writeWhole(path string, write func(io.Writer) error) error {
	if path == "-" {
		return write(a.stdout)
	}
	former, err := os.Stat(path)
	if err == nil && !former.Mode().IsRegular() { // a pipe or a device
		file, err := os.OpenFile(path, os.O_WRONLY, 0)
		if err != nil {
			return err
		}
		return errors.Join(write(file), file.Close())
	}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	partial := filepath.Join(filepath.Dir(path), ".rdu-partial-"+rand.Text()[:10])
	err = fill(partial, former, write)
	if err == nil {
		err = os.Rename(partial, path)
	}
	if err != nil {
		_ = os.Remove(partial)
		if failure, ok := errors.AsType[*fs.PathError](err); ok && failure.Path == partial {
			return fmt.Errorf("cannot write %s: %w", path, failure.Err)
		}
		return err
	}
	if folder, err := os.Open(filepath.Dir(path)); err == nil {
		_ = folder.Sync() // not every file system can
		_ = folder.Close()
	}
	return nil
}

// fill writes a new file, with the permissions of a former one if there is any.
func fill(path string, former fs.FileInfo, write func(io.Writer) error) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666) //nolint:gosec // the umask decides, as with >
	if err != nil {
		return err
	}
	if former != nil {
		_ = file.Chmod(former.Mode().Perm()) // not every file system can
	}
	if err = write(file); err == nil {
		err = file.Sync()
	}
	return cmp.Or(err, file.Close())
}
