package system

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// maxText is the limit on the text of one system, in bytes.
const maxText = 16 << 20

// A place is a line and a column in characters, both from 1.
type place struct{ line, column int }

// after returns the place that follows text, which starts at p.
func (p place) after(text string) place {
	for _, c := range text {
		if p.column++; c == '\n' {
			p = place{p.line + 1, 1}
		}
	}
	return p
}

// An input is a file as UTF-8 whose lines end in "\n", whatever its compression,
// encoding and line ends. A failure to read looks like its end, with err set.
type input struct {
	source *bufio.Reader
	place  place // of the next byte
	err    error

	afterCR   bool
	rest      []byte // of the character that next has begun
	character [utf8.UTFMax]byte
	lastGuess int  // the last line so far that was not UTF-8
	fenced    bool // whether the file has opened a block of Markdown, and not closed it
	isJSON    bool // whose strings may hold Unicode's own line ends
}

func decode(content io.Reader) *input {
	in := &input{source: unpacked(content), place: place{1, 1}}
	if in.fenced = startsWith(in.source, fence); in.fenced {
		in.line(nil)
	}
	return in
}

// peek returns the next bytes as they are: count of them, or fewer at the end.
func (in *input) peek(count int) []byte {
	ahead, _ := in.source.Peek(min(count, in.source.Size())) // next will meet the same error
	return ahead
}

// next returns the next byte, if there is one.
func (in *input) next() (byte, bool) {
	if len(in.rest) > 0 {
		c := in.rest[0]
		in.rest = in.rest[1:]
		return c, true
	}
	c, err := in.source.ReadByte()
	if c == '\r' && in.afterCR && string(in.peek(1)) == "\n" { // CR LF that was converted twice
		c, err = in.source.ReadByte()
	}
	if c == '\n' && in.afterCR {
		c, err = in.source.ReadByte()
	}
	for err == nil && (c == escape || c == fence[0]) && in.skipDecoration(c) {
		c, err = in.source.ReadByte()
	}
	if err != nil {
		if !errors.Is(err, io.EOF) {
			in.err = err
		}
		return 0, false
	}
	if c >= utf8.RuneSelf {
		c = in.beginCharacter()
	}
	if in.afterCR = c == '\r'; c == '\r' || c == '\n' {
		c, in.place = '\n', place{in.place.line + 1, 1}
	} else {
		in.place.column++
	}
	return c, true
}

// What comes along when text is copied from a terminal or a page of Markdown.
const (
	escape = 0x1b
	fence  = "```"
)

var colourCode = regexp.MustCompile(`^\[[\d;]*m`)

// skipDecoration skips the rest of a colour code or closing fence, if c has begun one.
func (in *input) skipDecoration(c byte) bool {
	length := 0
	if c == escape {
		length = len(colourCode.Find(in.peekPast("[0123456789;")))
	} else if rest := fence[1:]; in.fenced && in.place.column == 1 && in.place.line > 1 && startsWith(in.source, rest) {
		length, in.fenced = len(rest), false
	}
	_, _ = in.source.Discard(length) // it is in the buffer
	return length > 0
}

// beginCharacter decodes the character beyond ASCII whose first byte has just
// been read. It returns its first byte in UTF-8, and keeps the rest.
func (in *input) beginCharacter() byte {
	_ = in.source.UnreadByte() // it follows ReadByte
	first := in.peek(1)[0]
	c, size, _ := in.source.ReadRune() // that byte is there at least
	if size == 1 {
		c, in.lastGuess = charmap.Windows1252.DecodeByte(first), in.place.line
	}
	if !in.isJSON && (c == '\u0085' || c == '\u2028' || c == '\u2029') {
		return '\n'
	}
	in.rest = utf8.AppendRune(in.character[:0], c)[1:]
	return in.character[0]
}

// line returns the next line with its "\n", which is empty only at the end. It
// overwrites buffer, and drops what goes more than a byte past the limit on text.
func (in *input) line(buffer []byte) []byte {
	for buffer = buffer[:0]; ; {
		c, ok := in.next()
		if ok && len(buffer) <= maxText {
			if len(buffer) == cap(buffer) { // append would grow a long line by a quarter at a time
				buffer = slices.Grow(buffer, len(buffer))
			}
			buffer = append(buffer, c)
		}
		if !ok || c == '\n' {
			return buffer
		}
	}
}

// peekPast returns the next bytes up to and with the first that is not among
// skipped, if that comes soon. It waits for no more, since the input may be a pipe.
func (in *input) peekPast(skipped string) []byte {
	for count := 1; ; count++ {
		if ahead := in.peek(count); len(ahead) < count || strings.IndexByte(skipped, ahead[count-1]) < 0 {
			return ahead
		}
	}
}

// startsLikeJSON tells {"name": and [{"name": from a list of equations in brackets.
func (in *input) startsLikeJSON() bool {
	ahead := in.peekPast("[{ \t\r\n")
	return bytes.HasSuffix(ahead, []byte(`"`)) && bytes.ContainsAny(ahead, "[{")
}

// drain reads what a format has left, since only the end shows that a compressed file is whole.
func (in *input) drain() {
	if _, err := in.source.WriteTo(io.Discard); err != nil {
		in.err = err
	}
}

// guessedSince reports whether a line that is not UTF-8 has been read since that of p.
func (in *input) guessedSince(p place) bool { return in.lastGuess >= p.line }

// start returns as much of the beginning as it takes to tell the format, so that a
// pipe is not kept waiting, and whether it has a header that only the text format has.
func (in *input) start() ([]byte, bool) {
	for count, from := 1, 0; ; count++ {
		ahead := in.peek(count)
		if len(ahead) < count {
			return ahead, false
		}
		if c := ahead[count-1]; c == '\n' || c == '\r' {
			if line := classify(ahead[from:]); line.key == "name" || isList(line.key) {
				return ahead, true
			} else if line.isRule() {
				return ahead, false
			}
			from = count
		}
	}
}
