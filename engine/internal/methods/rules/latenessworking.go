package rules

import (
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
	"github.com/schedtui/schedtui/internal/working"
)

// asOneMachine qualifies the times of a rule that adds up work, where the chart's times are others.
func asOneMachine(p *search.Problem) (clause, note string) {
	switch {
	case p.M > 1:
		return " · as on one machine", "Times are as on one machine, from 0, with each job's total as p."
	case p.Features.Has(feature.ReleaseDates):
		return " · release dates aside", "Times leave the release dates out."
	}
	return "", ""
}

// A removal is a job that Moore's rule set aside, and the one whose lateness forced that.
type removal struct{ job, forcedBy int }

// explainMoore tells of the job that was just added, and ends at a time. Longest is nobody if it is on time.
func (s *builder) explainMoore(end int64, longest int, removals []removal) {
	run, p := s.run, s.run.Problem
	added := s.Sequence[len(s.Sequence)-1]
	clause, note := asOneMachine(p)
	table := s.completions("Kept so far, by due date", len(s.Sequence)-1, func(job int) (working.Mark, string) {
		switch job {
		case longest:
			return working.RuledOut, "longest"
		case added:
			return working.Chosen, "added"
		}
		return working.Unmarked, ""
	})
	table.Note = Sentences("If the added job is late, the longest is set aside.", note)

	if longest == nobody {
		run.Explain(fmt.Sprintf("%s is on time · ends at %s, due %s%s",
			s.name(added), s.time(end), s.time(p.Due[added]), clause), added)
	} else {
		isAsLong := func(job int) bool { return job != longest && p.Work[job] == p.Work[longest] }
		if slices.ContainsFunc(s.Sequence, isAsLong) {
			clause = tieToLastListed + clause
		}
		run.Explain(fmt.Sprintf("%s is %s late · set aside %s, the longest at %s%s",
			s.name(added), s.time(end-p.Due[added]), s.name(longest), s.time(p.Work[longest]), clause),
			slices.Compact([]int{added, longest})...)
	}
	if len(removals) == 0 {
		run.ShowTables(table)
		return
	}
	run.ShowTables(table, s.removalsTable(removals))
}

const tieToLastListed = " · tie: last listed"

// explainLateJobs tells of the jobs at the end of the sequence, which had been set aside.
func (s *builder) explainLateJobs(late []int, isLate []bool) {
	clause, note := asOneMachine(s.run.Problem)
	s.run.Explain(fmt.Sprintf("the jobs set aside go last: %s · %d of %d late%s",
		s.run.JobsCell(late...).Text, len(late), len(s.Sequence), clause), late...)
	table := s.completions("The whole order", len(s.Sequence)-len(late), func(job int) (working.Mark, string) {
		if isLate[job] {
			return working.Chosen, "set aside"
		}
		return working.Unmarked, ""
	})
	table.Note = Sentences("Their order changes no count; here it is by due date.", note)
	s.run.ShowTables(table)
}

// completions sets the sequence's completion times against its due dates.
func (s *builder) completions(title string, around int, fate func(job int) (working.Mark, string)) working.Table {
	p := s.run.Problem
	ends, now := make([]int64, len(s.Sequence)), int64(0)
	for place, job := range s.Sequence {
		now += p.Work[job]
		ends[place] = now
	}
	table := working.Table{Title: title, Columns: []working.Column{
		working.Words("job"), working.Numbers("p"), working.Numbers("end"), working.Numbers("d"),
		working.Numbers("late by"), working.Words(""),
	}}
	table.Fill(len(s.Sequence), around, func(place int) working.Row {
		job := s.Sequence[place]
		var late working.Cell
		if ends[place] > p.Due[job] {
			late = s.timeCell(ends[place] - p.Due[job])
		}
		mark, remark := fate(job)
		return working.Row{Mark: mark, Cells: []working.Cell{
			s.run.JobsCell(job), s.timeCell(p.Work[job]), s.timeCell(ends[place]), s.timeCell(p.Due[job]),
			late, working.Text(remark),
		}}
	})
	return table
}

func (s *builder) removalsTable(removals []removal) working.Table {
	table := working.Table{
		Title:   "Set aside",
		Columns: []working.Column{working.Words("job"), working.Numbers("p"), working.Words("forced by")},
	}
	table.Fill(len(removals), len(removals)-1, func(i int) working.Row {
		r := removals[i]
		return working.Row{Cells: []working.Cell{
			s.run.JobsCell(r.job), s.timeCell(s.run.Problem.Work[r.job]), s.run.JobsCell(r.forcedBy),
		}}
	})
	return table
}

// explainLast tells of the job that Lawler's algorithm has put in the last free place, which ends at a time.
func (s *builder) explainLast(order *twoEnds, candidates *lastCandidates, chosen int, end int64) {
	run, p := s.run, s.run.Problem
	measure, formula := "lateness", "lateness = t − d."
	cost := func(job int) int64 { return end - p.Due[job] }
	if p.Uses(model.V) {
		measure, formula = "late work", "late work = min(p, max(t − d, 0))."
		cost = func(job int) int64 { return min(p.Work[job], max(end-p.Due[job], 0)) }
	}
	others := slices.DeleteFunc(p.OrderBy(cost), func(job int) bool {
		return job == chosen || candidates.placed[job] || candidates.successorsLeft[job] > 0
	})
	jobs := append([]int{chosen}, others...)

	clause, note := asOneMachine(p)
	tied := slices.DeleteFunc(others, func(job int) bool { return cost(job) != cost(chosen) })
	switch {
	case len(tied) == 0:
	case chosen > slices.Max(tied):
		clause = tieToLastListed + clause
	default:
		clause = " · tie: due last" + clause
	}
	place := order.back + 1
	run.Explain(fmt.Sprintf("%s goes in place %d · least %s there, %s%s",
		s.name(chosen), place, measure, s.time(cost(chosen)), clause), chosen)

	table := working.Table{
		Title: fmt.Sprintf("Candidates for place %d", place),
		Columns: []working.Column{
			working.Words("job"), working.Numbers("p"), working.Numbers("d"), working.Numbers(measure),
		},
		Note: Sentences(formula, fmt.Sprintf("t = %s, when the place ends.", s.time(end)), note),
	}
	if p.After != nil {
		table.Title += ": their successors are placed"
	}
	table.Fill(len(jobs), 0, func(i int) working.Row {
		job := jobs[i]
		return working.Row{Mark: chosenIf(job == chosen), Cells: []working.Cell{
			run.JobsCell(job), s.timeCell(p.Work[job]), s.timeCell(p.Due[job]), s.timeCell(cost(job)),
		}}
	})
	run.ShowTables(table, order.table(run))
}
