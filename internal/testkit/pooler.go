package testkit

import (
	"fmt"
	"net"
	"os"
	"os/exec"
	"os/user"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"github.com/jackc/pgx/v5/pgconn"
)

// Pooler starts PgBouncer in front of a database, in a mode such as "transaction", with
// some lines of settings, and returns the URL that goes through it. It ends with the test.
func Pooler(tb testing.TB, databaseURL, mode string, more ...string) string {
	tb.Helper()
	database, err := pgconn.ParseConfig(databaseURL)
	must(tb, err)
	folder, err := newFolder()
	must(tb, err)
	port := freePort(tb)
	settings := filepath.Join(folder, "pgbouncer.ini")
	must(tb, os.WriteFile(settings, fmt.Appendf(nil, `[databases]
pooled = host='%s' port=%d dbname=%s user=%s
[pgbouncer]
listen_addr = %s
listen_port = %s
unix_socket_dir =
auth_type = any
pool_mode = %s
%s
`, database.Host, database.Port, database.Database, database.User, loopback, port, mode, strings.Join(more, "\n")), 0o600))

	program, err := exec.LookPath("pgbouncer")
	if err != nil {
		program = "/usr/sbin/pgbouncer" // which Debian keeps off a user's PATH
	}
	cmd := exec.CommandContext(tb.Context(), program, settings)
	if os.Geteuid() == 0 { // it refuses to be root, and only the account of Postgres may reach the socket
		must(tb, os.Chmod(settings, 0o644)) //nolint:gosec // it holds no password
		cmd.Args = append(cmd.Args, "--user", ownerOf(tb, database.Host))
	}
	must(tb, cmd.Start())
	tb.Cleanup(func() {
		_ = cmd.Wait() // the end of the test has killed it
		must(tb, os.RemoveAll(folder))
	})
	address := net.JoinHostPort(loopback, port)
	Eventually(tb, "PgBouncer listens", func() bool {
		conn, err := new(net.Dialer).DialContext(tb.Context(), "tcp", address)
		return err == nil && conn.Close() == nil
	})
	return "postgres://" + database.User + "@" + address + "/pooled?sslmode=disable"
}

func ownerOf(tb testing.TB, path string) string {
	tb.Helper()
	info, err := os.Stat(path)
	must(tb, err)
	stat, _ := info.Sys().(*syscall.Stat_t)
	account, err := user.LookupId(strconv.Itoa(int(stat.Uid)))
	must(tb, err)
	return account.Username
}
