package system_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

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

// Reading is linear if ten times the terms take about ten times as long. The
// two sizes take turns, so that a busy machine slows both.
func BenchmarkLongPolynomial(b *testing.B) {
	const few, many = 10_000, 100_000
	polynomial := func(terms int) string {
		var text strings.Builder
		text.WriteString("variables: x\n0")
		for _, i := range rand.New(rand.NewPCG(1, 1)).Perm(terms) {
			fmt.Fprintf(&text, "+%d*x^%d*a^%d", many+i, 100+i%100, 100+i/100)
		}
		return text.String()
	}
	timed := func(text string, times int) time.Duration {
		mustParse(b, text) // or only the long one would pay for growing the heap, at each turn
		start := time.Now()
		for range times {
			mustParse(b, text)
		}
		return time.Since(start) / time.Duration(times)
	}
	short, long := polynomial(few), polynomial(many)
	var forShort, forLong time.Duration
	for b.Loop() {
		forShort += timed(short, many/few)
		forLong += timed(long, 1)
	}
	b.ReportMetric(float64(forLong)/float64(b.N)/many, "ns/term")
	b.ReportMetric(float64(forLong)/float64(forShort), "100k/10k")
}
