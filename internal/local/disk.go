package local

import (
	"errors"
	"fmt"
	"strings"
	"syscall"

	"github.com/dustin/go-humanize"
)

// leastRoom is the free bytes below which a failed start is put down to the disk. A new
// cluster takes about 40 MB, which initdb gives back when it fails.
const leastRoom = 64 << 20

// freeBytes returns the room that a plain user has for new files in a folder.
func freeBytes(folder string) (bytes uint64, known bool) {
	var disk syscall.Statfs_t
	if err := syscall.Statfs(folder, &disk); err != nil || disk.Blocks == 0 {
		return 0, false
	}
	if disk.Files > 0 && disk.Ffree == 0 {
		return 0, true
	}
	return disk.Bavail * uint64(disk.Bsize), true
}

// blameDisk puts the cause and the cure before an error that comes of a full disk.
//
// Servers run in the C locale, so the log that an error quotes has the system's own words.
// But a full disk may keep them out of the log, so a server that fails with little room is
// taken to lack it too.
func (h *Home) blameDisk(err error) error {
	if err == nil {
		return nil
	}
	says := func(number syscall.Errno) bool { return strings.Contains(strings.ToLower(err.Error()), number.Error()) }
	_, serverFailed := errors.AsType[startError](err)
	var state string
	switch free, known := h.freeBytes(h.Folder); {
	case says(syscall.EDQUOT):
		state = "is full, by your quota"
	case says(syscall.ENOSPC):
		state = "is full"
	case serverFailed && known && free < leastRoom:
		state = "has only " + humanize.IBytes(free) + " free"
	default:
		return err
	}
	return fmt.Errorf("the disk of the data folder %s %s; free %s or more on it, or name a folder on another disk with --home: %w",
		h.Folder, state, humanize.IBytes(leastRoom), err)
}
