package system_test

import (
	"bytes"
	"compress/gzip"
	"errors"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/rdu/rdu/engine/system"
)

func gzipped(tb testing.TB, text string) string {
	tb.Helper()
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	if _, err := w.Write([]byte(text)); errors.Join(err, w.Close()) != nil {
		tb.Fatal(err)
	}
	return packed.String()
}

// resaved returns text in each encoding, with each line end, plain and compressed.
func resaved(tb testing.TB, text string) []string {
	tb.Helper()
	var all []string
	for _, e := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM),
	} {
		for _, end := range []string{"\n", "\r\n", "\r", "\r\r\n"} {
			saved, err := e.NewEncoder().String(strings.ReplaceAll(text, "\n", end))
			if err != nil {
				tb.Fatal(err)
			}
			all = append(all, saved, gzipped(tb, saved))
		}
	}
	return all
}

func TestPlacesSurviveDecoding(t *testing.T) {
	t.Parallel()
	for _, text := range []string{
		"name: é\nvariables: x\nx² = µ·a\n---\nvariables: x\nx² + $\n",
		"{\"name\":\"é\",\n \"variables\":[\"x\"],\"equations\":[\"x²=µ·a\"]}\n\n" +
			"{\"variables\":[\"x\"],\n \"equations\":[\n\"x²+ $\"]}",
		"Gröbner’s\nname,variables,equations\né,x,x²=µ·a\n\n,t,\"t\nt² + $\"",
	} {
		for _, saved := range resaved(t, text) {
			entries := collect(t, system.Read("-", system.Options{Stdin: iotest.OneByteReader(strings.NewReader(saved))}))
			wantEntries(t, entries, "é x; a µ; x^2-a*µ = 0", `stdin-2 stdin:6:6: unexpected "$"`)
		}
	}
	wantEntries(t, readText(t, "variables: x\u2028x = a # first\u0085x = b"), "stdin x; a b; x-a = 0, x-b = 0")
}

func TestWhatIsCopiedAlong(t *testing.T) {
	t.Parallel()
	for _, text := range []string{
		"```json\n" + good + "\n```\n", "```\r\nname,variables,equations\r\ngood,x,x-a\r\n```", good + "\n// a remark\n# another",
		"\x1b[32m# green\x1b[0m\nname: good\nvariables: x\nx-\x1b[1;31m\x1b[4ma\x1b[m",
	} {
		wantEntries(t, readText(t, text), "good x; a; x-a = 0")
	}
	wantRefusal(t, "```\nvariables: x\nx = a\n```\n```\nx = b\n```", "5:1: unexpected")
}

func TestNoSymbolIsGuessed(t *testing.T) {
	t.Parallel()
	wantEntries(t, readText(t, "variables: x\nx = \xeb\n---\nvariables: x\nx = λ\n---\nvariables: x\nx = Î²"),
		`stdin-1 stdin:2:5: the file is not UTF-8, so "ë" is only a guess`, "stdin-2 x; λ;", `stdin-3 stdin:8:5: "Î²" looks like UTF-8`)
}

func TestACutGzipFileIsAnError(t *testing.T) {
	t.Parallel()
	for _, text := range []string{
		good + "\n" + good, "variables: x\nx-a\n---\nvariables: x\nx-a\n", "variables,equations\nx,x-a\nx,x-a\n",
	} {
		packed := gzipped(t, text)
		for length := 2; length < len(packed); length++ {
			var failure error
			for entry, err := range system.Read("-", system.Options{Stdin: strings.NewReader(packed[:length])}) {
				if failure = err; err == nil && (entry.Err != nil || conditions(entry.System) != "x-a = 0") {
					t.Errorf("%d bytes give the entry %v", length, entry)
				}
			}
			if failure == nil || !strings.Contains(failure.Error(), "cut short") {
				t.Errorf("%d of %d bytes give %v", length, len(packed), failure)
			}
		}
	}
}

func TestChoiceOfFormat(t *testing.T) {
	t.Parallel()
	const table, record = "variables,equations\nx,x=a\n", `{"variables":["x"],"equations":["x=a"]}`
	folder := folderWith(t, map[string]string{
		"a.JSONL.GZ": gzipped(t, record), "b.csv": gzipped(t, table), "c.txt": table, "d.dat": table,
		"e.rdu.gz": gzipped(t, table)[:20],
	})
	wantEntries(t, collect(t, system.Read(folder, system.Options{})), "a x; a;", "b x; a;", "c x; a;", "e "+folder)
	wantEntries(t, collect(t, system.Read(folder, system.Options{Format: "TSV"})), "a "+folder, "b x", "c x", "d x", "e "+folder)
	wantEntries(t, collect(t, system.Read(filepath.Join(folder, "d.dat"), system.Options{})), "d x; a;")
	if _, err := system.ParseFormat("excel"); err == nil || !strings.Contains(err.Error(), "use one of text, json") {
		t.Errorf("an unknown format gives %v", err)
	}
}
