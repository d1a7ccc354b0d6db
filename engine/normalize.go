package engine

// An initial with variables in it can vanish at a zero where the rest of its
// polynomial vanishes too, although nothing happens to the solutions there. Then
// F has a factor that is due to the form of the chain alone.
//
// Multiplying by the initial's inverse, modulo the lower chain, leaves an initial
// in the parameters. That normal form is unique, and specializes well wherever
// any chain with the same zeros does. But it is often far larger, so it is taken
// only where it is small.

import (
	"github.com/rdu/rdu/engine/internal/atom"
	"github.com/rdu/rdu/engine/internal/flint"
	"github.com/rdu/rdu/engine/internal/subres"
)

// normalWork is the budget for the normal form of one polynomial.
const normalWork = 20000

// normalDegree is the highest degree over which a normal form tends to be small.
const normalDegree = 3

// normalized returns a chain with the same zeros as c, in normal form where
// that is small.
func (s *solver) normalized(c *chain) *chain {
	if c.length <= s.parameterChain.length || s.parameters == 0 {
		return c
	}
	if c.normal == nil {
		c.normal = c
		lower := s.normalized(c.lower)
		if top := s.normalTop(lower, c.top); lower != c.lower || top != c.top {
			c.normal = lower.with(top)
		}
	}
	return c.normal
}

// normalTop returns the normal form of t over c, unless that costs too much, or
// is much larger than t and has no fewer factors to add to F. Then it returns t.
func (s *solver) normalTop(c *chain, t *atom.Atom) *atom.Atom {
	if highest(t.Initial()) < s.parameters {
		return t
	}
	scope := s.ring.Open()
	defer scope.Close()
	var p *flint.Poly
	if !s.ring.Within(normalWork, func() { p = s.normalForm(c, t) }) || p == nil {
		return t
	}
	normal := s.atoms.Whole(p)
	if p.Len() > 2*max(t.Len(), smallLinear) && len(s.norm(c, t.Initial()...)) <= len(normal.Initial()) {
		return t
	}
	return normal
}

// normalForm takes the variables out of t's initial, from the highest down. It
// returns nil if it meets too high a degree, or if an image fails to show that a
// multiplier is invertible.
func (s *solver) normalForm(c *chain, t *atom.Atom) *flint.Poly {
	for p := t.Poly; ; {
		initial := p.Initial()
		part := c.under(initial)
		if part.length <= s.parameterChain.length {
			return p
		}
		if part.top.Main.Exponent > normalDegree {
			return nil
		}
		if initial.Degrees()[part.top.Main.Symbol] < part.top.Main.Exponent {
			multiplier := subres.Cofactor(part.top.Poly, initial, part.top.Main.Symbol)
			if !part.inverts(multiplier) {
				return nil
			}
			p = p.Mul(multiplier)
		}
		factors := withMain(s.atoms.Factors(c.reduce(p), c.initials()), t.Main.Symbol)
		p = s.product(factors)
	}
}

// product returns the product of the atoms.
func (s *solver) product(atoms atom.Set) *flint.Poly {
	product := s.ring.Int(1)
	for _, a := range atoms {
		product = product.Mul(a.Poly)
	}
	return product
}
