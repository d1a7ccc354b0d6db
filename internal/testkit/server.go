package testkit

import (
	"testing"

	"github.com/rdu/rdu/internal/local"
)

// A Server belongs to one test, which may crash it and start it again.
type Server struct {
	URL string

	tb     testing.TB
	server *local.Server
}

// PrivatePostgres starts a Postgres server with an empty database. It takes a
// second or so, where [Database] takes a few hundredths.
func PrivatePostgres(tb testing.TB) *Server {
	tb.Helper()
	return private(tb, local.NewPostgres)
}

// PrivateRedis starts an empty Redis server.
func PrivateRedis(tb testing.TB) *Server {
	tb.Helper()
	return private(tb, local.NewRedis)
}

func private(tb testing.TB, newServer func(folder string) *local.Server) *Server {
	tb.Helper()
	folder, err := newFolder()
	must(tb, err)
	server := newServer(folder)
	server.Disposable = true
	tb.Cleanup(func() { must(tb, discard(server, folder)) })

	s := &Server{server.URL(), tb, server}
	s.Start()
	return s
}

// Crash ends the server abruptly. Postgres keeps what was committed; Redis
// keeps nothing.
func (s *Server) Crash() {
	s.tb.Helper()
	must(s.tb, s.server.Crash(s.tb.Context()))
}

// Start starts the server again, at the same URL, and waits until it serves.
func (s *Server) Start() {
	s.tb.Helper()
	must(s.tb, s.server.Start(s.tb.Context()))
}
