package plot

// On an interval with coordinate t from 0 to 1, a polynomial of degree d is a sum of
// b[k] C(d,k) t^k (1-t)^(d-k). By Descartes' rule it has no root inside if the Bernstein
// coefficients b do not change sign, and one if they change sign once. Otherwise the
// interval is halved. The coefficients are integers, so none of this is rounded.
//
// Around a multiple root the halving would never end. It stops at a depth, and what is left
// there counts as a root. So a curve is found whether or not the sign changes across it.

import (
	"math"
	"math/big"
	"slices"
)

const (
	mostExactDegree = 400
	// widestSpread is how many bits Bernstein coefficients may differ by, to fit float64 together.
	widestSpread = 500
)

// An exactScanner finds the real roots of a slice along vertical lines.
type exactScanner struct {
	rows  [][]*big.Int // the Bernstein coefficients in y of the coefficient of each power of x; nil for 0
	bits  int          // of the longest of them
	depth int
	work  *budget
}

// newExactScanner returns a scanner for the values of y in a range, or nil if work does not allow it.
func newExactScanner(s slice, y Range, depth int, work *budget) *exactScanner {
	dx, dy, bits := s.size()
	if max(dx, dy) > mostExactDegree {
		return nil
	}
	e := &exactScanner{rows: make([][]*big.Int, dx+1), depth: depth, work: work}
	count := 0
	for _, t := range s.terms {
		if e.rows[t.i] == nil {
			e.rows[t.i], count = integers(dy+1), count+1
		}
		e.rows[t.i][t.j].Set(t.c)
	}
	low, high := new(big.Rat).SetFloat64(y.Min), new(big.Rat).SetFloat64(y.Max)
	unit := slices.MaxFunc([]*big.Int{low.Denom(), high.Denom()}, (*big.Int).Cmp) // both are powers of 2
	scaled := func(r *big.Rat) *big.Int { return new(big.Rat).Mul(r, new(big.Rat).SetInt(unit)).Num() }
	from, to := scaled(low), scaled(high)
	step := max(from.BitLen(), to.BitLen(), unit.BitLen())
	if !work.multiply(2*count*(dy+1)*(dy+1), bits+dy*step/2, step) {
		return nil
	}
	for i, row := range e.rows {
		if row != nil {
			e.rows[i] = bernstein(row, from, to, unit)
			e.bits = max(e.bits, longest(e.rows[i]))
		}
	}
	return e
}

// bernstein returns the Bernstein coefficients of a polynomial on [from/unit, to/unit], times
// a number that depends only on the interval and on len(c). It is Horner's rule with
// y = (from (1-t) + to t)/unit and 1 = (1-t) + t.
func bernstein(c []*big.Int, from, to, unit *big.Int) []*big.Int {
	d := len(c) - 1
	b, ones, product := integers(d+1), integers(d+1), new(big.Int)
	b[0].Set(c[d])
	ones[0].SetInt64(1)
	for n := 1; n <= d; n++ {
		for k := n; k >= 0; k-- {
			b[k].Mul(b[k], from)
			if k > 0 {
				b[k].Add(b[k], product.Mul(b[k-1], to))
				ones[k].Add(ones[k], ones[k-1])
			}
			ones[k].Mul(ones[k], unit)
			b[k].Add(b[k], product.Mul(c[d-n], ones[k]))
		}
	}
	factorial := big.NewInt(1)
	for k := 1; k <= d; k++ { // k! (d-k)! is d!/C(d,k)
		factorial.Mul(factorial, big.NewInt(int64(k)))
		b[k].Mul(b[k], factorial)
		b[d-k].Mul(b[d-k], factorial)
	}
	return b
}

func (e *exactScanner) roots(x float64) ([]float64, bool) {
	return e.rootsAt(new(big.Rat).SetFloat64(x))
}

func (e *exactScanner) rootsAt(x *big.Rat) (roots []float64, ok bool) {
	dx := len(e.rows) - 1
	b, product := integers(len(e.rows[dx])), new(big.Int)
	for i, row := range e.rows {
		if row == nil {
			continue
		}
		weight := clearedPower(x, i, dx, e.work)
		if weight == nil || !e.work.multiply(len(row)+8, e.bits, weight.BitLen()) {
			return nil, false
		}
		for k, c := range row {
			b[k].Add(b[k], product.Mul(c, weight))
		}
	}
	return e.isolate(b, 0, 0, nil)
}

// isolate appends the roots inside the interval that starts at a share and has been halved
// depth times. It uses up b.
func (e *exactScanner) isolate(b []*big.Int, start float64, depth int, roots []float64) ([]float64, bool) {
	width, d := math.Ldexp(1, -depth), len(b)-1
	switch changes, spread := signChanges(b); {
	case changes == 0:
		return roots, true
	case changes == 1 && spread <= widestSpread:
		return append(roots, start+width*onlyRoot(b)), e.work.spend(float64(60 * (d + overhead)))
	case depth == e.depth:
		return append(roots, start+width/2), true
	}
	if !e.work.spend(float64((d+1)*(d+12)/2) * float64(overhead+longest(b)/64)) {
		return nil, false
	}
	lower := halve(b)
	roots, ok := e.isolate(lower, start, depth+1, roots)
	if !ok {
		return nil, false
	}
	if b[0].Sign() == 0 {
		roots = append(roots, start+width/2)
	}
	return e.isolate(b, start+width/2, depth+1, roots)
}

// halve is de Casteljau's algorithm. It returns the lower half, and leaves the upper half in b.
func halve(b []*big.Int) (lower []*big.Int) {
	d := len(b) - 1
	lower = integers(d + 1)
	for n := range b {
		lower[n].Lsh(b[0], uint(d-n))
		for k := range d - n {
			b[k].Add(b[k], b[k+1])
		}
		b[d-n].Lsh(b[d-n], uint(d-n))
	}
	return lower
}

// signChanges also returns by how many bits the lengths of the nonzero coefficients differ.
func signChanges(b []*big.Int) (changes, spread int) {
	last, shortest := 0, math.MaxInt
	for _, c := range b {
		if c.Sign() == 0 {
			continue
		}
		if c.Sign() == -last {
			changes++
		}
		last, shortest = c.Sign(), min(shortest, c.BitLen())
	}
	return changes, longest(b) - shortest
}

// onlyRoot finds the root of coefficients with one change of sign. Rounding them keeps their
// signs, and moves that root no more than it moves them, so floating point is safe here.
func onlyRoot(b []*big.Int) float64 {
	c, top, binomial, first := make([]float64, len(b)), longest(b), 1.0, 0.0
	for k := range b {
		m, e := split(b[k])
		c[k] = math.Ldexp(m, e-top+widestSpread) * binomial
		binomial *= float64(len(b)-1-k) / float64(k+1)
		if first == 0 {
			first = float64(b[k].Sign())
		}
	}
	return bisect(0, 1, 44, func(t float64) bool {
		value, power := 0.0, 1.0
		for _, coefficient := range c {
			value, power = value*(1-t)+coefficient*power, power*t
		}
		return value*first >= 0
	})
}

// bisect returns the place between low and high where isBefore turns false.
func bisect(low, high float64, steps int, isBefore func(t float64) bool) float64 {
	for range steps {
		if middle := (low + high) / 2; isBefore(middle) {
			low = middle
		} else {
			high = middle
		}
	}
	return (low + high) / 2
}

func integers(n int) []*big.Int {
	values, pointers := make([]big.Int, n), make([]*big.Int, n)
	for i := range values {
		pointers[i] = &values[i]
	}
	return pointers
}

func longest(numbers []*big.Int) (bits int) {
	for _, n := range numbers {
		bits = max(bits, n.BitLen())
	}
	return bits
}
