package testkit

import (
	"fmt"
	"strings"
)

// Endless returns a system, in the text format, that no solver finishes: four
// cubics in four variables, with a parameter for every coefficient. Its
// resultants would not fit in any memory.
func Endless() string {
	factors := []string{"w", "x", "y", "z", "1"}
	var text strings.Builder
	text.WriteString("name: endless\nvariables: w, x, y, z\n")
	for equation := range 4 {
		var terms []string
		for i := range factors {
			for j := range i + 1 {
				for k := range j + 1 {
					terms = append(terms, fmt.Sprintf("c%d_%d*%s*%s*%s", equation, len(terms), factors[i], factors[j], factors[k]))
				}
			}
		}
		text.WriteString(strings.Join(terms, " + ") + "\n")
	}
	return text.String()
}
