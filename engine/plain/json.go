package plain

import (
	"bytes"
	"fmt"
	"io"
	"unicode/utf8"
)

// JSON returns a writer of JSON to w that a terminal does not obey. Encoders escape
// only the control characters of ASCII; it escapes the others too, so the JSON keeps
// its value. It is not safe for concurrent use.
func JSON(w io.Writer) io.Writer { return &jsonWriter{out: w} }

type jsonWriter struct {
	out     io.Writer
	partial []byte // the start of a character that the last write ended in
}

func (j *jsonWriter) Write(data []byte) (int, error) {
	text := data
	if len(j.partial) > 0 {
		text = append(j.partial, data...) //nolint:gocritic // partial is replaced below
	}
	escaped := make([]byte, 0, len(text))
	for len(text) > 0 && utf8.FullRune(text) {
		c, size := utf8.DecodeRune(text)
		if c > '~' && isCommand(c) {
			escaped = fmt.Appendf(escaped, `\u%04x`, c)
		} else {
			escaped = append(escaped, text[:size]...)
		}
		text = text[size:]
	}
	j.partial = bytes.Clone(text)
	if _, err := j.out.Write(escaped); err != nil {
		return 0, err
	}
	return len(data), nil
}
