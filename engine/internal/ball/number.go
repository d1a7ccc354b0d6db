package ball

import (
	"math"
	"math/big"
)

// A number is a complex floating-point number, of at least 64 bits. A result has
// the precision of its receiver.
type number struct{ re, im *big.Float }

func float(precision uint) *big.Float { return new(big.Float).SetPrec(precision) }

// polar returns about 2^size * e^(i*angle).
func polar(size, angle float64, precision uint) number {
	whole, fraction := math.Modf(size)
	part := func(x float64) *big.Float {
		f := float(precision).SetFloat64(x * math.Exp2(fraction))
		return f.SetMantExp(f, int(whole))
	}
	return number{part(math.Cos(angle)), part(math.Sin(angle))}
}

func (z number) precision() uint { return z.re.Prec() }
func (z number) isZero() bool    { return z.re.Sign() == 0 && z.im.Sign() == 0 }

func (z number) withPrecision(precision uint) number {
	return number{float(precision).Set(z.re), float(precision).Set(z.im)}
}

func (z number) conjugate() number { return number{z.re, new(big.Float).Neg(z.im)} }

func (z number) add(w number) number {
	p := z.precision()
	return number{float(p).Add(z.re, w.re), float(p).Add(z.im, w.im)}
}

func (z number) sub(w number) number {
	p := z.precision()
	return number{float(p).Sub(z.re, w.re), float(p).Sub(z.im, w.im)}
}

// mul is off by at most √5 * 2^-precision of the modulus (Brent, Percival and Zimmermann).
func (z number) mul(w number) number {
	p := z.precision()
	left, right := float(p), float(p)
	re := float(p).Sub(left.Mul(z.re, w.re), right.Mul(z.im, w.im))
	return number{re, float(p).Add(left.Mul(z.re, w.im), right.Mul(z.im, w.re))}
}

// inverse returns 1/z, for a z that is not zero.
func (z number) inverse() number {
	p := z.precision()
	norm := float(p).Mul(z.re, z.re)
	norm.Add(norm, float(p).Mul(z.im, z.im))
	return number{float(p).Quo(z.re, norm), float(p).Quo(z.im, norm)}.conjugate()
}

// scaled returns m and e with |z| = m * 2^e, to a few units in the last place of m.
func (z number) scaled() (m float64, e int) {
	if z.isZero() {
		return 0, 0
	}
	e = math.MinInt
	for _, part := range []*big.Float{z.re, z.im} {
		if part.Sign() != 0 {
			e = max(e, part.MantExp(nil))
		}
	}
	re, _ := new(big.Float).SetMantExp(z.re, -e).Float64()
	im, _ := new(big.Float).SetMantExp(z.im, -e).Float64()
	return math.Hypot(re, im), e
}

// size returns about log2 |z|.
func (z number) size() float64 {
	m, e := z.scaled()
	return math.Log2(m) + float64(e)
}

// modulus bounds |z|, with a margin of thousands of units in the last place of a float64.
func (z number) modulus() (below, above *big.Float) {
	const margin = 0x1p-40
	m, e := z.scaled()
	below, above = big.NewFloat(m*(1-margin)), big.NewFloat(m*(1+margin))
	return below.SetMantExp(below, e), above.SetMantExp(above, e)
}

// distance bounds |z-w| from below. The margin of modulus covers the rounding of the difference.
func (z number) distance(w number) *big.Float {
	below, _ := z.sub(w).modulus()
	return below
}
