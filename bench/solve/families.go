package main

import (
	"fmt"
	"strings"
)

// A family has a system, in the text format, for each size.
type family struct {
	name  string
	sizes []int
	text  func(n int) string
}

var families = []family{
	{"Generic linear", []int{3, 4, 5, 6, 7, 8}, linear},
	{"Katsura", []int{3, 4, 5, 6, 7}, func(n int) string { return katsura(n, "1") }},
	{"Katsura with a parameter", []int{3, 4, 5, 6}, func(n int) string { return katsura(n, "a") }},
	{"Reaction chain", []int{4, 8, 16, 32}, reactions},
}

// join puts a separator between the texts for 0 to n-1.
func join(n int, separator string, text func(i int) string) string {
	texts := make([]string, n)
	for i := range texts {
		texts[i] = text(i)
	}
	return strings.Join(texts, separator)
}

func variables(n int) string {
	return "variables: " + join(n, ", ", func(i int) string { return fmt.Sprint("x", i) }) + "\n"
}

// linear is n equations in n variables, with a parameter for every coefficient.
func linear(n int) string {
	return variables(n) + join(n, "\n", func(i int) string {
		return join(n, " + ", func(j int) string { return fmt.Sprintf("a%d_%d*x%[2]d", i, j) }) + fmt.Sprint(" = b", i)
	})
}

// katsura is Katsura's model of a random Ising magnet in n variables. With x(-i) = x(i),
// the x(i) add up to a total, and x is its own convolution below the last index.
func katsura(n int, total string) string {
	x := func(i int) string {
		if i = max(i, -i); i < n {
			return fmt.Sprint("x", i)
		}
		return "0"
	}
	sum := func(term func(i int) string) string {
		return join(2*n-1, " + ", func(i int) string { return term(i - n + 1) })
	}
	return variables(n) + sum(x) + " = " + total + "\n" + join(n-1, "\n", func(m int) string {
		return sum(func(i int) string { return x(i) + "*" + x(m-i) }) + " = " + x(m)
	})
}

// reactions is the steady state of n species that each turn into the next and back. The
// first turns only in pairs, and the total is conserved.
func reactions(n int) string {
	return variables(n) + "k0*x0^2 = r0*x1\n" +
		join(n-2, "\n", func(i int) string { return fmt.Sprintf("k%d*x%[1]d = r%[1]d*x%d", i+1, i+2) }) +
		"\nx0 + " + join(n-1, " + ", func(i int) string { return fmt.Sprint("2*x", i+1) }) + " = total"
}
