package local

import (
	"errors"
	"io/fs"
	"os"
	"os/exec"
	"os/user"
	"strconv"
	"syscall"
)

// startOnCluster starts a Postgres program on a cluster's folder. Postgres
// refuses to run as root, so root gives the folder to an unprivileged account
// and runs the program as that.
func startOnCluster(cmd *exec.Cmd, cluster string) (ended <-chan error, err error) {
	if err := makePrivate(cluster); err != nil {
		return nil, err
	}
	if os.Geteuid() == 0 {
		account, err := unprivileged()
		if err != nil {
			return nil, err
		}
		if err := give(cluster, account); err != nil {
			return nil, err
		}
		folder, err := os.Open(cluster)
		if err != nil {
			return nil, err
		}
		defer folder.Close()
		cmd.SysProcAttr.Credential = account
		cluster = handDown(cmd, folder)
	}
	cmd.Args = append(cmd.Args, "-D", cluster)
	return start(cmd)
}

// unprivileged returns an account with a passwd entry, which initdb insists on.
func unprivileged() (*syscall.Credential, error) {
	for _, name := range []string{"postgres", "_postgres", "nobody"} {
		account, err := user.Lookup(name)
		if err != nil {
			continue
		}
		uid, uidErr := strconv.ParseInt(account.Uid, 10, 64)
		gid, gidErr := strconv.ParseInt(account.Gid, 10, 64)
		return &syscall.Credential{Uid: uint32(uid), Gid: uint32(gid)}, errors.Join(uidErr, gidErr)
	}
	return nil, errors.New("the Postgres server refuses to run as root, and there is no user postgres or nobody to run it as; " +
		"add one, or run rdu as a plain user")
}

// give makes an account the owner of a folder and all in it, unless it owns the
// folder already. A new cluster needs that, and so does a copy of one.
func give(folder string, account *syscall.Credential) error {
	root, err := os.OpenRoot(folder)
	if err != nil {
		return err
	}
	defer root.Close()
	if info, err := root.Stat("."); err != nil || owner(info) == int(account.Uid) {
		return err
	}
	chown := func(path string) error { return root.Lchown(path, int(account.Uid), int(account.Gid)) }
	err = fs.WalkDir(root.FS(), ".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || path == "." {
			return err
		}
		return chown(path)
	})
	if err != nil {
		return err
	}
	return chown(".") // last, so that an interrupted walk is repeated
}

// owner returns the id of the user who owns a file.
func owner(info fs.FileInfo) int {
	if stat, ok := info.Sys().(*syscall.Stat_t); ok {
		return int(stat.Uid)
	}
	return -1
}
