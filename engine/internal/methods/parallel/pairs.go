package parallel

import (
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// PairSplit is a descent that shares out the jobs of two machines at a time.
var PairSplit = &search.Method{
	ID:       "pair-split",
	Name:     "Splitting pairs of machines",
	Family:   search.LocalSearch,
	Supports: proportional,
	About: "Pools the jobs of two parallel machines and splits them as evenly as subset sum allows, " +
		"until that no longer gains.",
	Source: `Ho and Wong, "Makespan minimization for m parallel identical processors"; ` +
		`Horowitz and Sahni, "Computing partitions with applications to the knapsack problem"`,
	Refusal:      "pair-split shares jobs among parallel machines, and this shop has none: use ig or sa",
	RouteRefusal: "pair-split needs identical or uniform parallel machines and no release dates: use auto",
	Parameters:   []*search.Parameter{pooled, rules.StartParameter},
	Gauges:       []*search.Gauge{gains},
	Length:       search.Finite,
	Suits:        CanSplit,
	Check:        needsMakespan("pair-split"),
	Search:       func(run *search.Run) { SplitPairs(run, rules.StartOrder(run)) },
}

const proportional = feature.IdenticalMachines | feature.UniformMachines

var (
	pooled = &search.Parameter{
		Name: "pooled", Label: "pooled", Default: 20, Min: 2, Max: 30, Whole: true,
		Help: "The most jobs that a step shares out. Two more double its work.",
	}
	gains = &search.Gauge{Name: "gains", Percent: true, Help: "The share of recent splits that gained."}
)

// CanSplit reports whether the problem is the makespan of identical or uniform machines.
func CanSplit(p *search.Problem) bool { return Applies(p) && p.Features.Within(proportional) }

type pairSearch struct {
	*assignment
	splitter
	jobs   []int // those pooled
	shares []share
}

// SplitPairs descends from an order of alternatives.
func SplitPairs(run *search.Run, start []int) {
	const triesOfAMachine = 30
	s := &pairSearch{assignment: newAssignment(run, start)}
	var gained search.Rate
	run.Watch(gains, gained.Share)
	machines := len(run.Problem.Operations[0].Alternatives)
	for idle := 0; machines > 1 && idle < triesOfAMachine*machines && run.Step(); idle++ {
		first, second := s.drawPair()
		if gained.Add(s.resplit(first, second)) {
			idle = 0
		}
		s.report()
	}
	s.show()
}

// drawPair gives two machines. Half of the time, the first is the fullest.
func (s *pairSearch) drawPair() (first, second int) {
	usable := s.run.Problem.Operations[0].Alternatives
	first = usable[s.run.Rand.IntN(len(usable))].Machine
	if makespan := s.makespan(); makespan > 0 && s.run.Chance(0.5) {
		first = slices.Index(s.loads, makespan)
	}
	for second = first; second == first; {
		second = usable[s.run.Rand.IntN(len(usable))].Machine
	}
	return first, second
}

// resplit shares out some jobs of two machines again, unless that ends them later, and reports whether it gained.
func (s *pairSearch) resplit(first, second int) bool {
	run := s.run
	most := run.Int(pooled)
	s.jobs = append(s.jobs[:0], s.sample(first, max(most/2, most-len(s.movable[second])))...)
	s.jobs = append(s.jobs, s.sample(second, most-len(s.jobs))...)
	run.Count(1, len(s.loads)+30<<(len(s.jobs)/2))

	firstLoad, secondLoad := s.loads[first], s.loads[second]
	before := max(firstLoad, secondLoad)
	s.shares = s.shares[:0]
	for i, job := range s.jobs {
		o := &run.Problem.Operations[job]
		alone := share{jobs: 1 << i, first: o.On(first).Time, second: o.On(second).Time}
		s.shares = append(s.shares, alone)
		if s.chosen[job].Machine == first {
			firstLoad -= alone.first
			secondLoad += alone.second
		}
	}
	best, end := s.split(s.shares, firstLoad, secondLoad)
	if end <= before {
		for i, job := range s.jobs {
			machine := second
			if best.jobs&(1<<i) != 0 {
				machine = first
			}
			s.move(run.Problem.Operations[job].On(machine))
		}
	}
	if run.Explaining() {
		s.explain(first, second, before)
	}
	return end < before
}

func (s *pairSearch) explain(first, second int, before int64) {
	entries := make([]int, len(s.jobs))
	for i, job := range s.jobs {
		entries[i] = evaluate.ListedEntry(s.chosen[job].ID)
	}
	s.run.Explain(fmt.Sprintf("split the jobs of %s and %s again: their loads are %s and %s, and the greater was %s",
		s.run.MachineName(first), s.run.MachineName(second),
		s.timeText(s.loads[first]), s.timeText(s.loads[second]), s.timeText(before)), entries...)
}
