// Package store keeps systems and their results in Postgres.
//
// Open a store, give it systems with package producer, solve them with package
// worker, and read what became of them with [Store.Results].
package store

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/rdu/rdu/internal/job"
	"github.com/rdu/rdu/migrations"
)

// A Store is a database of rdu. It is safe for concurrent use, and reconnects by
// itself after an outage.
type Store struct {
	pool      *pgxpool.Pool
	claims    *pgxpool.Pool // see claimSettings
	namespace string
}

// sessionSettings keep a dead or frozen program from holding locks for long. They
// also turn off compilation, which costs more than any query here.
const sessionSettings = `
	set tcp_keepalives_idle = 10; set tcp_keepalives_interval = 3; set tcp_keepalives_count = 3;
	set idle_in_transaction_session_timeout = '2min';
	set default_transaction_isolation = 'read committed';
	set jit = off;`

// Open connects to the database at a URL, as pgx reads it. It migrates an empty or
// older database, and refuses a newer one with [migrations.ErrNewer].
func Open(ctx context.Context, url string) (*Store, error) {
	config, err := parseURL(url)
	if err != nil {
		return nil, err
	}
	s := new(Store)
	// Tables grow from nothing to 100,000 rows in seconds, and a plan that was kept
	// from the start would scan them. So each statement is planned anew.
	if s.pool, err = newPool(ctx, config, pgx.QueryExecModeCacheDescribe, sessionSettings); err != nil {
		return nil, err
	}
	config.MaxConns, config.MinConns = claimConnections, 0
	if s.claims, err = newPool(ctx, config, pgx.QueryExecModeCacheStatement, sessionSettings+claimSettings); err != nil {
		s.pool.Close()
		return nil, err
	}
	if err := s.prepare(ctx); err != nil {
		s.Close()
		return nil, err
	}
	return s, nil
}

// Close closes the connections. It waits for the ones in use.
func (s *Store) Close() {
	s.pool.Close()
	s.claims.Close()
}

// Ledger is for packages producer and worker. Other modules cannot call it.
func (s *Store) Ledger(job.Key) job.Ledger { return ledger{s} }

// ledger is the side of a store that writes.
//
// Its transactions lock in one order, so they cannot deadlock: schedules by name, the
// sweep, a collection, new systems by fingerprint, then stored systems by id. What
// hangs on a system is written only under that system's lock. Claims and releases
// are the exception: they lock jobs alone, and never wait.
type ledger struct{ *Store }

// write runs a transaction. Its statements all touch a few hundred rows by their keys,
// which the planner may doubt while the tables outgrow their statistics.
func (l ledger) write(ctx context.Context, f func(tx pgx.Tx) error) error {
	return pgx.BeginTxFunc(ctx, l.pool, pgx.TxOptions{BeginQuery: `begin; set local enable_seqscan = off`}, f)
}

// batchSize is how many rows a statement takes of a selection that may have any size.
const batchSize = 1000

func lockCollection(ctx context.Context, tx pgx.Tx, name string) error {
	_, err := tx.Exec(ctx, `select pg_advisory_xact_lock(hashtext('rdu collection'), hashtext($1))`, name)
	return err
}

func lockSystems(ctx context.Context, tx pgx.Tx, ids []int64) error {
	_, err := tx.Exec(ctx, `select from rdu_store.systems where id = any($1) order by id for no key update`, ids)
	return err
}

// Namespace implements [job.Ledger].
func (l ledger) Namespace() string { return l.namespace }

func parseURL(url string) (*pgxpool.Config, error) {
	config, err := pgxpool.ParseConfig(url)
	if err != nil { // its text may quote the password
		return nil, errors.New("the database URL cannot be read; write it as postgres://user:password@host:5432/database")
	}
	if config.ConnConfig.ConnectTimeout == 0 {
		config.ConnConfig.ConnectTimeout = 10 * time.Second
	}
	if config.ConnConfig.RuntimeParams["application_name"] == "" {
		config.ConnConfig.RuntimeParams["application_name"] = "rdu"
	}
	return config, nil
}

func newPool(ctx context.Context, config *pgxpool.Config, mode pgx.QueryExecMode, settings string) (*pgxpool.Pool, error) {
	config = config.Copy()
	config.ConnConfig.DefaultQueryExecMode = mode
	config.AfterConnect = func(ctx context.Context, conn *pgx.Conn) error {
		_, err := conn.Exec(ctx, settings)
		return wrap("setting up a connection", err)
	}
	pool, err := pgxpool.NewWithConfig(context.WithoutCancel(ctx), config)
	return pool, wrap("connecting to Postgres", err)
}

func (s *Store) prepare(ctx context.Context) error {
	if err := s.pool.Ping(ctx); err != nil {
		return fmt.Errorf("cannot reach Postgres; check the database URL and that the server runs: %w", err)
	}
	if _, _, err := migrations.Apply(ctx, s.pool.Config().ConnConfig); err != nil {
		return err
	}
	// A copy of a database has the same id, and another oid.
	err := s.pool.QueryRow(ctx, `
		select left(i.id::text, 13) || '-' || d.oid
		from rdu_store.installation i, pg_database d
		where d.datname = current_database()`).Scan(&s.namespace)
	return wrap("opening the database", err)
}

// A querier is a pool or a transaction.
type querier interface {
	Query(ctx context.Context, sql string, args ...any) (pgx.Rows, error)
}

// collect returns all rows of a query.
func collect[T any](ctx context.Context, q querier, scan pgx.RowToFunc[T], sql string, args ...any) ([]T, error) {
	rows, err := q.Query(ctx, sql, args...)
	if err != nil {
		return nil, err
	}
	return pgx.CollectRows(rows, scan)
}

// wrap says what was being done when err happened, if it did.
func wrap(doing string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%s: %w", doing, err)
}

// storable replaces what Postgres cannot hold in text: NUL and broken UTF-8.
func storable(text string) string {
	return strings.ReplaceAll(strings.ToValidUTF8(text, "\uFFFD"), "\x00", "\uFFFD")
}

func duration(seconds float64) time.Duration {
	const century = 100 * 365 * 24 * time.Hour // leaves room to add to it
	return time.Duration(min(seconds, century.Seconds()) * float64(time.Second)).Round(time.Microsecond)
}
