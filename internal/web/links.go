package web

import (
	"crypto/sha256"
	"encoding/hex"
	"maps"
	"net/url"
	"slices"

	"github.com/rdu/rdu/internal/catalog"
)

// link returns the address of a path with a query, which is given as keys and values in turn.
func link(path string, pairs ...string) string { return changed(path, nil, pairs...) }

// changed is [link] with the rest of an earlier query. It leaves out empty values.
func changed(path string, earlier url.Values, pairs ...string) string {
	query := url.Values{}
	maps.Copy(query, earlier)
	for pair := range slices.Chunk(pairs, 2) {
		query.Set(pair[0], pair[1])
	}
	maps.DeleteFunc(query, func(_ string, values []string) bool { return len(values) == 1 && values[0] == "" })
	return (&url.URL{Path: path, RawQuery: query.Encode()}).String()
}

// entryLink is [link] to something of an entry.
func entryLink(path string, e catalog.Row, pairs ...string) string {
	return link(path, append([]string{"collection", e.Collection, "name", e.Name}, pairs...)...)
}

// factorLink leads to every system that has a factor.
func factorLink(factor string) string {
	if len(factor) < catalog.LongFactor {
		return link("systems", "factor", factor)
	}
	return link("systems", "factor_sha256", digest(factor))
}

func digest(polynomial string) string {
	sum := sha256.Sum256([]byte(polynomial))
	return hex.EncodeToString(sum[:])
}
