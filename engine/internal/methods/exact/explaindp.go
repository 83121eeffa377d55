package exact

import (
	"fmt"
	"math/bits"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/internal/working"
)

// A term is an order of some jobs with one more at its end, which competes for a place in a set.
type term struct {
	link int64
	into set // before its layer is finished
}

// explainSet tells of the last set of a table, which has just been filled in from the known ones.
func (d *program) explainSet(table []set, known map[uint64]set) {
	s := table[len(table)-1]
	var terms []term
	for _, last := range jobsIn(s.jobs) {
		terms = append(terms, d.termsOf(known[s.jobs&^(1<<last)], last, s)...)
	}
	order, value := d.bestOrder(s)
	last := order[len(order)-1]
	d.run.Explain(fmt.Sprintf("f(%s) = %s, with %s last",
		d.run.JobsCell(jobsIn(s.jobs)...).Text, d.run.Describe(value), d.run.JobName(last)), last)
	d.run.ShowSequence(order)
	sets := d.setsTable(table, []int{len(table) - 1})
	sets.Title = "The best order of each set"
	d.run.ShowTables(sets, d.termsTable(terms))
}

// explainGrowth tells of a set that has just been extended into the next layer.
func (d *program) explainGrowth(from set, next []set, index map[uint64]int) {
	var terms []term
	var jobs, reached []int
	for job := range d.candidates(from) {
		i := index[from.jobs|1<<job]
		jobs = append(jobs, job)
		reached = append(reached, i)
		terms = append(terms, d.termsOf(from, job, next[i])...)
	}
	name := "the empty set"
	if from.jobs != 0 {
		name = "the set " + d.run.JobsCell(jobsIn(from.jobs)...).Text
	}
	d.run.Explain(name+" grows by each job that may come next: "+d.run.JobsCell(jobs...).Text, jobs...)
	sets := d.setsTable(next, reached)
	sets.Title = "Sets of " + words.Count(len(d.trail)+1, "job") + ", with the best so far"
	sets.Note += " Orders that a bound or a dominance rule has dropped are not tried."
	d.run.ShowTables(sets, d.termsTable(terms))
}

// explainLayer adds what the bounds have made of a layer to the step that completed it.
func (d *program) explainLayer(reached, left int) {
	if d.run.Explaining() && left < reached {
		d.run.ExplainFurther(fmt.Sprintf("by their bounds, %d of the %d sets of this size cannot beat what is known",
			reached-left, reached))
	}
}

func (d *program) termsOf(from set, job int, into set) (terms []term) {
	for order := range slices.Chunk(from.orders, d.width) {
		terms = append(terms, term{link: order[d.width-1] + int64(job), into: into})
	}
	return terms
}

// orderOf follows a link of a set whose layer is not finished.
func (d *program) orderOf(s set, link int64) []int {
	return append(d.sequence(bits.OnesCount64(s.jobs)-1, int(link>>6)), int(link&63))
}

// valueOf also gives the end of the order's last job.
func (d *program) valueOf(order []int) (value model.Vector, end int64) {
	if len(order) == 0 {
		return value, 0
	}
	prefix := evaluate.NewPrefix(d.run.Problem.M)
	for _, job := range order {
		d.run.Costs.Append(&prefix, &prefix, job)
	}
	return d.run.Costs.Vector(&prefix), prefix.Free[len(prefix.Free)-1]
}

func (d *program) bestOrder(s set) (best []int, least model.Vector) {
	for record := range slices.Chunk(s.orders, d.width) {
		order := d.orderOf(s, record[d.width-1])
		if value, _ := d.valueOf(order); best == nil || value.Less(&least) {
			best, least = order, value
		}
	}
	return best, least
}

func (d *program) setsTable(sets []set, marked []int) working.Table {
	run := d.run
	table := working.Table{
		Columns: []working.Column{
			working.Words("set"), working.Numbers("f"), working.Words("last"), working.Words("order"),
		},
		Note: recurrence(run.Problem),
	}
	table.Fill(len(sets), slices.Max(marked), func(i int) working.Row {
		order, value := d.bestOrder(sets[i])
		return working.Row{Mark: chosenIf(slices.Contains(marked, i)), Cells: []working.Cell{
			run.JobsCell(jobsIn(sets[i].jobs)...), valueCell(run, value), run.JobsCell(order[len(order)-1]),
			run.JobsCell(order...),
		}}
	})
	return table
}

func recurrence(p *search.Problem) string {
	switch isPlain := p.Features.Within(feature.OneMachine) && len(p.Sums) == 1; {
	case isPlain && isTotal(p.Sums[0]):
		return "f(S) = min over j in S of f(S − j) + the cost of j when it ends at p(S)."
	case isPlain && isMaximum(p.Sums[0]):
		return "f(S) = min over j in S of max(f(S − j), the cost of j when it ends at p(S))."
	}
	return "Each order kept for S − j is followed by j. S keeps those that no other beats in every cost and " +
		"in when the machines are free, and f is the best value among them."
}

func (d *program) termsTable(terms []term) working.Table {
	run := d.run
	table := working.Table{
		Title: "The terms compared",
		Columns: []working.Column{
			working.Words("first"), working.Numbers("value"), working.Words("last"), working.Numbers("end"),
			working.Numbers("in all"),
		},
	}
	isKept := func(t term) bool {
		for record := range slices.Chunk(t.into.orders, d.width) {
			if record[d.width-1] == t.link {
				return true
			}
		}
		return false
	}
	table.Fill(len(terms), 0, func(i int) working.Row {
		order := d.orderOf(terms[i].into, terms[i].link)
		first, last := order[:len(order)-1], order[len(order)-1]
		value, end := d.valueOf(order)
		cells := []working.Cell{{}, {}, run.JobsCell(last), timeCell(run, end), valueCell(run, value)}
		if len(first) > 0 {
			before, _ := d.valueOf(first)
			cells[0], cells[1] = run.JobsCell(first...), valueCell(run, before)
		}
		return working.Row{Cells: cells, Mark: chosenIf(isKept(terms[i]))}
	})
	return table
}
