package main

import (
	"fmt"
	"os"
	"strings"

	"github.com/cpuguy83/go-md2man/v2/md2man"
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

func manualCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "manual",
		Short:   "Print the manual page, for man",
		Example: "  schedtui manual > schedtui.1",
		Args:    noArguments,
		RunE: func(cmd *cobra.Command, _ []string) error {
			_, err := os.Stdout.Write(md2man.Render([]byte(manual(cmd.Root()))))
			return err
		},
	}
}

// manual gathers every command's help as Markdown.
func manual(root *cobra.Command) string {
	var page strings.Builder
	plain := strings.NewReplacer("*", `\*`, "_", `\_`, "[", `\[`, "<", `\<`, "\n  ", "\n\n").Replace
	describe := func(cmd *cobra.Command) {
		if cmd.Long == "" {
			cmd.Long = cmd.Short + "."
		}
		fmt.Fprintf(&page, "%s\n\n", plain(cmd.Long))
		cmd.NonInheritedFlags().VisitAll(func(flag *pflag.Flag) {
			if flag.Name != "help" {
				value, usage := pflag.UnquoteUsage(flag)
				fmt.Fprintf(&page, "**--%s** %s\n: %s\n\n", flag.Name, plain(value), plain(usage))
			}
		})
		fmt.Fprintf(&page, "For example:\n\n```\n%s\n```\n\n", cmd.Example)
	}
	fmt.Fprintf(&page, "%% SCHEDTUI 1 \"\" \"schedtui %s\"\n\n", root.Version)
	fmt.Fprintf(&page, "# NAME\n\nschedtui - %s\n\n", strings.ToLower(root.Short))
	page.WriteString("# SYNOPSIS\n\n**schedtui** \\[INSTANCE] \\[flags]\n\n")
	page.WriteString("**schedtui** COMMAND \\[arguments] \\[flags]\n\n# DESCRIPTION\n\n")
	describe(root)
	page.WriteString("# COMMANDS\n\n")
	for _, cmd := range root.Commands() {
		if cmd.Example != "" {
			fmt.Fprintf(&page, "## %s\n\n", plain(cmd.Use))
			describe(cmd)
		}
	}
	page.WriteString(manualEnd)
	return page.String()
}

const manualEnd = `# ENVIRONMENT

**NO_COLOR**
: Any text turns colour off.

**SCHEDTUI_THEME**
: light or dark, in place of the background that the terminal reports.

**SCHEDTUI_KERNEL**
: portable, avx2, avx512 or neon, in place of the fastest that the processor has.

# FILES

schedtui/settings.json, presets.json, lessons/ and solved/ in the user's configuration folder, such as ~/.config.

# EXIT STATUS

0 for a result, also after Ctrl-C; 2 for bad input or flags; 1 for anything else.
`
