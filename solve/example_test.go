package solve_test

import (
	"context"
	"fmt"
	"log"
	"strings"
	"time"

	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/engine/system"
	"github.com/rdu/rdu/solve"
)

func ExampleAll() {
	const systems = `
name: quadratic
variables: x
a*x^2 + b*x + c
---
name: mistyped
variables: x
(x - a
`
	entries := system.Read("-", system.Options{Stdin: strings.NewReader(systems)})
	err := solve.All(context.Background(), entries, solve.Options{Timeout: 30 * time.Second}, func(r result.Result) error {
		if r.Answer == nil {
			fmt.Println(r.Name, "is", r.Status)
		} else {
			fmt.Println(r.Name, "has", r.Solutions, "solutions unless one of", r.Factors, "is 0")
		}
		return nil
	})
	if err != nil {
		log.Fatal(err)
	}
	// Output:
	// quadratic has 2 solutions unless one of [a] is 0
	// mistyped is invalid
}
