package groebner

import "slices"

// A polynomial has nonzero residues for monomials in descending order.
type polynomial struct {
	monomials []monomial
	residues  []uint32
}

func (p polynomial) isZero() bool { return len(p.monomials) == 0 }

func (p polynomial) lead() monomial { return p.monomials[0] }

func (p polynomial) equals(q polynomial) bool {
	return slices.Equal(p.monomials, q.monomials) && slices.Equal(p.residues, q.residues)
}

// times returns m*p.
func (id *ideal) times(m monomial, p polynomial) polynomial {
	product := polynomial{make([]monomial, len(p.monomials)), p.residues}
	for i, n := range p.monomials {
		product.monomials[i] = id.table.product(m, n)
	}
	return product
}

// A matrix has a column for each monomial that the reduction of some
// polynomials can meet, and a monic row for each column that can be cleared.
type matrix struct {
	prime   uint64
	columns []monomial // descending
	place   []int32    // the column of each monomial
	pivots  []row
	dense   []uint64
}

type row struct {
	columns  []int32
	residues []uint32
}

// matrixFor returns the matrix that reduces the polynomials by the basis.
func (id *ideal) matrixFor(polynomials []polynomial) *matrix {
	m := &matrix{prime: id.prime}
	meet := func(p polynomial) {
		m.place = append(m.place, make([]int32, len(id.table.degrees)-len(m.place))...)
		for _, n := range p.monomials {
			if m.place[n] == 0 { // until the columns are sorted, a place only marks a monomial as met
				m.place[n], m.columns = 1, append(m.columns, n)
			}
		}
	}
	for _, p := range polynomials {
		meet(p)
	}
	var reducers []polynomial
	for i := 0; i < len(m.columns) && id.ctx.Err() == nil; i++ {
		if g := id.divisor(m.columns[i]); !g.isZero() {
			reducers = append(reducers, id.times(id.table.quotient(m.columns[i], g.lead()), g))
			meet(reducers[len(reducers)-1])
		}
	}
	slices.SortFunc(m.columns, func(a, b monomial) int { return id.table.compare(b, a) })
	for i, n := range m.columns {
		m.place[n] = int32(i)
	}
	m.pivots, m.dense = make([]row, len(m.columns)), make([]uint64, len(m.columns))
	for _, p := range reducers {
		m.addPivot(p)
	}
	return m
}

// addPivot makes a monic polynomial the row for its leading column.
func (m *matrix) addPivot(p polynomial) {
	r := row{make([]int32, len(p.monomials)), p.residues}
	for i, n := range p.monomials {
		r.columns[i] = m.place[n]
	}
	m.pivots[r.columns[0]] = r
}

// reduce clears every column of p that has a row.
func (m *matrix) reduce(p polynomial) (rest polynomial) {
	for i, n := range p.monomials {
		m.dense[m.place[n]] += uint64(p.residues[i])
	}
	square := m.prime * m.prime // entries stay below it, so that a sum cannot overflow
	for i, pivot := range m.pivots {
		if m.dense[i] == 0 {
			continue
		}
		switch residue := m.dense[i] % m.prime; {
		case residue == 0:
		case pivot.columns == nil:
			rest.monomials, rest.residues = append(rest.monomials, m.columns[i]), append(rest.residues, uint32(residue))
		default:
			for j, column := range pivot.columns {
				sum := m.dense[column] + (m.prime-residue)*uint64(pivot.residues[j])
				m.dense[column] = min(sum, sum-square)
			}
		}
		m.dense[i] = 0
	}
	return rest
}

// makeMonic divides p by its leading residue, in place.
func makeMonic(p polynomial, prime uint64) {
	inverse := power(uint64(p.residues[0]), prime-2, prime)
	for i, c := range p.residues {
		p.residues[i] = uint32(uint64(c) * inverse % prime)
	}
}

func power(base, exponent, prime uint64) uint64 {
	result := uint64(1)
	for ; exponent > 0; exponent, base = exponent/2, base*base%prime {
		if exponent%2 == 1 {
			result = result * base % prime
		}
	}
	return result
}
