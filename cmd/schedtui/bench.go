package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/schedtui/schedtui/engine/study"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui"
)

func benchCommand(look *ui.Look) *cobra.Command {
	var (
		plan     = study.Plan{Seeds: 1}
		options  study.Options
		read     readFlags
		out      string
		presets  []string
		programs []string
	)
	cmd := &cobra.Command{
		Use:   "bench INSTANCE...",
		Short: "Run several methods on several instances and seeds",
		Long: "Run every method on every instance and seed, and add each run to a file as one line.\n" +
			"The same command again does only what is missing, and so does one with more\n" +
			"methods, seeds or instances. The objective and the budget must stay the same.\n" +
			"An instance can be a range: ta001..ta120, tj01..tj10, or motair:jobs=50,seed=1..10.",
		Example: `  schedtui bench ta011..ta020 --methods sa,es --seeds 4 --time 300ms --out runs.jsonl
  schedtui bench jobs/*.csv --methods sa,sa:move=swap,pso:paper --time-per-operation 1ms --out jobs.jsonl`,
		RunE: func(cmd *cobra.Command, args []string) error {
			for _, name := range presets {
				preset, err := findPreset(name)
				if err != nil {
					return err
				}
				plan.Entries = append(plan.Entries, preset)
			}
			plan.Entries = withPrograms(plan.Entries, programs)
			if len(args) == 0 || plan.Entries == nil || out == "" {
				return badInputf("bench needs instances, --methods and --out, " +
					"as in: schedtui bench ta001 --methods sa,es --out runs.jsonl")
			}
			var err error
			plan.Instances, err = read.openAll(args)
			if err != nil {
				return err
			}
			ctx, stop := interruptible(cmd.Context())
			defer stop()
			status := newStatusLine(*look)
			options.Warn = func(warning string) {
				status.clear()
				printWarning(warning)
			}
			options.Progress = status.study("")
			progress, err := study.Run(ctx, plan, out, options)
			status.clear()
			if err != nil {
				return withDueHint(err)
			}
			fmt.Printf("%s has %d of %s: %d new, %d failed.\n",
				out, progress.Done, words.Count(progress.Total, "run"), progress.Done-progress.Resumed, progress.Failed)
			if programs != nil {
				notePrograms(plan, progress)
			}
			if progress.Outdated > 0 {
				printNotes([]string{fmt.Sprintf("%s of another revision of a method did not count as done; "+
					"report keeps the revisions apart", words.Count(progress.Outdated, "run"))})
			}
			if progress.Done < progress.Total {
				return errors.New("stopped early: the same command goes on from here")
			}
			return nil
		},
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&plan.Objective, "objective", "", "minimise `EXPR`; see schedtui objectives")
	flags.Var(parsed(&plan.Entries, "", parseEntries), "methods",
		"compare this `LIST`, such as sa,sa:cooling=0.99,es:paper")
	flags.StringArrayVar(&presets, "preset", nil, "also compare the preset with this `NAME`; can be repeated")
	flags.StringArrayVar(&programs, "program", nil, "also compare your own `COMMAND`; can be repeated")
	flags.Var(parsed(&plan.Seeds, "1", parseCount[int]), "seeds", "run each with the seeds from 1 to `N`")
	addBudgetFlags(cmd, &plan.Budget)
	flags.Var(parsed(&plan.TimePerOperation, "", parseTime), "time-per-operation",
		"budget: add `TIME` for each of the n·m operations")
	flags.StringVar(&out, "out", "", "add the runs to `FILE`")
	flags.Var(parsed(&options.Shard, "", parseShard), "shard", "make only part `K/N` of the runs")
	flags.Var(parsed(&options.Workers, "", parseCount[int]), "workers",
		"make `N` runs at once; the default is every core")
	read.addTo(cmd)
	completeRuns(cmd)
	return cmd
}

func parseEntries(text string) (entries []study.Entry, _ error) {
	for one := range strings.SplitSeq(text, ",") {
		e, err := study.ParseEntry(one)
		if err != nil {
			return nil, err
		}
		e.Name = strings.TrimSpace(one)
		entries = append(entries, e)
	}
	return entries, nil
}

// withPrograms adds an entry for each command, where the list names the method program or else at its end.
// Commands that would share a short name keep their whole text.
func withPrograms(entries []study.Entry, commands []string) []study.Entry {
	if commands == nil {
		return entries
	}
	var programs []study.Entry
	sharing := map[string]int{}
	for _, command := range commands {
		e := study.Entry{Method: programMethod, Program: command}
		programs = append(programs, e)
		sharing[e.Title()]++
	}
	for i, e := range programs {
		if sharing[e.Title()] > 1 {
			programs[i].Name = e.Program
		}
	}
	place := slices.IndexFunc(entries, func(e study.Entry) bool { return strings.EqualFold(e.String(), programMethod) })
	if place < 0 {
		return append(entries, programs...)
	}
	return slices.Replace(entries, place, place+1, programs...)
}

// notePrograms says what a bench cannot know of a program.
func notePrograms(plan study.Plan, progress study.Progress) {
	if plan.Budget.Time == 0 && plan.TimePerOperation == 0 {
		printNotes([]string{"a program had its default time, as only what it prints can be counted; " +
			"give --time for a fair race"})
	}
	if progress.Resumed > 0 {
		printNotes([]string{"a program is known by its command; after an edit to it, write to a new file"})
	}
}

func parseShard(text string) (study.Shard, error) {
	left, right, _ := strings.Cut(text, "/")
	k, kErr := parseCount[int](left)
	n, nErr := parseCount[int](right)
	if kErr != nil || nErr != nil || k > n {
		return study.Shard{}, errors.New("give K/N with K from 1 to N, such as 1/4")
	}
	return study.Shard{K: k, N: n}, nil
}
