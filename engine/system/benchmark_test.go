package system_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/rdu/rdu/engine/system"
)

// One operation is one small system of a JSON Lines stream.
func BenchmarkSmallSystem(b *testing.B) {
	const line = `{"name":"s-%[1]d","variables":["x","y","z"],"parameters":["a","b","c"],` +
		`"equations":["a*x^2+3*x*y-b*z+%[1]d","b*y^2-7*a*x+2*c*z+1","c*x*z+5*y-4*z+a"]}`
	for _, step := range []string{"read", "read and fingerprint"} {
		b.Run(step, func(b *testing.B) {
			text := series(b.N, line, "\n")
			b.ReportAllocs()
			b.ResetTimer()
			for entry, err := range system.Read("-", system.Options{Stdin: strings.NewReader(text)}) {
				if err != nil || entry.Err != nil {
					b.Fatal(err, entry.Err)
				}
				if step != "read" {
					entry.System.Canonical()
				}
			}
		})
	}
}

func BenchmarkLongPolynomial(b *testing.B) {
	for _, terms := range []int{10_000, 100_000} {
		var text strings.Builder
		text.WriteString("variables: x\n0")
		for i := range terms {
			fmt.Fprintf(&text, "+%d*x^%d*a^%d", i+1, i%100, i/100)
		}
		b.Run(fmt.Sprint(terms, " terms"), func(b *testing.B) {
			for b.Loop() {
				mustParse(b, text.String())
			}
		})
	}
}
