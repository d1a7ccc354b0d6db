package main

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// manualCommand serves the build of the package. It writes roff itself, because
// cobra's generator reads help as Markdown, in which the stars of a*x*y vanish.
func manualCommand() *cobra.Command {
	return &cobra.Command{
		Use:    "manual FOLDER",
		Short:  "Write a man page for each command",
		Hidden: true,
		Args:   cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, arguments []string) error {
			return writeManPages(cmd.Root(), arguments[0])
		},
	}
}

// writeManPages writes the pages of cmd and of the commands under it.
func writeManPages(cmd *cobra.Command, folder string) error {
	file := filepath.Join(folder, manName(cmd)+".1")
	if err := os.WriteFile(file, []byte(manPage(cmd)), 0o644); err != nil { //nolint:gosec // man pages are for everyone
		return err
	}
	for _, sub := range cmd.Commands() {
		if !sub.IsAvailableCommand() {
			continue
		}
		if err := writeManPages(sub, folder); err != nil {
			return err
		}
	}
	return nil
}

func manName(cmd *cobra.Command) string { return strings.ReplaceAll(cmd.CommandPath(), " ", "-") }

func manPage(cmd *cobra.Command) string {
	var page strings.Builder
	// A section keeps its lines as they are.
	section := func(title, text string) {
		if text = strings.TrimRight(text, "\n"); text != "" {
			fmt.Fprintf(&page, ".SH %s\n.nf\n%s\n.fi\n", title, roff(text))
		}
	}
	fmt.Fprintf(&page, ".TH %s 1 \"\" rdu \"rdu manual\"\n.nh\n.ad l\n", roff(strings.ToUpper(manName(cmd))))
	fmt.Fprintf(&page, ".SH NAME\n%s \\- %s\n", roff(manName(cmd)), roff(cmd.Short))
	if cmd.HasAvailableSubCommands() {
		section("SYNOPSIS", cmd.CommandPath()+" COMMAND [flags]")
	} else {
		section("SYNOPSIS", cmd.UseLine())
	}
	page.WriteString(".SH DESCRIPTION\n")
	for paragraph := range strings.SplitSeq(cmp.Or(cmd.Long, cmd.Short+"."), "\n\n") {
		if strings.Contains(paragraph, "  ") || strings.Contains(paragraph, "\t") {
			fmt.Fprintf(&page, ".PP\n.nf\n%s\n.fi\n", roff(paragraph))
		} else {
			fmt.Fprintf(&page, ".PP\n%s\n", roff(paragraph))
		}
	}
	if cmd.HasAvailableSubCommands() {
		page.WriteString(".SH COMMANDS\n")
	}
	for _, sub := range cmd.Commands() {
		if sub.IsAvailableCommand() {
			fmt.Fprintf(&page, ".TP\n.BR %s (1)\n%s\n", roff(manName(sub)), roff(sub.Short))
		}
	}
	page.WriteString(".SH OPTIONS\n")
	cmd.LocalFlags().VisitAll(func(flag *pflag.Flag) { page.WriteString(manOption(flag)) })
	cmd.InheritedFlags().VisitAll(func(flag *pflag.Flag) { page.WriteString(manOption(flag)) })
	section("EXAMPLES", cmd.Example)
	page.WriteString(".SH SEE ALSO\n")
	if cmd.HasParent() {
		fmt.Fprintf(&page, ".BR %s (1).\n", roff(manName(cmd.Parent())))
	}
	page.WriteString("The full manual and examples are in /usr/share/doc/rdu.\n")
	return page.String()
}

// manOption sets a flag with the words that --help has for it.
func manOption(flag *pflag.Flag) string {
	alone := pflag.NewFlagSet("", pflag.ContinueOnError)
	alone.AddFlag(flag)
	name, meaning, shown := strings.Cut(strings.TrimSpace(alone.FlagUsages()), "  ")
	if !shown {
		return ""
	}
	return fmt.Sprintf(".TP\n.B %s\n%s\n", roff(name), roff(strings.TrimSpace(meaning)))
}

// roff escapes text, so that it shows as it is typed and no line of it is a request.
func roff(text string) string {
	escaped := strings.NewReplacer(
		`\`, `\e`, "-", `\-`, "'", `\(aq`, `"`, `\(dq`, "`", `\(ga`, "^", `\(ha`, "~", `\(ti`, "\n.", "\n\\&.",
	).Replace("\n" + text)
	return escaped[1:]
}
