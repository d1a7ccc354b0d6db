// Package notation turns the spelling of a polynomial into other notations.
//
// There is one printer, the String method in package poly. It settles the order of the
// terms and of their powers, and leaves out coefficients and exponents of 1. Every other
// notation is a dialect of that spelling: it walks the terms, and sets their signs,
// digits and names in its own way.
//
// The walk is over text, which is how results are stored, and does no arithmetic. So the
// start of a huge polynomial costs no more than a small one. It needs no grammar, since a
// spelling has no brackets, and no name or exponent has a sign or a * in it.
package notation

import (
	"iter"
	"strings"
)

// A Dialect has the signs of a notation.
type Dialect struct {
	Negation    string // before the first term
	Plus, Minus string // before the others
}

// A Term is the parts of a term that are written.
type Term struct {
	Sign   string // in the dialect; empty for a positive first term
	Digits string // ASCII digits only; empty for a coefficient of 1 before a power
	Powers []Power
}

// A Power is a name with its exponent, which is empty for 1. They are as the text has
// them, so a dialect must escape them unless it knows where the text is from.
type Power struct{ Name, Exponent string }

// Terms walks the terms of a spelling. The powers of one are overwritten by those of the next.
func (d Dialect) Terms(spelling string) iter.Seq[Term] {
	return func(yield func(Term) bool) {
		var powers []Power
		for start := 0; start < len(spelling); {
			end := NextTerm(spelling, start+1)
			term, product := Term{Powers: powers[:0]}, spelling[start:end]
			switch {
			case product[0] == '-' && start == 0:
				term.Sign, product = d.Negation, product[1:]
			case product[0] == '-':
				term.Sign, product = d.Minus, product[1:]
			case product[0] == '+':
				term.Sign, product = d.Plus, product[1:]
			}
			if first, rest, _ := strings.Cut(product, "*"); strings.TrimLeft(first, "0123456789") == "" {
				term.Digits, product = first, rest
			}
			for product != "" {
				var power string
				power, product, _ = strings.Cut(product, "*")
				name, exponent, _ := strings.Cut(power, "^")
				term.Powers = append(term.Powers, Power{name, exponent})
			}
			if powers, start = term.Powers, end; !yield(term) {
				return
			}
		}
	}
}

// NextTerm returns the first offset, at or after one, at which a term starts or the spelling ends.
func NextTerm(spelling string, offset int) int {
	if offset <= 0 {
		return 0
	}
	if next := strings.IndexAny(spelling[min(offset, len(spelling)):], "+-"); next >= 0 {
		return offset + next
	}
	return len(spelling)
}

// CountTerms returns the number of terms of a spelling.
func CountTerms(spelling string) int {
	rest := strings.TrimLeft(spelling, "+-")
	return 1 + strings.Count(rest, "+") + strings.Count(rest, "-")
}
