package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/rdu/rdu/store"
)

func upCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use:   "up",
		Short: "Keep the private servers running, for psql or a notebook",
		Long: `Start the private Postgres and Redis servers, and keep them running until
"rdu down" or a reboot. Their URLs are printed as settings for a shell.`,
		Example: `  eval "$(rdu up)"
  psql "$RDU_DATABASE_URL"`,
		Args: noArguments,
		RunE: func(cmd *cobra.Command, _ []string) error {
			home, release, err := a.useHome(cmd.Context())
			if err != nil {
				return err
			}
			defer release()
			databaseURL, redisURL := home.Postgres.URL(), home.Redis.URL()
			// Opening the store migrates it, so that psql finds the views.
			if err := openStore(cmd.Context(), databaseURL, func(*store.Store) error { return nil }); err != nil {
				return err
			}
			if err := home.Keep(); err != nil {
				return err
			}
			if a.databaseURL != "" && a.databaseURL != databaseURL {
				a.warnf("other commands will not use these servers while a URL names another Postgres")
			}
			a.warnf(`the servers in %s run until "rdu down"`, home.Folder)
			_, err = fmt.Fprintf(a.stdout, "RDU_DATABASE_URL=%s\nRDU_REDIS_URL=%s\n", shellQuote(databaseURL), shellQuote(redisURL))
			return err
		},
	}
}

func shellQuote(text string) string { return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'" }
