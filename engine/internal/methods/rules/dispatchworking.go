package rules

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/internal/working"
)

// Each of these explains an operation of a shop with routes, just before it is placed.

func (s *builder) explainWithoutDelay(q *queues, soonest, taken *model.Alternative) {
	d := q.decision(soonest.Machine, taken)
	account := d.account()
	if len(d.candidates) == 1 {
		account = "the only one waiting"
	}
	now := s.time(q.beginning(soonest))
	s.explainOperation(taken, fmt.Sprintf("at %s, %s · %s%s",
		now, s.assignment(taken, soonest.Machine), account, s.afterSetup(d, q.Setup(taken))))
	title := fmt.Sprintf("Waiting for %s at %s", s.run.MachineName(soonest.Machine), now)
	s.showDecision(d, title, "", s.machineChoice(q.Partial, taken, soonest.Machine)...)
}

func (s *builder) explainConflict(q *queues, soonest, taken *model.Alternative) {
	d := q.decision(soonest.Machine, taken)
	account := d.account()
	if len(d.candidates) == 1 {
		account = "no other is in conflict"
	}
	s.explainOperation(taken, s.assignment(taken, soonest.Machine)+" · "+account+s.afterSetup(d, q.Setup(taken)))
	title := fmt.Sprintf("Conflict set: ready for %s before %s",
		s.run.MachineName(soonest.Machine), s.time(q.event(soonest)))
	others := append(s.machineChoice(q.Partial, taken, soonest.Machine), s.earliestEnds(q, soonest))
	clock := ""
	if d.candidates[0].now == q.beginning(soonest) {
		clock = ", the start of the one that can end first"
	}
	s.showDecision(d, title, clock, others...)
}

func (s *builder) explainInstant(q *queues, soonest *model.Alternative) {
	s.explainOperation(soonest,
		s.assignment(soonest, soonest.Machine)+" · it takes no time"+s.afterSetup(decision{}, q.Setup(soonest)))
	s.run.ShowTables(s.earliestEnds(q, soonest))
}

func (s *builder) explainLocked(partial *evaluate.Partial, taken *model.Alternative) {
	s.explainOperation(taken, s.assignment(taken, taken.Machine)+" · it is locked")
	s.run.ShowTables(s.machineChoice(partial, taken, partial.Operations[taken.Operation].Alternatives[0].Machine)...)
}

// decision ranks all of a machine's queue, as its last ranking did.
func (q *queues) decision(machine int, taken *model.Alternative) decision {
	m := &q.machines[machine]
	var candidates []candidate
	for entrant, a := range m.alternatives {
		if m.waiting.has(entrant) {
			o := &q.Operations[a.Operation]
			c := q.priority.rank(entrant, q.task(o), m.waiting.now(), q.Setup(a))
			c.step = o.Step
			candidates = append(candidates, c)
		}
	}
	return q.priority.decision(candidates, q.entrant[q.Operations[taken.Operation].On(machine).ID])
}

// earliestEnds is the first half of a step of Giffler and Thompson's.
func (s *builder) earliestEnds(q *queues, soonest *model.Alternative) working.Table {
	var ready []*model.Alternative
	for _, m := range q.machines {
		for entrant, a := range m.alternatives {
			if m.ready.has(entrant) && a != soonest {
				ready = append(ready, a)
			}
		}
	}
	slices.SortStableFunc(ready, func(a, b *model.Alternative) int { return cmp.Compare(q.event(a), q.event(b)) })
	ready = slices.Insert(ready, 0, soonest)
	table := working.Table{
		Title: "Earliest ends of what can come next",
		Columns: []working.Column{
			working.Words("job"), working.Numbers("step"), working.Words("machine"),
			working.Numbers("start"), working.Numbers("p"), working.Numbers("end"),
		},
		Note: "The least end picks the machine; in a tie, the first.",
	}
	if hasSetups(s.run.Problem) {
		table.Note += " Set-ups are left out."
	}
	table.Fill(len(ready), 0, func(i int) working.Row {
		a := ready[i]
		return working.Row{Mark: chosenIf(a == soonest), Cells: []working.Cell{
			s.run.JobsCell(a.Job), countCell(q.Operations[a.Operation].Step + 1), s.machineCell(a.Machine),
			s.timeCell(q.beginning(a)), s.timeCell(a.Time), s.timeCell(q.event(a)),
		}}
	})
	return table
}

// machineChoice gives a table where an operation has more machines than one.
func (s *builder) machineChoice(partial *evaluate.Partial, taken *model.Alternative, queue int) []working.Table {
	alternatives := partial.Operations[taken.Operation].Alternatives
	if len(alternatives) == 1 {
		return nil
	}
	table := working.Table{
		Title: "Where " + s.operationName(taken) + " ends first",
		Columns: []working.Column{
			working.Words("machine"), working.Numbers("start"), working.Numbers("p"), working.Numbers("end"),
		},
		Note: "A tie goes to the shorter p, and then to " + s.run.MachineName(queue) + " or the first.",
	}
	table.Fill(len(alternatives), taken.ID-alternatives[0].ID, func(i int) working.Row {
		a := &alternatives[i]
		return working.Row{Mark: chosenIf(a.ID == taken.ID), Cells: []working.Cell{
			s.machineCell(a.Machine), s.timeCell(partial.Start(a)), s.timeCell(a.Time), s.timeCell(partial.End(a)),
		}}
	})
	return []working.Table{table}
}

// assignment says which machine takes an operation from which queue.
func (s *builder) assignment(a *model.Alternative, queue int) string {
	if a.Machine == queue {
		return s.run.MachineName(queue) + " takes " + s.operationName(a)
	}
	return fmt.Sprintf("%s passes %s to %s", s.run.MachineName(queue), s.operationName(a), s.run.MachineName(a.Machine))
}

func (s *builder) explainOperation(a *model.Alternative, text string) {
	s.run.Explain(text, evaluate.ListedEntry(a.ID))
}

func (s *builder) operationName(a *model.Alternative) string {
	p := s.run.Problem
	if len(p.Route(a.Job)) == 1 {
		return s.name(a.Job)
	}
	return fmt.Sprintf("%s's step %d", s.name(a.Job), p.Operations[a.Operation].Step+1)
}

func (s *builder) machineCell(machine int) working.Cell {
	return working.Text(s.run.MachineName(machine))
}
