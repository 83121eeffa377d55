// Package tour solves the problems that are a travelling salesman's, in which what a job adds to the objective depends
// only on the job before it.
package tour

import (
	"errors"
	"fmt"

	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// Method is for the makespan of a no-wait flow shop or of one machine, and for the total set-up time of one job order.
var Method = &search.Method{
	ID:     "tour",
	Name:   "Travelling salesman",
	Family: search.Hybrids,
	About: "For no-wait and set-ups, where a job's cost depends only on the one before: bounds by an assignment, " +
		"breeds tours from each other's arcs, and branches on subtours.",
	Source: `Nagata and Soler, "A new genetic algorithm for the asymmetric traveling salesman problem"; ` +
		`Carpaneto and Toth, "Some new branching and bounding criteria for the asymmetric travelling salesman problem"`,
	Supports:     supports,
	RouteRefusal: "tour builds one job order for all machines, and here each has its own: use auto or sa",
	Parameters:   []*search.Parameter{firstSize, children, rules.StartParameter},
	Gauges:       []*search.Gauge{sizeGauge, spreadGauge},
	Batch:        5,
	Operations:   Operations,
	IgnoresScore: true,
	Check:        func(p *search.Problem, _ search.Values) error { return check(p) },
	Suits:        func(p *search.Problem) bool { return p.IsConstrained() && Applies(p) },
	Search: func(run *search.Run) {
		rules.EvaluateChosenStart(run)
		rules.Quick(run)
		Solve(run)
	},
}

const (
	supports = feature.JobOrder | feature.NoWait | feature.Setups
	// The distances take the square of the jobs in memory, and the assignment up to their cube in time.
	mostJobs    = 2000
	largestSize = 500
)

var (
	firstSize = &search.Parameter{
		Name: "population", Label: "tours", Default: 16, Min: 2, Max: largestSize, Whole: true, Scale: search.Log,
		Fixed: true, Help: "The tours in the first population. When one stops improving, the next is twice as large.",
	}
	children = &search.Parameter{
		Name: "children", Label: "children", Default: 20, Min: 1, Max: 100, Whole: true, Scale: search.Log,
		Help: "The most children that are tried of two parents.",
	}
	sizeGauge   = &search.Gauge{Name: "tours", Help: "The size of the population."}
	spreadGauge = &search.Gauge{Name: "above best", Help: "How much worse the mean tour is than the best."}

	totalSetup = model.Criterion{Aggregate: model.Total, Measure: model.S}
)

// Applies reports whether Solve can run.
func Applies(p *search.Problem) bool { return p.Features.Within(supports) && check(p) == nil }

// Operations is about the work of one child.
func Operations(p *search.Problem) float64 { return float64(200 + 15*p.N) }

func check(p *search.Problem) error {
	isChain := p.Features == feature.FlowShop|feature.NoWait || p.Features.Within(feature.OneMachine|feature.Setups)
	switch {
	case !p.Only(totalSetup) && (!isChain || !p.Only(model.Makespan)):
		return errors.New("tour minimises sumS, or without release dates the Cmax of one machine " +
			"or of a no-wait flow shop: use auto or sa")
	case p.N > mostJobs:
		return fmt.Errorf("tour takes up to %d jobs: use auto or sa", mostJobs)
	}
	return nil
}

// Solve searches until the stage ends or the best is proved. The run must have a schedule.
func Solve(run *search.Run) {
	s := newSolver(run)
	s.offerQuickTour()
	if !s.assign() {
		return
	}
	for size := run.Int(firstSize); run.HasBudget(); size = min(2*size, largestSize) {
		s.populate(size)
		s.evolve()
		if branches(run) && s.branch(nodesPerTour*size) {
			run.Prove()
			return
		}
	}
}

// branches says whether the tree is worth this thread's time. Of a large problem, half the threads only breed.
func branches(run *search.Run) bool {
	const few, many = 250, 600
	n := run.Problem.N
	return n <= few || n <= many && (run.Threads == 1 || run.Thread%2 == 1)
}

// nodesPerTour gives the tree about as much time as the population.
const nodesPerTour = 100
