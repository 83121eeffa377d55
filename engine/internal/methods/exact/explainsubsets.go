package exact

import (
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/internal/working"
)

func (s *subsets) explain() {
	if s.run.Explaining() {
		s.explainEntry()
	}
}

func (s *subsets) explainEntry() {
	run, machine := s.run, s.run.MachineName(s.machine)
	if s.set == 0 {
		run.Explain(machine + " begins its table with the empty set, which costs nothing")
		return
	}
	var entries []int
	for _, job := range jobsIn(uint64(s.set)) {
		entries = append(entries, evaluate.ListedEntry(run.Problem.Route(job)[0].Alternatives[0].ID))
	}
	tables := []working.Table{s.setsTable()}
	text := fmt.Sprintf("%s cannot run on %s alone", s.setCell(s.set).Text, machine)
	if s.alone[s.set] != impossible {
		text = fmt.Sprintf("%s costs %s on %s alone, with %s last",
			s.setCell(s.set).Text, s.costCell(s.alone[s.set]).Text, machine, run.JobName(s.lastJob(s.set)))
	}
	switch {
	case s.isShared(s.set) && s.least[s.set] != impossible:
		text += fmt.Sprintf(" · %s on the first %d machines", s.costCell(s.least[s.set]).Text, s.machine+1)
		tables = append(tables, s.sharesTable())
	case s.alone[s.set] != impossible:
		tables = append(tables, s.lastJobsTable())
	}
	run.Explain("the set "+text, entries...)
	run.ShowTables(tables...)
}

func (s *subsets) isShared(set int) bool { return s.machine > 0 && s.needsSharing(set) }

func (s *subsets) setCell(set int) working.Cell { return s.run.JobsCell(jobsIn(uint64(set))...) }

func (s *subsets) costCell(cost int64) working.Cell {
	switch cost {
	case impossible:
		return working.Text("cannot run")
	case -impossible: // the maximum of no jobs
		return working.Cell{}
	}
	return valueCell(s.run, model.Vector{cost})
}

// costAsLast is that of a job at the end of a set that can run on the present machine.
func (s *subsets) costAsLast(job, set int) int64 {
	return s.cost(s.run.Problem.Route(job)[0].On(s.machine), s.load[set])
}

func (s *subsets) lastJob(set int) int {
	jobs := jobsIn(uint64(set))
	return jobs[slices.IndexFunc(jobs, func(job int) bool {
		return s.join(s.alone[set&^(1<<job)], s.costAsLast(job, set)) == s.alone[set]
	})]
}

// joined writes the join of two terms.
func (s *subsets) joined(a, b string) string {
	if s.total {
		return a + " + " + b
	}
	return fmt.Sprintf("max(%s, %s)", a, b)
}

func (s *subsets) setsTable() working.Table {
	machine := s.run.MachineName(s.machine)
	table := working.Table{
		Title:   "Sets on " + machine,
		Columns: []working.Column{working.Words("set"), working.Numbers("g"), working.Words("last")},
		Note:    "Alone, g(S) = min over j in S of " + s.joined("g(S − j)", "the cost of j at p(S)") + ".",
	}
	if s.machine > 0 {
		table.Columns = append(table.Columns, working.Numbers("f"), working.Words(machine+" takes"))
		table.Note += " With the earlier machines, f(S) = min over T in S of " +
			s.joined("g(T)", "their f(S − T)") + "."
	}
	table.Fill(s.set, s.set-1, func(i int) working.Row {
		set := i + 1
		cells := make([]working.Cell, len(table.Columns))
		cells[0], cells[1] = s.setCell(set), s.costCell(s.alone[set])
		if s.alone[set] != impossible {
			cells[2] = s.run.JobsCell(s.lastJob(set))
		}
		if s.isShared(set) {
			cells[3], cells[4] = s.costCell(s.least[set]), s.setCell(int(s.taken[s.machine][set]))
		}
		return working.Row{Cells: cells, Mark: chosenIf(set == s.set)}
	})
	return table
}

func (s *subsets) lastJobsTable() working.Table {
	table := working.Table{
		Title: "The terms compared, ending at " + timeText(s.run, s.load[s.set]),
		Columns: []working.Column{
			working.Words("last"), working.Numbers("g of the rest"), working.Numbers("cost"), working.Numbers("in all"),
		},
	}
	for _, job := range jobsIn(uint64(s.set)) {
		rest, own := s.alone[s.set&^(1<<job)], s.costAsLast(job, s.set)
		table.Rows = append(table.Rows, working.Row{Mark: chosenIf(job == s.lastJob(s.set)), Cells: []working.Cell{
			s.run.JobsCell(job), s.costCell(rest), s.costCell(own), s.costCell(s.join(rest, own)),
		}})
	}
	return table
}

func (s *subsets) sharesTable() working.Table {
	table := working.Table{
		Title: "The terms compared",
		Columns: []working.Column{
			working.Words(s.run.MachineName(s.machine) + " takes"), working.Numbers("g"),
			working.Numbers("f of the rest"), working.Numbers("in all"),
		},
	}
	shares := []int{0}
	for subset := s.set & -s.set; subset > 0; subset = (subset - s.set) & s.set {
		shares = append(shares, subset)
	}
	best := slices.Index(shares, int(s.taken[s.machine][s.set]))
	table.Fill(len(shares), best, func(i int) working.Row {
		own, rest := s.alone[shares[i]], s.before[s.set^shares[i]]
		return working.Row{Mark: chosenIf(i == best), Cells: []working.Cell{
			s.setCell(shares[i]), s.costCell(own), s.costCell(rest), s.costCell(s.join(own, rest)),
		}}
	})
	return table
}
