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
