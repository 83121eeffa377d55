package local

import (
	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// Tabu is tabu search.
var Tabu = &search.Method{
	ID:       "tabu",
	Revision: 2,
	Name:     "Tabu search",
	Family:   search.LocalSearch,
	Supports: feature.Any,
	About: "Always takes the best move that it weighs, even a loss, " +
		"but may not move the same job or operation again for a while.",
	Source:     `Glover, "Tabu search, part I"`,
	Parameters: []*search.Parameter{tenure, candidates, Move, Reach, rules.StartParameter},
	Dormancies: moveDormancies,
	Gauges:     []*search.Gauge{forbidden, uphill},
	Batch:      100,
	Operations: moveOperations,
	Search:     tabuSearch,
}

var (
	tenure = &search.Parameter{
		Name: "tenure", Label: "tenure", Default: search.Auto, Min: 0, Max: 1000, Whole: true,
		Help: "The steps for which a moved job or operation stays tabu, unless moving it gives a new best. " +
			"Where every move is weighed, auto draws it anew for each.",
	}
	candidates = &search.Parameter{
		Name:    "candidates",
		Label:   "candidates",
		Default: search.Auto,
		Min:     1,
		Max:     100_000,
		Whole:   true,
		Scale:   search.Log,
		Help: "The moves that a step weighs: every move once if there are no more than this, or else so many " +
			"random ones. Auto weighs all if there are at most 120.",
	}
	forbidden = &search.Gauge{Name: "tabu", Percent: true, Help: "The share of recent candidates that were forbidden."}
	uphill    = &search.Gauge{Name: "uphill", Percent: true, Help: "The share of recent steps that were losses."}
)

func tabuSearch(run *search.Run) {
	walk := run.Walk(rules.StartOrRandom(run))
	tabu := &tabuList{until: make([]int, run.Problem.Items), step: 1}
	list := &candidateList{run: run, walk: walk}
	notes := &tabuNotes{moveNotes: moveNotes{run: run, walk: walk}, tabu: tabu}
	record := walk.Score
	var refused, losses search.Rate
	run.Watch(forbidden, refused.Share)
	run.Watch(uphill, losses.Share)
	run.Show(tabu.picture)

	for ; run.Step(); tabu.step++ {
		var best bestMove
		for i := range list.count() {
			move := list.move(i)
			delta := walk.Delta(move)
			isTabu := tabu.stepsLeft(walk.Sequence, move) > 0
			allowed := !isTabu || run.Score(walk.Tried()) < record // aspiration
			refused.Add(!allowed)
			if allowed {
				best.consider(run, move, delta, list.isWhole())
			}
			if run.Explaining() {
				notes.add(move, delta, allowed)
			}
		}
		if run.Explaining() {
			notes.explain(best, list.isWhole(), record)
		}
		if best.ties > 0 {
			tabu.add(walk.Sequence, best.move, tenureOf(run, list.isWhole()))
			walk.Apply(best.move)
			losses.Add(best.delta > 0)
			record = min(record, walk.Score)
		}
		if run.Explaining() {
			notes.show()
		}
	}
}

// tenureOf draws it where every move is weighed, as a search with no chance in it soon goes round in a circle.
func tenureOf(run *search.Run, weighsAll bool) int {
	steps := min(run.Problem.Items/3, 7)
	if weighsAll && run.Float(tenure) == search.Auto {
		return 1 + run.Rand.IntN(2*steps+1)
	}
	return run.IntOr(tenure, steps)
}

// A bestMove is the best of those considered so far.
type bestMove struct {
	move  search.Move
	delta float64
	ties  int // zero while there is none
}

// consider breaks ties at random, unless the moves come in a random order anyway.
func (b *bestMove) consider(run *search.Run, move search.Move, delta float64, inFixedOrder bool) {
	switch {
	case b.ties == 0 || delta < b.delta:
		*b = bestMove{move: move, delta: delta, ties: 1}
	case delta == b.delta && inFixedOrder:
		b.ties++
		if run.Rand.IntN(b.ties) == 0 {
			b.move = move
		}
	}
}
