package main

import (
	"cmp"
	"errors"
	"os"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/study"
	"github.com/schedtui/schedtui/instances"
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
		Long: "Watch a search schedule one machine or a flow shop: the Gantt chart, the\n" +
			"convergence curve and the Pareto front, live. Press ? inside for the keys.\n\n" + instanceHelp,
		Example: `  schedtui
  schedtui ta051 --method es
  schedtui orders.csv --objective sumC,sumT`,
		Args:          rootArguments,
		SilenceErrors: true,
		SilenceUsage:  true,
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			chosen := run.settings.Method
			run.settings.Method = cmp.Or(chosen, watchedMethod)
			if !isTerminal(os.Stdout) {
				run.settings.Method = chosen
			}
			source := ui.Source{Name: "demo", Options: read.options}
			if len(args) == 1 {
				source.Name = args[0]
			}
			options.Source = source
			options.Instance, err = read.open(source.Name)
			_, asks := errors.AsType[*instances.Ambiguity](err)
			if study.IsFile(source.Name) {
				asks, err = true, badInputf("the explorer needs a terminal; without one, run: schedtui report %s", source.Name)
			}
			if source.Name != standardInput && (asks || err == nil && needsALook(options.Instance, source.Name, cmd)) {
				options.Then = &source
			}
			if options.Then != nil && asks && isTerminal(os.Stdout) { // the demo runs behind the question
				options.Source = ui.Source{Name: "demo"}
				options.Instance, err = instances.Open("demo", instances.ReadOptions{})
			}
			if err != nil {
				return err
			}
			if s := &run.settings; source.Name == "demo" && s.Objective == "" {
				s.Objective = "Cmax,sumT" // so that all three charts are alive, and the front grows to the end
				if method, _ := engine.FindMethod(s.Method); method.Endless && !s.Paper {
					s.Budget = cmp.Or(s.Budget, engine.Budget{Evaluations: 15_000})
				}
			}
			if options.Settings, err = run.on(options.Instance); err != nil {
				return err
			}
			return explore(cmd.Context(), options)
		},
	}
	if build, ok := debug.ReadBuildInfo(); ok {
		cmd.Version = cmp.Or(version, build.Main.Version)
	}
	addRunFlags(cmd, &run)
	read.addTo(cmd)
	cmd.Flags().StringArrayVar(&options.Lessons, "lesson", nil, "open the lesson in `FILE`; can be repeated")
	cmd.Flags().BoolVar(&options.NoMouse, "no-mouse", false, "leave the mouse to the terminal")
	cmd.PersistentFlags().BoolVar(&options.Look.ASCII, "ascii", dumbTerminal() && isTerminal(os.Stdout) || strings.HasPrefix(os.Getenv("TERM"), "vt1"), "draw with ASCII characters only")
	cmd.SetFlagErrorFunc(explainFlag)

	cobra.EnableCommandSorting = false
	look := &options.Look
	cmd.AddCommand(solveCommand(look), evalCommand(look), showCommand(look), generateCommand(), benchCommand(look), tuneCommand(look), reportCommand(), reproduceCommand(look),
		methodsCommand(look), objectivesCommand(look), instancesCommand(look), presetsCommand(look), manualCommand())
	return cmd
}

// rootArguments allows one instance, and catches a word that is no instance but nearly a command.
func rootArguments(root *cobra.Command, args []string) error {
	if len(args) == 0 {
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

// needsALook is true of a table about which something was inferred, and of a saved run unless flags ask for a new one.
func needsALook(in *instances.Instance, path string, cmd *cobra.Command) bool {
	if in.Reading != nil {
		return in.Reading.Inferred
	}
	if slices.ContainsFunc([]string{"objective", "method", "preset", "set", "seed", "time", "iterations", "evaluations"}, cmd.Flags().Changed) {
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }()
	_, err = engine.Reopen(file)
	return !errors.Is(err, engine.ErrNotARun)
}
