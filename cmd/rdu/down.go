package main

import (
	"github.com/spf13/cobra"

	"github.com/rdu/rdu/internal/local"
)

func downCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use:   "down",
		Short: "Stop the private servers",
		Long: `Stop the private Postgres and Redis servers. If other rdu commands are using
them, they stop when the last of those ends. All results stay in the data folder.`,
		Args: noArguments,
		RunE: func(cmd *cobra.Command, _ []string) error {
			home, err := local.NewHome(a.home)
			if err != nil {
				return err
			}
			wasRunning := home.Running()
			switch err := home.Down(cmd.Context()); {
			case err != nil:
				return err
			case home.Running():
				a.warnf("the servers in %s are in use, and will stop when the last rdu command ends", home.Folder)
			case wasRunning:
				a.warnf("stopped the servers in %s", home.Folder)
			default:
				a.warnf("no servers run in %s", home.Folder)
			}
			return nil
		},
	}
}
