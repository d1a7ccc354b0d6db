package web

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"html/template"
	"net/http"
	"net/url"
	"slices"
	"time"

	"github.com/rdu/rdu/engine/poly"
	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/internal/job"
	"github.com/rdu/rdu/internal/mathml"
	"github.com/rdu/rdu/internal/plot"
	"github.com/rdu/rdu/store"
)

// What a page sets: terms of one polynomial, and polynomials in all.
const (
	mostTerms       = 40
	mostPolynomials = 400
	mostAttempts    = 20
)

type attempt struct {
	Status    result.Status `json:"status"`
	Worker    string        `json:"worker"`
	StartedAt time.Time     `json:"started_at"`
	Seconds   float64       `json:"seconds"`
}

type systemPage struct {
	Result      result.Result `json:"result"`
	Equations   []string      `json:"equations"`
	Inequations []string      `json:"inequations"`
	Attempts    []attempt     `json:"attempts"`
	Duplicates  []job.Row     `json:"duplicates"`
	Query       url.Values    `json:"-"`
}

func only(query url.Values) store.Filter {
	return store.Filter{Collections: []string{query.Get("collection")}, Name: query.Get("name")}
}

func (s site) record(ctx context.Context, query url.Values) (record store.Record, err error) {
	err = errMissing
	if query.Get("name") != "" {
		for r, failure := range s.store.Records(ctx, only(query)) {
			record, err = r, failure
		}
	}
	return record, err
}

func (s site) system(ctx context.Context, query url.Values) (systemPage, error) {
	r, err := s.record(ctx, query)
	page := systemPage{Result: r.Result, Equations: r.Equations, Inequations: r.Inequations, Query: query}
	if err != nil {
		return page, err
	}
	var entry store.Entry
	for e, failure := range s.store.Entries(ctx, only(query)) {
		entry, err = e, failure
	}
	if err != nil {
		return page, err
	}
	if page.Duplicates, err = s.store.Duplicates(ctx, job.Key{}, entry); err != nil {
		return page, err
	}
	attempts, err := s.store.Attempts(ctx, entry.Fingerprint)
	page.Attempts = []attempt{}
	for _, a := range attempts[max(0, len(attempts)-mostAttempts):] {
		page.Attempts = append(page.Attempts, attempt{a.Status, a.Worker, a.StartedAt, a.Seconds})
	}
	return page, err
}

func (s site) export(w http.ResponseWriter, r *http.Request) {
	var body bytes.Buffer
	format := result.Format(r.URL.Query().Get("format"))
	record, err := s.record(r.Context(), r.URL.Query())
	if !slices.Contains(result.Formats(), format) {
		err = fmt.Errorf("%w: format must be one of %v", errRequest, result.Formats())
	}
	if err == nil {
		out := result.NewWriter(&body, format, result.WriterOptions{Full: true})
		err = errors.Join(out.Write(record.Result), out.Close())
	}
	send(w, "text/plain; charset=utf-8", &body, err)
}

func (s site) plot(w http.ResponseWriter, r *http.Request) {
	var body bytes.Buffer
	record, err := s.record(r.Context(), r.URL.Query())
	if err == nil {
		if err = draw(r.Context(), &body, record.Result, r.URL.Query()); err != nil {
			err = fmt.Errorf("%w: %w", errRequest, err)
		}
	}
	send(w, "image/svg+xml", &body, err)
}

func draw(ctx context.Context, body *bytes.Buffer, r result.Result, query url.Values) error {
	options, err := plot.ParseOptions(query)
	if err != nil {
		return err
	}
	if r.Answer == nil {
		return errors.New("the system has no answer to draw")
	}
	ring, err := poly.NewRing(r.Variables, r.Parameters)
	if err != nil {
		return err
	}
	factors := make([]poly.Polynomial, len(r.Factors))
	for i, text := range r.Factors {
		if factors[i], err = ring.Parse(text); err != nil {
			return err
		}
	}
	return plot.SVG(ctx, body, ring, factors, options)
}

func digest(factor string) string { return fmt.Sprintf("%x", sha256.Sum256([]byte(factor))) }

func setFactor(f job.SharedFactor) (template.HTML, error) {
	ring, err := poly.NewRing(nil, f.Parameters)
	if err != nil {
		return "", err
	}
	return (&typesetter{ring: ring}).Set(f.Factor)
}

// A typesetter sets the polynomials of one page, up to a number.
type typesetter struct {
	ring *poly.Ring
	set  int
}

func newTypesetter(r result.Result) (*typesetter, error) {
	if r.Status == result.Invalid {
		return new(typesetter), nil
	}
	ring, err := poly.NewRing(r.Variables, r.Parameters)
	return &typesetter{ring: ring}, err
}

// Full reports whether the page has no room for more.
func (t *typesetter) Full() bool { return t.set >= mostPolynomials }

// Set returns a polynomial as MathML.
func (t *typesetter) Set(text string) (template.HTML, error) {
	t.set++
	p, err := t.ring.Parse(text)
	if err != nil {
		return "", err
	}
	markup, _ := mathml.Polynomial(p, mostTerms)
	return markup, nil
}
