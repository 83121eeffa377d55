package exact

import (
	"fmt"
	"math"

	"github.com/schedtui/schedtui/engine/internal/bound"
	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
	"github.com/schedtui/schedtui/internal/working"
)

func timeText(run *search.Run, time int64) string {
	return model.Sum{Places: run.Problem.TimePlaces}.Text(time)
}

func timeCell(run *search.Run, time int64) working.Cell { return working.Text(timeText(run, time)) }

func valueCell(run *search.Run, v model.Vector) working.Cell { return working.Text(run.Describe(v)) }

// boundTables say how the visited node's bound comes about, or a leaf's value.
func (t *tree) boundTables(visit search.Visit) []working.Table {
	if visit.State == working.Leaf {
		return []working.Table{t.leafTable()}
	}
	prefix := &t.levels[visit.Depth].Prefix
	table, value := t.relaxationTable(prefix, visit.Depth)
	table.Title = "Bound of the root"
	if visit.Depth > 0 {
		table.Title = "Bound of " + t.prefixText(visit.Depth)
	}
	switch bound := t.run.Describe(*visit.Bound); {
	case value == *visit.Bound:
	case visit.Depth == 0 && hasJacksonsBound(t.run.Problem):
		table.Note = "Run the released job that is due first, and interrupt it for a more urgent one: that gives " +
			bound + ". The table has the weaker bound of the other nodes."
	case t.bounder.After(prefix, t.placed) == *visit.Bound || visit.Depth == 0:
		table.Note += " A stronger relaxation gives " + bound + "."
	default:
		table.Note += " The bounds above this node raise it to " + bound + "."
	}
	return []working.Table{table}
}

// hasJacksonsBound reports whether the root's bound is that of the preemptive schedule.
func hasJacksonsBound(p *search.Problem) bool {
	isLateness := p.Only(model.Criterion{Aggregate: model.Max, Measure: model.L}) ||
		p.Only(model.Criterion{Aggregate: model.Max, Measure: model.T})
	return isLateness && p.Features == feature.OneMachine|feature.ReleaseDates
}

// relaxationTable gives the most detailed account that there is, and the bound that follows from it.
func (t *tree) relaxationTable(prefix *evaluate.Prefix, depth int) (working.Table, model.Vector) {
	run, sums := t.run, t.run.Problem.Sums
	if b, isOurs := t.bounder.(*bound.Bounder); isOurs && len(sums) == 1 && len(sums[0].Terms) == 1 {
		term := sums[0].Terms[0]
		if term.Criterion == model.Makespan {
			return loadTable(run, b.Loads(prefix, t.placed), term.Factor)
		}
		if account := b.Account(prefix, t.placed, term.Criterion); account.Jobs != nil {
			return t.accountTable(account, prefix, depth)
		}
	}
	soFar := t.costSoFar(prefix, depth)
	whole := t.bounder.After(prefix, t.placed)
	var rest model.Vector
	for k := range rest {
		rest[k] = whole[k] - soFar[k]
	}
	note := "Each criterion is bounded on its own."
	if _, isMotairs := t.bounder.(*bound.Motair); isMotairs {
		note = "The rest adds its sumC by SPT, its Tmax by EDD and its Emax by MST."
	}
	return working.Table{
		Columns: []working.Column{working.Words("part"), working.Numbers("value")},
		Rows: []working.Row{
			{Cells: []working.Cell{working.Text("the jobs so far"), valueCell(run, soFar)}},
			{Cells: []working.Cell{working.Text("the rest adds at least"), valueCell(run, rest)}},
			{Cells: []working.Cell{working.Text("in all"), valueCell(run, whole)}, Mark: working.Chosen},
		},
		Note: note,
	}, whole
}

func (t *tree) costSoFar(prefix *evaluate.Prefix, depth int) model.Vector {
	if depth == 0 {
		return model.Vector{}
	}
	return t.run.Costs.Vector(prefix)
}

// loadTable gives each machine's bound on the makespan, and the largest.
func loadTable(run *search.Run, loads []bound.Task, factor int64) (working.Table, model.Vector) {
	table := working.Table{Columns: []working.Column{
		working.Words("machine"), working.Numbers("start"), working.Numbers("work"), working.Numbers("tail"),
		working.Numbers("sum"),
	}}
	end := func(load bound.Task) int64 { return load.Head + load.Time + load.Tail }
	busiest := 0
	for k, load := range loads {
		if end(load) > end(loads[busiest]) {
			busiest = k
		}
	}
	table.Fill(len(loads), busiest, func(k int) working.Row {
		return working.Row{Mark: chosenIf(k == busiest), Cells: []working.Cell{
			working.Text(run.MachineName(k)), timeCell(run, loads[k].Head), timeCell(run, loads[k].Time),
			timeCell(run, loads[k].Tail), timeCell(run, end(loads[k])),
		}}
	})
	value := model.Vector{factor * end(loads[busiest])}
	table.Note = fmt.Sprintf("The largest gives %s: the free jobs' earliest start, their work, "+
		"and the least that one has left after it.", run.Describe(value))
	return table, value
}

func chosenIf(isChosen bool) working.Mark {
	if isChosen {
		return working.Chosen
	}
	return working.Unmarked
}

func (t *tree) accountTable(a bound.Account, prefix *evaluate.Prefix, depth int) (working.Table, model.Vector) {
	run, p := t.run, t.run.Problem
	term := p.Sums[0].Terms[0]
	isPaired := a.Relaxation == bound.PairedDates
	splitsWeights := isPaired && term.Aggregate == model.WeightedTotal
	table := working.Table{Columns: []working.Column{working.Words("free"), working.Numbers("end")}}
	if isPaired {
		table.Columns = []working.Column{working.Words("by SPT"), working.Numbers("end"), working.Words("by EDD")}
	}
	if splitsWeights {
		table.Columns = append(table.Columns, working.Numbers("if next"))
	}
	if p.UsesDueDates() {
		table.Columns = append(table.Columns, working.Numbers("due"))
	}
	table.Columns = append(table.Columns, working.Numbers("cost"))
	if term.Aggregate == model.Max {
		table.Columns[len(table.Columns)-1].Heading = "lateness"
	}
	table.Fill(len(a.Jobs), 0, func(i int) working.Row {
		e := a.Jobs[i]
		cells := []working.Cell{run.JobsCell(e.Job), timeCell(run, e.End)}
		if isPaired {
			cells = []working.Cell{run.JobsCell(e.Shortest), timeCell(run, e.End), run.JobsCell(e.Job)}
		}
		if splitsWeights {
			cells = append(cells, timeCell(run, e.Alone))
		}
		if p.UsesDueDates() {
			cells = append(cells, timeCell(run, p.Due[e.Job]))
		}
		return working.Row{Cells: append(cells, valueCell(run, model.Vector{term.Factor * e.Cost}))}
	})
	value, arithmetic := t.addUp(a, t.costSoFar(prefix, depth)[0], depth)
	table.Note = arithmetic + " " + relaxationText(p, a.Relaxation)
	return table, model.Vector{value}
}

// addUp joins the cost so far and the least for the rest.
func (t *tree) addUp(a bound.Account, soFar int64, depth int) (value int64, arithmetic string) {
	sum := t.run.Problem.Sums[0]
	term := sum.Terms[0]
	if term.Aggregate.IsTotal() {
		rest := term.Factor * a.Total()
		return soFar + rest, fmt.Sprintf("%s so far + %s for the rest = %s.",
			sum.Text(soFar), sum.Text(rest), sum.Text(soFar+rest))
	}
	rest := int64(math.MinInt64)
	for _, e := range a.Jobs {
		rest = max(rest, term.Factor*e.Cost)
	}
	if term.Measure == model.T {
		rest = max(rest, 0)
	}
	if depth == 0 {
		return rest, fmt.Sprintf("The largest gives %s.", sum.Text(rest))
	}
	return max(soFar, rest), fmt.Sprintf("max(%s so far, %s for the rest) = %s.",
		sum.Text(soFar), sum.Text(rest), sum.Text(max(soFar, rest)))
}

func relaxationText(p *search.Problem, relaxation bound.Relaxation) string {
	isWeighted := p.Sums[0].Terms[0].Aggregate == model.WeightedTotal
	where := ""
	if p.M > 1 {
		where = " on the busiest machine, with no wait after it"
	}
	switch {
	case relaxation == bound.EarliestDue && p.M > 1:
		return "The rest go by EDD" + where + "; a due date there is less the work after it."
	case relaxation == bound.EarliestDue:
		return "The rest go by EDD without a pause, but none ends sooner than if it came next."
	case relaxation == bound.ShortestFirst && isWeighted:
		return "The rest go by least p/w" + where + "."
	case relaxation == bound.ShortestFirst:
		return "The rest go by SPT" + where + "."
	case relaxation == bound.PairedDates && isWeighted:
		return "The k-th due date meets the k-th end by SPT" + where +
			". Cost = least w × tardiness at that end + (w − least w) × tardiness if next."
	case relaxation == bound.PairedDates:
		return "The k-th due date meets the k-th end by SPT" + where + "."
	}
	return "Each free job ends as if it came next."
}

// leafTable gives the value of a whole schedule as it grows.
func (t *tree) leafTable() working.Table {
	run, jobs := t.run, t.path.Sequence
	table := working.Table{
		Title:   "Value of " + t.prefixText(len(jobs)),
		Columns: []working.Column{working.Words("job"), working.Numbers("end"), working.Numbers("value so far")},
	}
	table.Fill(len(jobs), len(jobs)-1, func(place int) working.Row {
		prefix := &t.levels[place+1].Prefix
		return working.Row{Mark: chosenIf(place+1 == len(jobs)), Cells: []working.Cell{
			run.JobsCell(jobs[place]), timeCell(run, prefix.Free[run.Problem.M-1]),
			valueCell(run, run.Costs.Vector(prefix)),
		}}
	})
	return table
}
