package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/store"
)

func listCommand(a *app) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "list",
		Short: "List stored systems, a line each",
		Long: `List the selected entries in the order of submission, or by --sort. For scripts, use
"rdu export" or "rdu sql".`,
		Example: `  rdu list --collection robots --solutions 4
  rdu list --status timeout,out_of_memory
  rdu list --factor 'b - a'
  rdu list --sort -seconds | head`,
		Args: noArguments,
	}
	filter, sort := filterFlags(cmd), sortFlag(cmd)

	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		return a.withStore(cmd.Context(), func(s *store.Store) error {
			a.warnIfMistyped(cmd.Context(), s, *filter)
			t := newTable(a.stdout, "COLLECTION", "NAME", "STATUS", "SOLUTIONS", "CHAINS", "FACTORS", "SECONDS", "").numbers(3, 6)
			listed := 0
			for entry, err := range s.EntriesBy(cmd.Context(), *filter, *sort) {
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

// sortFlag adds --sort, which takes a column as the list heads it, or as the view results names it.
func sortFlag(cmd *cobra.Command) *string {
	headings := []string{"collection", "name", "status", "solutions", "chains", "factors", "seconds"}
	parse := func(text string) (string, error) {
		column := strings.NewReplacer("chains", "chain_count", "factors", "factor_count").Replace(strings.ToLower(text))
		if !slices.Contains(headings, strings.Replace(strings.TrimPrefix(column, "-"), "_count", "s", 1)) {
			return "", fmt.Errorf("choose one of %s, with a minus before it for the greatest first", strings.Join(headings, ", "))
		}
		return column, nil
	}
	sort := new(string)
	cmd.Flags().Var(parsed[string]{sort, parse, func(column string) string { return column }},
		"sort", "sort by this `column`, such as name, or -seconds for the greatest first")
	completeWith(cmd, "sort", headings)
	return sort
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
