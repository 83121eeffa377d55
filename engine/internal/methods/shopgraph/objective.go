package shopgraph

import (
	"math"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/internal/feature"
)

// terms are those of one regular sum: a cost for each job and the factors of the other terms.
type terms struct {
	rates                  []evaluate.Rate
	cmax, lmax, tmax, sumS int64
	// isConvex says that the value is convex in the operations' times, so that the flows bound what a move does.
	isConvex bool
}

func newTerms(problem *model.Problem, costs *evaluate.Costs) terms {
	o := terms{rates: costs.Rates[0], isConvex: !problem.Uses(model.U) && !problem.Features.Has(feature.Downtime)}
	if o.rates == nil {
		o.rates = make([]evaluate.Rate, problem.N)
	}
	for _, term := range problem.Sums[0].Terms {
		switch {
		case term.Measure == model.S:
			o.sumS += term.Factor
		case term.Aggregate != model.Max:
		case term.Measure == model.C:
			o.cmax += term.Factor
		case term.Measure == model.L:
			o.lmax += term.Factor
		case term.Measure == model.T:
			o.tmax += term.Factor
		}
	}
	return o
}

func (o *terms) maxima() int64 { return o.cmax + o.lmax + o.tmax }

// slope is what a unit of delay adds to a job's cost, apart from its becoming late.
func slope(rate *evaluate.Rate, completion int64) int64 {
	if completion > rate.Due {
		return rate.C + rate.T
	}
	return rate.C
}

// An extreme is a maximum over the jobs, with the last operation of a job that has it.
type extreme struct {
	value     int64
	operation int32
}

func (g *graph) extremes() (makespan, lateness extreme) {
	makespan.value, lateness.value = math.MinInt64, math.MinInt64
	for job, due := range g.Due {
		last := g.lastOf(job)
		end := g.nodes[last].end
		if end > makespan.value {
			makespan = extreme{value: end, operation: last}
		}
		if end-due > lateness.value {
			lateness = extreme{value: end - due, operation: last}
		}
	}
	g.work += 2 * g.N
	return makespan, lateness
}

// evaluate gives the objective's value, once the totals are right.
func (g *graph) evaluate() int64 {
	value := g.jobCosts + g.sumS*g.setups
	if g.maxima() == 0 {
		return value
	}
	makespan, lateness := g.extremes()
	return value + g.cmax*makespan.value + g.lmax*lateness.value + g.tmax*max(0, lateness.value)
}

// seedFlows gives each job's last operation what its delay costs. A job that counts for being late has some flow too.
func (g *graph) seedFlows() {
	for job := range g.rates {
		rate, n := &g.rates[job], &g.nodes[g.lastOf(job)]
		n.flow = slope(rate, n.end)
		if n.end > rate.Due {
			n.flow += rate.U
		}
	}
	if g.maxima() == 0 {
		return
	}
	makespan, lateness := g.extremes()
	g.nodes[makespan.operation].flow += g.cmax
	g.nodes[lateness.operation].flow += g.lmax
	if lateness.value > 0 {
		g.nodes[lateness.operation].flow += g.tmax
	}
}
