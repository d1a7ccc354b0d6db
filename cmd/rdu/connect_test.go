package main

import (
	"net/url"
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/redis/go-redis/v9"

	"github.com/rdu/rdu/internal/storetest"
	"github.com/rdu/rdu/internal/testkit"
)

// password needs escapes in a URL. Whatever is printed of it shows its ends.
const password = "hunter2@/?#%:hunter2"

// A site is two servers on the network, set up by the statements in docs/deployment.md.
type site struct {
	testkit.Certificates

	postgres, redis testkit.NetworkServer
	admin           *redis.Client
}

func newSite(t *testing.T) *site {
	t.Helper()
	s := &site{Certificates: testkit.NewCertificates(t)}
	s.postgres, s.redis = testkit.NetworkPostgres(t, s.Certificates), testkit.NetworkRedis(t, s.Certificates, password)
	s.admin = redis.NewClient(&redis.Options{Addr: s.redis.Address, Password: password})
	t.Cleanup(func() { _ = s.admin.Close() })

	page, err := os.ReadFile("../../docs/deployment.md")
	storetest.Check(t, err)
	blocks := func(pattern string) [][]string {
		return regexp.MustCompile("(?s)"+pattern).FindAllStringSubmatch(strings.ReplaceAll(string(page), "PASSWORD", password), -1)
	}
	var acl []any
	for word := range strings.FieldsSeq(blocks("```\n(ACL SETUSER.*?)```")[0][1]) {
		acl = append(acl, word)
	}
	storetest.Check(t, s.admin.Do(t.Context(), acl...).Err())

	sql := blocks("```sql\n(.*?)```")
	for statement := range strings.Lines(sql[0][1]) {
		storetest.SQL(t, s.postgres.URL, statement)
	}
	newShell(t, "RDU_DATABASE_URL="+s.databaseURL("rdu_owner", password, "sslmode=disable")).run(0, "", "migrate")
	storetest.SQL(t, strings.Replace(s.postgres.URL, "/postgres?", "/rdu?", 1), sql[1][1])
	return s
}

func (s *site) databaseURL(user, password, query string) string {
	return "postgres://" + url.UserPassword(user, password).String() + "@" + s.postgres.Address + "/rdu?" + query
}

func (s *site) redisURL(user, password string) string {
	return "redis://" + url.UserPassword(user, password).String() + "@" + s.redis.Address
}

func (s *site) secureRedisURL(query string) string {
	return "rediss://" + url.UserPassword("rdu", password).String() + "@" + s.redis.TLSAddress + "/3?" + query
}

func wantNoPassword(t *testing.T, printed string) {
	t.Helper()
	if strings.Contains(printed, "hunter") {
		t.Errorf("a password is in:\n%s", printed)
	}
}

func TestWorkersOnOtherHosts(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	trust, identity := "sslrootcert="+s.Authority, "&sslcert="+s.Certificate+"&sslkey="+s.Key
	verified := s.databaseURL("rdu_worker", password, "sslmode=verify-full&"+trust)
	for i, urls := range [][2]string{
		{s.databaseURL("rdu_owner", password, "sslmode=disable"), s.redisURL("", password)},
		{s.databaseURL("rdu_worker", password, "sslmode=disable"), s.redisURL("rdu", password)},
		{verified, s.secureRedisURL(trust + identity)},
	} {
		sh := newShell(t, "RDU_DATABASE_URL="+urls[0], "RDU_REDIS_URL="+urls[1])
		_, submitted := sh.run(0, storetest.Quick(10*i+1, 10*i+5), "submit", "-")
		_, log := sh.run(0, "", "worker", "--drain", "--log-level", "debug")
		ran, messages := sh.run(0, storetest.Quick(10*i+6, 10*i+10), "run", "-")
		wantWords(t, ran, strconv.Itoa(10*i+10)+" solved")
		wantNoPassword(t, submitted+log+ran+messages)
		if strings.Contains(log, "WARN") || strings.Contains(log, "NOPERM") {
			t.Errorf("the worker had trouble:\n%s", log)
		}
	}

	// The least rights also cover a reader's commands, and control over running work.
	sh := newShell(t, "RDU_DATABASE_URL="+verified, "RDU_REDIS_URL="+s.secureRedisURL(trust+identity))
	reader := newShell(t, "RDU_DATABASE_URL="+s.databaseURL("rdu_reader", password, "sslmode=require"))
	sh.run(0, testkit.Endless(), "submit", "--collection", "slow", "-")
	worker := sh.start("worker", "--concurrency", "1")
	l := lab{sh, verified}
	solver := l.busySolver(worker, 0)
	arguments, err := exec.CommandContext(t.Context(), "ps", "-ww", "-o", "args=", "-p", strconv.Itoa(solver)).Output()
	if sh.check(err); strings.TrimSpace(string(arguments)) != "rdu-solver" {
		t.Errorf("ps shows the solver as %s", arguments)
	}
	reader.run(0, "", "status")
	reader.run(0, "", "export")
	reader.run(0, "", "sql", "table chains")
	sh.run(0, "", "rerun", "--collection", "stdin")
	sh.run(0, "", "cancel", "--collection", "slow")
	l.await(`count(*) = 60 from attempts where status = 'solved'`)
	sh.run(0, "", "delete", "--collection", "slow", "--yes")
	l.terminate(worker)
	wantNoPassword(t, worker.stderr.String())
	refusals, err := s.admin.ACLLog(t.Context(), 100).Result()
	sh.check(err)
	for _, refusal := range refusals {
		t.Errorf("Redis refused the %s %s", refusal.Reason, refusal.Object)
	}
}

func TestARefusedConnectionNamesItsCure(t *testing.T) {
	t.Parallel()
	s, stranger := newSite(t), testkit.NewCertificates(t)
	storetest.Check(t, s.admin.ACLSetUser(t.Context(), "weak", "on", ">"+password, "+ping").Err())
	database, queue := s.databaseURL("rdu_worker", password, ""), s.redisURL("rdu", password)
	trust, verify := "sslrootcert="+s.Authority, database+"sslmode=verify-full&sslrootcert="
	for _, c := range []struct{ databaseURL, redisURL, want string }{
		{s.databaseURL("rdu_worker", "hunter3", ""), queue, "cannot log in to Postgres"},
		{verify + stranger.Authority, queue, "cannot trust the certificate of Postgres"},
		{strings.Replace(verify, "127.0.0.1", "localhost", 1) + s.Authority, queue, "cannot trust the certificate of Postgres"},
		{verify + "/absent.pem", queue, "/absent.pem"},
		{"postgres://localhost:/hunter2@" + s.postgres.Address + "/rdu", queue, "percent-encode"},

		{database, s.redisURL("rdu", "hunter3"), "cannot log in to Redis"},
		{database, "redis://" + s.redis.Address, "cannot log in to Redis"},
		{database, s.redisURL("weak", password), "lacks a right"},
		{database, "redis://:" + password + "@" + s.redis.Address, "percent-encoded"},
		{database, "redis://" + s.redis.TLSAddress, "rediss://"},
		{database, queue + "?" + trust, "rediss://"},
		{database, s.secureRedisURL(""), "cannot trust the certificate of Redis"},
		{database, s.secureRedisURL("sslrootcert=" + stranger.Authority), "cannot trust the certificate of Redis"},
		{database, s.secureRedisURL("sslrootcert=" + s.Key), "holds no certificate"},
		{database, s.secureRedisURL(trust), "client certificate"},
		{database, s.secureRedisURL(trust + "&sslcert=" + s.Certificate), "sslkey"},
	} {
		_, log := newShell(t, "RDU_DATABASE_URL="+c.databaseURL, "RDU_REDIS_URL="+c.redisURL).run(2, "", "worker", "--drain")
		wantWords(t, log, c.want)
		wantNoPassword(t, log)
	}
}
