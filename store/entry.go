package store

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"strings"

	"github.com/rdu/rdu/engine/poly"
	"github.com/rdu/rdu/internal/job"
)

// A collection and a name must together fit in a B-tree.
const (
	maxCollectionBytes = 500
	maxNameBytes       = 2000
)

// An entryRow is an entry as the table holds it. Rows travel to Postgres as one
// JSON array, since an array of arrays cannot be ragged there.
type entryRow struct {
	Name        string          `json:"name"`
	Digest      string          `json:"digest"`
	Fingerprint string          `json:"fingerprint,omitzero"`
	Variables   []string        `json:"variables"`
	Parameters  []string        `json:"parameters"`
	Aliases     []string        `json:"aliases"`
	Equations   []string        `json:"equations"`
	Inequations []string        `json:"inequations"`
	Error       string          `json:"error,omitzero"`
	Source      string          `json:"source"`
	Metadata    json.RawMessage `json:"metadata,omitempty"`

	entry job.Entry
}

func newEntryRow(e job.Entry) entryRow {
	row := entryRow{
		Name: e.Name, Source: storable(e.Source), Metadata: e.Metadata,
		Variables: []string{}, Parameters: []string{}, Aliases: []string{},
		Equations: spelled(e.System.Equations), Inequations: spelled(e.System.Inequations),
		entry: e,
	}
	if e.Err != nil {
		row.Error = storable(e.Err.Error())
	} else {
		row.Variables, row.Parameters = e.System.Ring.Variables(), e.System.Ring.Parameters()
		row.Fingerprint, row.Aliases = e.Canonical.Fingerprint, e.Canonical.Names.Parameters()
	}
	// The fingerprint stays out, so that a new version of it replaces no entry.
	parts := []string{row.Error}
	for _, list := range [][]string{row.Variables, row.Parameters, row.Equations, row.Inequations} {
		parts = append(parts, strings.Join(list, ","))
	}
	row.Digest = digest([]byte(strings.Join(parts, ";")))
	return row
}

func spelled(polynomials []poly.Polynomial) []string {
	texts := make([]string, len(polynomials))
	for i, p := range polynomials {
		texts[i] = p.String()
	}
	return texts
}

func digest(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:16])
}

// checkName refuses a name that Postgres cannot hold or index. Package system gives
// entries no such names.
func checkName(name, of string, most int) error {
	if name == "" || len(name) > most || storable(name) != name {
		return fmt.Errorf("%.40q cannot name %s; use 1 to %d bytes of UTF-8", name, of, most)
	}
	return nil
}
