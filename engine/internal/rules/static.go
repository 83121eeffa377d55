package rules

import (
	"math"

	"github.com/schedtui/schedtui/engine/internal/scaled"
	"github.com/schedtui/schedtui/engine/internal/search"
)

const (
	smith   = `Smith, "Various optimizers for single-stage production"`
	jackson = `Jackson, "Scheduling a production line to minimize maximum tardiness"`
	pinedo  = `Pinedo, "Scheduling: theory, algorithms, and systems"`
)

func onOneMachine(text string, aggregate scaled.Aggregate, measures ...scaled.Measure) (theorems []theorem) {
	for _, measure := range measures {
		theorems = append(theorems, theorem{criterion: scaled.Criterion{Aggregate: aggregate, Measure: measure}, machines: 1, text: text})
	}
	return theorems
}

// sorted builds the order of a time that each job has, from least to greatest or, with sign −1, the other way.
func sorted(reason string, sign int64, time func(p *scaled.Problem, job int) int64) func(*search.Run, *sheet) {
	return func(run *search.Run, s *sheet) {
		p := run.Problem
		for _, job := range p.OrderBy(func(job int) int64 { return sign * time(p, job) }) {
			s.next("%s next · "+reason+", %s", job, inUnits(p, time(p, job)))
		}
	}
}

func release(p *scaled.Problem, job int) int64 { return p.Release[job] }
func work(p *scaled.Problem, job int) int64    { return p.Work[job] }
func due(p *scaled.Problem, job int) int64     { return p.Due[job] }
func slack(p *scaled.Problem, job int) int64   { return p.Due[job] - p.Work[job] }

// The rules that sort the jobs once.
var (
	FIFO = register(&Rule{
		Method:   search.Method{ID: "fifo", Name: "First in, first out", About: "By release date; with none, the input order.", Source: pinedo},
		theorems: []theorem{{scaled.Makespan, 1, true, "FIFO never leaves the machine idle while a job waits, so its makespan is optimal"}},
		build:    sorted("released first", 1, release),
	})
	SPT = register(&Rule{
		Method:   search.Method{ID: "spt", Name: "Shortest time first", About: "By processing time, shortest first.", Source: smith},
		theorems: onOneMachine("SPT is optimal for total completion time on one machine (Smith)", scaled.Total, scaled.C, scaled.F),
		build:    sorted("shortest time", 1, work),
	})
	LPT = register(&Rule{
		Method: search.Method{ID: "lpt", Name: "Longest time first", About: "By processing time, longest first.", Source: pinedo},
		build:  sorted("longest time", -1, work),
	})
	SWPT = register(&Rule{
		Method:   search.Method{ID: "swpt", Name: "Smith's ratio", About: "By processing time over weight, least first.", Source: smith},
		theorems: onOneMachine("SWPT is optimal for weighted completion time on one machine (Smith)", scaled.WeightedTotal, scaled.C, scaled.F),
		build:    smithsRatio,
	})
	EDD = register(&Rule{
		Method:   search.Method{ID: "edd", Name: "Earliest due date", About: "By due date, earliest first.", Source: jackson},
		needs:    dueDates,
		theorems: onOneMachine("EDD is optimal for maximum lateness and tardiness on one machine (Jackson)", scaled.Max, scaled.L, scaled.T),
		build:    sorted("earliest due date", 1, due),
	})
	MST = register(&Rule{
		Method:   search.Method{ID: "mst", Name: "Minimum slack time", About: "By due date less processing time, least first.", Source: pinedo},
		needs:    dueDates,
		theorems: onOneMachine("MST is optimal for maximum earliness on one machine that is never idle (Hoogeveen)", scaled.Max, scaled.E),
		build:    sorted("least slack", 1, slack),
	})
)

func smithsRatio(run *search.Run, s *sheet) {
	p, weight := run.Problem, run.Problem.Weights[scaled.C]
	for _, job := range p.Order(func(a, b int) int { return scaled.CompareRatios(p.Work[a], weight[a], p.Work[b], weight[b]) }) {
		s.next("%s next · least p/w, %s", job, inUnits(p, p.Work[job])/(float64(weight[job])/math.Pow10(p.WeightPlaces)))
	}
}
