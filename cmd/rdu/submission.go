package main

import (
	"cmp"
	"context"
	"iter"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/rdu/rdu/engine/system"
	"github.com/rdu/rdu/producer"
	"github.com/rdu/rdu/store"
)

// A submission holds the flags that run and submit share.
type submission struct {
	input      *input
	options    func() producer.Options
	collection string

	// invalid, if set, is told of each system that could not be read.
	invalid func(entry system.Entry)
}

func submissionFlags(cmd *cobra.Command) *submission {
	s := &submission{input: inputFlags(cmd), options: optionFlags(cmd)}
	cmd.Flags().StringVar(&s.collection, "collection", "", "the `name` of the collection (default: each path's base name)")
	return s
}

// submit stores the systems at the paths, and returns the collections that hold them.
func (s *submission) submit(ctx context.Context, a *app, st *store.Store, redisURL string, paths []string) ([]string, error) {
	p, err := producer.Open(ctx, st, redisURL)
	if err != nil {
		return nil, err
	}
	defer p.Close()

	var collections []string
	sources := map[string][]string{}
	for _, path := range paths {
		name := cmp.Or(s.collection, collectionName(path))
		if sources[name] == nil {
			collections = append(collections, name)
		}
		sources[name] = append(sources[name], path)
	}
	for _, name := range collections {
		receipt, err := p.Submit(ctx, name, s.read(a, sources[name]), s.options())
		if stored := receipt.Added + receipt.Replaced + receipt.Unchanged; stored > 0 {
			a.warnf("%s: %s: %s", name, counted(stored, "system"), describeReceipt(receipt))
		}
		if err != nil {
			return nil, err
		}
	}
	return collections, nil
}

// read streams the systems at the paths, and shows how far it has come.
func (s *submission) read(a *app, paths []string) iter.Seq2[system.Entry, error] {
	return func(yield func(system.Entry, error) bool) {
		t := tally{note: "still reading"}
		progress := a.startProgress(t)
		defer progress.stop()
		for entry, err := range s.input.read(a, paths...) {
			if entry.Err != nil && s.invalid != nil {
				_ = progress.aside(func() error { s.invalid(entry); return nil })
			}
			t.done++
			if progress.set(t); !yield(entry, err) {
				return
			}
		}
	}
}

// collectionName returns the name of a folder, or that of a file without its extension and any ".gz".
func collectionName(path string) string {
	if path == "-" {
		return "stdin"
	}
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	name := filepath.Base(path)
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return name
	}
	return system.Stem(name)
}

// describeReceipt gives a line such as "290 new, 10 already stored; 3 invalid".
func describeReceipt(r producer.Receipt) string {
	var parts breakdown
	parts.add(r.Added, "new")
	parts.add(r.Unchanged, "already stored")
	if r.Replaced > len(r.ReplacedNames) {
		r.ReplacedNames = append(r.ReplacedNames, "...")
	}
	parts.add(r.Replaced, "replaced ("+strings.Join(r.ReplacedNames, ", ")+")")
	line := parts.String() + duplicatesNote(r.Duplicates)
	if r.Invalid > 0 {
		line += "; " + number(r.Invalid) + " invalid"
	}
	return line
}

func duplicatesNote(n int) string {
	if n == 0 {
		return ""
	}
	return "; " + counted(n, "duplicate")
}
