package system_test

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rdu/rdu/engine/poly"
	"github.com/rdu/rdu/engine/system"
)

const header = "variables: x, y\nparameters: a, b\n"

// A point has the values of a, b, x and y.
type point []*big.Rat

// expression returns random text and its value at a point, which is nil if it divides by zero.
func expression(random *rand.Rand, at point, depth int) (string, *big.Rat) {
	if depth == 0 {
		if i := random.IntN(6); i < len(at) {
			return "abxy"[i : i+1], at[i]
		}
		number := []string{"1", "2", "30", "0.25", "1.5e1", "7e-2", "3."}[random.IntN(7)]
		value, _ := new(big.Rat).SetString(number)
		return number, value
	}
	left, l := expression(random, at, depth-1)
	right, r := expression(random, at, random.IntN(depth))
	exponent := random.IntN(7) - 2
	operations := []struct {
		text  string
		apply func(z, x, y *big.Rat) *big.Rat
	}{
		{left + " + " + right, (*big.Rat).Add},
		{right + "+" + left, (*big.Rat).Add},
		{left + " - (" + right + ")", (*big.Rat).Sub},
		{"(" + left + ")*(" + right + ")", (*big.Rat).Mul},
		{"-(" + left + ")[" + right + "]*-1", (*big.Rat).Mul},
		{"(" + left + ")/(" + right + ")", quotient},
		{"(" + left + ")^" + strconv.Itoa(exponent), func(_, x, _ *big.Rat) *big.Rat { return power(x, exponent) }},
	}
	choice := random.IntN(len(operations))
	if l == nil || r == nil && choice < len(operations)-1 {
		return operations[choice].text, nil
	}
	return operations[choice].text, operations[choice].apply(new(big.Rat), l, r)
}

func quotient(z, x, y *big.Rat) *big.Rat {
	if y.Sign() == 0 {
		return nil
	}
	return z.Quo(x, y)
}

func power(x *big.Rat, exponent int) *big.Rat {
	result := big.NewRat(1, 1)
	for range max(exponent, -exponent) {
		result.Mul(result, x)
	}
	if exponent < 0 {
		return quotient(result, big.NewRat(1, 1), result)
	}
	return result
}

func vanishes(p poly.Polynomial, at point) bool {
	sum := new(big.Rat)
	for _, term := range p.Terms() {
		value := new(big.Rat).SetInt(term.Coefficient)
		for _, factor := range term.Powers {
			value.Mul(value, power(at[factor.Symbol], factor.Exponent))
		}
		sum.Add(sum, value)
	}
	return sum.Sign() == 0
}

func solves(s system.System, at point) bool {
	isZero := func(p poly.Polynomial) bool { return vanishes(p, at) }
	return isZero(s.Equations[0]) && !slices.ContainsFunc(s.Inequations, isZero)
}

// A point solves "text = v" exactly if the text has the value v there. Points
// are small, so that denominators often vanish.
func TestExpansionKeepsTheSolutions(t *testing.T) {
	t.Parallel()
	random, undefined := rand.New(rand.NewPCG(1, 2)), 0
	for range 3000 {
		at := make(point, 4)
		for i := range at {
			at[i] = big.NewRat(random.Int64N(7)-3, 1)
		}
		text, value := expression(random, at, 1+random.IntN(5))
		if value == nil {
			undefined++
			s, err := system.Parse(header + "0*(" + text + ")")
			if err == nil && solves(s, at) || err != nil && !strings.Contains(err.Error(), "division by zero") {
				t.Fatalf("%s divides by zero at %v, but is read as %s, %v", text, at, conditions(s), err)
			}
			continue
		}
		equation := header + text + " = " + value.String()
		if !solves(mustParse(t, equation), at) || solves(mustParse(t, equation+" + 1"), at) {
			t.Fatalf("%s is not %v at %v", text, value, at)
		}
	}
	if undefined < 50 {
		t.Errorf("only %d expressions divided by zero", undefined)
	}
}

func TestLargeProductsAndPowers(t *testing.T) {
	t.Parallel()
	const p, q = "(x - 2b + 3)", "(y^2 - 12345678901234567890*x*b + 1)"
	for _, identity := range []string{
		p + "^12 = " + strings.Repeat(p, 12),
		p + "^9*" + q + "^7 = (" + p + q + ")^7*" + p + p,
		"(" + p + "^6 - " + q + "^6)(" + p + "^6 + " + q + "^6) = " + p + "^12 - " + q + "^12",
		"(1 - y)*(1 + " + series(3000, "y^%d", "+") + ") = 1 - y^3001",
	} {
		if got := conditions(mustParse(t, header+identity)); got != "0 = 0" {
			t.Errorf("%.80s leaves %.80s", identity, got)
		}
	}
}
