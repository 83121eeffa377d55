package rules

import (
	"slices"

	"github.com/schedtui/schedtui/internal/working"
)

// explainJackson shows the whole order of the machine that has just taken an entry of the plan.
func (s *builder) explainJackson(t *stages, plan []jacksonEntry, taken jacksonEntry) {
	a := taken.alternative()
	var reason string
	switch {
	case taken.group == onlyHere:
		reason = "it needs only this machine"
	case taken.group == endsHere:
		reason = "in its order on the other machine"
	case t.goesEarly(a.Job):
		reason = "by Johnson, shortest first step, " + s.time(t.first[a.Job])
	default:
		reason = "by Johnson, longest second step, " + s.time(t.second[a.Job])
	}
	s.explainOperation(a, s.assignment(a, a.Machine)+" · "+reason)

	isElsewhere := func(e jacksonEntry) bool { return e.alternative().Machine != a.Machine }
	lane := slices.DeleteFunc(slices.Clone(plan), isElsewhere)
	table := working.Table{
		Title: "The order on " + s.run.MachineName(a.Machine),
		Columns: []working.Column{
			working.Words("job"), working.Words("group"), working.Numbers("p here"), working.Numbers("p there"),
		},
		Note: johnsonsOrder + " A tie goes to the first listed.",
	}
	table.Fill(len(lane), slices.Index(lane, taken), func(i int) working.Row {
		o := lane[i].operation
		var there working.Cell
		if lane[i].group != onlyHere {
			there = s.timeCell(t.Work[o.Job] - o.Least)
		}
		return working.Row{Mark: chosenIf(lane[i] == taken), Cells: []working.Cell{
			s.run.JobsCell(o.Job), working.Text(string(lane[i].group)), s.timeCell(o.Least), there,
		}}
	})
	s.run.ShowTables(table)
}
