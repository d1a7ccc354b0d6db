package system

// JSON is cut into records by its brackets and quotes alone, and each record is
// validated on its own. A decoder could not go on after a broken one, and would
// hold a record of any size in memory. JSON Lines, an array and objects one
// after another are then all the same thing.

import (
	"iter"
	"strings"
)

func jsonDrafts(in *input) iter.Seq[*draft] {
	return func(yield func(*draft) bool) {
		in.isJSON = true
		for c := (cutter{in: in}); c.findRecord(); {
			if !yield(c.record()) {
				return
			}
		}
	}
}

// opensArray reports whether the bracket just read can be that of a list of systems.
func (in *input) opensArray() bool {
	ahead := in.peekPast(" \t\r\n")
	return len(ahead) == 0 || strings.IndexByte("{] \t\r\n", ahead[len(ahead)-1]) >= 0
}

// A cutter cuts an input into records.
type cutter struct {
	in      *input
	current byte // read, and not yet used
	place   place
	pending bool // whether current is such a byte
	inArray bool
	text    []byte
}

func (c *cutter) advance() bool {
	if c.pending {
		c.pending = false
		return true
	}
	c.place = c.in.place
	var ok bool
	c.current, ok = c.in.next()
	return ok
}

// findRecord skips what lies between records. An array that is never closed may
// have lost records, so its end counts as one, which is empty.
func (c *cutter) findRecord() bool {
	for c.advance() {
		switch {
		case c.current == '[' && !c.inArray && c.in.opensArray(), c.current == ']' && c.inArray:
			c.inArray = !c.inArray
		case c.current == byteOrderMark[0] && string(c.in.rest) == byteOrderMark[1:]: // of files that were joined
			c.advance()
			c.advance()
		case c.current == '#' || c.current == '/' && string(c.in.peek(1)) == "/": // a comment
			c.text = c.in.line(c.text)
		case strings.IndexByte(" \t\n,", c.current) < 0:
			c.pending = true
			return true
		}
	}
	unclosed := c.inArray
	c.inArray = false
	return unclosed
}

func (c *cutter) record() *draft {
	d := &draft{start: c.place}
	c.text = c.text[:0]
	for n := (nesting{}); c.advance(); {
		if len(c.text) > 0 && c.startsAnother(n, d.start) {
			c.pending = true
			break
		}
		if len(c.text) <= maxText {
			c.text = append(c.text, c.current)
		}
		if n.pass(c.current) && n.depth == 0 && (c.text[0] == '{' || c.text[0] == '[') {
			break
		}
	}
	switch {
	case len(c.text) == 0:
		d.failf(0, `the file ends inside its array; add the closing "]", and check that no systems are missing`)
	case len(c.text) > maxText:
		d.failTooLong()
	default:
		d.guessed = c.in.guessedSince(d.start)
		d.readJSON(strings.TrimRight(string(c.text), " \t\n"))
	}
	return d
}

// startsAnother reports whether the current byte is past the end of a record
// that is broken or is no object.
func (c *cutter) startsAnother(n nesting, start place) bool {
	if c.text[0] != '{' && c.text[0] != '[' {
		return c.current == '\n' || c.inArray && !n.quoted && (c.current == ',' || c.current == ']')
	}
	if c.current != '{' || !n.lineStart || c.place.column > start.column {
		return false
	}
	// A brace no further right than the record's own is a value only in a
	// record that has a line for each brace and no indentation.
	return c.text[1] != '\n' || strings.IndexByte("[,:", n.last) < 0 || n.depth == 1 && n.last != ':'
}

// nesting follows the brackets and quotes of JSON, byte by byte.
type nesting struct {
	depth           int
	quoted, escaped bool
	lineStart       bool // only space has come since a line break
	last            byte // that was not space
}

// pass takes the next byte, and reports whether it closed a bracket.
func (n *nesting) pass(c byte) bool {
	switch {
	case c == '\n': // no string has one, so a quote left open spoils only its line
		n.quoted, n.escaped, n.lineStart = false, false, true
		return false
	case n.quoted:
		n.quoted, n.escaped = n.escaped || c != '"', !n.escaped && c == '\\'
		return false
	case c == ' ' || c == '\t':
		return false
	}
	n.quoted, n.lineStart, n.last = c == '"', false, c
	switch c {
	case '{', '[':
		n.depth++
	case '}', ']':
		n.depth--
		return true
	}
	return false
}

// A value is valid JSON at an offset of a record.
type value struct {
	text   string
	offset int
}

// items yields the elements of an array, or the keys and values of an object in turn.
func (v value) items() iter.Seq[value] {
	return func(yield func(value) bool) {
		var n nesting
		start := 1
		for i := range len(v.text) {
			c := v.text[i]
			divides := n.depth == 1 && !n.quoted && (c == ',' || c == ':')
			if n.pass(c); !divides && n.depth > 0 {
				continue
			}
			rest := strings.TrimLeft(v.text[start:i], " \t\n")
			if rest != "" && !yield(value{strings.TrimRight(rest, " \t\n"), v.offset + i - len(rest)}) {
				return
			}
			start = i + 1
		}
	}
}
