package main

import (
	"context"
	"errors"
	"regexp"
	"strings"

	"github.com/rdu/rdu/internal/local"
)

// servers returns the URLs of Postgres and Redis: those that the user set, or
// else those of local mode, whose servers run until release is called.
//
// One URL is never paired with a private server. Other machines may share the
// named one, and a forgotten setting would split their queue or their results.
func (a *app) servers(ctx context.Context) (databaseURL, redisURL string, release func(), err error) {
	switch {
	case a.databaseURL != "" && a.redisURL != "":
		return a.databaseURL, a.redisURL, func() {}, nil
	case a.databaseURL != "":
		return "", "", nil, errors.New("a URL is set for Postgres, but this command needs Redis too; " +
			"set RDU_REDIS_URL or --redis, or set neither URL to use private servers")
	case a.redisURL != "":
		return "", "", nil, errors.New("a URL is set for Redis but none for Postgres; " +
			"set RDU_DATABASE_URL or --database, or set neither URL to use private servers")
	}
	home, release, err := a.useHome(ctx)
	if err != nil {
		return "", "", nil, err
	}
	return home.Postgres.URL(), home.Redis.URL(), release, nil
}

// database is [app.servers] for a command that needs no Redis.
func (a *app) database(ctx context.Context) (databaseURL string, release func(), err error) {
	if a.databaseURL != "" {
		return a.databaseURL, func() {}, nil
	}
	databaseURL, _, release, err = a.servers(ctx)
	return databaseURL, release, err
}

// useHome runs the servers of local mode until release is called.
func (a *app) useHome(ctx context.Context) (home *local.Home, release func(), err error) {
	if home, err = local.NewHome(a.home); err != nil {
		return nil, nil, err
	}
	isNew := !home.Exists()
	leave, err := home.Use(ctx)
	if err != nil {
		return nil, nil, err
	}
	if isNew {
		a.warnf("made the data folder %s", home.Folder)
	}
	return home, func() {
		if err := leave(); err != nil {
			a.warnf("%v", err)
		}
	}, nil
}

// passwords match a password, between two groups: in a URL, even one that should
// have escaped it, and in a query or a Postgres connection string.
var passwords = []*regexp.Regexp{
	regexp.MustCompile(`(://[^:/@\s]*:)\S*(@)`),
	regexp.MustCompile(`(?i)(password\s*=\s*)(?:'(?:\\.|[^'])*'|[^\s&"` + "`" + `]+)()`),
}

// redact hides the passwords in a message. Libraries quote the URLs that they
// cannot parse, and those are the ones in which a pattern may miss the password.
func (a *app) redact(message string) string {
	for _, url := range []string{a.databaseURL, a.redisURL, a.getenv(databaseVariable), a.getenv(redisVariable)} {
		if start, end := strings.Index(url, "//"), strings.LastIndex(url, "@"); 0 <= start && start < end {
			if _, password, _ := strings.Cut(url[start:end], ":"); password != "" {
				message = strings.ReplaceAll(message, ":"+password+"@", ":xxxxx@")
			}
		}
	}
	for _, password := range passwords {
		message = password.ReplaceAllString(message, "${1}xxxxx${2}")
	}
	return message
}
