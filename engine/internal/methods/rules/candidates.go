package rules

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/internal/working"
)

// A candidate is a task that a rule could take, ranked at one moment.
type candidate struct {
	task
	choice
	step       int // of its job, from 0
	now, setup int64
}

func (p *priority) rank(entrant int, t task, now, setup int64) candidate {
	x := p.index(t)
	own, _, _ := x.at(float64(now))
	c := candidate{task: t, choice: choice{entrant: entrant, index: own, own: own}, now: now, setup: setup}
	if p.withSetup != nil {
		c.index = p.withSetup(own, setup)
	}
	return c
}

// A decision holds the candidates of one step: the one chosen, and then the others by their priority.
type decision struct {
	rationale
	candidates []candidate
}

func (p *priority) decision(candidates []candidate, chosen int) decision {
	slices.SortFunc(candidates, func(a, b candidate) int {
		return cmp.Or(cmp.Compare(a.index, b.index), cmp.Compare(a.own, b.own), a.entrant-b.entrant)
	})
	at := slices.IndexFunc(candidates, func(c candidate) bool { return c.entrant == chosen })
	first := candidates[at]
	copy(candidates[1:], candidates[:at])
	candidates[0] = first
	return decision{rationale: p.rationale(), candidates: candidates}
}

// account gives the reason for the choice, with its number.
func (d decision) account() string {
	return fmt.Sprintf("%s, %s%s", d.reason, d.value.of(d.candidates[0]), d.tie())
}

const tieToFirstListed = " · tie: first listed"

// tie says how a tie was broken, if there was one.
func (d decision) tie() string {
	if len(d.candidates) == 1 {
		return ""
	}
	chosen, next := d.candidates[0], d.candidates[1]
	isNear := d.isRounded && math.Abs(chosen.index-next.index) < 1e-12*max(1, math.Abs(chosen.index))
	switch {
	case chosen.index != next.index && !isNear:
		return ""
	case d.secondReason != "" && chosen.own != next.own:
		return " · tie: " + d.secondReason
	case chosen.entrant > next.entrant:
		return " · tie: by rounding"
	}
	return tieToFirstListed
}

// showDecision gives the table of candidates, and then any others. The clock says what t is.
func (s *builder) showDecision(d decision, title, clock string, others ...working.Table) {
	table := working.Table{Title: title, Columns: []working.Column{working.Words("job")}}
	if hasSteps(s.run.Problem) {
		table.Columns = append(table.Columns, working.Numbers("step"))
	}
	table.Columns = append(table.Columns, d.columns()...)
	table.Note = d.note(fmt.Sprintf("t = %s%s.", s.time(d.candidates[0].now), clock))
	table.Fill(len(d.candidates), 0, func(i int) working.Row {
		c := d.candidates[i]
		cells := []working.Cell{s.run.JobsCell(c.job)}
		if hasSteps(s.run.Problem) {
			cells = append(cells, countCell(c.step+1))
		}
		for _, q := range d.quantities() {
			cells = append(cells, working.Text(q.of(c)))
		}
		return working.Row{Cells: cells, Mark: chosenIf(i == 0)}
	})
	s.run.ShowTables(slices.Concat([]working.Table{table}, others, d.origin)...)
}

// Sentences joins those that are not empty.
func Sentences(all ...string) string {
	return strings.Join(slices.DeleteFunc(all, func(sentence string) bool { return sentence == "" }), " ")
}

func (s *builder) lineClock() string {
	return ", when " + s.run.MachineName(0) + " is free"
}

// explainNext gives the reason for the job that a rule has just appended, where nothing constrains the order.
func (s *builder) explainNext(job int) {
	p, priority := s.run.Problem, s.priority(s.run)
	isPlaced := make([]bool, p.N)
	now := int64(0)
	for _, earlier := range s.Sequence[:len(s.Sequence)-1] {
		isPlaced[earlier] = true
		now = max(now, p.Release[earlier]) + p.Times(earlier)[0]
	}
	var candidates []candidate
	for other := range p.N {
		if !isPlaced[other] {
			candidates = append(candidates, priority.rank(other, wholeJob(p.Shop, other, p.Release[other]), now, 0))
		}
	}
	d := priority.decision(candidates, job)
	s.run.Explain(s.name(job)+" next · "+d.account(), job)
	s.showDecision(d, fmt.Sprintf("Candidates for place %d", len(s.Sequence)), s.lineClock())
}

// explainLine gives the reason for the job that a line takes under constraints, before it is placed.
func (s *builder) explainLine(q *lineQueue, job int) {
	var candidates []candidate
	for other := range q.N {
		if q.waiting.has(other) {
			t := wholeJob(q.Shop, other, q.Ready(other))
			candidates = append(candidates, q.priority.rank(other, t, q.waiting.now(), q.setupOf(other)))
		}
	}
	d := q.priority.decision(candidates, job)
	s.run.Explain(s.name(job)+" next · "+d.account()+s.afterSetup(d, q.setupOf(job)), job)
	title := fmt.Sprintf("Candidates for place %d", len(q.Jobs)+1)
	if q.priority.withSetup != nil {
		title += ": the jobs that have arrived"
	} else if q.After != nil {
		title += ": their predecessors are placed"
	}
	s.showDecision(d, title, s.lineClock())
}

// afterSetup ends an explanation with the set-up, if there is one that the reason has not given.
func (s *builder) afterSetup(d decision, setup int64) string {
	if setup == 0 || d.secondReason != "" {
		return ""
	}
	return " · set-up " + s.time(setup)
}
