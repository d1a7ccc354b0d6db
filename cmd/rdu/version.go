package main

import (
	"cmp"
	"fmt"
	"runtime"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/rdu/rdu/engine"
)

func versionCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use:   "version",
		Short: "Print the versions of rdu and its engine",
		Args:  noArguments,
		RunE: func(*cobra.Command, []string) error {
			_, err := fmt.Fprintln(a.stdout, version())
			return err
		},
	}
}

// release is set by the linker when the package is built.
var release string

// version gives a line such as "rdu v1.2.0 (engine 1, go1.26.0, linux/amd64)".
func version() string {
	module := ""
	if build, ok := debug.ReadBuildInfo(); ok && build.Main.Version != "(devel)" {
		module = build.Main.Version
	}
	return fmt.Sprintf("rdu %s (engine %d, %s, %s/%s)",
		cmp.Or(release, module, "devel"), engine.Version, runtime.Version(), runtime.GOOS, runtime.GOARCH)
}
