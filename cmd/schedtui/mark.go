package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/exercise"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui"
)

// A marking is what mark prints as JSON.
type marking struct {
	Format    int             `json:"format"`
	Lesson    string          `json:"lesson"`
	Objective string          `json:"objective"`
	Method    string          `json:"method"`
	Marks     []exercise.Mark `json:"marks"`
}

func markCommand(look *ui.Look) *cobra.Command {
	var output format
	cmd := &cobra.Command{
		Use:   "mark FOLDER [ANSWERS]",
		Short: "Mark a table of answers to an exercise",
		Long: "Mark the answers to the exercise in a folder: feasible or not, the value, the gap to\n" +
			"the optimum, and whether it is the method's schedule. ANSWERS is CSV or xlsx, with the\n" +
			"columns student, answer and perhaps value; by default it is the folder's own table.\n" +
			"An answer is an order such as B, A, C, one for each machine such as M1: B A; M2: C,\n" +
			"or the name of a file beside the table.",
		Example: `  schedtui mark week3
  schedtui mark week3 week3/teacher/answers.csv --format csv > marks.csv`,
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 {
				return oneArgument("the folder of an exercise")(cmd, args)
			}
			if len(args) == 1 {
				args = append(args, filepath.Join(args[0], exercise.AnswersFile))
			}
			if err := noArguments(cmd, args[2:]); err != nil {
				return err
			}
			marked, err := mark(args[0], args[1])
			switch {
			case err != nil:
				return err
			case output == jsonFormat:
				return printJSON(marked)
			case output == csvFormat:
				return printMarksCSV(marked.Marks)
			}
			return newPage(*look).marks(marked)
		},
	}
	formatFlag(cmd, &output, textFormat, csvFormat, jsonFormat)
	return cmd
}

func mark(folder, answers string) (marking, error) {
	e, err := exercise.Open(folder)
	if err != nil {
		return marking{}, badInput(err)
	}
	table, err := readTable(answers)
	if err != nil {
		return marking{}, err
	}
	marks, err := e.Mark(table, filepath.Dir(answers))
	if err != nil {
		return marking{}, badInputf("cannot mark %s: %w", answers, err)
	}
	return marking{
		Format:    1,
		Lesson:    e.Title,
		Objective: e.Settings.Objective,
		Method:    e.Settings.Method,
		Marks:     marks,
	}, nil
}

func gapsText(m exercise.Mark) string {
	var texts []string
	for _, gap := range m.Gaps {
		texts = append(texts, words.Exact(gap))
	}
	return strings.Join(texts, ", ")
}

func remarks(m exercise.Mark) []string {
	if m.Reason == "" {
		return m.Notes
	}
	return append([]string{m.Reason}, m.Notes...)
}

func printMarksCSV(marks []exercise.Mark) error {
	rows := [][]string{{
		"student", "id", "status", "value", "best", "proved", "gap", "gap percent", "method", "claim", "claim holds",
		"remarks",
	}}
	for _, m := range marks {
		var proved, percent, holds string
		if m.Best != nil {
			proved = strconv.FormatBool(m.Proved)
		}
		if m.GapPercent != nil {
			percent = decimal(*m.GapPercent)
		}
		if m.ClaimHolds != nil {
			holds = strconv.FormatBool(*m.ClaimHolds)
		}
		row := []string{
			m.Student, m.ID, string(m.Status), exercise.ValuesText(m.Values), exercise.ValuesText(m.Best), proved,
			gapsText(m), percent, string(m.Method), m.Claim, holds, strings.Join(remarks(m), ". "),
		}
		for i, text := range row {
			row[i] = instances.Guard(text)
		}
		rows = append(rows, row)
	}
	_, err := os.Stdout.Write(exercise.CSV(rows))
	return err
}

// marks prints a row for each student, and below them whatever needs words.
func (p *page) marks(all marking) error {
	isUnproved := func(m exercise.Mark) bool { return m.Best != nil && !m.Proved }
	best := "Optimum"
	if slices.ContainsFunc(all.Marks, isUnproved) {
		best = "Best found"
	}
	var rows [][]string
	for _, m := range all.Marks {
		rows = append(rows, markRow(m))
	}
	p.line(p.join(p.bold(all.Lesson), all.Objective))
	p.gap()
	p.table([]string{"Student", "Answer", "Value", best, "Gap", "Against " + all.Method, "Claim"}, rows)
	p.gap()
	for _, m := range all.Marks {
		for _, remark := range remarks(m) {
			p.hanging(p.bold(m.Student+": "), remark)
		}
	}
	p.gap()
	p.line(p.join(tally(all.Marks)...))
	return p.err
}

func markRow(m exercise.Mark) []string {
	gap, claim := gapsText(m), m.Claim
	if m.GapPercent != nil && *m.GapPercent != 0 {
		gap += fmt.Sprintf(" (%.1f%%)", *m.GapPercent)
	}
	if m.ClaimHolds != nil && *m.ClaimHolds {
		claim = "right"
	} else if m.ClaimHolds != nil {
		claim = fmt.Sprintf("wrong: %.20s", claim)
	}
	return []string{
		m.Student, string(m.Status), exercise.ValuesText(m.Values), exercise.ValuesText(m.Best), gap, string(m.Method), claim,
	}
}

// tally counts the marks of each status.
func tally(marks []exercise.Mark) (phrases []string) {
	counts := map[exercise.Status]int{}
	for _, m := range marks {
		counts[m.Status]++
	}
	for _, status := range []exercise.Status{
		exercise.Feasible, exercise.Infeasible, exercise.Unreadable, exercise.Missing, exercise.Unknown,
	} {
		if counts[status] > 0 {
			phrases = append(phrases, fmt.Sprint(counts[status], " ", status))
		}
	}
	return phrases
}
