// Package web serves a read-only page over the store, and its data as JSON.
//
// Pages are whole without JavaScript, and their links are relative, so a proxy may put
// them under any path. The one script only fetches pages and swaps parts of them in.
package web

import (
	"context"
	"embed"
	"html/template"
	"log/slog"
	"net/http"
	"net/url"

	"github.com/rdu/rdu/internal/catalog"
	"github.com/rdu/rdu/store"
)

//go:embed templates static
var files embed.FS

// Options adjust a [Handler].
type Options struct {
	// Loopback refuses a request whose Host is not a name of the loopback interface.
	Loopback bool
	// Log receives the failures that are not a request's fault.
	Log *slog.Logger
}

type site struct {
	store     *store.Store
	catalog   catalog.Catalog
	log       *slog.Logger
	templates *template.Template
	slots     chan struct{}
	overviews *recent[overview]
}

// Handler serves the pages and the API.
func Handler(s *store.Store, o Options) http.Handler {
	site := &site{
		store: s, catalog: catalog.Of(s), log: o.Log,
		templates: template.Must(template.New("").Funcs(functions).ParseFS(files, "templates/*.html")),
		slots:     make(chan struct{}, mostRequests),
		overviews: newRecent[overview](),
	}
	mux := http.NewServeMux()
	mux.HandleFunc("GET /static/{file}", func(w http.ResponseWriter, r *http.Request) {
		http.ServeFileFS(w, r, files, "static/"+r.PathValue("file"))
	})
	for path, answer := range map[string]endpoint{
		"/{$}":             asPage(site, "overview.html", site.overview),
		"/systems":         asPage(site, "systems.html", site.listing),
		"/system":          asPage(site, "system.html", site.systemPage),
		"/polynomial":      asPage(site, "polynomial.html", site.polynomial),
		"/api/v1/overview": asJSON(site.overview),
		"/api/v1/systems":  asJSON(site.listing),
		"/api/v1/system":   asJSON(site.wholeSystem),
		"/api/v1/export":   site.export,
		"/api/v1/plot":     site.plot,
		"/":                func(context.Context, url.Values) (reply, error) { return reply{}, errNoPage },
	} {
		mux.Handle("GET "+path, site.bounded(answer))
	}
	return guarded(mux, o.Loopback)
}
