package main

import (
	"encoding/csv"
	"fmt"
	"os"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/schedtui/schedtui/engine/study"
)

const markdownFormat, latexFormat format = "markdown", "latex"

func reportCommand() *cobra.Command {
	var output format
	cmd := &cobra.Command{
		Use:     "report FILE...",
		Short:   "Say which method of a bench did better",
		Long:    "Merge the files of a bench, name any missing runs, and print gaps by size, ranks and tests.",
		Example: "  schedtui report runs.jsonl\n  schedtui report shard-*.jsonl --format latex",
		RunE: func(_ *cobra.Command, args []string) error {
			const mostNamed = 20
			r, err := study.Read(args...)
			if err != nil {
				return err
			}
			printNotes(r.Missing[:min(len(r.Missing), mostNamed)])
			if len(r.Missing) > 0 {
				printNotes([]string{fmt.Sprintf("%d of %d runs are missing or failed, so only %s are compared", len(r.Missing), r.Planned, counted(r.Trials, "trial"))})
			}
			if r.Trials == 0 {
				return badInputf("no instance and seed was finished by every method: give the bench command again")
			}
			for i, t := range reportTables(r) {
				if i > 0 {
					fmt.Println()
				}
				if err := t.print(output); err != nil {
					return err
				}
			}
			return nil
		},
	}
	formatFlag(cmd, &output, textFormat, csvFormat, markdownFormat, latexFormat)
	return cmd
}

// A reportTable's first row is its header.
type reportTable struct {
	title string
	rows  [][]string
}

func reportTables(r *study.Report) []reportTable {
	fixed := func(x float64) string { return strconv.FormatFloat(x, 'f', 3, 64) }
	unit := "trial"
	if r.ByInstance {
		unit = "instance"
	}
	sizes := reportTable{"Mean gap in percent, by size", [][]string{{"size", "trials"}}}
	standings := reportTable{"Over " + counted(r.Trials, "trial") + ", ranked by " + unit, [][]string{{"method", "gap", "rank", "wins", "proved", "seconds"}}}
	for _, e := range r.Entries {
		sizes.rows[0] = append(sizes.rows[0], e.Name)
		standings.rows = append(standings.rows, []string{e.Name, fixed(e.Gap), fixed(e.Rank), strconv.Itoa(e.Wins), strconv.Itoa(e.Proved), fixed(e.Seconds)})
	}
	for _, size := range r.Sizes {
		row := []string{fmt.Sprintf("%dx%d", size.Jobs, size.Machines), strconv.Itoa(size.Trials)}
		for _, gap := range size.Gaps {
			row = append(row, fixed(gap))
		}
		sizes.rows = append(sizes.rows, row)
	}
	if len(r.Pairs) == 0 {
		return []reportTable{sizes, standings}
	}
	tests := reportTable{"Tests, paired by " + unit + "; Wilcoxon's have Holm's correction", [][]string{{"test", "of", "p", "verdict"}}}
	add := func(test, of string, p float64) {
		verdict := "could be chance"
		if p < 0.05 {
			verdict = "unlikely to be chance"
		}
		tests.rows = append(tests.rows, []string{test, of, strconv.FormatFloat(p, 'g', 2, 64), verdict})
	}
	add("Friedman", "all methods", r.Friedman)
	for _, pair := range r.Pairs {
		add("Wilcoxon", pair.First+" against "+pair.Second, pair.P)
	}
	return []reportTable{sizes, standings, tests}
}

func (t reportTable) print(as format) error {
	switch columns := len(t.rows[0]); as {
	case csvFormat:
		return csv.NewWriter(os.Stdout).WriteAll(t.rows)
	case markdownFormat:
		fmt.Printf("%s\n\n", t.title)
		t.printRows("| ", " | ", " |", strings.Repeat("|---", columns)+"|", strings.NewReplacer("|", `\|`))
	case latexFormat:
		fmt.Printf("%% %s\n\\begin{tabular}{l%s}\n", t.title, strings.Repeat("r", columns-1))
		t.printRows("", " & ", ` \\`, `\hline`, strings.NewReplacer("_", `\_`, "%", `\%`, "&", `\&`, "#", `\#`))
		fmt.Println(`\end{tabular}`)
	default:
		fmt.Println(t.title)
		w := tabwriter.NewWriter(os.Stdout, 0, 0, 3, ' ', 0)
		for _, row := range t.rows {
			_, _ = fmt.Fprintln(w, strings.Join(row, "\t"))
		}
		return w.Flush()
	}
	return nil
}

func (t reportTable) printRows(open, between, end, rule string, escape *strings.Replacer) {
	for i, row := range t.rows {
		if fmt.Println(open + strings.ReplaceAll(escape.Replace(strings.Join(row, "\t")), "\t", between) + end); i == 0 {
			fmt.Println(rule)
		}
	}
}
