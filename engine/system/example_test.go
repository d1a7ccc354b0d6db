package system_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/rdu/rdu/engine/system"
)

func ExampleParse() {
	s, err := system.Parse("variables: x\n(x + 1)(x - 1) = 2x/a")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(s.Ring.Parameters(), s.Equations, s.Inequations)
	// Output: [a] [a*x^2-2*x-a] [a]
}

func ExampleRead() {
	input := strings.NewReader("name: typo\nx = 1/2a\n---\nname: root\nx^2 = a\n")
	for entry, err := range system.Read("-", system.Options{Variables: []string{"x"}, Stdin: input}) {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(entry.Name, entry.System.Equations, entry.Err)
	}
	// Output:
	// typo [] stdin:2:8: a product after a division has two readings; write (1/2)*a or 1/(2*a)
	// root [x^2-a] <nil>
}

func ExampleSystem_Canonical() {
	s, err := system.Parse("variables: t\nparameters: unused, height\n4*height = 2t^2")
	if err != nil {
		log.Fatal(err)
	}
	c := s.Canonical()
	fmt.Println(c.System.Equations[0], "is", c.System.Equations[0].In(c.Names))
	// Output: x1^2-2*u1 is t^2-2*height
}
