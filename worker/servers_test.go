package worker

import (
	"context"
	"log/slog"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/redis/go-redis/v9"

	"github.com/rdu/rdu/internal/storetest"
	"github.com/rdu/rdu/internal/testkit"
)

// A refusal makes a Redis refuse writes, and returns how to end that.
type refusal func(t *testing.T, admin *redis.Client) (cure func() error)

func bySetting(name, value string) refusal {
	return func(t *testing.T, admin *redis.Client) func() error {
		t.Helper()
		storetest.Check(t, admin.ConfigSet(t.Context(), name, value).Err())
		return func() error { return admin.ConfigSet(t.Context(), name, "0").Err() }
	}
}

func asReplica(t *testing.T, admin *redis.Client) func() error {
	t.Helper()
	primary := testkit.RelayRedis(t, testkit.Redis(t))
	primary.Silence()
	host, port, _ := net.SplitHostPort(primary.Address)
	storetest.Check(t, admin.Do(t.Context(), "replicaof", host, port).Err())
	return func() error { return admin.Do(t.Context(), "replicaof", "no", "one").Err() }
}

func afterAFailedSave(t *testing.T, admin *redis.Client) func() error {
	t.Helper()
	storetest.Check(t, os.Mkdir(filepath.Join(filepath.Dir(admin.Options().Addr), "dump.rdb"), 0o700))
	storetest.Check(t, admin.ConfigSet(t.Context(), "save", "3600 1").Err())
	storetest.Check(t, admin.BgSave(t.Context()).Err())
	testkit.Eventually(t, "the save has failed", func() bool {
		return strings.Contains(admin.Info(t.Context(), "persistence").Val(), "rdb_last_bgsave_status:err")
	})
	return func() error { return admin.ConfigSet(t.Context(), "save", "").Err() }
}

func TestARedisThatRefusesWritesIsUnhealthyAndCostsNoWork(t *testing.T) {
	t.Parallel()
	for cause, refuse := range map[string]refusal{
		"is full":          bySetting("maxmemory", "1"),
		"too few replicas": bySetting("min-replicas-to-write", "1"),
		"is a replica":     asReplica,
		"cannot save":      afterAFailedSave,
	} {
		t.Run(cause, func(t *testing.T) {
			t.Parallel()
			f := newFleet(t, testkit.Database(t), testkit.Redis(t))
			cure := refuse(t, testkit.RedisClient(t, f.redisURL))
			f.submit("c", storetest.Quick(1, 3), 0)

			listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
			storetest.Check(t, err)
			log, err := os.Create(filepath.Join(t.TempDir(), "log"))
			storetest.Check(t, err)
			var running sync.WaitGroup
			t.Cleanup(func() { running.Wait(); log.Close() })
			running.Go(func() {
				o := Options{Concurrency: 1, Monitor: listener, Logger: slog.New(slog.NewTextHandler(log, nil))}
				if err := Run(t.Context(), f.store, f.redisURL, o); err != nil {
					t.Error(err)
				}
			})
			health := "http://" + listener.Addr().String() + "/healthz"
			if status, body := get(t, health); status != http.StatusServiceUnavailable || !strings.Contains(body, `"redis":false`) {
				t.Errorf("got %d %s", status, body)
			}
			testkit.Eventually(t, "the log has the cause", func() bool {
				text, _ := os.ReadFile(log.Name())
				return strings.Contains(string(text), cause)
			})

			storetest.Check(t, cure())
			f.await(`count(*) = 3 from results where status = 'solved'`)
			testkit.Eventually(t, "the worker is healthy", func() bool { status, _ := get(t, health); return status == http.StatusOK })
		})
	}
}

// patient takes the timeouts off a Redis URL, so a stop that waited for Redis would never end.
const patient = "?read_timeout=0"

func TestAStopDoesNotWaitForASilentRedis(t *testing.T) {
	t.Parallel()
	relay := testkit.RelayRedis(t, testkit.Redis(t))
	f := newFleet(t, testkit.Database(t), relay.URL+patient)
	f.submit("c", storetest.Quick(1, 1)+"\n"+testkit.Endless(), time.Hour)
	stop := f.start("only")
	f.await(isRunning)
	relay.Silence()
	stop()
	f.want(`select name, status from results order by 1`, "endless|queued", "s1|solved")
	f.want(`select stopped_at is not null from rdu_store.workers`, "t")
}

func TestAStopGivesUpOnTwoSilentServers(t *testing.T) {
	t.Parallel()
	databaseURL := testkit.Database(t)
	postgres, queue := testkit.RelayPostgres(t, databaseURL), testkit.RelayRedis(t, testkit.Redis(t))
	f := newFleet(t, postgres.URL, queue.URL+patient)
	f.submit("c", testkit.Endless(), time.Hour)
	stop := f.start("only")
	f.await(isRunning)
	postgres.Silence()
	queue.Silence()
	stop()
	// The job is left for another worker to take back.
	storetest.Want(t, databaseURL, `select status from results`, "running")
}

func TestAStopStoresItsResultsWhenPostgresIsBackInTime(t *testing.T) {
	t.Parallel()
	databaseURL := testkit.Database(t)
	postgres, queue := testkit.RelayPostgres(t, databaseURL), testkit.RelayRedis(t, testkit.Redis(t))
	f := newFleet(t, postgres.URL, queue.URL+patient)
	f.submit("c", testkit.Endless(), 50*time.Millisecond)
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	storetest.Check(t, err)
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	var running sync.WaitGroup
	t.Cleanup(running.Wait)
	running.Go(func() { f.run(ctx, Options{Monitor: listener}) })

	// Postgres falls silent with the result on its way, or just stored.
	testkit.Eventually(t, "the solve has ended", func() bool {
		_, metrics := get(t, "http://"+listener.Addr().String()+"/metrics")
		return strings.Contains(metrics, `rdu_solves_total{status="timeout"} 1`)
	})
	postgres.Silence()
	queue.Silence()
	stop()
	postgres.Resume()
	running.Wait()
	f.want(`select status, (select stopped_at is not null from rdu_store.workers) from results`, "timeout|t")
}
