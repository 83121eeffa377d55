package search

import (
	"slices"

	"github.com/schedtui/schedtui/engine/internal/scaled"
)

// A Paper is one of the five whose experiments can be rerun.
type Paper struct {
	ID, Citation string
	flowShop     bool
	objectives   [][]scaled.Criterion
}

func total(m scaled.Measure) scaled.Criterion {
	return scaled.Criterion{Aggregate: scaled.Total, Measure: m}
}
func peak(m scaled.Measure) scaled.Criterion {
	return scaled.Criterion{Aggregate: scaled.Max, Measure: m}
}
func weighted(m scaled.Measure) scaled.Criterion {
	return scaled.Criterion{Aggregate: scaled.WeightedTotal, Measure: m}
}

// The papers.
var (
	Motair = &Paper{
		ID: "motair", Citation: `Motair, "Hybridization simulated annealing algorithm in a single machine scheduling problem"`,
		objectives: [][]scaled.Criterion{{total(scaled.C), total(scaled.T), total(scaled.E)}},
	}
	NeamahKalaf = &Paper{
		ID: "neamah-kalaf", Citation: `Neamah and Kalaf, "A hybrid approach for efficiently solving multi-criteria scheduling problems on a single machine"`,
		objectives: [][]scaled.Criterion{{total(scaled.C), total(scaled.V), peak(scaled.E)}, {total(scaled.C), total(scaled.E), peak(scaled.T)}},
	}
	AliHussein = &Paper{
		ID: "ali-hussein", Citation: `Ali and Hussein, "The heuristic and metahuristic methods to minimize the total completion and total tardiness jobs times problem"`,
		objectives: [][]scaled.Criterion{{total(scaled.T)}, {total(scaled.C), total(scaled.T)}},
	}
	Khurshid = &Paper{
		ID: "khurshid", Citation: `Khurshid, Maqsood, Omair, Sarkar, Ahmad and Muhammad, "An improved evolution strategy hybridization with simulated annealing for permutation flow shop scheduling problems"`, flowShop: true,
		objectives: [][]scaled.Criterion{{scaled.Makespan}},
	}
	IbrahimAliChachan = &Paper{
		ID: "ibrahim-ali-chachan", Citation: `Ibrahim, Ali and Chachan, "Minimizing weighted penta-objective function using local search methods and branch and bound algorithm"`,
		objectives: [][]scaled.Criterion{{weighted(scaled.E), weighted(scaled.T), weighted(scaled.C), weighted(scaled.U), weighted(scaled.V)}},
	}
)

// studies reports whether the problem has just the criteria of one of the paper's objectives.
func (p *Paper) studies(problem *scaled.Problem) bool {
	var used []scaled.Criterion
	for _, sum := range problem.Sums {
		for _, term := range sum.Terms {
			if !slices.Contains(used, term.Criterion) {
				used = append(used, term.Criterion)
			}
		}
	}
	return (problem.M > 1 || !p.flowShop) && slices.ContainsFunc(p.objectives, func(criteria []scaled.Criterion) bool {
		return len(criteria) == len(used) && !slices.ContainsFunc(criteria, func(c scaled.Criterion) bool { return !slices.Contains(used, c) })
	})
}

// A Publication is a method as one paper runs it, on so many jobs. A zero budget leaves the method's own.
type Publication struct {
	Paper    *Paper
	Settings func(jobs int) (Values, Effort)
}

// Always is the Settings of a paper that runs every size alike.
func Always(values Values, budget Effort) func(int) (Values, Effort) {
	return func(int) (Values, Effort) { return values, budget }
}

// Publication picks the paper whose objective is being solved; else the one about flow shops, on a
// flow shop; else the first. It is nil for a method that no paper sets anything for.
func (m *Method) Publication(problem *scaled.Problem) *Publication {
	for _, fits := range []func(*Paper) bool{
		func(p *Paper) bool { return p.studies(problem) },
		func(p *Paper) bool { return p.flowShop && problem.M > 1 },
		func(*Paper) bool { return true },
	} {
		if i := slices.IndexFunc(m.Published, func(p Publication) bool { return fits(p.Paper) }); i >= 0 {
			return &m.Published[i]
		}
	}
	return nil
}

// Studied reports whether a paper that describes the method is about this problem.
func (m *Method) Studied(problem *scaled.Problem) bool {
	return slices.ContainsFunc(m.Published, func(p Publication) bool { return p.Paper.studies(problem) })
}
