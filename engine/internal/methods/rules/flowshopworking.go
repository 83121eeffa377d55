package rules

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/working"
)

const johnsonsOrder = "Jobs with first time ≤ second go by rising first time; then the rest, by falling second."

// stageNames gives the machines whose times make up the first stage, and the second.
func (s *builder) stageNames(k int) (first, second string) {
	name := func(from, to int) string {
		switch to - from {
		case 0:
			return s.run.MachineName(from)
		case 1:
			return s.run.MachineName(from) + "+" + s.run.MachineName(to)
		}
		return s.run.MachineName(from) + "+…+" + s.run.MachineName(to)
	}
	m := s.run.Problem.M
	return name(0, k-1), name(m-k, m-1)
}

func (s *builder) stageColumns(t *stages) []working.Column {
	first, second := s.stageNames(t.k)
	return []working.Column{working.Words("job"), working.Numbers(first), working.Numbers(second)}
}

func (s *builder) stageCells(t *stages, job int) []working.Cell {
	return []working.Cell{s.run.JobsCell(job), s.timeCell(t.first[job]), s.timeCell(t.second[job])}
}

// explainJohnson tells of the job that was just placed, out of those that were left.
func (s *builder) explainJohnson(t *stages, order *twoEnds, left []int, chosen int) {
	first, second := s.stageNames(t.k)
	shortest := func(job int) int64 { return min(t.first[job], t.second[job]) }
	end, place, stage, tie := "early", order.front, first, tieToFirstListed
	if !t.goesEarly(chosen) {
		end, place, stage, tie = "late", order.back+1, second, tieToLastListed
	}
	tied := slices.DeleteFunc(slices.Clone(left), func(job int) bool {
		return job == chosen || shortest(job) != shortest(chosen)
	})
	switch {
	case slices.ContainsFunc(tied, func(job int) bool { return t.goesEarly(job) == t.goesEarly(chosen) }):
	case len(tied) > 0 || t.first[chosen] == t.second[chosen]:
		tie = " · tie: to " + first
	default:
		tie = ""
	}
	s.run.Explain(fmt.Sprintf("%s goes %s, in place %d · shortest time, %s on %s%s",
		s.name(chosen), end, place, s.time(shortest(chosen)), stage, tie), chosen)

	jobs := slices.Sorted(slices.Values(left))
	table := working.Table{
		Title:   "The jobs left",
		Columns: append(s.stageColumns(t), working.Numbers("shorter")),
		Note:    fmt.Sprintf("Shortest on %s: first free place. On %s: last.", first, second),
	}
	table.Fill(len(jobs), slices.Index(jobs, chosen), func(i int) working.Row {
		job := jobs[i]
		return working.Row{Cells: append(s.stageCells(t, job), s.timeCell(shortest(job))), Mark: chosenIf(job == chosen)}
	})
	s.run.ShowTables(table, order.table(s.run))
}

// explainSurrogate tells of the last of the two-machine problems that CDS has tried.
func (s *builder) explainSurrogate(t *stages, tried []search.Solution) {
	last := &tried[len(tried)-1]
	first, second := s.stageNames(t.k)
	s.run.Explain(fmt.Sprintf("k = %d · %s · Johnson on %s and %s", t.k, ValueText(s.run, last), first, second))
	table := working.Table{
		Title:   fmt.Sprintf("k = %d as two machines, in Johnson's order", t.k),
		Columns: s.stageColumns(t),
		Note:    johnsonsOrder,
	}
	table.Fill(t.N, 0, func(i int) working.Row { return working.Row{Cells: s.stageCells(t, last.Sequence[i])} })
	s.run.ShowTables(table, s.surrogates(tried, len(tried)-1))
}

func (s *builder) explainBestSurrogate(tried []search.Solution, best int) {
	tie := ""
	if slices.ContainsFunc(tried[best+1:], func(other search.Solution) bool { return other.Score == tried[best].Score }) {
		tie = " · tie: least k"
	}
	s.run.Explain(fmt.Sprintf("k = %d is kept · least %s%s", best+1, ValueText(s.run, &tried[best]), tie))
	s.run.ShowTables(s.surrogates(tried, best))
}

func (s *builder) surrogates(tried []search.Solution, marked int) working.Table {
	table := working.Table{
		Title:   "Each order on the real machines",
		Columns: append([]working.Column{working.Numbers("k"), working.Words("order")}, ValueColumns(s.run)...),
		Note:    ScoreNote(s.run),
	}
	table.Fill(len(tried), marked, func(i int) working.Row {
		cells := []working.Cell{countCell(i + 1), s.run.JobsCell(tried[i].Sequence...)}
		return working.Row{Cells: append(cells, ValueCells(s.run, &tried[i].Vector)...), Mark: chosenIf(i == marked)}
	})
	return table
}

// explainSlope tells of the first of the jobs that were left, which are in Palmer's order.
func (s *builder) explainSlope(left []int, slopes []float64) {
	const mostMachinesShown = 8
	run, p := s.run, s.run.Problem
	slope := func(job int) string { return s.time(int64(math.Round(slopes[job]))) }
	tie := ""
	if len(left) > 1 && slopes[left[0]] == slopes[left[1]] {
		tie = tieToFirstListed
	}
	run.Explain(fmt.Sprintf("%s next · greatest slope, %s%s", s.name(left[0]), slope(left[0]), tie), left[0])

	table := working.Table{
		Title:   fmt.Sprintf("Candidates for place %d", len(s.Sequence)),
		Columns: []working.Column{working.Words("job")},
		Note:    fmt.Sprintf("slope = the sum of (2k − %d) × the time on machine k.", p.M+1),
	}
	shown := 0
	if p.M <= mostMachinesShown {
		shown = p.M
		terms := make([]string, p.M)
		for machine := range p.M {
			table.Columns = append(table.Columns, working.Numbers(run.MachineName(machine)))
			terms[machine] = fmt.Sprintf("%d×%s", 2*machine+1-p.M, run.MachineName(machine))
		}
		table.Note = "slope = " + strings.ReplaceAll(strings.Join(terms, " + "), "+ -", "− ") + "."
	}
	table.Columns = append(table.Columns, working.Numbers("slope"))
	table.Fill(len(left), 0, func(i int) working.Row {
		cells := []working.Cell{run.JobsCell(left[i])}
		for _, time := range p.Times(left[i])[:shown] {
			cells = append(cells, s.timeCell(time))
		}
		return working.Row{Cells: append(cells, working.Text(slope(left[i]))), Mark: chosenIf(i == 0)}
	})
	run.ShowTables(table)
}
