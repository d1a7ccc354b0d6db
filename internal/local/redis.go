package local

import (
	"context"
	"errors"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
)

const redisSocket = "redis.sock"

// NewRedis returns the Redis server of a data folder. It keeps nothing on disk:
// the queue is rebuilt from Postgres.
func NewRedis(home string) *Server {
	return &Server{home: home, kind: kind{
		name:    "redis",
		socket:  redisSocket,
		pidFile: "redis.pid",
		stop:    syscall.SIGKILL, // there is nothing to save, and SIGTERM takes a tenth of a second
		crash:   syscall.SIGKILL,
		launch:  launchRedis,
		ready:   func(*Server) bool { return true },
		url: func(folder string) string {
			return (&url.URL{Scheme: "unix", Path: filepath.Join(folder, redisSocket)}).String()
		},
		dismissal: "SHUTDOWN NOSAVE\r\n",
	}}
}

func launchRedis(_ context.Context, s *Server, l launcher) error {
	program, err := FindRedis()
	if err != nil {
		return err
	}
	if err := errors.Join(makePrivate(s.folder()), s.sweep()); err != nil {
		return err
	}
	cmd := l.command(program, "--port", "0", "--unixsocket", s.socket, "--unixsocketperm", "700",
		"--pidfile", s.pidFile, "--save", "", "--appendonly", "no", "--maxmemory-policy", "noeviction")
	cmd.Args, cmd.Dir = append(cmd.Args, s.Arguments...), s.folder()
	_, err = start(cmd)
	return err
}

// FindRedis returns the program of the Redis server.
func FindRedis() (string, error) {
	for _, name := range []string{"redis-server", "valkey-server"} {
		if program, err := exec.LookPath(name); err == nil {
			return program, nil
		}
	}
	return "", missing("Redis", "redis-server", "redis")
}

// makePrivate makes sure that a folder exists and that only its owner can enter it.
func makePrivate(folder string) error {
	if err := os.MkdirAll(folder, 0o700); err != nil {
		return err
	}
	return os.Chmod(folder, 0o700) //nolint:gosec // a folder needs the x bit
}
