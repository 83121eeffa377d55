package main

import (
	"errors"
	"fmt"
	"os"
	"os/signal"
	"regexp"
	"strconv"
	"strings"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"github.com/schedtui/schedtui/engine/study"
	"github.com/schedtui/schedtui/ui"
)

func benchCommand(look *ui.Look) *cobra.Command {
	var (
		plan    = study.Plan{Seeds: 1}
		options study.Options
		read    readFlags
		out     string
	)
	cmd := &cobra.Command{
		Use:   "bench INSTANCE...",
		Short: "Run several methods on several instances and seeds",
		Long: "Run every method on every instance and seed, and add each run to a file as one line.\n" +
			"The same command again does only what is missing. An instance can be a range: ta001..ta120.",
		Example: `  schedtui bench ta011..ta020 --methods sa,es --seeds 4 --time 300ms --out runs.jsonl
  schedtui bench jobs/*.csv --methods sa,sa:move=swap,pso:paper --time-per-operation 1ms --out runs.jsonl`,
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 || plan.Entries == nil || out == "" {
				return badInputf("bench needs instances, --methods and --out, as in: schedtui bench ta001 --methods sa,es --out runs.jsonl")
			}
			for _, source := range expandRanges(args) {
				in, err := read.open(source)
				if err != nil {
					return err
				}
				plan.Instances = append(plan.Instances, in)
			}
			ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
			defer stop()
			if showsProgress() {
				options.Progress = studyProgress(newPage(*look))
			}
			progress, err := study.Run(ctx, plan, out, options)
			if showsProgress() {
				fmt.Fprint(os.Stderr, wipe)
			}
			if err != nil {
				return withDueHint(err)
			}
			fmt.Printf("%s has %d of %s: %d new, %d failed.\n", out, progress.Done, counted(progress.Total, "run"), progress.Done-progress.Resumed, progress.Failed)
			if progress.Done < progress.Total {
				return errors.New("stopped early: the same command goes on from here")
			}
			return nil
		},
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&plan.Objective, "objective", "", "minimise `EXPR`; see schedtui objectives")
	flags.Var(parsed(&plan.Entries, "", parseEntries), "methods", "compare this `LIST`, such as sa,sa:cooling=0.99,es:paper")
	flags.Var(parsed(&plan.Seeds, "1", parseCount[int]), "seeds", "run each with the seeds from 1 to `N`")
	addBudgetFlags(cmd, &plan.Budget)
	flags.Var(parsed(&plan.TimePerOperation, "", parseTime), "time-per-operation", "budget: add `TIME` for each of the n·m operations")
	flags.StringVar(&out, "out", "", "add the runs to `FILE`")
	flags.Var(parsed(&options.Shard, "", parseShard), "shard", "make only part `K/N` of the runs")
	flags.Var(parsed(&options.Workers, "", parseCount[int]), "workers", "make `N` runs at once; the default is every core")
	read.addTo(cmd)
	return cmd
}

var taillardRange = regexp.MustCompile(`^ta(\d{3})\.\.ta(\d{3})$`)

func expandRanges(args []string) (sources []string) {
	for _, arg := range args {
		ends := taillardRange.FindStringSubmatch(arg)
		if ends == nil {
			sources = append(sources, arg)
			continue
		}
		first, _ := strconv.Atoi(ends[1])
		last, _ := strconv.Atoi(ends[2])
		for number := min(first, last); number <= max(first, last); number++ {
			sources = append(sources, fmt.Sprintf("ta%03d", number))
		}
	}
	return sources
}

func parseEntries(text string) (entries []study.Entry, _ error) {
	for name := range strings.SplitSeq(strings.ReplaceAll(text, " ", ""), ",") {
		words := strings.Split(name, ":")
		e := study.Entry{Name: name, Method: words[0], Parameters: map[string]string{}}
		for _, word := range words[1:] {
			if key, value, ok := strings.Cut(word, "="); ok {
				e.Parameters[key] = value
			} else if e.Paper = true; word != "paper" {
				return nil, fmt.Errorf("after a colon write NAME=VALUE or paper, not %q", word)
			}
		}
		if e.Method == "" {
			return nil, errors.New("give methods with commas between them, such as sa,es")
		}
		entries = append(entries, e)
	}
	return entries, nil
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

func studyProgress(p *page) func(study.Progress) {
	var shown time.Time
	began := time.Now()
	return func(now study.Progress) {
		if time.Since(shown) < 100*time.Millisecond {
			return
		}
		shown = time.Now()
		text := p.join(p.bar(float64(now.Done)/float64(max(now.Total, 1))), fmt.Sprintf("%d of %d runs", now.Done, now.Total))
		if fresh := now.Done - now.Resumed; fresh > 0 {
			left := time.Since(began) / time.Duration(fresh) * time.Duration(now.Total-now.Done)
			text = p.join(text, fmt.Sprint("about ", left.Round(time.Second), " left"))
		}
		showStatus(text)
	}
}
