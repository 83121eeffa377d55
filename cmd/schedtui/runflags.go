package main

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/schedtui/schedtui/engine"
)

// runFlags are a run's settings, less what only the instance can settle.
type runFlags struct {
	settings engine.Settings
	start    scheduleFlags
	preset   string
}

// usePreset puts the preset's settings behind those of the other flags.
func (f *runFlags) usePreset() error {
	if f.preset == "" {
		return nil
	}
	preset, err := findPreset(f.preset)
	if err != nil {
		return err
	}
	s := &f.settings
	if s.Method != "" && !strings.EqualFold(s.Method, preset.Method) {
		return badInputf("the preset %s is for %s, not %s: leave out --method", preset.Name, preset.Method, s.Method)
	}
	for name, value := range s.Parameters {
		preset = preset.With(strings.ToLower(strings.ReplaceAll(name, "_", "-")), value)
	}
	s.Method = preset.Method
	s.Parameters = preset.Parameters
	s.Paper = s.Paper || preset.Paper
	return nil
}

// programMethod is the one that --program is for.
const programMethod = "program"

// useProgram lets --program stand for --method program too.
func (f *runFlags) useProgram() error {
	s := &f.settings
	if s.Program == "" {
		return nil
	}
	s.Method = cmp.Or(s.Method, programMethod)
	if method, err := engine.FindMethod(s.Method); err == nil && !method.External {
		return badInputf("--program is for --method program, not %s: leave out one of the two", method.ID)
	}
	return nil
}

// addRunFlags adds the flags that fill in a run's settings.
func addRunFlags(cmd *cobra.Command, f *runFlags) {
	s, flags := &f.settings, cmd.Flags()
	addMethodFlags(cmd, f)
	flags.StringVar(&s.Program, "program", "", "run your own `COMMAND` as the method, with no shell")
	f.start.addTo(cmd, "start from these `JOBS`, such as 3,1,2; --set start=RULE starts from a rule",
		"start from the schedule in `FILE`: a table of operations, or a result")
	flags.Var(parsed(&s.Threads, "", parseCount[int]), "threads", "search on up to `N` threads")
	addBudgetFlags(cmd, &s.Budget)
	flags.Var(parsed(&s.StopAfter, "", parseCount[int64]), "stop-after",
		"quit after `STEPS`, cooling as for the whole budget")
}

// addMethodFlags adds the flags that say what to minimise and how, whatever the budget.
func addMethodFlags(cmd *cobra.Command, f *runFlags) {
	s, flags := &f.settings, cmd.Flags()
	s.Seed = 1
	flags.SortFlags = false
	flags.StringVar(&s.Objective, "objective", "", "minimise `EXPR`; see schedtui objectives")
	flags.StringVar(&s.Method, "method", "", "search with method `ID`; see schedtui methods")
	flags.StringVar(&f.preset, "preset", "", "use the method and settings saved as `NAME`")
	flags.BoolVar(&s.Paper, "paper", false, "run the method as its paper published it")
	flags.Var(setFlag{settings: s}, "set", "set a parameter; `NAME=VALUE`@STEP does so mid-run")
	flags.Var(parsed(&s.Seed, "1", parseSeed[uint64]), "seed", "seed the search with `N`")
	cmd.PreRunE = func(*cobra.Command, []string) error { return cmp.Or(f.usePreset(), f.useProgram()) }
	completeRuns(cmd)
}

func addBudgetFlags(cmd *cobra.Command, b *engine.Budget) {
	cmd.Flags().Var(parsed(&b.Time, "", parseTime), "time", "budget: search for `TIME`, such as 2s")
	cmd.Flags().Var(parsed(&b.Iterations, "", parseCount[int64]), "iterations", "budget: take `N` steps")
	cmd.Flags().Var(parsed(&b.Evaluations, "", parseCount[int64]), "evaluations",
		"budget: price `N` candidates, such as 60k")
}

// setFlag collects each --set NAME=VALUE and --set NAME=VALUE@STEP.
type setFlag struct{ settings *engine.Settings }

func (setFlag) String() string { return "" }
func (setFlag) Type() string   { return "value" }

func (f setFlag) Set(text string) error {
	name, value, _ := strings.Cut(text, "=")
	value, stepText, live := strings.Cut(value, "@")
	name, value = strings.TrimSpace(name), strings.TrimSpace(value)
	if name == "" || value == "" {
		return errors.New("write NAME=VALUE, such as cooling=0.999; schedtui methods lists the names")
	}
	if !live {
		if f.settings.Parameters == nil {
			f.settings.Parameters = map[string]string{}
		}
		f.settings.Parameters[name] = value
		return nil
	}
	step, err := parseCount[int64](stepText)
	if err != nil && stepText != "0" {
		return errors.New("after @ give the step of the change, such as cooling=0.99@5000")
	}
	f.settings.Changes = append(f.settings.Changes, engine.Change{Step: step, Name: name, Value: value})
	return nil
}

// runArguments are the flags that give these settings, with a start that stands for their Sequence.
func runArguments(s engine.Settings, start scheduleFlags) (words []string) {
	add := func(given bool, flag, value string) {
		if given {
			words = append(words, "--"+flag, value)
		}
	}
	count := func(flag string, n int64) { add(n > 0, flag, strconv.FormatInt(n, 10)) }

	add(s.Objective != "", "objective", s.Objective)
	add(s.Method != "", "method", s.Method)
	add(s.Program != "", "program", s.Program)
	if s.Paper {
		words = append(words, "--paper")
	}
	words = append(words, start.arguments()...)
	for _, name := range slices.Sorted(maps.Keys(s.Parameters)) {
		add(true, "set", name+"="+s.Parameters[name])
	}
	for _, change := range s.Changes {
		add(true, "set", fmt.Sprintf("%s=%s@%d", change.Name, change.Value, change.Step))
	}
	add(true, "seed", strconv.FormatUint(s.Seed, 10))
	method, _ := engine.FindMethod(s.Method)
	standard, _ := engine.FindMethod("")
	everyCoreByDefault := method.ID == standard.ID
	add(s.Threads > 1 || s.Threads == 1 && everyCoreByDefault, "threads", strconv.Itoa(s.Threads))
	add(s.Budget.Time > 0, "time", s.Budget.Time.String())
	count("iterations", s.Budget.Iterations)
	count("evaluations", s.Budget.Evaluations)
	count("stop-after", s.StopAfter)
	return words
}
