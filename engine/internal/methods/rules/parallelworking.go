package rules

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/internal/feature"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/internal/working"
)

// explainPacking tells of MULTIFIT's trial of a deadline, which lies halfway from low to high.
func (s *builder) explainPacking(packed *evaluate.Partial, longestFirst []int, low, deadline, high int64) {
	run, p := s.run, s.run.Problem
	table := working.Table{
		Title: "First fit by " + s.time(deadline) + ", longest job first",
		Columns: []working.Column{
			working.Words("machine"), working.Words("jobs"), working.Numbers("load"), working.Numbers("room"),
		},
		Note: fmt.Sprintf("The deadline is halfway from %s to %s, rounded down.", s.time(low), s.time(high)),
	}
	jobs := make([][]int, p.M)
	for _, id := range packed.Order {
		a := &p.Alternatives[id]
		jobs[a.Machine] = append(jobs[a.Machine], a.Job)
	}
	machines := usedMachines(p)
	table.Fill(len(machines), 0, func(i int) working.Row {
		load := packed.MachineFree[machines[i]]
		return working.Row{Cells: []working.Cell{
			s.machineCell(machines[i]), run.JobsCell(jobs[machines[i]]...), s.timeCell(load), s.timeCell(deadline - load),
		}}
	})

	if packed.Complete() {
		run.Explain(fmt.Sprintf("deadline %s · all jobs fit · %s", s.time(deadline), s.rangeLeft(low, deadline, true)))
	} else {
		job := longestFirst[len(packed.Order)]
		s.explainOperation(&p.Operations[job].Alternatives[0], fmt.Sprintf("deadline %s · no room for %s, of %s · %s",
			s.time(deadline), s.name(job), s.time(p.Work[job]), s.rangeLeft(deadline+1, high, len(s.Sequence) > 0)))
		if len(s.Sequence) > 0 {
			table.Note += " The chart keeps the last packing that held every job."
		}
	}
	run.ShowTables(table)
}

// rangeLeft says how a bisection goes on.
func (s *builder) rangeLeft(low, high int64, hasPacking bool) string {
	if low == high && hasPacking {
		return "it ends at " + s.time(high)
	}
	return fmt.Sprintf("next try %s to %s", s.time(low), s.time(high))
}

// explainMatching tells of the job that has just joined an assignment, from its places before and after.
func (s *builder) explainMatching(job int, before, after []place) {
	run, p := s.run, s.run.Problem
	former := map[int]place{}
	for _, place := range before {
		former[place.job] = place
	}
	time := func(at place) int64 { return p.Operations[at.job].On(at.machine).Time }
	taken := slices.DeleteFunc(slices.Clone(after), func(at place) bool { return at.job == nobody })
	slices.SortFunc(taken, func(a, b place) int { return cmp.Or(a.machine-b.machine, cmp.Compare(b.fromEnd, a.fromEnd)) })
	hasMoved := func(at place) bool {
		was := former[at.job]
		return at.job != job && (was.machine != at.machine || was.fromEnd != at.fromEnd)
	}
	var total int64
	moved := 0
	for _, at := range taken {
		total += at.fromEnd * time(at)
		if hasMoved(at) {
			moved++
		}
	}

	chosen := slices.IndexFunc(taken, func(at place) bool { return at.job == job })
	text := fmt.Sprintf("%s takes k = %d on %s · least total, %s",
		s.name(job), taken[chosen].fromEnd, run.MachineName(taken[chosen].machine), s.time(total))
	if moved > 0 {
		text += " · " + words.Count(moved, "job") + " moved"
	}
	s.explainOperation(p.Operations[job].On(taken[chosen].machine), text)

	table := working.Table{
		Title: "The cheapest assignment of the jobs so far",
		Columns: []working.Column{
			working.Words("job"), working.Words("machine"), working.Numbers("k"), working.Numbers("p"),
			working.Numbers("k × p"), working.Words("moved from"),
		},
		Note: "A job k-th from its machine's end adds p to k completions.",
	}
	if p.Features.Has(feature.ReleaseDates) {
		table.Note += " Release dates are left out."
	}
	table.Fill(len(taken), chosen, func(i int) working.Row {
		at, from := taken[i], ""
		if was := former[at.job]; hasMoved(at) {
			from = fmt.Sprintf("%s, k = %d", run.MachineName(was.machine), was.fromEnd)
		}
		return working.Row{Mark: chosenIf(i == chosen), Cells: []working.Cell{
			run.JobsCell(at.job), s.machineCell(at.machine), countCell(int(at.fromEnd)), s.timeCell(time(at)),
			s.timeCell(at.fromEnd * time(at)), working.Text(from),
		}}
	})
	run.ShowTables(table)
}
