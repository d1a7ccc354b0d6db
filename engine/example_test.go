package engine_test

import (
	"context"
	"fmt"
	"log"

	"github.com/rdu/rdu/engine"
	"github.com/rdu/rdu/engine/system"
)

// Example 1 of the paper.
const example1 = `
variables: x1, x2
(u-1)*x2^2 + (x1^2 - 2*u*x1 + u^2 + 1)*x2 + x1^2 - x1
(x1 - u)*(x2 + 1)
(x1 - u)^2`

func mustParse(text string) system.System {
	sys, err := system.Parse(text)
	if err != nil {
		log.Fatal(err)
	}
	return sys
}

func ExampleRDUForZD() {
	sys, err := system.Parse(`
variables: x1, x2
u1*x2^2 + x1^2
u1*x1^2 + u2*x1*x2 + x1`)
	if err != nil {
		log.Fatal(err)
	}
	d, err := engine.RDUForZD(context.Background(), sys)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(d.Solutions(), "solutions, unless one of", d.Factors, "is 0")
	for _, chain := range d.Chains {
		fmt.Println(chain)
	}
	// Output:
	// 3 solutions, unless one of [u1 u2 u1^3+u2^2] is 0
	// [x1, x2]
	// [u1^3*x1^2+u2^2*x1^2+2*u1^2*x1+u1, u2*x2+u1*x1+1]
}

func ExampleComplete() {
	d, err := engine.Complete(context.Background(), mustParse("variables: x\n a*x = b"))
	if err != nil {
		log.Fatal(err)
	}
	for _, c := range d.Cases {
		fmt.Println("zero:", c.Zero, "nonzero:", c.Nonzero, "dimension:", c.Dimension, c.Chains)
	}
	// Output:
	// zero: [] nonzero: [a] dimension: 0 [[a*x-b]]
	// zero: [a] nonzero: [b] dimension: -1 []
	// zero: [a b] nonzero: [] dimension: 1 [[]]
}

func ExampleClassicalRDUForZD() {
	chains, factors, err := engine.ClassicalRDUForZD(context.Background(), mustParse(example1))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(chains, factors)
	// Output: [[x1-u, u*x2^2-x2^2+x2+u^2-u]] [u-1]
}

func ExampleWu() {
	chains, err := engine.Wu(context.Background(), mustParse(example1))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(chains)
	// Output: [[x1-u, u*x2^2-x2^2+x2+u^2-u] [u-1]]
}

func ExampleNonRedundantWu() {
	chains, factors, err := engine.NonRedundantWu(context.Background(), mustParse(example1))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(chains, factors)
	// Output: [[x1-u, u*x2^2-x2^2+x2+u^2-u]] [u-1]
}

func ExampleWRSD() {
	sys := mustParse("variables: x, y\n x^2 - a\n y^2 - a")
	p, err := sys.Ring.Parse("y-x")
	if err != nil {
		log.Fatal(err)
	}
	split, err := engine.WRSD(context.Background(), engine.Chain{Polynomials: sys.Equations}, p)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("y-x vanishes on", split.Zero, "and not on", split.Nonzero, "unless one of", split.Factors, "is 0")
	// Output: y-x vanishes on [[x^2-a, y-x]] and not on [[x^2-a, y+x]] unless one of [a] is 0
}

func ExampleZDToRC() {
	sys := mustParse("variables: x, y\n x*(x - a)\n x*y - 1")
	d, err := engine.ZDToRC(context.Background(), engine.Chain{Polynomials: sys.Equations})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(d.Chains, d.Factors)
	// Output: [[x-a, a*y-1]] [a]
}
