package main

import (
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/rdu/rdu/store"
)

func backupCommand(a *app) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "backup --output FILE",
		Short: "Save stored systems and their results in a file",
		Long: `Save the selected entries with their systems, answers and attempts, and the schedules.
"rdu restore" merges the file into any database, of any version of Postgres.

Work may go on meanwhile. The file appears only once it is whole, and replaces nothing but
an earlier backup.`,
		Example: `  rdu backup --output all.rdubackup
  rdu backup --collection robots --output - | ssh lab rdu restore -`,
		Args: noArguments,
	}
	filter := filterFlags(cmd)
	output := cmd.Flags().StringP("output", "o", "", "write to this `file`, or to standard output for -")

	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		if *output == "" || *output == "-" && a.stdoutIsTerminal {
			return errors.New("say where the backup goes, such as with --output all.rdubackup")
		}
		ctx := cmd.Context()
		replaces, err := holdsBackup(cmd, *output)
		if err != nil {
			return err
		}
		return a.withStore(ctx, func(s *store.Store) error {
			var saved store.Contents
			err := a.writeWhole(*output, func(w io.Writer) (err error) {
				if saved, err = s.Backup(ctx, w, *filter); err == nil && saved.Entries == 0 && replaces {
					return fmt.Errorf(`no entry is selected, so the backup in %s stays; "rdu status" shows what is stored`, *output)
				}
				return err
			})
			if err == nil {
				a.warnf("saved %s, %s and %s",
					counted(saved.Entries, "system"), counted(saved.Attempts, "attempt"), counted(saved.Schedules, "schedule"))
			}
			return err
		})
	}
	return cmd
}

// holdsBackup reports whether a path is a file with a backup, and fails for one with anything else.
func holdsBackup(cmd *cobra.Command, path string) (bool, error) {
	if info, err := os.Stat(path); path == "-" || err != nil || !info.Mode().IsRegular() || info.Size() == 0 {
		return false, nil // writing will meet any error too
	}
	file, err := os.Open(path)
	if err != nil {
		return false, fmt.Errorf("cannot tell whether the file is a backup, so it stays: %w", err)
	}
	defer file.Close()
	const heading = 4 << 10 // the rest may be damaged, and is not read
	if _, err := store.CheckBackup(cmd.Context(), io.LimitReader(file, heading)); errors.Is(err, store.ErrNotBackup) {
		return false, fmt.Errorf("%s exists and is not a backup; choose another name, or remove it first", path)
	}
	return true, nil
}
