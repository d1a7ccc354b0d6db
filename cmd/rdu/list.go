package main

import (
	"fmt"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/store"
)

func listCommand(a *app) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "list",
		Short: "List stored systems, a line each",
		Long:  `List the selected entries in the order of submission. For scripts, use "rdu export" or "rdu sql".`,
		Example: `  rdu list --collection robots --solutions 4
  rdu list --status timeout,out_of_memory
  rdu list --factor 'b - a'`,
		Args: noArguments,
	}
	filter := filterFlags(cmd)

	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		return a.withStore(cmd.Context(), func(s *store.Store) error {
			a.warnIfMistyped(cmd.Context(), s, *filter)
			t := newTable(a.stdout, "COLLECTION", "NAME", "STATUS", "SOLUTIONS", "CHAINS", "FACTORS", "SECONDS", "").numbers(3, 6)
			listed := 0
			for entry, err := range s.Entries(cmd.Context(), *filter) {
				if err == nil {
					err = t.add(listRow(entry)...)
				}
				if err != nil {
					return err
				}
				listed++
			}
			if a.warnIfNone(listed, *filter); listed == 0 {
				return nil
			}
			return t.flush()
		})
	}
	return cmd
}

func listRow(e store.Entry) []string {
	var solutions, chains, factors, cause string
	if e.Status.Answered() {
		solutions, chains, factors = "infinite", strconv.Itoa(e.Chains), strconv.Itoa(e.Factors)
	}
	if e.Solutions != nil {
		solutions = e.Solutions.String()
	}
	if e.Status == result.Invalid || e.Status == result.Failed { // the other statuses speak for themselves
		cause = firstLine(e.Error)
	}
	return []string{e.Collection, e.Name, string(e.Status), solutions, chains, factors, secondsCell(e.Seconds), cause}
}

func secondsCell(seconds float64) string {
	if seconds == 0 {
		return ""
	}
	return fmt.Sprintf("%.4f", seconds)
}
