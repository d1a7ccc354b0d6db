package main

import (
	"log/slog"

	"github.com/spf13/cobra"

	"github.com/rdu/rdu/store"
	"github.com/rdu/rdu/worker"
)

func workerCommand(a *app) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "worker",
		Short: "Solve queued systems until stopped",
		Long: `Solve queued systems, under the limits that they were submitted with. Start any
number of workers, on any machines that reach the same Postgres and Redis.

On Ctrl-C or SIGTERM a worker stores its results and hands back the systems that
it was solving. It waits out an outage of either server.`,
		Example: `  rdu worker --concurrency 8
  rdu worker --drain --collection robots`,
		Args: cobra.NoArgs,
	}
	var options worker.Options
	concurrency := concurrencyFlag(cmd)
	cmd.Flags().BoolVar(&options.Drain, "drain", false, "end once nothing is queued or running")
	cmd.Flags().StringArrayVar(&options.Collections, "collection", nil, "solve only the collection of this `name`; may be repeated")
	cmd.Flags().StringVar(&options.Name, "name", "", "the `name` of this worker in status and attempts (default: host:pid)")

	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		options.Concurrency, options.Logger = *concurrency, slog.New(slog.NewTextHandler(a.stderr, nil))
		return a.withQueue(cmd.Context(), func(s *store.Store, redisURL string) error {
			return worker.Run(cmd.Context(), s, redisURL, options)
		})
	}
	return cmd
}
