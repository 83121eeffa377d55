package worked

import (
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/document"
	"github.com/schedtui/schedtui/internal/plain"
	"github.com/schedtui/schedtui/internal/words"
)

// mostRows bounds a table of jobs, operations or schedules.
const mostRows = 500

// symbols are the headings of a job table that need a word.
var symbols = map[string]string{"p": "processing time", "r": "release date", "d": "due date", "w": "weight"}

// Problem states a problem in full: its notation, its jobs and its constraints.
func Problem(p *objective.Problem) []document.Block {
	in := p.Instance
	blocks := []document.Block{
		document.Paragraph{Lead: p.Notation(), Text: "with " + words.Size(len(in.Jobs), len(in.Machines)) + "."},
	}
	var fields document.Outline
	for field := range strings.SplitSeq(plain.Notation(p), " · ") {
		fields = append(fields, document.Item{Text: field})
	}
	blocks = append(blocks, fields, jobTable(in))
	if in.Calendar != nil {
		blocks = append(blocks, document.Textf("Times are in %s from %s.", in.Calendar.Unit, plain.FullMoment(0, in)))
	}
	blocks = append(blocks, constraints(in)...)
	for _, warning := range slices.Concat(in.Warnings, p.Notes) {
		blocks = append(blocks, document.Paragraph{Lead: "Warning:", Text: words.Sentence(warning)})
	}
	return blocks
}

func jobTable(in *instances.Instance) document.Table {
	rows := plain.JobRows(in, mostRows, " → ")
	for job, row := range rows[1:] {
		row[0] = in.Jobs[job] // without the guard that a spreadsheet needs
	}
	table := document.TableOf("", rows)
	table.After = len(in.Jobs) - len(table.Rows)
	var legend []string
	if in.Operations != nil {
		legend = append(legend, "Processing times are in brackets")
	} else if !slices.Contains(rows[0], "p") {
		legend = append(legend, "Under each machine is the job's processing time there")
	}
	for _, heading := range rows[0] {
		if meaning := symbols[heading]; meaning != "" && !slices.Contains(in.Machines, heading) {
			legend = append(legend, heading+" is the "+meaning)
		}
	}
	table.Note = words.Sentence(strings.Join(legend, "; "))
	return table
}

func constraints(in *instances.Instance) (blocks []document.Block) {
	const mostFamilies = 30
	if phrases := plain.InForce(in); phrases != nil {
		blocks = append(blocks, document.Paragraph{Lead: "Constraints:", Text: strings.Join(phrases, "; ") + "."})
	}
	if len(in.Holidays) > 0 {
		blocks = append(blocks, document.Paragraph{Lead: "Holidays:", Text: strings.Join(in.Holidays, ", ") + "."})
	}
	for _, setup := range in.Setups {
		title := plain.SetupTitle(in, setup)
		if count := len(setup.Families); count > mostFamilies {
			blocks = append(blocks, document.Textf("%s are between %d families, too many to print.", title, count))
		} else {
			blocks = append(blocks, document.TableOf(title, plain.SetupRows(setup)))
		}
	}
	if len(in.Downtime) > 0 {
		blocks = append(blocks, boundedTable("", plain.DowntimeRows(in)))
	}
	return blocks
}

// boundedTable keeps the header and the first rows.
func boundedTable(title string, rows [][]string) document.Table {
	kept := min(len(rows), 1+mostRows)
	table := document.TableOf(title, rows[:kept])
	table.After = len(rows) - kept
	return table
}
