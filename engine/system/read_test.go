package system_test

import (
	"encoding/json"
	"errors"
	"io"
	"io/fs"
	"iter"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"unicode"
	"unicode/utf8"

	encodings "golang.org/x/text/encoding/unicode"

	"github.com/rdu/rdu/engine/system"
)

func collect(tb testing.TB, entries iter.Seq2[system.Entry, error]) []system.Entry {
	tb.Helper()
	var all []system.Entry
	for entry, err := range entries {
		if err != nil {
			tb.Fatal(err)
		}
		checkStorable(tb, entry)
		all = append(all, entry)
	}
	return all
}

func checkStorable(tb testing.TB, entry system.Entry) {
	tb.Helper()
	texts := entry.Name + entry.Source
	if entry.Err != nil {
		texts += entry.Err.Error()
	}
	if entry.Name == "" || len(entry.Name) > 520 || !utf8.ValidString(texts) || strings.ContainsFunc(texts, unicode.IsControl) {
		tb.Errorf("not storable: %q", texts)
	}
	if entry.Metadata != nil && (!json.Valid(entry.Metadata) || !utf8.Valid(entry.Metadata)) {
		tb.Errorf("the metadata is %q", entry.Metadata)
	}
}

func readText(tb testing.TB, text string) []system.Entry {
	tb.Helper()
	return collect(tb, system.Read("-", system.Options{Stdin: strings.NewReader(text)}))
}

// wantEntries checks that each entry's name, followed by its system or error, starts as wanted.
func wantEntries(t *testing.T, entries []system.Entry, want ...string) {
	t.Helper()
	var got []string
	for _, entry := range entries {
		if entry.Err != nil {
			got = append(got, entry.Name+" "+entry.Err.Error())
		} else {
			got = append(got, entry.Name+" "+spelled(entry.System))
		}
	}
	if !slices.EqualFunc(got, want, strings.HasPrefix) {
		t.Errorf("got\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}

func folderWith(t *testing.T, files map[string]string) string {
	t.Helper()
	folder := t.TempDir()
	for name, content := range files {
		path := filepath.Join(folder, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, []byte(content), 0o644)); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}

func TestSeveralSystemsInText(t *testing.T) {
	t.Parallel()
	entries := readText(t, `# a comment
variables: x
x = a
name: broken # with a comment
variables: x
(x
---
Source: https://example.org/#part
variables: y
y = b
name: empty
name: C#
variables: z
z`)
	wantEntries(t, entries, "stdin-1 x; a; x-a = 0", `broken stdin:6:1: this "("`, "stdin-3 y; b; y-b = 0",
		"empty stdin:11:1: the system has no equations", "C# z; ; z = 0")
	if e := entries[2]; e.Source != "stdin:8" || string(e.Metadata) != `{"source":"https://example.org/#part"}` {
		t.Errorf("the source is %s, and the metadata %s", e.Source, e.Metadata)
	}
}

func TestEncodingsAndLineEnds(t *testing.T) {
	t.Parallel()
	for _, text := range []string{
		"name: é\nvariables: x\nx = λ\n---\nvariables: x\nλ + $\n",
		"{\"name\":\"é\",\n \"variables\":[\"x\"],\"equations\":[\"x=λ\"]}\n\n{\"variables\":[\"x\"],\n \"equations\":[\n\"λ+ $\"]}",
	} {
		variants := []string{text, "\ufeff" + text, strings.ReplaceAll(text, "\n", "\r\n"), strings.ReplaceAll(text, "\n", "\r")}
		for _, order := range []encodings.Endianness{encodings.LittleEndian, encodings.BigEndian} {
			wide, err := encodings.UTF16(order, encodings.UseBOM).NewEncoder().String(variants[2])
			if err != nil {
				t.Fatal(err)
			}
			variants = append(variants, wide)
		}
		for _, variant := range variants {
			entries := collect(t, system.Read("-", system.Options{Stdin: iotest.OneByteReader(strings.NewReader(variant))}))
			wantEntries(t, entries, "é x; λ; x-λ = 0", `stdin-2 stdin:6:5: unexpected "$"`)
		}
	}
}

func TestOptionsServeWhereTheFileIsSilent(t *testing.T) {
	t.Parallel()
	const text = "x = a\n---\nvariables: y\ny = a\n---\nparameters: c\nx = c\n---\nx = c\n---\nvariables: a\na"
	o := system.Options{Variables: []string{"x"}, Parameters: []string{"b", "a"}, Stdin: strings.NewReader(text)}
	wantEntries(t, collect(t, system.Read("-", o)), "stdin-1 x; b a;", "stdin-2 y; b a;", "stdin-3 x; c;",
		`stdin-4 stdin:9:5: "c" is not declared`, `stdin-5 stdin:11:1: "a" is both`)
}

func TestFolders(t *testing.T) {
	t.Parallel()
	const one = "variables: x\nx"
	folder := folderWith(t, map[string]string{
		"b/arm.rdu": one, "a/arm.rdu": one, "arm.TXT": one, "arm.rdu": one + "\n---\n" + one, "empty.rdu": "",
		"arm.json": `{"variables":["y"],"equations":["y"]}`, ".git/x.rdu": one, "notes.md": one, "remark.rdu": "# none",
		"book.xlsx": "PK\x03\x04",
	})
	err := errors.Join(os.Symlink("gone", filepath.Join(folder, "c.rdu")), os.Symlink(".", filepath.Join(folder, "loop")))
	if err != nil {
		t.Fatal(err)
	}
	var skipped []string
	o := system.Options{Skipped: func(path, reason string) { skipped = append(skipped, filepath.Base(path)+": "+reason) }}
	wantEntries(t, collect(t, system.Read(folder, o)), "a/arm x", "arm x", "arm#2 y", "arm-1 x", "arm-2 x", "b/arm x", "c "+folder)
	want := []string{
		"book.xlsx: its extension", "empty.rdu: it is empty", "loop: it is a link to a folder", "notes.md: its extension",
		"remark.rdu: it holds no system",
	}
	if !slices.EqualFunc(skipped, want, strings.HasPrefix) {
		t.Errorf("skipped %v, want %v", skipped, want)
	}

	paths := []string{filepath.Join(folder, "a"), filepath.Join(folder, "b/arm.rdu"), filepath.Join(folder, "book.xlsx")}
	wantEntries(t, collect(t, system.ReadAll(paths, o)), "arm x", "arm#2 x", "book "+paths[2]+":1:1: this is a workbook")
	for entry, err := range system.ReadAll([]string{folder, folder}, o) {
		if err != nil || entry.Name != "a/arm" {
			t.Errorf("the first entry is %q, %v", entry.Name, err)
		}
		break // the runtime panics if reading goes on
	}
}

func TestNames(t *testing.T) {
	t.Parallel()
	long := strings.Repeat("é", 400)
	var text strings.Builder
	for _, name := range []string{"n", "n#2", "n", "n#3", "n", "a\x00\x1b\xff", long + "1", long + "2"} {
		text.WriteString("name: " + name + "\nvariables: x\nx\n")
	}
	entries := readText(t, text.String())
	wantEntries(t, entries, "n ", "n#2 ", "n#3 ", "n#3#2 ", "n#4 ", `a\x00\x1bÿ `, "éé", "éé")
	if strings.Contains(entries[7].Name, "#") {
		t.Error("long names that differ only at their ends are told apart by their order")
	}
}

func TestUnreadablePaths(t *testing.T) {
	t.Parallel()
	outcome := func(path string, stdin io.Reader) (entries []system.Entry, failure error) {
		for entry, err := range system.Read(path, system.Options{Stdin: stdin}) {
			if failure = err; err == nil {
				entries = append(entries, entry)
			}
		}
		return entries, failure
	}
	if _, err := outcome(filepath.Join(t.TempDir(), "missing.rdu"), nil); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing file gives %v", err)
	}
	if _, err := outcome(t.TempDir(), nil); err == nil || !strings.Contains(err.Error(), "holds no system") {
		t.Errorf("an empty folder gives %v", err)
	}
	cut := io.MultiReader(strings.NewReader("variables: x\nx\n---\nvariables: x\nx = 12"), iotest.ErrReader(io.ErrClosedPipe))
	entries, err := outcome("-", cut)
	if wantEntries(t, entries, "stdin-1 x"); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("a broken stream gives %v", err)
	}
}

func TestEntriesComeBeforeTheInputEnds(t *testing.T) {
	t.Parallel()
	for _, text := range []string{"name: n\nvariables: x\nx\n---\n", `{"name":"n","variables":["x"],"equations":["x"]}`} {
		in, out := io.Pipe()
		go func() { _, _ = io.WriteString(out, text) }() // and never closes
		for entry, err := range system.Read("-", system.Options{Stdin: in}) {
			if err != nil {
				t.Fatal(err)
			}
			wantEntries(t, []system.Entry{entry}, "n x")
			break
		}
	}
}
