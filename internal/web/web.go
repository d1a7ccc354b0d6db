// Package web serves a read-only page over the store, and its data as JSON.
package web

import (
	"bytes"
	"context"
	"embed"
	"encoding/json"
	"errors"
	"fmt"
	"html/template"
	"net"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/internal/job"
	"github.com/rdu/rdu/store"
)

const (
	policy       = "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
	mostRequests = 8
	mostTime     = 10 * time.Second
)

var (
	errMissing = errors.New("no system has that collection and name")
	errRequest = errors.New("bad request")
)

//go:embed pages.html static
var files embed.FS

type site struct {
	store *store.Store
	pages *template.Template
}

// Handler serves the site. If loopback is set, it answers only to loopback host names.
func Handler(s *store.Store, loopback bool) http.Handler {
	functions := template.FuncMap{"statuses": result.Statuses, "mathematics": newTypesetter, "digest": digest, "factor": setFactor}
	functions["seconds"] = func(s float64) string { return fmt.Sprintf("%.4f", s) }
	site := site{s, template.Must(template.New("").Funcs(functions).ParseFS(files, "pages.html"))}
	mux := http.NewServeMux()
	mux.Handle("GET /static/", http.FileServerFS(files))
	route(mux, site, "/{$}", "overview", site.overview)
	route(mux, site, "/systems", "systems", site.systems)
	route(mux, site, "/system", "system", site.system)
	mux.HandleFunc("GET /api/v1/plot", site.plot)
	mux.HandleFunc("GET /api/v1/export", site.export)

	slots := make(chan struct{}, mostRequests)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", policy)
		w.Header().Set("X-Content-Type-Options", "nosniff")
		host := (&url.URL{Host: r.Host}).Hostname()
		if loopback && !strings.EqualFold(host, "localhost") && !net.ParseIP(host).IsLoopback() {
			http.Error(w, "this server answers only to localhost; a proxy must send that as the Host", http.StatusForbidden)
			return
		}
		ctx, cancel := context.WithTimeout(r.Context(), mostTime)
		defer cancel()
		select {
		case slots <- struct{}{}:
			defer func() { <-slots }()
			mux.ServeHTTP(w, r.WithContext(ctx))
		case <-ctx.Done():
			fail(w, ctx.Err())
		}
	})
}

// route serves what load returns, as a page at path and as JSON under /api/v1/.
func route[T any](mux *http.ServeMux, s site, path, name string, load func(context.Context, url.Values) (T, error)) {
	serve := func(pattern, kind string, write func(*bytes.Buffer, T) error) {
		mux.HandleFunc("GET "+pattern, func(w http.ResponseWriter, r *http.Request) {
			var body bytes.Buffer
			data, err := load(r.Context(), r.URL.Query())
			if err == nil {
				err = write(&body, data)
			}
			send(w, kind, &body, err)
		})
	}
	serve(path, "text/html; charset=utf-8", func(b *bytes.Buffer, data T) error { return s.pages.ExecuteTemplate(b, name, data) })
	serve("/api/v1/"+name, "application/json", func(b *bytes.Buffer, data T) error { return json.NewEncoder(b).Encode(data) })
}

func send(w http.ResponseWriter, kind string, body *bytes.Buffer, err error) {
	if err != nil {
		fail(w, err)
		return
	}
	w.Header().Set("Content-Type", kind)
	_, _ = body.WriteTo(w)
}

func fail(w http.ResponseWriter, err error) {
	code := http.StatusInternalServerError
	switch {
	case errors.Is(err, context.DeadlineExceeded):
		code = http.StatusServiceUnavailable
	case errors.Is(err, errMissing):
		code = http.StatusNotFound
	case errors.Is(err, errRequest), errors.Is(err, job.ErrPage):
		code = http.StatusBadRequest
	}
	http.Error(w, err.Error(), code)
}
