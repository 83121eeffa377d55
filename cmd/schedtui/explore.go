package main

import (
	"cmp"
	"context"
	"errors"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/study"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/opening"
	"github.com/schedtui/schedtui/ui"
)

// setUpExample gives an example that was opened with no objective the settings that keep all three charts alive.
func setUpExample(name string, s *engine.Settings) {
	const demo = "demo"
	budgets := map[string]engine.Budget{opening.Instance: opening.Budget, demo: {Evaluations: 15_000}}
	budget, isExample := budgets[name]
	if !isExample || s.Objective != "" {
		return
	}
	s.Objective = opening.Objective
	if method, _ := engine.FindMethod(s.Method); method.Endless && !s.Paper {
		s.Budget = cmp.Or(s.Budget, budget)
	}
}

// isOpening reports whether the opening example runs with no flag that says how.
func isOpening(name string, cmd *cobra.Command) bool {
	methodFlags := []string{
		"objective", "method", "program", "preset", "set", "paper", "time", "iterations", "evaluations",
	}
	return name == opening.Instance && !slices.ContainsFunc(methodFlags, cmd.Flags().Changed)
}

// openForExplorer reads the instance into the options. The explorer itself opens a source that needs a dialog,
// and an example runs behind one that cannot be read without.
func openForExplorer(cmd *cobra.Command, source ui.Source, start scheduleFlags, options *ui.Options) (err error) {
	options.Source = source
	options.Instance, err = start.open(source)
	_, onlyInExplorer := errors.AsType[*instances.Ambiguity](err)
	if study.IsFile(source.Name) {
		onlyInExplorer = true
		err = badInputf("the explorer needs a terminal; without one, run: schedtui report %s", source.Name)
	}
	startFlags := []string{"sequence", "schedule", "keep-until", "unlock"}
	switch {
	case source.Name == standardInput: // it cannot be read twice
	case slices.ContainsFunc(startFlags, cmd.Flags().Changed): // a dialog would drop them
		if err == nil {
			printRemarks(options.Instance)
		}
	case onlyInExplorer && isTerminal(os.Stdout):
		options.Then = &source
		options.Source = ui.Source{Name: opening.Instance}
		options.Instance, err = instances.Open(opening.Instance, instances.ReadOptions{})
	case err == nil && needsDialog(options.Instance, source.Name, cmd):
		options.Then = &source
	}
	return err
}

// checkStudiesOpen says why several files cannot be opened together in Compare.
func checkStudiesOpen(paths []string) error {
	for _, path := range paths {
		info, err := os.Stat(path)
		isEmptyShard := err == nil && info.Mode().IsRegular() && info.Size() == 0
		if !study.IsFile(path) && !isEmptyShard {
			return badInputf("%q is no file that bench wrote, and only those open together: leave it out", path)
		}
	}
	if !isTerminal(os.Stdout) {
		return badInputf("the explorer needs a terminal; without one, run: schedtui report %s",
			strings.Join(paths, " "))
	}
	return nil
}

// needsDialog is true of a table about which something was inferred,
// and of a saved run unless flags ask for a new one.
func needsDialog(in *instances.Instance, path string, cmd *cobra.Command) bool {
	if in.Reading != nil {
		return in.Reading.Inferred
	}
	newRunFlags := []string{
		"objective", "method", "program", "preset", "set", "seed", "time", "iterations", "evaluations",
	}
	if slices.ContainsFunc(newRunFlags, cmd.Flags().Changed) {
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

// explore runs the explorer, and leaves its last result in the shell.
func explore(ctx context.Context, options ui.Options, start scheduleFlags) error {
	if err := checkTerminal(options, start); err != nil {
		return err
	}
	outcome, err := ui.Explore(ctx, options)
	result := outcome.Result
	ranUnseen := len(options.Lessons) > 0 && outcome.Source.Name == opening.Instance // behind the lesson
	if result == nil || len(result.Solutions) == 0 || ranUnseen {
		return withDueHint(err)
	}
	shown, shownErr := scheduleOfWork(result, outcome.HandWork)
	if shownErr != nil {
		return errors.Join(err, shownErr)
	}
	p := newPage(options.Look)
	p.result(result, shown)
	p.line("")
	line, reason := repeatLine(outcome.Source, result, start)
	if outcome.Edited {
		reason = "its instance was edited on the screen, and is in no file"
	}
	if reason != "" {
		p.hanging("", "No command repeats this run exactly: "+reason+".")
	} else {
		p.line(p.faint("To repeat this run:"))
		p.line("  " + line)
	}
	return errors.Join(err, p.err)
}

// checkTerminal points to solve where the explorer cannot run.
func checkTerminal(options ui.Options, start scheduleFlags) error {
	hasKeyboard := isTerminal(os.Stdin) || options.Source.Name == standardInput
	var remedy string
	switch {
	case !isTerminal(os.Stdout) || !hasKeyboard:
		remedy = "the explorer needs a terminal; without one, run"
	case dumbTerminal():
		remedy = "the explorer cannot draw on TERM=dumb; set TERM to what the terminal is, or run"
	default:
		return nil
	}
	return badInputf("%s: %s", remedy, solveLine(options.Source, options.Settings, start))
}
