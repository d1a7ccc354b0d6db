package testkit

import (
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/redis/go-redis/v9"
)

func TestMain(m *testing.M) { Main(m) }

func execute(t *testing.T, url, statement string) error {
	t.Helper()
	connection, err := pgx.Connect(t.Context(), url)
	if err != nil {
		return err
	}
	defer connection.Close(t.Context())
	_, err = connection.Exec(t.Context(), statement)
	return err
}

func TestDatabasesAreSeparate(t *testing.T) {
	t.Parallel()
	for range 2 {
		must(t, execute(t, Database(t), "create table once (n int)"))
	}
}

func TestPostgresKeepsCommitsThroughACrash(t *testing.T) {
	t.Parallel()
	server := PrivatePostgres(t)
	must(t, execute(t, server.URL, "create table kept (n int)"))
	server.Crash()
	if execute(t, server.URL, "table kept") == nil {
		t.Fatal("the server still answers after its crash")
	}
	server.Start()
	must(t, execute(t, server.URL, "table kept"))
}

func TestRedisComesBackEmpty(t *testing.T) {
	t.Parallel()
	server := PrivateRedis(t)
	options, err := redis.ParseURL(server.URL)
	must(t, err)
	client := redis.NewClient(options)
	defer client.Close()

	must(t, client.Set(t.Context(), "key", 1, 0).Err())
	server.Crash()
	server.Start()
	if keys, err := client.DBSize(t.Context()).Result(); err != nil || keys != 0 {
		t.Fatalf("after a crash: %d keys, %v", keys, err)
	}
}
