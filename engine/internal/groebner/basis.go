package groebner

// The basis is computed by Faugère's F4: all critical pairs of the lowest degree
// are reduced together, as rows of one matrix. Gebauer and Möller's criteria
// drop the pairs that are known to reduce to zero.

import "slices"

// A pair is two polynomials whose multiples with the same leading monomial must
// reduce to the same thing.
type pair struct {
	f, g polynomial
	lcm  monomial
}

// divisor returns a polynomial of the basis whose leading monomial divides m, or zero.
func (id *ideal) divisor(m monomial) polynomial {
	for _, g := range id.basis {
		if id.table.divides(g.lead(), m) {
			return g
		}
	}
	return polynomial{}
}

// complete extends the basis to a Gröbner basis with the given polynomials too.
func (id *ideal) complete(polynomials []polynomial) error {
	var pairs []pair
	for {
		m := id.matrixFor(polynomials)
		var found []polynomial
		for _, p := range polynomials {
			if err := id.ctx.Err(); err != nil {
				return err
			}
			if p = m.reduce(p); !p.isZero() {
				makeMonic(p, id.prime)
				m.addPivot(p)
				found = append(found, p)
			}
		}
		slices.SortFunc(found, func(f, g polynomial) int { return id.table.compare(g.lead(), f.lead()) })
		for _, p := range found {
			pairs = id.insert(p, pairs)
		}
		if len(pairs) == 0 || id.isWhole() {
			return nil
		}
		polynomials, pairs = id.lowest(pairs)
	}
}

// lowest takes out the pairs of the lowest degree, and returns their multiples.
func (id *ideal) lowest(pairs []pair) (multiples []polynomial, rest []pair) {
	degree := func(p pair) int { return id.table.degrees[p.lcm] }
	least := degree(slices.MinFunc(pairs, func(p, q pair) int { return degree(p) - degree(q) }))
	type multiple struct{ lead, lcm monomial }
	seen := map[multiple]bool{}
	for _, p := range pairs {
		if degree(p) > least {
			rest = append(rest, p)
			continue
		}
		for _, f := range []polynomial{p.f, p.g} {
			if key := (multiple{f.lead(), p.lcm}); !seen[key] {
				seen[key] = true
				multiples = append(multiples, id.times(id.table.quotient(p.lcm, f.lead()), f))
			}
		}
	}
	return multiples, rest
}

// insert adds h to the basis, and returns the pairs that are then needed. No
// leading monomial of the basis divides that of h.
func (id *ideal) insert(h polynomial, pairs []pair) []pair {
	t := id.table
	pairs = slices.DeleteFunc(pairs, func(p pair) bool {
		return t.divides(h.lead(), p.lcm) && t.lcm(p.f.lead(), h.lead()) != p.lcm && t.lcm(p.g.lead(), h.lead()) != p.lcm
	})
	coprime := func(p pair) bool { return t.degrees[p.lcm] == t.degrees[p.f.lead()]+t.degrees[p.g.lead()] }
	fresh := make([]pair, len(id.basis))
	for i, g := range id.basis {
		fresh[i] = pair{h, g, t.lcm(h.lead(), g.lead())}
	}
	var kept []pair
	for i, p := range fresh {
		covers := func(q pair) bool { return t.divides(q.lcm, p.lcm) }
		if coprime(p) || !slices.ContainsFunc(kept, covers) && !slices.ContainsFunc(fresh[i+1:], covers) {
			kept = append(kept, p)
		}
	}
	id.basis = append(slices.DeleteFunc(id.basis, func(g polynomial) bool { return t.divides(h.lead(), g.lead()) }), h)
	return append(pairs, slices.DeleteFunc(kept, coprime)...)
}
