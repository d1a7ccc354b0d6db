package plot

// The factors are distinct and irreducible, so at general values their slices have no repeated
// or common component. At special values one curve may hide another. That shows as a repeated
// root of their product along any line, which is cheap to test modulo a prime.

import (
	"math/big"
	"slices"
)

const (
	modulus          = 1<<31 - 1
	generalValue     = 1234567891 // places the line
	mostTestedDegree = 500
)

// flaws measures how special a choice of values is. It is 0 if every slice has all the terms
// that it can have, and no component is there twice. A factor that vanishes is worst.
func flaws(cuts []slice) (count int) {
	const vanishing = 1 << 20
	flipped := make([]slice, len(cuts))
	for i, s := range cuts {
		if count += s.cancelled; len(s.terms) == 0 {
			count += vanishing
		}
		flipped[i] = s.transposed()
	}
	return count + repeatedRoots(cuts) + repeatedRoots(flipped)
}

// repeatedRoots counts the surplus roots of the product of the slices along a horizontal line.
// It passes over the slices that would make the degree too high.
func repeatedRoots(cuts []slice) int {
	product := residues{1}
	for _, s := range cuts {
		if dx, _, _ := s.size(); dx > 0 && len(product)+dx <= mostTestedDegree {
			if r := alongLine(s); len(r) > 0 {
				product = product.times(r)
			}
		}
	}
	a, b := product, product.derivative()
	for len(b) > 0 {
		a, b = b, a.remainder(b)
	}
	return len(a) - 1
}

// residues are the coefficients of a polynomial in x, lowest first. The last is not zero.
type residues []uint64

func alongLine(s slice) residues {
	dx, _, _ := s.size()
	r, c, m := make(residues, dx+1), new(big.Int), big.NewInt(modulus)
	for _, t := range s.terms {
		r[t.i] = (r[t.i] + c.Mod(t.c, m).Uint64()*raise(generalValue, t.j)) % modulus
	}
	return r.trimmed()
}

func (r residues) trimmed() residues {
	for len(r) > 0 && r[len(r)-1] == 0 {
		r = r[:len(r)-1]
	}
	return r
}

func (r residues) times(s residues) residues {
	product := make(residues, len(r)+len(s)-1)
	for i, a := range r {
		for j, b := range s {
			product[i+j] = (product[i+j] + a*b) % modulus
		}
	}
	return product
}

func (r residues) derivative() residues {
	d := make(residues, len(r)-1)
	for i := range d {
		d[i] = uint64(i+1) * r[i+1] % modulus
	}
	return d
}

func (r residues) remainder(divisor residues) residues {
	rest, inverse := slices.Clone(r), raise(divisor[len(divisor)-1], modulus-2)
	for len(rest) >= len(divisor) {
		shift, multiple := len(rest)-len(divisor), modulus-rest[len(rest)-1]*inverse%modulus
		for i, c := range divisor {
			rest[shift+i] = (rest[shift+i] + multiple*c) % modulus
		}
		rest = rest.trimmed()
	}
	return rest
}

func raise(base uint64, exponent int) uint64 {
	power := uint64(1)
	for ; exponent > 0; exponent, base = exponent/2, base*base%modulus {
		if exponent%2 == 1 {
			power = power * base % modulus
		}
	}
	return power
}
