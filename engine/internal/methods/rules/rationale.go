package rules

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
	"github.com/schedtui/schedtui/internal/working"
)

// A rationale is a priority as a textbook gives it.
type rationale struct {
	reason  string
	inputs  []quantity
	value   quantity
	formula string
	isTimed bool // the formula has t in it
	// isRounded says that indices which are equal on paper may differ in their last digit.
	isRounded bool
	// secondReason, if set, breaks a tie before the input order does.
	secondReason string
	origin       []working.Table // of the priority, where it was worked out beforehand
}

// A quantity is a column in a table of candidates.
type quantity struct {
	heading string
	legend  string // where the heading is not enough
	of      func(candidate) string
}

func (r rationale) quantities() []quantity { return append(slices.Clip(r.inputs), r.value) }

func (r rationale) columns() (columns []working.Column) {
	for _, q := range r.quantities() {
		columns = append(columns, working.Numbers(q.heading))
	}
	return columns
}

// note gives the formula and what its letters mean. The clock is a sentence about t.
func (r rationale) note(clock string) string {
	notes := []string{r.formula}
	if r.isTimed {
		notes = append(notes, clock)
	}
	for _, q := range r.quantities() {
		notes = append(notes, q.legend)
	}
	return Sentences(notes...)
}

func timeQuantity(p *search.Problem, heading string, time func(task) int64) quantity {
	return quantity{heading: heading, of: func(c candidate) string { return timeText(p, time(c.task)) }}
}

func processingTime(p *search.Problem) quantity {
	q := timeQuantity(p, "p", operationTime)
	varies := func(a model.Alternative) bool { return a.Time != p.Operations[a.Operation].Least }
	switch {
	case !p.HasRoutes() && p.M > 1:
		q.legend = "p is the job's total time."
	case p.HasRoutes() && slices.ContainsFunc(p.Alternatives, varies):
		q.legend = "p is the time on the quickest machine."
	}
	return q
}

func hasSteps(p *search.Problem) bool { return taskCount(p) > p.N }

func workLeft(p *search.Problem) quantity {
	if !hasSteps(p) {
		return processingTime(p)
	}
	q := timeQuantity(p, "work", remainingWork)
	q.legend = "Work is what the job has left, with this step."
	return q
}

func dueDate(p *search.Problem) quantity { return timeQuantity(p, "d", jobDue) }

func arrivalTime(p *search.Problem) quantity {
	if hasSteps(p) || p.After != nil {
		return timeQuantity(p, "arrival", arrival)
	}
	return timeQuantity(p, "r", arrival)
}

func weight(p *search.Problem, measure model.Measure) quantity {
	return quantity{heading: "w", of: func(c candidate) string { return weightText(p, p.Weights[measure][c.job]) }}
}

func setupTime(p *search.Problem) quantity {
	q := quantity{heading: "set-up", of: func(c candidate) string { return timeText(p, c.setup) }}
	if p.Features.Has(feature.FlowShop) {
		q.legend = "A set-up is the total on all machines."
	}
	return q
}

func slackRationale(p *search.Problem) rationale {
	work := workLeft(p)
	return rationale{
		reason:  "least slack",
		inputs:  []quantity{work, dueDate(p)},
		value:   quantity{heading: "slack", of: func(c candidate) string { return timeText(p, latestStart(c.task)-c.now) }},
		formula: fmt.Sprintf("slack = d − %s − t.", work.heading),
		isTimed: true,
	}
}

func timePerWeightRationale(p *search.Problem) rationale {
	ratio := func(c candidate) string { return search.Quotient(c.index * math.Pow10(p.WeightPlaces-p.TimePlaces)) }
	return rationale{
		reason: "least p/w",
		inputs: []quantity{processingTime(p), weight(p, model.C)},
		value:  quantity{heading: "p/w", of: ratio},
	}
}

func modifiedDueDateRationale(p *search.Problem) rationale {
	work := workLeft(p)
	modified := func(c candidate) string { return timeText(p, max(c.due, c.now+c.remaining)) }
	return rationale{
		reason:  "least modified due date",
		inputs:  []quantity{work, dueDate(p)},
		value:   quantity{heading: "modified", of: modified},
		formula: fmt.Sprintf("modified = max(d, t + %s).", work.heading),
		isTimed: true,
	}
}

func criticalRatioRationale(p *search.Problem) rationale {
	work := workLeft(p)
	return rationale{
		reason:  "least critical ratio",
		inputs:  []quantity{work, dueDate(p)},
		value:   quantity{heading: "ratio", of: func(c candidate) string { return search.Quotient(c.index) }},
		formula: fmt.Sprintf("ratio = (d − t) / %s.", work.heading),
		isTimed: true,
	}
}

func tardinessCostRationale(run *search.Run, k, horizon float64) rationale {
	p := run.Problem
	work := workLeft(p)
	inputs, numerator := []quantity{processingTime(p)}, "1"
	if hasSteps(p) {
		inputs = append(inputs, work)
	}
	inputs = append(inputs, dueDate(p))
	if run.Yes(useWeights) {
		inputs, numerator = append(inputs, weight(p, model.T)), "w"
	}
	slack := func(c candidate) string { return timeText(p, max(latestStart(c.task)-c.now, 0)) }
	return rationale{
		reason: "greatest index",
		inputs: append(inputs, quantity{heading: "slack", of: slack}),
		value:  quantity{heading: "index", of: func(c candidate) string { return search.Quotient(math.Exp(-c.index)) }},
		formula: fmt.Sprintf("index = %s/p × exp(−slack/H). slack = max(d − %s − t, 0). H = %s × mean p = %s.",
			numerator, work.heading, search.Quotient(k), search.Quotient(horizon/math.Pow10(p.TimePlaces))),
		isTimed:   true,
		isRounded: true,
	}
}

// discountedBySetup adds the factor of atcs to the rationale of atc.
func (r rationale) discountedBySetup(p *search.Problem, k, scale float64) rationale {
	r.inputs = append(r.inputs, setupTime(p))
	index, letters, _ := strings.Cut(r.formula, ". ")
	r.formula = fmt.Sprintf("%s × exp(−set-up/S). %s S = %s × mean set-up = %s.",
		index, letters, search.Quotient(k), search.Quotient(scale/math.Pow10(p.TimePlaces)))
	return r
}

// afterShortestSetup lets a rationale break the ties between set-ups.
func (r rationale) afterShortestSetup(p *search.Problem) rationale {
	return rationale{reason: "shortest set-up", inputs: []quantity{r.value}, value: setupTime(p), secondReason: r.reason}
}

func placeRationale(run *search.Run, jobs []int, note string) rationale {
	return rationale{
		reason: "earliest place in the rule's order",
		value:  quantity{heading: "place", of: func(c candidate) string { return search.Quotient(c.index) }},
		origin: []working.Table{{
			Title:   "The rule's order of jobs",
			Columns: []working.Column{working.Words("order")},
			Rows:    []working.Row{{Cells: []working.Cell{run.JobsCell(jobs...)}}},
			Note:    note,
		}},
	}
}

func alternateTimeRationale(p *search.Problem) rationale {
	other := func(c candidate) string {
		if c.index > 0 {
			return "none"
		}
		return timeText(p, c.remaining-c.time)
	}
	return rationale{
		reason:  "most left on the other machine",
		inputs:  []quantity{processingTime(p)},
		value:   quantity{heading: "other", of: other},
		formula: "Other is the job's time still to come on the other machine.",
	}
}
