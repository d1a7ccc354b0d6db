package job

import (
	"encoding/json"
	"errors"
)

// ErrPage marks a listing that was asked for wrongly.
var ErrPage = errors.New("cannot list the systems")

// A Page narrows and orders a listing of entries.
type Page struct {
	Search        string // a part of the name
	Digest        string // the SHA-256 of a factor, in hexadecimal
	Sort          string
	Offset, Limit int
}

// A Row is an entry in a listing.
type Row struct {
	Collection string       `json:"collection"`
	Name       string       `json:"name"`
	Status     string       `json:"status"`
	Solutions  *json.Number `json:"solutions,omitzero"`
	Seconds    *float64     `json:"seconds,omitzero"`
}

// A Survey sums up the store.
type Survey struct {
	Times   []Decade       `json:"solve_times"`
	Factors []SharedFactor `json:"shared_factors"`
}

// A Decade counts the answers that took from some seconds to ten times as long.
type Decade struct {
	From    float64 `json:"from_seconds"`
	Systems int     `json:"systems"`
}

// A SharedFactor is a factor with the number of entries that have it.
type SharedFactor struct {
	Factor     string   `json:"factor"`
	Parameters []string `json:"parameters"`
	Entries    int      `json:"entries"`
}
