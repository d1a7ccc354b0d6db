package groebner

import (
	"cmp"
	"slices"
)

// A monomial is a number in a table of monomials.
type monomial int32

// one is the first monomial of every table.
const one monomial = 0

// monomials stores each monomial once, so that polynomials hold plain numbers.
type monomials struct {
	variables int
	exponents []int32 // of one monomial after another
	degrees   []int
	masks     []uint64            // bit v%64 is set if variable v occurs
	numbers   map[uint64]monomial // by a hash of the exponents
	scratch   []int32
}

func newMonomials(variables int) *monomials {
	t := &monomials{variables: variables, numbers: map[uint64]monomial{}, scratch: make([]int32, variables)}
	t.number(t.scratch)
	return t
}

func (t *monomials) of(m monomial) []int32 {
	return t.exponents[int(m)*t.variables : int(m+1)*t.variables]
}

// number returns the monomial with the given exponents.
func (t *monomials) number(exponents []int32) monomial {
	hash := uint64(0)
	for _, e := range exponents {
		hash = (hash + uint64(e)) * 0x9e3779b97f4a7c15
		hash ^= hash >> 29
	}
	for ; ; hash++ { // a collision takes the next free key
		m, taken := t.numbers[hash]
		if !taken {
			break
		}
		if slices.Equal(t.of(m), exponents) {
			return m
		}
	}
	degree, mask := 0, uint64(0)
	for v, e := range exponents {
		if e > 0 {
			degree, mask = degree+int(e), mask|1<<(v%64)
		}
	}
	m := monomial(len(t.degrees))
	t.exponents, t.degrees, t.masks = append(t.exponents, exponents...), append(t.degrees, degree), append(t.masks, mask)
	t.numbers[hash] = m
	return m
}

func (t *monomials) combine(a, b monomial, exponent func(x, y int32) int32) monomial {
	y := t.of(b)
	for v, x := range t.of(a) {
		t.scratch[v] = exponent(x, y[v])
	}
	return t.number(t.scratch)
}

func (t *monomials) product(a, b monomial) monomial {
	if a == one {
		return b
	}
	y := t.of(b)
	for v, x := range t.of(a) { // as combine, without a call in the innermost loop of F4
		t.scratch[v] = x + y[v]
	}
	return t.number(t.scratch)
}

func (t *monomials) quotient(a, b monomial) monomial {
	return t.combine(a, b, func(x, y int32) int32 { return x - y })
}

func (t *monomials) lcm(a, b monomial) monomial {
	return t.combine(a, b, func(x, y int32) int32 { return max(x, y) })
}

// variable returns the monomial that is one variable.
func (t *monomials) variable(v int) monomial {
	clear(t.scratch)
	t.scratch[v] = 1
	return t.number(t.scratch)
}

func (t *monomials) divides(a, b monomial) bool {
	if t.masks[a]&^t.masks[b] != 0 {
		return false
	}
	y := t.of(b)
	for v, x := range t.of(a) {
		if x > y[v] {
			return false
		}
	}
	return true
}

// compare is the graded reverse lexicographic order, variable 0 counting least.
func (t *monomials) compare(a, b monomial) int {
	if order := cmp.Compare(t.degrees[a], t.degrees[b]); order != 0 {
		return order
	}
	return slices.Compare(t.of(b), t.of(a))
}
