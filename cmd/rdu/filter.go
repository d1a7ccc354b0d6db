package main

import (
	"context"
	"errors"
	"math/big"
	"strings"

	"github.com/spf13/cobra"

	"github.com/rdu/rdu/engine/result"
	"github.com/rdu/rdu/internal/job"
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
	flags.Var(nonEmpty(&f.Factor), "factor", "only entries with this irreducible `polynomial` among their RDU factors")
	flags.BoolVar(&f.Outdated, "outdated", false, "only entries whose outcome is from an older engine")
	completeWith(cmd, "status", wordsOf(result.Statuses()))
	return f
}

// selectionFlags adds the filters of a command that acts on entries.
func selectionFlags(cmd *cobra.Command) *store.Filter {
	f := filterFlags(cmd)
	cmd.Flags().Var(nonEmpty(&f.Name), "name", "only entries with this `name`")
	return f
}

// nonEmpty is a filter's text. An empty one, as from an unset variable, would select everything.
func nonEmpty(value *string) parsed[string] {
	parse := func(text string) (string, error) {
		if text == "" {
			return "", errors.New("give a value, or leave the flag out")
		}
		return text, nil
	}
	return parsed[string]{value, parse, func(text string) string { return text }}
}

// filterWords spells a filter as its flags.
func filterWords(f store.Filter) (words []string) {
	for _, collection := range f.Collections {
		words = append(words, "--collection", shellWord(collection))
	}
	if f.Name != "" {
		words = append(words, "--name", shellWord(f.Name))
	}
	for _, status := range f.Statuses {
		words = append(words, "--status", string(status))
	}
	if f.Solutions != nil {
		words = append(words, "--solutions", f.Solutions.String())
	}
	if f.Factor != "" {
		words = append(words, "--factor", shellWord(f.Factor))
	}
	if f.Outdated {
		words = append(words, "--outdated")
	}
	return words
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

// checkCollections fails if a filter names a collection that does not exist.
func checkCollections(ctx context.Context, s *store.Store, f store.Filter) error {
	return s.Ledger(job.Key{}).CheckCollections(ctx, f.Collections)
}

// warnIfMistyped is [checkCollections] for a command that may go on.
func (a *app) warnIfMistyped(ctx context.Context, s *store.Store, f store.Filter) {
	if err := checkCollections(ctx, s, f); err != nil && ctx.Err() == nil {
		a.warnf("%v", err)
	}
}

// warnIfNone says why a command printed nothing.
func (a *app) warnIfNone(found int, f store.Filter) {
	switch {
	case found > 0:
	case f.Factor != "":
		a.warnf(`no entry matches; --factor must be irreducible, and the view rdu_factors of "rdu sql" has those that occur`)
	default:
		a.warnf(`no entry matches; "rdu status" shows what is stored`)
	}
}
