// Package hybrid holds the methods that are made of others.
package hybrid

import (
	"maps"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/methods/local"
	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// Motair's insertion metaheuristic, and its two hybrids with annealing.
var (
	IMA = &search.Method{
		ID:       "ima",
		Name:     "Insertion metaheuristic",
		Family:   search.Hybrids,
		Source:   search.Motair.Citation,
		Supports: feature.Any,
		About: "From SPT, EDD and MST in turn: " +
			"rebuilds the sequence by NEH, moves one job or operation at random, and repeats.",
		Parameters: []*search.Parameter{rounds, rules.StartParameter},
		Gauges:     []*search.Gauge{rebuilds},
		Batch:      50,
		Operations: insertionOperations,
		Published:  published(3, 0, nil),
		Search:     ima,
	}
	HIMSA = &search.Method{
		ID:         "him-sa",
		Name:       "Insertion, then annealing",
		Family:     search.Hybrids,
		Source:     search.Motair.Citation,
		Supports:   feature.Any,
		About:      "Anneals from the best sequence of ima.",
		Parameters: slices.Concat([]*search.Parameter{rounds, share}, local.SA.Parameters),
		Defaults:   search.Values{rounds: 3},
		Dormancies: append([]search.Dormancy{share.WhileZero(rounds)}, local.SA.Dormancies...),
		Gauges:     slices.Concat(local.SA.Gauges, []*search.Gauge{rebuilds}),
		Operations: local.SA.Operations,
		Published:  published(3, 1, func(int, float64) float64 { return 1 }),
		Search:     func(run *search.Run) { thenAnneal(run, ima) },
	}
	HSAIM = &search.Method{
		ID:         "hsa-im",
		Name:       "Annealing, then insertion",
		Family:     search.Hybrids,
		Source:     search.Motair.Citation,
		Supports:   feature.Any,
		About:      "From SPT, EDD and MST in turn: anneals, then runs the rounds of ima on the result.",
		Parameters: HIMSA.Parameters,
		Defaults:   search.Values{rounds: 3, share: 0.9},
		Dormancies: append([]search.Dormancy{
			share.WhileZero(without(local.SA.Parameters, IMA.Parameters)...),
			{Parameters: []*search.Parameter{rounds}, While: share.Is(1), Waker: share, Until: "is below 1"},
		}, local.SA.Dormancies...),
		Gauges:     HIMSA.Gauges,
		Operations: local.SA.Operations,
		Published:  published(3, 3, annealingShare),
		Search:     hsaIM,
	}

	rounds = &search.Parameter{
		Name: "rounds", Label: "rounds", Default: search.Auto, Min: 1, Max: 1e6, Whole: true, Scale: search.Log,
		Help: "NEH rebuilds from each of the three starts. Auto goes on until the budget is spent.",
	}
	rebuilds = &search.Gauge{Name: "rebuilt value", Help: "The value after the latest NEH rebuild."}
)

func ima(run *search.Run) {
	fromEachStart(run, func(start []int) { reinsert(run, start) })
}

func hsaIM(run *search.Run) {
	fromEachStart(run, func(start []int) {
		walk := run.Walk(start)
		run.Stage(run.Float(share), func() { local.Anneal(run, walk) })
		run.HandOver("ima")
		reinsert(run, walk.Sequence)
	})
}

// fromEachStart gives a third of the budget to each of SPT, EDD and MST, or all of it to a start that was asked for.
func fromEachStart(run *search.Run, part func(start []int)) {
	var starts [][]int
	if rules.StartIsChosen(run) {
		starts = append(starts, rules.StartOrRandom(run))
	} else {
		for _, rule := range []*rules.Rule{rules.SPT, rules.EDD, rules.MST} {
			starts = append(starts, rule.OrderOrRandom(run))
		}
	}
	for _, start := range starts {
		run.Evaluate(&search.Solution{Sequence: start})
	}
	for i, start := range starts {
		run.Stage(1/float64(len(starts)-i), func() { part(start) })
	}
}

// reinsert rebuilds a sequence by NEH, moves one job at random, and repeats.
func reinsert(run *search.Run, sequence []int) {
	for round := 0; run.HasBudget(); round++ {
		if run.Float(rounds) != search.Auto && round >= run.Int(rounds) {
			return
		}
		if round > 0 && run.Explaining() {
			run.ExplainFurther("after one random move, the next round rebuilds the order")
		}
		rebuilt := rules.Insert(run, sequence)
		if len(rebuilt.Sequence) < len(sequence) {
			return
		}
		run.Watch(rebuilds, func() float64 { return rebuilt.Score })
		sequence = slices.Clone(rebuilt.Sequence)
		run.RandomMove(search.Insert, len(sequence)).Apply(sequence)
	}
}

func insertionOperations(p *search.Problem) float64 {
	if p.ConfinedMoves || evaluate.HasHeadsAndTails(p.Problem) {
		return float64(3 * p.ItemOperations)
	}
	return float64(p.Items * (p.ItemOperations + 8) / 3)
}

// A firstShare gives the part of the budget that the first of two methods gets.
type firstShare func(jobs int, annealingSteps float64) float64

// annealingShare leaves the steps that three rounds of insertion take.
func annealingShare(jobs int, steps float64) float64 {
	return (steps - 0.5) / (steps + float64(3*jobs))
}

// published has so many rounds from each of three starts, so many annealings, and the first part's share.
func published(eachStart, annealings int, firstShare firstShare) []search.Publication {
	return []search.Publication{{Paper: search.Motair, Settings: func(jobs int) (search.Values, search.Effort) {
		values := search.Values{}
		annealing, budget := local.MotairSA(jobs)
		if annealings > 0 {
			maps.Copy(values, annealing)
			values[share] = firstShare(jobs, float64(budget.Steps))
		}
		values[rounds] = float64(eachStart)
		values[rules.StartParameter] = rules.StartParameter.Default
		return values, search.Effort{Steps: int64(3*eachStart*jobs) + int64(annealings)*budget.Steps}
	}}}
}
