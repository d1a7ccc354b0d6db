package poly

// The spelling of a polynomial depends on the names of its parameters and not
// on the order in which they were declared, so that one factor reads the same
// in every system. Terms descend lexicographically: the highest variable counts
// most, then the lower ones, then the parameters by name. Within a term the
// parameters come first, by name, and then the variables, lowest first:
//
//	u1^3*x1^2+u2^2*x1^2+2*u1^2*x1+u1

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/rdu/rdu/engine/notation"
)

// Spelled returns the terms of p, and the powers of each, in the order in
// which [Polynomial.String] writes them. The caller must not change the
// coefficients.
func (p Polynomial) Spelled() []Term {
	count := 0
	for _, term := range p.terms {
		count += len(term.Powers)
	}
	powers, terms := make([]Power, 0, count), make([]Term, len(p.terms))
	for i, term := range p.terms {
		start := len(powers)
		powers = p.ring.appendWritten(powers, term.Powers)
		terms[i] = Term{term.Coefficient, powers[start:len(powers):len(powers)]}
	}
	slices.SortFunc(terms, func(a, b Term) int { return p.ring.compareSpelled(b.Powers, a.Powers) })
	return terms
}

// appendWritten appends the powers of a monomial in written order. They are few, so it inserts each.
func (r *Ring) appendWritten(powers, monomial []Power) []Power {
	start := len(powers)
	for _, power := range monomial {
		i := len(powers)
		for powers = append(powers, power); i > start && r.written[powers[i-1].Symbol] > r.written[power.Symbol]; i-- {
			powers[i] = powers[i-1]
		}
		powers[i] = power
	}
	return powers
}

// firstSpelled returns the coefficient that the spelling of p starts with. That term has the
// highest monomial in the variables, so it is among the first.
func (p Polynomial) firstSpelled() *big.Int {
	variables := func(t Term) []Power { return t.Powers[p.ring.firstVariable(t.Powers):] }
	var first, other []Power
	var coefficient *big.Int
	for _, term := range p.terms {
		if !slices.Equal(variables(term), variables(p.terms[0])) {
			break
		}
		if other = p.ring.appendWritten(other[:0], term.Powers); coefficient == nil || p.ring.compareSpelled(other, first) > 0 {
			first, other, coefficient = other, first, term.Coefficient
		}
	}
	return coefficient
}

// compareSpelled orders two monomials whose powers are in written order.
func (r *Ring) compareSpelled(a, b []Power) int {
	i, j := r.firstVariable(a), r.firstVariable(b)
	if order := compareMonomials(a[i:], b[j:]); order != 0 {
		return order
	}
	return slices.CompareFunc(a[:i], b[:j], func(x, y Power) int {
		return cmp.Or(r.written[y.Symbol]-r.written[x.Symbol], x.Exponent-y.Exponent)
	})
}

func (r *Ring) firstVariable(powers []Power) int {
	i := len(powers)
	for i > 0 && powers[i-1].Symbol >= r.parameters {
		i--
	}
	return i
}

// Normal returns the constant multiple of p that stands for its zeros: the one
// with coprime coefficients whose spelling starts with a positive term. Both
// b-a and 2*a-2*b become a-b.
func (p Polynomial) Normal() Polynomial {
	if len(p.terms) == 0 {
		return p
	}
	content := new(big.Int)
	for _, term := range p.terms {
		if content.GCD(nil, nil, content, term.Coefficient); content.BitLen() == 1 {
			break
		}
	}
	if p.firstSpelled().Sign() < 0 {
		content.Neg(content)
	} else if content.BitLen() == 1 {
		return p
	}
	terms, quotients := make([]Term, len(p.terms)), make([]big.Int, len(p.terms))
	for i, term := range p.terms {
		terms[i] = Term{quotients[i].Quo(term.Coefficient, content), term.Powers}
	}
	return Polynomial{p.ring, terms}
}

// String spells p, expanded, with * and ^ and no spaces. Package notation derives every
// other notation from this one.
func (p Polynomial) String() string {
	if len(p.terms) == 0 {
		return "0"
	}
	var text []byte
	for i, term := range p.Spelled() {
		if i > 0 && term.Coefficient.Sign() > 0 {
			text = append(text, '+')
		}
		text = p.ring.appendTerm(text, term)
	}
	return string(text)
}

func (r *Ring) appendTerm(text []byte, term Term) []byte {
	if term.Coefficient.IsInt64() {
		text = strconv.AppendInt(text, term.Coefficient.Int64(), 10)
	} else {
		text = term.Coefficient.Append(text, 10)
	}
	for i, power := range term.Powers {
		if i == 0 && term.Coefficient.BitLen() == 1 {
			text = text[:len(text)-1] // 1*x is x
		} else {
			text = append(text, '*')
		}
		text = append(text, r.names[power.Symbol]...)
		if power.Exponent > 1 {
			text = strconv.AppendInt(append(text, '^'), int64(power.Exponent), 10)
		}
	}
	return text
}

// Parse is the inverse of [Polynomial.String]. It reads a sum of products of
// integers and powers, in any order, with no spaces or brackets. Package system
// reads equations as people write them.
func (r *Ring) Parse(text string) (Polynomial, error) {
	terms := make([]Term, 0, notation.CountTerms(text))
	powers := make([]Power, 0, cap(terms)+strings.Count(text, "*"))
	coefficients := make([]big.Int, cap(terms))
	for rest := text; rest != "" || len(terms) == 0; {
		end := notation.NextTerm(rest, 1)
		term := Term{&coefficients[len(terms)], powers[len(powers):]}
		if !r.parseTerm(rest[:end], &term) {
			return Polynomial{}, fmt.Errorf("%.40q is not a term in the declared symbols", rest[:end])
		}
		powers = powers[:len(powers)+len(term.Powers)]
		term.Powers = slices.Clip(term.Powers)
		terms, rest = append(terms, term), rest[end:]
	}
	return r.Sum(terms), nil
}

// parseTerm reads one signed product into term and reports whether it could.
func (r *Ring) parseTerm(text string, term *Term) bool {
	term.Coefficient.SetInt64(1)
	text, negative := strings.CutPrefix(strings.TrimPrefix(text, "+"), "-")
	for factor := range strings.SplitSeq(text, "*") {
		if factor != "" && digitsLength(factor) == len(factor) {
			multiplyByDigits(term.Coefficient, factor)
			continue
		}
		name, digits, raised := strings.Cut(factor, "^")
		symbol, known := r.index[name]
		exponent := uint64(1)
		if raised {
			var err error
			exponent, err = strconv.ParseUint(digits, 10, strconv.IntSize-2)
			known = known && err == nil
		}
		if !known {
			return false
		}
		term.Powers = append(term.Powers, Power{symbol, int(exponent)})
	}
	if negative {
		term.Coefficient.Neg(term.Coefficient)
	}
	return true
}

func multiplyByDigits(product *big.Int, digits string) {
	if small, err := strconv.ParseInt(digits, 10, 64); err == nil && product.BitLen() == 1 {
		product.SetInt64(small)
		return
	}
	number, _ := new(big.Int).SetString(digits, 10)
	product.Mul(product, number)
}
