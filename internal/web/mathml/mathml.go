// Package mathml sets polynomials as MathML Core, for a web page.
//
// It works on their spelling, as results have it, so the start of a huge polynomial costs
// no more than a small one.
//
// Chromium never breaks a line inside a math element, so each term has one of its own.
// The markup has no style attributes. A page may style the class "omitted".
package mathml

import (
	"fmt"
	"html/template"
	"strings"
	"unicode/utf8"

	"github.com/dustin/go-humanize"

	"github.com/rdu/rdu/engine/symbol"
)

const (
	keptDigits = 6  // what an abridged coefficient keeps of each end
	runDigits  = 20 // a line may break after so many digits of a coefficient

	plus      = `<mo form="infix">+</mo>`
	minus     = `<mo form="infix">−</mo>`
	negation  = `<mo form="prefix">−</mo>`
	thinSpace = `<mspace width="0.17em"></mspace>`
	lineBreak = `</math><wbr><math>`
)

// A Setter sets the mathematics of one page. Of two names that would look the same, as x1
// and x_1 would, it sets the later as it was typed.
type Setter struct {
	names map[string]name
	taken map[name]bool
}

// NewSetter returns a setter that has met some names.
func NewSetter(names ...string) *Setter {
	s := &Setter{map[string]name{}, map[name]bool{}}
	for _, text := range names {
		s.name(text)
	}
	return s
}

// Symbol sets the name of a variable or parameter.
func (s *Setter) Symbol(text string) template.HTML {
	return template.HTML("<math>" + s.name(text).raised("") + "</math>") //nolint:gosec // the name is escaped
}

// Terms sets the terms of a polynomial that lie between two offsets from [NextTerm]. A
// coefficient of more than mostDigits keeps only its ends, and then abridged is true.
func (s *Setter) Terms(polynomial string, from, to, mostDigits int) (markup template.HTML, abridged bool) {
	var b strings.Builder
	for start := from; start < to; {
		end := NextTerm(polynomial, start+1)
		term := polynomial[start:end]
		b.WriteString("<math>")
		switch {
		case start == 0 && term[0] == '-':
			b.WriteString(negation)
		case term[0] == '-':
			b.WriteString(minus)
		case term[0] == '+':
			b.WriteString(plus)
		}
		abridged = s.term(&b, strings.TrimLeft(term, "+-"), mostDigits) || abridged
		if b.WriteString("</math>"); end < len(polynomial) {
			b.WriteString("<wbr>")
		}
		start = end
	}
	return template.HTML(b.String()), abridged //nolint:gosec // it is made of digits and escaped names
}

// NextTerm returns the first offset, at or after one, at which a term starts or the polynomial ends.
func NextTerm(polynomial string, offset int) int {
	if offset <= 0 {
		return 0
	}
	if next := strings.IndexAny(polynomial[min(offset, len(polynomial)):], "+-"); next >= 0 {
		return offset + next
	}
	return len(polynomial)
}

// CountTerms returns the number of terms of a polynomial.
func CountTerms(polynomial string) int {
	rest := strings.TrimLeft(polynomial, "+-")
	return 1 + strings.Count(rest, "+") + strings.Count(rest, "-")
}

// term sets a term without its sign, and reports whether it abridged the coefficient.
func (s *Setter) term(b *strings.Builder, term string, mostDigits int) (abridged bool) {
	first, afterWord := true, false
	for factor := range strings.SplitSeq(term, "*") {
		if first && isNumber(factor) {
			abridged = number(b, factor, mostDigits)
		} else {
			base, exponent, _ := strings.Cut(factor, "^")
			n := s.name(base)
			if afterWord || n.isWord && !first {
				b.WriteString(thinSpace)
			}
			b.WriteString(n.raised(exponent))
			afterWord = n.isWord
		}
		first = false
	}
	return abridged
}

func isNumber(text string) bool { return strings.Trim(text, "0123456789") == "" }

func number(b *strings.Builder, digits string, mostDigits int) (abridged bool) {
	if len(digits) > max(mostDigits, 2*keptDigits) {
		fmt.Fprintf(b, `<munder><mn>%s…%s</mn><mtext class="omitted">%s digits</mtext></munder>`,
			digits[:keptDigits], digits[len(digits)-keptDigits:], humanize.Comma(int64(len(digits))))
		return true
	}
	for ; len(digits) > runDigits; digits = digits[runDigits:] {
		b.WriteString("<mn>" + digits[:runDigits] + "</mn>" + lineBreak)
	}
	b.WriteString("<mn>" + digits + "</mn>")
	return false
}

func (s *Setter) name(text string) name {
	n, known := s.names[text]
	if !known {
		if n = readName(text); s.taken[n] {
			n = name{base: "<mtext>" + template.HTMLEscapeString(text) + "</mtext>", isWord: true}
		}
		s.names[text], s.taken[n] = n, true
	}
	return n
}

// A name is the markup of the parts of a symbol.
type name struct {
	base, subscript string
	isWord          bool // it needs space to be told from a product of letters
}

func readName(text string) name {
	parts := symbol.Split(text)
	n := name{base: token(parts.Base), isWord: utf8.RuneCountInString(parts.Base) > 1}
	for i, subscript := range parts.Subscripts {
		parts.Subscripts[i] = token(subscript)
	}
	if n.subscript = strings.Join(parts.Subscripts, "<mo>,</mo>"); len(parts.Subscripts) > 1 {
		n.subscript = "<mrow>" + n.subscript + "</mrow>"
	}
	return n
}

// token sets a number, a letter or a word. Greek capitals are upright, as in TeX.
func token(text string) string {
	switch first, size := utf8.DecodeRuneInString(text); {
	case isNumber(text):
		return "<mn>" + text + "</mn>"
	case size == len(text) && 'Α' <= first && first <= 'Ω':
		return `<mi mathvariant="normal">` + text + "</mi>"
	default:
		return "<mi>" + template.HTMLEscapeString(text) + "</mi>"
	}
}

// raised sets a power of n. The first has no exponent.
func (n name) raised(exponent string) string {
	switch {
	case exponent == "" && n.subscript == "":
		return n.base
	case exponent == "":
		return "<msub>" + n.base + n.subscript + "</msub>"
	case n.subscript == "":
		return "<msup>" + n.base + token(exponent) + "</msup>"
	default:
		return "<msubsup>" + n.base + n.subscript + token(exponent) + "</msubsup>"
	}
}
