package main

import (
	"github.com/spf13/cobra"

	"github.com/rdu/rdu/internal/solver"
	"github.com/rdu/rdu/store"
)

// extraFlags adds --complete and --verify to a command.
func extraFlags(cmd *cobra.Command) *solver.Extras {
	var x solver.Extras
	cmd.Flags().BoolVar(&x.Complete, "complete", false, "also give cases that cover every parameter value")
	cmd.Flags().BoolVar(&x.Verify, "verify", false, "check each answer against its system")
	return &x
}

// describeChecks gives the lines that say what became of cases and checks, if there are any.
func describeChecks(c store.Checks) string {
	var parts breakdown
	parts.add(c.Complete, "with cases")
	parts.add(c.CasesMissing, "with their cases missing")
	parts.add(c.Verified, "verified")
	parts.add(c.Unchecked, "unchecked")
	parts.add(c.Wrong, "found wrong")
	if len(parts) == 0 {
		return ""
	}
	text := "  " + parts.String() + "\n"
	if c.CasesMissing+c.Unchecked > 0 {
		text += "  the same command with a higher --timeout or --memory takes up those that reached it\n"
	}
	return text
}
