package local

import (
	"os"
	"os/exec"
	"strconv"
	"syscall"
)

// homeMode shuts everyone else out of a new data folder.
const homeMode = 0o700

// handDown lets cmd inherit an open folder, and returns the path by which cmd
// finds it. That path works even beneath a parent that cmd's account may not
// enter, such as /root. A user namespace would do the same, but containers
// often forbid those, and the server would then act as root on files.
func handDown(cmd *exec.Cmd, folder *os.File) string {
	cmd.ExtraFiles = append(cmd.ExtraFiles, folder)
	return "/proc/self/fd/" + strconv.Itoa(syscall.Stderr+len(cmd.ExtraFiles))
}

// tether makes a server end at once when its parent does.
func tether(attributes *syscall.SysProcAttr) { attributes.Pdeathsig = syscall.SIGQUIT }
