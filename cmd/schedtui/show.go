package main

import (
	"fmt"
	"os"
	"time"

	"github.com/spf13/cobra"

	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/feature"
	"github.com/schedtui/schedtui/internal/plain"
	"github.com/schedtui/schedtui/ui"
)

func showCommand(look *ui.Look) *cobra.Command {
	var (
		read   readFlags
		out    ui.Output
		output format
	)
	cmd := &cobra.Command{
		Use:   "show INSTANCE",
		Short: "Print an instance as it was read",
		Long:  "Print an instance as it was read. The JSON and CSV can be read again.\n\n" + instanceHelp,
		Example: `  schedtui show demo
  schedtui show toolroom
  schedtui show tai20_5.txt --pick 3 --format csv
  schedtui show ta001 --due 0.4,0.6 --format json > dated.json`,
		Args: oneArgument("an instance"),
		RunE: func(_ *cobra.Command, args []string) error {
			in, err := read.open(args[0])
			if err != nil {
				return err
			}
			out.Input = args[0]
			if err := out.WriteInstance(in); err != nil {
				return err
			}
			switch output {
			case "taillard":
				return badInput(in.WriteTaillard(os.Stdout))
			case jsonFormat:
				return in.WriteJSON(os.Stdout)
			case csvFormat:
				printRemarks(in)
				return badInput(in.WriteCSV(os.Stdout))
			}
			return newPage(*look).instance(in)
		},
	}
	formatFlag(cmd, &output, textFormat, jsonFormat, csvFormat, "taillard")
	outFlag(cmd, &out, ".csv, .json, or .txt for Taillard's layout")
	read.addTo(cmd)
	return cmd
}

// instance prints the jobs as a table, with the notes last so that they stay in view.
func (p *page) instance(in *instances.Instance) error {
	rows := plain.JobRows(in, len(in.Jobs), p.symbol(" → ", " > "))
	records := feature.Of(in).Classes()
	if problem, err := objective.NewProblem(in, ""); err == nil {
		records = append(records, problem.Notation())
	}
	if in.BestKnown.Cmax > 0 {
		records = append(records, fmt.Sprint("best known Cmax ", in.BestKnown.Cmax))
	}
	if in.BestKnown.SumC > 0 {
		records = append(records, fmt.Sprint("sumC ", in.BestKnown.SumC))
	}
	if c := in.Calendar; c != nil {
		records = append(records, "in "+c.Unit+" from "+c.Start.Format(time.DateTime))
	}
	p.title(in, records...)
	p.table(rows[0], rows[1:])
	p.constraintTables(in)
	if len(in.Notes)+len(in.Warnings) > 0 {
		p.line("")
	}
	for _, note := range in.Notes {
		p.hanging(p.faint("note: "), note)
	}
	for _, warning := range in.Warnings {
		p.hanging(p.bold("warning: "), warning)
	}
	return p.err
}
