package main

import (
	"regexp"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/schedulefile"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui"
)

// repeatLine gives the command that repeats a run, or says why none does. The explorer was opened with these flags.
func repeatLine(source ui.Source, result *engine.Result, opened scheduleFlags) (line, whyNot string) {
	switch {
	case source.Name == standardInput:
		return "", "its instance came from standard input, so save that to a file"
	case source.Name == "":
		return "", "its instance is in no file"
	case result.NoRepeat != "":
		return "", result.NoRepeat
	}
	start, found := startOf(source, result, opened)
	if !found {
		return "", "the schedule that it started from is in no file"
	}
	return solveLine(source, result.Repeat, start), ""
}

// startOf finds flags that give the locks that a run had, and the schedule that it started from. It tries them, as a
// list of jobs cannot give every schedule of a shop with routes, and a file may have changed.
func startOf(source ui.Source, result *engine.Result, opened scheduleFlags) (_ scheduleFlags, found bool) {
	in := result.Problem.Instance
	if opened.keepUntil != "" || opened.unlock { // so the run's locks may not be the source's
		original, err := opened.open(source)
		if err != nil {
			return scheduleFlags{}, false
		}
		in = original
	}
	candidates := []scheduleFlags{{}, opened}
	var order []int
	if result.Repeat.Sequence != nil {
		first, err := result.Problem.Evaluate(result.Repeat.Sequence)
		if err != nil {
			return scheduleFlags{}, false
		}
		order = first.Order()
		candidates = append(candidates,
			scheduleFlags{sequence: words.CommaList(engine.SolutionOf(first).Sequence), unlock: opened.unlock},
			scheduleFlags{file: source.Name, point: schedulefile.Start, unlock: opened.unlock})
	}
	for _, flags := range candidates {
		if flags.file != "" && !isPlainFile(flags.file) { // a pipe cannot be read again
			continue
		}
		from, err := flags.apply(source, in, result.Repeat.Objective)
		if err != nil || !sameLocks(from.instance.Locks, result.Problem.Instance.Locks) {
			continue
		}
		if slices.Equal(from.into(engine.Settings{Method: result.Repeat.Method}).Sequence, order) {
			return flags, true
		}
	}
	return scheduleFlags{}, false
}

func sameLocks(a, b instances.Locks) bool {
	return a.Until == b.Until && slices.Equal(a.First, b.First) && slices.Equal(a.Kept, b.Kept)
}

// solveLine is the shell command that solves source with these flags.
func solveLine(from ui.Source, settings engine.Settings, start scheduleFlags) string {
	source := from.Name
	read := readFlags{options: from.Options}
	if source != standardInput && strings.HasPrefix(source, "-") {
		source = "./" + source
	}
	words := append([]string{"schedtui", "solve", source}, read.arguments()...)
	words = append(words, runArguments(settings, start)...)
	return shellLine(words...)
}

// shellLine quotes the words that need it.
func shellLine(words ...string) string {
	for i, word := range words {
		if !shellSafe.MatchString(word) {
			words[i] = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		}
	}
	return strings.Join(words, " ")
}

var shellSafe = regexp.MustCompile(`^[\w./-][\w./,:=@+-]*$`)
