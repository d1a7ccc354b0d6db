// Package system reads parametric polynomial systems and tells equal ones apart
// from different ones.
package system

import "github.com/rdu/rdu/engine/poly"

// A System asks for the values of the variables at which every equation
// vanishes and no inequation does. All its polynomials are in Ring.
type System struct {
	Ring        *poly.Ring
	Equations   []poly.Polynomial
	Inequations []poly.Polynomial
}
