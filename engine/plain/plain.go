// Package plain keeps users' text harmless where a program would act on it.
package plain

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Terminal returns text that prints as itself on one line. What a terminal
// would obey instead, such as an escape sequence, a line break or a change of
// writing direction, is spelled as in a Go string: \x1b, \n, \u202e.
func Terminal(text string) string { return escape(text, isCommand) }

// CSVCell returns text that a spreadsheet shows and does not evaluate: a cell
// that would be a formula gets a leading apostrophe. Tabs and line feeds stay,
// for the CSV writer to quote. Other control characters are spelled as by
// [Terminal].
func CSVCell(text string) string {
	text = escape(text, func(c rune) bool { return c != '\t' && c != '\n' && isCommand(c) })
	if start := strings.TrimSpace(text); start != "" && strings.IndexByte("=+-@", start[0]) >= 0 {
		return "'" + text
	}
	return text
}

func isCommand(c rune) bool {
	return unicode.IsControl(c) || c >= utf8.RuneSelf && unicode.In(c, unicode.Bidi_Control, unicode.Zl, unicode.Zp)
}

// escape spells out the unsafe characters of text and its bytes that are not UTF-8.
func escape(text string, unsafe func(rune) bool) string {
	if utf8.ValidString(text) && !strings.ContainsFunc(text, unsafe) {
		return text
	}
	var escaped strings.Builder
	for text != "" {
		c, size := utf8.DecodeRuneInString(text)
		piece := text[:size]
		if unsafe(c) || !utf8.ValidString(piece) {
			piece = strings.Trim(strconv.QuoteToASCII(piece), `"`)
		}
		escaped.WriteString(piece)
		text = text[size:]
	}
	return escaped.String()
}
