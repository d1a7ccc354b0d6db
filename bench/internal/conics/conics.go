// Package conics makes any number of quick, distinct systems, in each of which a conic meets a line.
package conics

import (
	"bufio"
	"fmt"
	"io"
)

// Write writes count systems as JSON Lines, from the one with the number first on.
// Their coefficients are the digits of their number in base 100, so all are distinct.
func Write(w io.Writer, first, count int) error {
	out := bufio.NewWriter(w)
	for i := first; i < first+count; i++ {
		fmt.Fprintf(out, `{"name":"conic-%d","variables":["x","y"],"equations":["a*x^2+%d*x*y+y^2=c","y=b*x+%d*a+%d"]}`+"\n",
			i, 1+i%100, 1+i/100%100, 1+i/10_000)
	}
	return out.Flush()
}
