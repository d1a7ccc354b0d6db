package system

import (
	"iter"
	"path/filepath"
	"slices"
	"strings"

	"github.com/rdu/rdu/engine/system/internal/expr"
)

// A format is a kind of file.
type format struct {
	name       string
	extensions []string
	// drafts finds the systems of a file. It is nil for a format that is known
	// only so that it is not taken for text, with another order of variables.
	drafts func(*input) iter.Seq[*draft]
}

var formats = []format{
	{"text", []string{".rdu", ".txt"}, draftsByContent},
	{"JSON", []string{".jsonl", ".ndjson", ".json"}, jsonDrafts},
	{"CSV", []string{".csv", ".tsv"}, nil},
	{"Maple", []string{".mpl"}, nil},
	{"Singular", []string{".sing"}, nil},
	{"Mathematica", []string{".wl", ".m"}, nil},
	{"msolve", []string{".ms"}, nil},
	{"XML", []string{".xml"}, nil},
	{"compressed", []string{".gz", ".zip"}, nil},
}

// formatOf returns the format that a file's extension stands for, or the zero one.
func formatOf(file string) format {
	extension := strings.ToLower(filepath.Ext(file))
	for _, f := range formats {
		if slices.Contains(f.extensions, extension) {
			return f
		}
	}
	return format{}
}

// extensions returns those that are read.
func extensions() []string {
	var all []string
	for _, f := range formats {
		if f.drafts != nil {
			all = append(all, f.extensions...)
		}
	}
	return all
}

func draftsOf(file string, in *input) iter.Seq[*draft] {
	switch f := formatOf(file); {
	case f.drafts != nil:
		return f.drafts(in)
	case f.name == "":
		return draftsByContent(in)
	default:
		fault := expr.Errorf(0, "%s files are not read; write the system as text (.rdu) or JSON Lines (.jsonl)", f.name)
		return slices.Values([]*draft{{start: in.place, fault: fault}})
	}
}

func draftsByContent(in *input) iter.Seq[*draft] {
	if in.startsLikeJSON() {
		return jsonDrafts(in)
	}
	return textDrafts(in)
}
