package main

import (
	"context"
	"errors"
	"os"
	"regexp"
	"strings"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/ui"
)

// explore runs the explorer, and leaves its last result in the shell.
func explore(ctx context.Context, options ui.Options) error {
	if !isTerminal(os.Stdout) || !isTerminal(os.Stdin) && options.Source.Name != standardInput {
		return badInputf("the explorer needs a terminal; without one, run: %s", solveLine(options.Source, options.Instance, options.Settings))
	}
	if dumbTerminal() {
		return badInputf("the explorer cannot draw on TERM=dumb; set TERM to what the terminal is, or run: %s", solveLine(options.Source, options.Instance, options.Settings))
	}
	outcome, err := ui.Explore(ctx, options)
	result := outcome.Result
	if result == nil || len(result.Solutions) == 0 {
		return withDueHint(err)
	}
	p := newPage(options.Look)
	p.result(result)
	p.line("")
	if reason := whyNoRepeat(outcome.Source.Name, result); reason != "" {
		p.hanging("", "No command repeats this run exactly: "+reason+".")
	} else {
		p.line(p.faint("To repeat this run:"))
		p.line("  " + solveLine(outcome.Source, result.Problem.Instance, result.Repeat))
	}
	return errors.Join(err, p.err)
}

func whyNoRepeat(source string, result *engine.Result) string {
	switch source {
	case standardInput:
		return "its instance came from standard input, so save that to a file"
	case "":
		return "its instance is in no file"
	}
	return result.NoRepeat
}

// solveLine is the shell command that solves source with these flags.
func solveLine(from ui.Source, in *instances.Instance, settings engine.Settings) string {
	source, read := from.Name, readFlags{from.Options}
	if source != standardInput && strings.HasPrefix(source, "-") {
		source = "./" + source
	}
	words := append([]string{"schedtui", "solve", source}, read.arguments()...)
	words = append(words, runArguments(in, settings)...)
	for i, word := range words {
		if !shellSafe.MatchString(word) {
			words[i] = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		}
	}
	return strings.Join(words, " ")
}

var shellSafe = regexp.MustCompile(`^[\w./-][\w./,:=@+-]*$`)
