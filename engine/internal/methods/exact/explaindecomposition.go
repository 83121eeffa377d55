package exact

import (
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/internal/working"
)

// A split is a place that was tried for the longest job, with the tardiness of the three parts.
type split struct {
	cut                int
	end                int64
	before, own, after int64
	isCutShort         bool // the jobs before it were not solved, as the rest cost too much already
}

// A journal holds what the decomposition has explained.
type journal struct {
	text   string        // of the step under way
	rows   []working.Row // the subproblems solved last
	solved int           // of them, in this step
}

func (d *decomposer) jobsCell(jobs []dated) working.Cell {
	numbers := make([]int, len(jobs))
	for i, job := range jobs {
		numbers[i] = d.byDue[job.place]
	}
	return d.run.JobsCell(numbers...)
}

func (d *decomposer) explainOpening(jobs []dated, start int64, longest int) {
	job := d.byDue[jobs[longest].place]
	d.journal.solved = 0
	d.journal.text = fmt.Sprintf("%s from time %s · the longest, %s, splits them by due date",
		d.jobsCell(jobs).Text, timeText(d.run, start), d.run.JobName(job))
	d.run.Explain(d.journal.text, job)
	d.run.ShowTables(d.solvedTable())
}

// explainAnswer adds a row to the table. There are no splits if the subproblem's opening was not explained.
func (d *decomposer) explainAnswer(jobs []dated, start int64, longest int, best answer, splits []split) {
	run, j := d.run, &d.journal
	job := d.byDue[jobs[longest].place]
	j.solved++
	j.rows = append(j.rows[max(len(j.rows)+1-working.MostRows, 0):], working.Row{Cells: []working.Cell{
		d.jobsCell(jobs), timeCell(run, start), timeCell(run, best.tardiness), run.JobsCell(job),
		working.Text(fmt.Sprint(best.cut + 1)),
	}})
	text := fmt.Sprintf("%s · that solves %s: T(%s from %s) = %s", j.text, words.Count(j.solved, "subproblem"),
		d.jobsCell(jobs).Text, timeText(run, start), timeText(run, best.tardiness))
	run.Explain(text, job)
	if splits == nil {
		run.ShowTables(d.solvedTable())
		return
	}
	table := d.splitsTable(splits, best)
	table.Title = fmt.Sprintf("Places for %s in %s", run.JobName(job), d.jobsCell(jobs).Text)
	run.ShowTables(d.solvedTable(), table)
}

func (d *decomposer) solvedTable() working.Table {
	table := working.Table{
		Title: "Subproblems solved",
		Columns: []working.Column{
			working.Words("jobs"), working.Numbers("from"), working.Numbers("T"), working.Words("longest"),
			working.Numbers("place"),
		},
		Rows:   slices.Clone(d.journal.rows),
		Before: max(len(d.solved)-len(d.journal.rows), 0),
		Note: "T = min over the longest job's places of T(before) + its tardiness + T(after). " +
			"A part in which EDD starts no job late needs no row: EDD is best there.",
	}
	for i := max(len(table.Rows)-d.journal.solved, 0); i < len(table.Rows); i++ {
		table.Rows[i].Mark = working.Chosen
	}
	return table
}

func (d *decomposer) splitsTable(splits []split, best answer) working.Table {
	run := d.run
	table := working.Table{
		Columns: []working.Column{
			working.Numbers("place"), working.Numbers("end"), working.Numbers("before"), working.Numbers("own"),
			working.Numbers("after"), working.Numbers("in all"),
		},
		Note: "Szwarc's rules leave only these places.",
	}
	chosen := slices.IndexFunc(splits, func(s split) bool { return s.cut == int(best.cut) })
	table.Fill(len(splits), chosen, func(i int) working.Row {
		s := splits[i]
		row := working.Row{Mark: chosenIf(i == chosen), Cells: []working.Cell{
			working.Text(fmt.Sprint(s.cut + 1)), timeCell(run, s.end), timeCell(run, s.before), timeCell(run, s.own),
			timeCell(run, s.after), timeCell(run, s.before+s.own+s.after),
		}}
		if s.isCutShort {
			row.Mark = working.RuledOut
			row.Cells[2] = working.Text("not needed")
			row.Cells[5].Text = "≥ " + row.Cells[5].Text
		}
		return row
	})
	return table
}
