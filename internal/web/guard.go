package web

import (
	"context"
	"fmt"
	"net"
	"net/http"
	"net/url"
	"strings"
	"time"
)

// The bounds on work. Each page also bounds what it reads and sets.
const (
	mostRequests = 8
	mostTime     = 10 * time.Second
)

const policy = "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; connect-src 'self'; " +
	"form-action 'self'; base-uri 'none'; frame-ancestors 'none'"

// guarded keeps other sites from reading or framing this one. A site that points its own
// name at the loopback address would pass for this one, but for the Host.
func guarded(next http.Handler, loopback bool) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		header := w.Header()
		header.Set("Content-Security-Policy", policy)
		header.Set("Cross-Origin-Resource-Policy", "same-origin")
		header.Set("Referrer-Policy", "no-referrer")
		header.Set("X-Content-Type-Options", "nosniff")
		header.Set("Cache-Control", "no-cache")
		host := (&url.URL{Host: r.Host}).Hostname()
		if loopback && !strings.EqualFold(host, "localhost") && !net.ParseIP(host).IsLoopback() {
			http.Error(w, "this server answers only to localhost; a proxy must send that as the Host", http.StatusForbidden)
			return
		}
		next.ServeHTTP(w, r)
	})
}

// bounded serves an endpoint within the bounds. The wait for a slot counts towards the time.
func (s *site) bounded(answer endpoint) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		ctx, cancel := context.WithTimeout(r.Context(), mostTime)
		defer cancel()
		select {
		case s.slots <- struct{}{}:
			defer func() { <-s.slots }()
		case <-ctx.Done():
			s.explain(r, ctx.Err()).send(w)
			return
		}
		query, err := url.ParseQuery(r.URL.RawQuery)
		if err != nil { // to pass over a filter would show the wrong systems
			s.explain(r, badRequest(fmt.Errorf("%w; percent-encode the values", err))).send(w)
			return
		}
		out, err := answer(ctx, query)
		if err != nil {
			out = s.explain(r, err)
		}
		out.send(w)
	})
}
