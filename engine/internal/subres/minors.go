package subres

// Expansion by minors never divides, and one factor of each product is a small entry
// of the matrix. Its cost doubles with each row.

import (
	"math/bits"

	"github.com/rdu/rdu/engine/internal/flint"
)

// MostRows is the size of the largest matrix that is worth expanding.
const MostRows = 10

// Minors returns the maximal minors of a matrix, all up to one sign: the determinant
// if it is square, and if it has one more column, those without the last column,
// without the one before, and so on.
func Minors(rows [][]*flint.Poly) []*flint.Poly {
	ring, width := rows[0][0].Ring(), len(rows[0])
	ring.Spend(width << min(width, 48))
	scope := ring.Open()
	// The minors of the first rows, indexed by their sets of columns.
	minors := make([]*flint.Poly, 1<<width)
	minors[0] = ring.Int(1)
	var made []*flint.Poly
	for k, row := range rows {
		made = nil
		for columns := range uint(len(minors)) {
			if bits.OnesCount(columns) != k+1 {
				continue
			}
			step, sum := ring.Open(), ring.Zero()
			for j, entry := range row {
				if columns>>j&1 == 1 { // the signs alternate
					sum = step.Return(entry.Mul(minors[columns&^(1<<j)]).Sub(sum))
				}
			}
			minors[columns], made = sum, append(made, sum)
		}
		scope.Close(made...)
	}
	return made
}
