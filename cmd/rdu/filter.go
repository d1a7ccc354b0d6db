package main

import (
	"errors"
	"math/big"
	"strings"

	"github.com/spf13/cobra"

	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/store"
)

// filterFlags adds the flags that select stored entries.
func filterFlags(cmd *cobra.Command) *store.Filter {
	f := new(store.Filter)
	flags := cmd.Flags()
	flags.StringArrayVar(&f.Collections, "collection", nil, "only the collection with this `name`; may be repeated")
	addStatuses := func(text string) ([]result.Status, error) {
		statuses, err := parseStatuses(text)
		return append(f.Statuses, statuses...), err
	}
	flags.Var(parsed[[]result.Status]{&f.Statuses, addStatuses, func([]result.Status) string { return "" }},
		"status", "only entries with one of these `statuses`, such as timeout,failed")
	flags.Var(parsed[*big.Int]{&f.Solutions, parseSolutions, func(*big.Int) string { return "" }},
		"solutions", "only entries with exactly `N` solutions")
	flags.StringVar(&f.Factor, "factor", "", "only entries with this irreducible `polynomial` among their RDU factors")

	var words []string
	for _, status := range result.Statuses() {
		words = append(words, string(status))
	}
	_ = cmd.RegisterFlagCompletionFunc("status", cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp))
	return f
}

func parseStatuses(text string) ([]result.Status, error) {
	var statuses []result.Status
	for word := range strings.SplitSeq(text, ",") {
		status, err := result.ParseStatus(strings.TrimSpace(word))
		if err != nil {
			return nil, err
		}
		statuses = append(statuses, status)
	}
	return statuses, nil
}

func parseSolutions(text string) (*big.Int, error) {
	n, ok := new(big.Int).SetString(text, 10)
	if !ok || n.Sign() < 0 {
		return nil, errors.New("give a whole number; for infinitely many, use --status positive_dimensional")
	}
	return n, nil
}

// warnIfNone says why a command printed nothing.
func (a *app) warnIfNone(found int) {
	if found == 0 {
		a.warnf(`no entry matches; "rdu status" shows what is stored`)
	}
}
