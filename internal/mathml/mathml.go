// Package mathml sets polynomials as MathML Core, for a web page.
//
// Chromium never breaks a line inside a math element, so a polynomial is a span
// with one math element for each term. The markup has no style attributes. A page
// may style the classes "polynomial" and "omitted".
package mathml

import (
	"fmt"
	"html/template"
	"math/big"
	"strings"
	"unicode/utf8"

	"github.com/dustin/go-humanize"

	"github.com/rdu/rdu/engine/poly"
	"github.com/rdu/rdu/internal/symbol"
)

const (
	shortDigits = 40 // a coefficient of this length is never folded
	keptDigits  = 8  // what a folded coefficient keeps of each end
	runDigits   = 20 // a line may break after so many digits of a coefficient

	plus      = `<mo form="infix">+</mo>`
	minus     = `<mo form="infix">−</mo>`
	negation  = `<mo form="prefix">−</mo>`
	thinSpace = `<mspace width="0.17em"></mspace>`
	lineBreak = `</math><wbr><math>`
)

// Polynomial sets p in the order of its spelling, and reports whether it left anything out.
//
// Terms after the first mostTerms are only counted. A coefficient that has more digits
// than that, and more than 40, keeps its two ends. If mostTerms is 0, p is set whole.
func Polynomial(p poly.Polynomial, mostTerms int) (markup template.HTML, folded bool) {
	s := setter{ring: p.Ring(), names: map[int]name{}}
	terms, omitted := p.Spelled(), 0
	if mostTerms > 0 {
		s.mostDigits = max(mostTerms, shortDigits)
		omitted = max(0, len(terms)-mostTerms)
	}
	s.WriteString(`<span class="polynomial"><math>`)
	if len(terms) == 0 {
		s.WriteString("<mn>0</mn>")
	}
	for i, term := range terms[:len(terms)-omitted] {
		switch negative := term.Coefficient.Sign() < 0; {
		case i > 0 && negative:
			s.WriteString(lineBreak + minus)
		case i > 0:
			s.WriteString(lineBreak + plus)
		case negative:
			s.WriteString(negation)
		}
		s.term(term)
	}
	if omitted > 0 {
		fmt.Fprintf(&s, `%s<mi>⋯</mi></math> <span class="omitted">(%s terms in all)</span></span>`,
			lineBreak+plus, humanize.Comma(int64(len(terms))))
	} else {
		s.WriteString("</math></span>")
	}
	return template.HTML(s.String()), s.folded || omitted > 0 //nolint:gosec // the names in it are escaped
}

// Symbol sets the name of a variable or parameter, as a math element.
func Symbol(text string) template.HTML {
	return template.HTML("<math>" + readName(text).raised(1) + "</math>") //nolint:gosec // the name is escaped
}

// A setter gathers the markup of one polynomial.
type setter struct {
	strings.Builder

	ring       *poly.Ring
	names      map[int]name // by symbol
	mostDigits int          // 0 for no limit
	folded     bool
}

// term sets a term without its sign.
func (s *setter) term(term poly.Term) {
	hasNumber := len(term.Powers) == 0 || term.Coefficient.BitLen() > 1
	if hasNumber {
		s.number(new(big.Int).Abs(term.Coefficient).String())
	}
	afterWord := false
	for i, power := range term.Powers {
		n := s.name(power.Symbol)
		if afterWord || n.isWord && (hasNumber || i > 0) {
			s.WriteString(thinSpace)
		}
		s.WriteString(n.raised(power.Exponent))
		afterWord = n.isWord
	}
}

func (s *setter) number(digits string) {
	if s.mostDigits > 0 && len(digits) > s.mostDigits {
		s.folded = true
		fmt.Fprintf(s, `<munder><mn>%s…%s</mn><mtext class="omitted">%s digits</mtext></munder>`,
			digits[:keptDigits], digits[len(digits)-keptDigits:], humanize.Comma(int64(len(digits))))
		return
	}
	for ; len(digits) > runDigits; digits = digits[runDigits:] {
		s.WriteString("<mn>" + digits[:runDigits] + "</mn>" + lineBreak)
	}
	s.WriteString("<mn>" + digits + "</mn>")
}

// name returns the name of a symbol. Of two that would look the same, as x1 and x_1
// would, the later is set as it was typed.
func (s *setter) name(number int) name {
	if len(s.names) == 0 {
		taken := map[name]bool{}
		variables, parameters := s.ring.Size()
		for i := range variables + parameters {
			n := readName(s.ring.Name(i))
			if taken[n] {
				n = name{base: `<mtext>` + template.HTMLEscapeString(s.ring.Name(i)) + "</mtext>", isWord: true}
			}
			s.names[i], taken[n] = n, true
		}
	}
	return s.names[number]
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
	case strings.Trim(text, "0123456789") == "":
		return "<mn>" + text + "</mn>"
	case size == len(text) && 'Α' <= first && first <= 'Ω':
		return `<mi mathvariant="normal">` + text + "</mi>"
	default:
		return "<mi>" + template.HTMLEscapeString(text) + "</mi>"
	}
}

func (n name) raised(exponent int) string {
	switch {
	case exponent == 1 && n.subscript == "":
		return n.base
	case exponent == 1:
		return "<msub>" + n.base + n.subscript + "</msub>"
	case n.subscript == "":
		return fmt.Sprintf("<msup>%s<mn>%d</mn></msup>", n.base, exponent)
	default:
		return fmt.Sprintf("<msubsup>%s%s<mn>%d</mn></msubsup>", n.base, n.subscript, exponent)
	}
}
