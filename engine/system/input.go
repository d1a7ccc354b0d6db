package system

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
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

// An input is a file as UTF-8 whose lines end in "\n", whatever its byte-order
// mark and line ends. A failure to read looks like its end, with err set.
type input struct {
	source  *bufio.Reader
	place   place // of the next byte
	afterCR bool
	err     error
}

func decode(content io.Reader) *input {
	in := &input{source: bufio.NewReader(content), place: place{1, 1}}
	switch start := string(in.peek(len("\ufeff"))); {
	case start == "\ufeff":
		_, _ = in.source.Discard(len(start)) // it is in the buffer
	case len(start) > 1 && (start[:2] == "\xff\xfe" || start[:2] == "\xfe\xff"):
		in.source = bufio.NewReader(transform.NewReader(in.source, unicode.BOMOverride(transform.Nop)))
	}
	return in
}

// peek returns the next bytes as they are: count of them, or fewer at the end.
func (in *input) peek(count int) []byte {
	ahead, err := in.source.Peek(min(count, in.source.Size()))
	in.note(err)
	return ahead
}

func (in *input) note(err error) {
	if err != nil && !errors.Is(err, io.EOF) {
		in.err = err
	}
}

// next returns the next byte, if there is one.
func (in *input) next() (byte, bool) {
	c, err := in.source.ReadByte()
	if c == '\n' && in.afterCR {
		c, err = in.source.ReadByte()
	}
	if err != nil {
		in.note(err)
		return 0, false
	}
	const continuationMask, continuation = 0xc0, 0x80
	if in.afterCR = c == '\r'; c == '\r' || c == '\n' {
		c, in.place = '\n', place{in.place.line + 1, 1}
	} else if c&continuationMask != continuation {
		in.place.column++
	}
	return c, true
}

// line returns the next line with its "\n", which is empty only at the end. It
// overwrites buffer, and drops what goes more than a byte past the limit on text.
func (in *input) line(buffer []byte) []byte {
	for buffer = buffer[:0]; ; {
		c, ok := in.next()
		if ok && len(buffer) <= maxText {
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
