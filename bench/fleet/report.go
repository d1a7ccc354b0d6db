package main

import (
	"fmt"
	"os"
	"time"

	"github.com/dustin/go-humanize"
)

// The report is Markdown, and has a row as soon as each round ends.

func printHeader(seed uint64, systems int) {
	fmt.Fprintf(os.Stdout, "Seed %d, %s systems, %d workers\n\n", seed, humanize.Comma(int64(systems)), workers)
	fmt.Fprintln(os.Stdout, "| Fault | Systems left | Jobs taken back | Longest stall, s | Recovery, s |")
	fmt.Fprintln(os.Stdout, "| --- | ---: | ---: | ---: | ---: |")
}

func printRound(r round, o outcome) {
	fmt.Fprintf(os.Stdout, "| %v | %d | %d | %.1f | %.1f |\n", r, o.Left, o.TakenBack, o.StallSeconds, o.RecoverySeconds)
}

func printSummary(t totals, longest time.Duration) {
	systems := float64(t.Entries)
	fmt.Fprintln(os.Stdout, "\nEach system was solved and stored once, with the answer of rdu solve.")
	fmt.Fprintf(os.Stdout, "Throughput: %.0f systems a second over all %.0f s, and %.0f over the %d s in which answers came.\n",
		systems/t.Seconds, t.Seconds, systems/float64(t.BusySeconds), t.BusySeconds)
	fmt.Fprintf(os.Stdout, "Longest recovery: %.1f s.\n", longest.Seconds())
}
