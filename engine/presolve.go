package engine

// Without parameters there is no F to find, so any way to the solutions will do.
// Elimination is the fastest on sparse systems and on two variables. On dense
// ones a Gröbner basis is, by any factor, and a lexicographic one leaves the
// search little to do. So elimination gets a small budget, and then gives way.

import (
	"github.com/rdu/rdu/engine/internal/fglm"
	"github.com/rdu/rdu/engine/internal/flint"
)

// eliminationWork is what elimination may spend on a system without parameters
// before a Gröbner basis is tried.
const eliminationWork = 400000

// searchBounded runs a search of bounded height.
func (s *solver) searchBounded(root branch) *search {
	bounded := &search{solver: s, end: s.symbols}
	if s.parameters == 0 {
		if s.ring.Within(eliminationWork, func() { bounded.run(root) }) {
			return bounded
		}
		bounded, root = &search{solver: s, end: s.symbols}, s.presolved(root)
	}
	bounded.run(root)
	return bounded
}

// presolved returns a branch that has only products, and no parameters, with a
// lexicographic Gröbner basis for its equations, if that can be had.
func (s *solver) presolved(b branch) branch {
	scope := s.ring.Open()
	defer scope.Close()
	equations := make([]*flint.Poly, len(b.products))
	for i, product := range b.products {
		equations[i] = s.product(product)
	}
	if basis, ok := fglm.LexBasis(s.ring, equations, s.checkContext); ok {
		b.products, b.independent = nil, true
		for _, p := range basis {
			s.require(&b, p)
		}
	}
	return b
}
