package rules

import (
	"slices"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

const (
	smith   = `Smith, "Various optimizers for single-stage production"`
	jackson = `Jackson, "Scheduling a production line to minimize maximum tardiness"`
	pinedo  = `Pinedo, "Scheduling: theory, algorithms, and systems"`
)

func onOneMachine(text string, aggregate model.Aggregate, measures ...model.Measure) (theorems []theorem) {
	for _, measure := range measures {
		criterion := model.Criterion{Aggregate: aggregate, Measure: measure}
		theorems = append(theorems, theorem{criterion: criterion, supports: feature.OneMachine, text: text})
	}
	return theorems
}

// sorted builds the order of a time that each job has, from least to greatest or, with sign −1, the other way.
func sorted(sign int64, time func(p *search.Problem, job int) int64) func(*search.Run, *builder) {
	return func(run *search.Run, s *builder) {
		p := run.Problem
		for _, job := range p.OrderBy(func(job int) int64 { return sign * time(p, job) }) {
			s.next(job)
		}
	}
}

func release(p *search.Problem, job int) int64 { return p.Release[job] }
func work(p *search.Problem, job int) int64    { return p.Work[job] }
func due(p *search.Problem, job int) int64     { return p.Due[job] }
func slack(p *search.Problem, job int) int64   { return p.Due[job] - p.Work[job] }

// The rules that sort the jobs once.
var (
	FIFO = register(&Rule{
		Method: search.Method{
			ID:       "fifo",
			Name:     "First in, first out",
			Supports: everyShop,
			About:    "By release date, or by arrival in a machine's queue; with neither, the input order.",
			Source:   pinedo,
		},
		theorems: []theorem{{
			criterion: model.Makespan,
			supports:  feature.OneMachine | feature.ReleaseDates,
			text:      "FIFO never leaves the machine idle while a job waits, so its makespan is optimal",
		}},
		build:    sorted(1, release),
		priority: byTimeOf("first to arrive", 1, arrival, arrivalTime),
	})
	SPT = register(&Rule{
		Method: search.Method{
			ID:       "spt",
			Name:     "Shortest time first",
			Supports: everyShop,
			About:    "By processing time, shortest first.",
			Source:   smith,
		},
		theorems: slices.Concat(
			totalCompletion(feature.OneMachine, "SPT is optimal for total completion time on one machine (Smith)"),
			totalCompletion(feature.IdenticalMachines,
				"SPT is optimal for total completion time on identical machines (Conway, Maxwell and Miller)")),
		build:    sorted(1, work),
		priority: byTimeOf("shortest time", 1, operationTime, processingTime),
	})
	LPT = register(&Rule{
		Method: search.Method{
			ID:       "lpt",
			Name:     "Longest time first",
			Supports: everyShop,
			About:    "By processing time, longest first.",
			Source:   pinedo,
		},
		build:     sorted(-1, work),
		priority:  byTimeOf("longest time", -1, operationTime, processingTime),
		guarantee: grahamsRatio,
	})
	MWKR = register(&Rule{
		Method: search.Method{
			ID:       "mwkr",
			Name:     "Most work remaining",
			Supports: everyShop,
			About:    "By the work that the job has left, most first. With one job order that is its total time.",
			Source:   `Conway, Maxwell and Miller, "Theory of scheduling"`,
			Suits: func(p *search.Problem) bool {
				return p.HasRoutes() && p.Features&feature.Parallel == 0 && p.Only(model.Makespan)
			},
		},
		build:    sorted(-1, work),
		priority: byTimeOf("most work remaining", -1, remainingWork, workLeft),
	})
	SWPT = register(&Rule{
		Method: search.Method{
			ID:       "swpt",
			Name:     "Smith's ratio",
			Supports: everyShop,
			About:    "By processing time over weight, least first.",
			Source:   smith,
		},
		theorems: onOneMachine("SWPT is optimal for weighted completion time on one machine (Smith)",
			model.WeightedTotal, model.C, model.F),
		build:    smithsRatio,
		priority: leastTimePerWeight,
	})
	EDD = register(&Rule{
		Method: search.Method{
			ID:       "edd",
			Name:     "Earliest due date",
			Supports: everyShop,
			About:    "By due date, earliest first.",
			Source:   jackson,
		},
		needsDueDates: true,
		theorems: onOneMachine("EDD is optimal for maximum lateness and tardiness on one machine (Jackson)",
			model.Max, model.L, model.T),
		build:    sorted(1, due),
		priority: byTimeOf("earliest due date", 1, jobDue, dueDate),
	})
	MST = register(&Rule{
		Method: search.Method{
			ID:       "mst",
			Name:     "Minimum slack time",
			Supports: everyShop,
			About:    "By due date less the work that the job has left, least first.",
			Source:   pinedo,
		},
		needsDueDates: true,
		theorems: onOneMachine(
			"MST is optimal for maximum earliness on one machine that is never idle (Hoogeveen)",
			model.Max, model.E),
		build:    sorted(1, slack),
		priority: leastSlack,
	})
)

func smithsRatio(run *search.Run, s *builder) {
	p := run.Problem
	weight := run.Problem.Weights[model.C]
	byRatio := func(a, b int) int { return model.CompareRatios(p.Work[a], weight[a], p.Work[b], weight[b]) }
	for _, job := range run.Order(byRatio) {
		s.next(job)
	}
}
