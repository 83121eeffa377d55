package main

import (
	"cmp"
	"os"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/schedtui/schedtui/engine/study"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/opening"
	"github.com/schedtui/schedtui/internal/suggest"
	"github.com/schedtui/schedtui/ui"
)

// watchedMethod is the default of the explorer and of tune: auto is over too soon to watch, and has nothing to tune.
const watchedMethod = "sa"

// version is set for a release. Otherwise Go derives one from the commit.
var version string

// rootCommand is the explorer, and the parent of every other command.
func rootCommand() *cobra.Command {
	var (
		options ui.Options
		read    readFlags
		run     runFlags
	)
	cmd := &cobra.Command{
		Use:   "schedtui [INSTANCE]",
		Short: "Watch scheduling algorithms at work",
		Long: "Watch a search schedule one machine, parallel machines, or a flow, job or open\n" +
			"shop: the Gantt chart, the convergence curve and the Pareto front, live.\n" +
			"Press ? inside for the keys.\n\n" + instanceHelp,
		Example: `  schedtui
  schedtui ta051 --method es
  schedtui toolroom
  schedtui orders.csv --objective sumC,sumT`,
		Args:          rootArguments,
		SilenceErrors: true,
		SilenceUsage:  true,
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			if err := checkLessons(options.Lessons); err != nil {
				return err
			}
			source := ui.Source{Name: opening.Instance, Options: read.options}
			if len(args) == 1 {
				source.Name = args[0]
			}
			if len(args) > 1 {
				if err := checkStudiesOpen(args); err != nil {
					return err
				}
				options.Studies = args
			}
			if err := openForExplorer(cmd, source, run.start, &options); err != nil {
				return err
			}
			if isTerminal(os.Stdout) { // or else the solve command that is suggested keeps its own default
				run.settings.Method = cmp.Or(run.settings.Method, watchedMethod)
			}
			setUpExample(source.Name, &run.settings)
			from, err := run.start.apply(source, options.Instance, run.settings.Objective)
			if err != nil {
				return err
			}
			printNotes(from.notes)
			options.Instance, options.Settings = from.instance, from.into(run.settings)
			if from.former != nil && from.former.IsWhole { // the screen compares criteria too
				options.Former = from.former.Schedule
			}
			if isOpening(source.Name, cmd) && isTerminal(os.Stdout) {
				options.Settings.Parameters = opening.Annealing()
			}
			return explore(cmd.Context(), options, run.start)
		},
	}
	if build, ok := debug.ReadBuildInfo(); ok {
		cmd.Version = cmp.Or(version, build.Main.Version)
	}
	addRunFlags(cmd, &run)
	read.addTo(cmd)
	cmd.Flags().StringArrayVar(&options.Lessons, "lesson", nil, "open a `LESSON`, by its name or its file; can be repeated")
	_ = cmd.RegisterFlagCompletionFunc("lesson", completeLesson)
	cmd.Flags().BoolVar(&options.NoMouse, "no-mouse", false, "leave the mouse to the terminal")
	cmd.PersistentFlags().BoolVar(&options.Look.ASCII, "ascii", onlyASCII(), "draw with ASCII characters only")
	cmd.SetFlagErrorFunc(explainFlag)

	cobra.EnableCommandSorting = false
	look := &options.Look
	cmd.AddCommand(
		solveCommand(look), evalCommand(look), showCommand(look), generateCommand(),
		benchCommand(look), tuneCommand(look), reportCommand(), reproduceCommand(look),
		exerciseCommand(look), markCommand(look),
		methodsCommand(look), objectivesCommand(look), instancesCommand(look), presetsCommand(look), manualCommand(),
	)
	if runtime.GOOS == "windows" {
		expandWildcardsFor(cmd)
	}
	return cmd
}

// onlyASCII reports whether the terminal is of a kind that shows nothing else.
func onlyASCII() bool {
	return dumbTerminal() && isTerminal(os.Stdout) || strings.HasPrefix(os.Getenv("TERM"), "vt1")
}

// rootArguments allows one instance or several studies, and catches a word that is no instance but nearly a command.
func rootArguments(root *cobra.Command, args []string) error {
	if len(args) == 0 || study.IsFile(args[0]) {
		return nil
	}
	var names []string
	for _, cmd := range root.Commands() {
		names = append(names, cmd.Name())
	}
	closest, near := suggest.Slip(args[0], names)
	_, err := os.Stat(args[0])
	bundled := slices.ContainsFunc(instances.Bundled(), func(e instances.Entry) bool { return e.Name == args[0] })
	if near && err != nil && !bundled {
		return badInputf("there is no command or file %q; did you mean schedtui %s?", args[0], closest)
	}
	return noArguments(root, args[1:])
}
