package main

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/export"
	"github.com/schedtui/schedtui/internal/schedulefile"
	"github.com/schedtui/schedtui/internal/worked"
	"github.com/schedtui/schedtui/ui"
)

func solveCommand(look *ui.Look) *cobra.Command {
	var (
		run    runFlags
		read   readFlags
		out    ui.Output
		output format
	)
	cmd := &cobra.Command{
		Use:   "solve INSTANCE",
		Short: "Search for a good schedule, and print it",
		Long: "Search for a good schedule, and print its values, orders and Gantt chart.\n" +
			"Ctrl-C ends the search and prints the best so far.\n\n" + instanceHelp,
		Example: `  schedtui solve ta051 --time 2s
  schedtui solve toolroom --out plan.csv
  schedtui solve toolroom --schedule plan.csv --method sa
  schedtui solve demo --objective Cmax --method neh --out steps.md
  schedtui solve demo --objective Cmax,sumT --method es --evaluations 200k
  schedtui solve orders.csv --objective 'lex(Tmax,sumC)' --format json
  schedtui solve ta001 --due 0.4,0.6 --objective sumT --method sa --set move=swap
  schedtui solve paintshop --first Railing --out week.json
  schedtui solve week.json --keep-until '2027-05-04 10:00' --out replanned.xlsx`,
		Args: oneArgument("an instance"),
		RunE: func(cmd *cobra.Command, args []string) error {
			source := ui.Source{Name: args[0], Options: read.options}
			in, err := run.start.open(source)
			if err != nil {
				return err
			}
			printRemarks(in)
			from, err := run.start.apply(source, in, run.settings.Objective)
			if err != nil {
				return err
			}
			printNotes(from.notes)
			noteFreshStart(args[0], from)
			out.Input = args[0]
			if err := out.CheckRun(); err != nil {
				return err
			}
			explained := slices.ContainsFunc(out.Paths, export.IsSolution)
			search, err := solve(cmd.Context(), from.instance, from.into(run.settings), explained, *look)
			if err != nil {
				return withDueHint(err)
			}
			result, err := search.Wait()
			if len(result.Solutions) == 0 {
				return cmp.Or(err, errors.New("the program was stopped before it gave a schedule"))
			}
			return errors.Join(err, out.WriteRun(search), printResult(result, from.former, output, *look))
		},
	}
	addRunFlags(cmd, &run)
	cmd.Flags().BoolVar(&run.start.goOn, "continue", false, "go on from the schedule of a saved run")
	formatFlag(cmd, &output, textFormat, jsonFormat, csvFormat)
	outFlag(cmd, &out, ".xlsx, .csv, .svg, .png, .pdf, .gif, .json, .md or .tex")
	cmd.Flags().StringVar(&out.Figure, "figure", "",
		"draw only this `FIGURE` in a picture: gantt, jobs, convergence or front")
	read.addTo(cmd)
	return cmd
}

// solve runs to the end or to an interrupt. An explained run logs the steps of a worked solution.
func solve(
	ctx context.Context, in *instances.Instance, settings engine.Settings, explained bool, look ui.Look,
) (*engine.Run, error) {
	ctx, stop := interruptible(ctx)
	defer stop()
	run, err := engine.Start(ctx, in, settings)
	if err != nil {
		return nil, err
	}
	earlyNotes := slices.Concat(run.Snapshot().Problem.Notes, run.Snapshot().Notes)
	printNotes(earlyNotes)
	if explained {
		worked.Prepare(run)
	}
	run.Resume()
	newStatusLine(look).follow(run)
	result, _ := run.Wait()
	printNotes(result.Notes, earlyNotes...)
	return run, nil
}

// printResult also says what moved against a former plan, if there is one.
func printResult(result *engine.Result, former *schedulefile.Former, output format, look ui.Look) error {
	if output == jsonFormat && former == nil {
		return printJSON(result)
	}
	shown, err := shownSchedule(result)
	if err != nil {
		return err
	}
	switch output {
	case jsonFormat:
		return printJSON(replannedResult{Result: result, Moved: movesOf(former, shown)})
	case csvFormat:
		noteMoves(former, shown)
		return printResultCSV(result, shown)
	}
	p := newPage(look)
	p.result(result, shown)
	p.moves(former, shown)
	p.gantt(shown)
	return p.err
}
