package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/rdu/rdu/producer"
	"github.com/rdu/rdu/store"
)

func deleteCommand(a *app) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "delete --collection NAME",
		Short: "Remove a collection with its results",
		Long: `Remove a collection for good, and stop the work on it. Its answers and attempts go too,
unless another collection shares them, and so do the schedules for this collection alone.`,
		Example: `  rdu delete --collection scratch --yes`,
		Args:    noArguments,
	}
	names := cmd.Flags().StringArray("collection", nil, "the `name` of the collection")
	yes := cmd.Flags().BoolP("yes", "y", false, "do not ask first")

	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		if len(*names) != 1 {
			return errors.New(`delete needs one --collection NAME; "rdu status" lists them`)
		}
		ctx, name := cmd.Context(), (*names)[0]
		return a.withProducer(ctx, func(s *store.Store, p *producer.Producer) error {
			if !*yes {
				if err := a.confirmDeletion(ctx, s, name); err != nil {
					return err
				}
			}
			d, err := p.Delete(ctx, name)
			for _, schedule := range d.Schedules {
				a.warnf("removed the schedule %q, which was for this collection alone", schedule)
			}
			if err == nil || d.Entries > 0 {
				a.warnf("deleted %s of %q", counted(d.Entries, "system"), name)
			}
			return err
		})
	}
	return cmd
}

// confirmDeletion returns nil only if a person at a terminal agrees.
func (a *app) confirmDeletion(ctx context.Context, s *store.Store, name string) error {
	filter := store.Filter{Collections: []string{name}}
	if err := checkCollections(ctx, s, filter); err != nil {
		return err
	}
	counts, err := s.Counts(ctx, filter)
	if err != nil {
		return err
	}
	what := fmt.Sprintf("%q with its %s (%s)", name, counted(tallyOf(counts).total, "system"), describeCounts(counts))
	if input, ok := a.stdin.(*os.File); !ok || !term.IsTerminal(int(input.Fd())) {
		return fmt.Errorf("there is no terminal to ask; add --yes to delete %s", what)
	}
	fmt.Fprintf(a.stderr, "Delete %s? This cannot be undone. [y/N] ", what)
	replies := make(chan string, 1)
	go func() { // so that Ctrl-C need not wait for a line
		reply, _ := bufio.NewReader(a.stdin).ReadString('\n')
		replies <- strings.ToLower(strings.TrimSpace(reply))
	}()
	select {
	case <-ctx.Done():
		return ctx.Err()
	case reply := <-replies:
		if !slices.Contains([]string{"y", "yes"}, reply) {
			return errors.New("nothing was deleted")
		}
		return nil
	}
}
