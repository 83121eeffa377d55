package main

import (
	"encoding/csv"
	"fmt"
	"os"
	"strings"
	"text/tabwriter"
)

const markdownFormat, latexFormat format = "markdown", "latex"

var tableFormats = []format{textFormat, csvFormat, markdownFormat, latexFormat}

// A table's first row is its header.
type table struct {
	title string
	rows  [][]string
}

// printTables leaves a line between them.
func printTables(as format, tables ...table) error {
	for i, t := range tables {
		if i > 0 {
			fmt.Println()
		}
		if err := t.print(as); err != nil {
			return err
		}
	}
	return nil
}

func (t table) print(as format) error {
	switch columns := len(t.rows[0]); as {
	case csvFormat:
		return csv.NewWriter(os.Stdout).WriteAll(t.rows)
	case markdownFormat:
		fmt.Printf("%s\n\n", t.title)
		t.printRows("| ", " | ", " |", strings.Repeat("|---", columns)+"|", strings.NewReplacer("|", `\|`))
	case latexFormat:
		fmt.Printf("%% %s\n\\begin{tabular}{l%s}\n", t.title, strings.Repeat("r", columns-1))
		t.printRows("", " & ", ` \\`, `\hline`, strings.NewReplacer("_", `\_`, "%", `\%`, "&", `\&`, "#", `\#`))
		_, err := fmt.Println(`\end{tabular}`)
		return err
	default:
		fmt.Println(t.title)
		w := tabwriter.NewWriter(os.Stdout, 0, 0, 3, ' ', 0)
		for _, row := range t.rows {
			_, _ = fmt.Fprintln(w, strings.TrimRight(strings.Join(row, "\t"), "\t"))
		}
		return w.Flush()
	}
	return nil
}

func (t table) printRows(open, between, end, rule string, escape *strings.Replacer) {
	for i, row := range t.rows {
		if fmt.Println(open + strings.ReplaceAll(escape.Replace(strings.Join(row, "\t")), "\t", between) + end); i == 0 {
			fmt.Println(rule)
		}
	}
}
