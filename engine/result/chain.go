package result

import (
	"slices"

	"github.com/rdu/rdu/engine/notation"
)

// MainVariables is [engine.Chain.MainVariables]. It reads only the first term of each
// polynomial: in a spelling that term has the highest variable, and ends with it.
func (c Chain) MainVariables() []string {
	var main []string
	for _, p := range c.Polynomials {
		for first := range (notation.Dialect{}).Terms(p[:notation.NextTerm(p, 1)]) {
			if last := len(first.Powers) - 1; last >= 0 {
				main = append(main, first.Powers[last].Name)
			}
		}
	}
	return main
}

// FreeVariables is [engine.Chain.FreeVariables].
func (c Chain) FreeVariables(variables []string) []string {
	main := c.MainVariables()
	return slices.DeleteFunc(slices.Clone(variables), func(name string) bool { return slices.Contains(main, name) })
}
