// Package front holds the search that is made for Pareto fronts.
package front

import (
	"cmp"
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/methods/local"
	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/pareto"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// PLS is two-phase and Pareto local search.
var PLS = &search.Method{
	ID:       "pls",
	Name:     "Pareto local search",
	Family:   search.LocalSearch,
	Supports: feature.Any,
	About: "Anneals toward each objective and some trade-offs, then tries every neighbour of every point, " +
		"widest gaps first.",
	Source: `Dubois-Lacoste, López-Ibáñez and Stützle, ` +
		`"A hybrid TP+PLS algorithm for bi-objective flow-shop scheduling problems"`,
	Parameters: []*search.Parameter{firstPhase, rules.StartParameter},
	Dormancies: []search.Dormancy{{
		Parameters: []*search.Parameter{firstPhase},
		On:         func(p *search.Problem) bool { return p.Kind != model.Front },
		Until:      "the objective is a front",
	}},
	Gauges:       []*search.Gauge{waiting},
	IgnoresScore: true,
	Cooperates:   true,
	Operations:   local.SA.Operations,
	Suits:        func(p *search.Problem) bool { return p.Kind == model.Front },
	Search:       explore,
}

var (
	firstPhase = &search.Parameter{
		Name: "first-phase", Label: "phase 1", Default: search.Auto, Min: 0.01, Max: 1, Fixed: true,
		Help: "The share of the budget for single objectives and trade-offs. Auto is small where neighbours are cheap.",
	}
	waiting = &search.Gauge{Name: "unexplored", Help: "Points of the front whose neighbours are still to try."}
)

type point = pareto.Member[[]int]

func explore(run *search.Run) {
	p, share := run.Problem, 0.6
	rules.EvaluateChosenStart(run)
	rules.Quick(run)
	anneal := func() { run.Scalarise(func() { local.Anneal(run, run.Walk(run.Incumbent())) }) }
	if p.Kind != model.Front {
		anneal()
		return
	}
	if p.LocalMoves && p.Items <= 100 {
		share = 0.05
	}
	run.Stage(run.FloatOr(firstPhase, share), anneal)
	run.Annotate("Pareto local search")

	var open []point
	explored := map[pareto.Vector]bool{}
	walk := run.Walk(run.Incumbent())
	run.Watch(waiting, func() float64 { return float64(len(open)) })
	for reach := min(4, p.Items); run.HasBudget(); {
		members := run.Front()
		open = slices.DeleteFunc(widestFirst(members), func(m point) bool { return explored[m.Vector] })
		switch {
		case len(open) == 0 && reach < p.Items: // near moves are the cheapest and gain most often, so they go first
			reach = min(3*reach, p.Items)
			clear(explored)
		case len(open) == 0:
			for range 1 + len(members)/8 {
				if !run.Step() {
					return
				}
				kick(run, walk)
			}
		}
		for ; len(open) > 0; open = open[1:] {
			explored[open[0].Vector] = true
			if dominated(run, open[0].Vector) {
				continue
			}
			if !run.Step() {
				return
			}
			walk.Jump(open[0].Item)
			offerNeighbours(run, walk, 0, p.Items, reach)
			if run.Explaining() {
				explainExplored(run, walk, reach)
			}
		}
	}
}

// kick makes a random move in some point, and tries the neighbours around both its ends.
func kick(run *search.Run, walk *search.Walk) {
	const span = 6
	members := run.Front()
	sequence := run.Items(members[run.Rand.IntN(len(members))].Item)
	move := run.RandomMove(search.Mixed, 1+run.Rand.IntN(len(sequence)))
	move.Apply(sequence)
	walk.Jump(sequence)
	for _, place := range []int{move.From, move.To} {
		offerNeighbours(run, walk, max(place-span, 0), min(place+span, len(sequence)), span)
	}
	if run.Explaining() {
		explainKick(run, walk)
	}
}

// offerNeighbours evaluates the moves from a range of places. The walk offers each to the archive.
func offerNeighbours(run *search.Run, walk *search.Walk, first, end, reach int) {
	locked := run.LockedPlaces(walk.Sequence)
	for from := max(first, locked); from < end && run.HasBudget(); from++ {
		for to := max(from-reach, locked); to <= min(from+reach, len(walk.Sequence)-1); to++ {
			if to != from && to != from-1 {
				walk.Delta(search.Move{From: from, To: to})
			}
			if to > from+1 {
				walk.Delta(search.Move{From: from, To: to, Swap: true})
			}
		}
		if run.Problem.BlockShare > 0 {
			offerBlock(run, walk, from, reach)
		}
	}
}

// offerBlock evaluates the moves of the rest of a family's run from a place on or, if that is one item, of a pair.
func offerBlock(run *search.Run, walk *search.Walk, from, reach int) {
	_, end := run.Problem.RunAround(walk.Sequence, from)
	length := max(end-from, 2)
	final := len(walk.Sequence) - length
	for to := max(from-reach, 0); from <= final && to <= min(from+reach, final); to++ {
		if to < from-1 || to > from+1 { // a block that passes one item is that item's move
			walk.Delta(search.Move{From: from, To: to, Followers: int32(length - 1)})
		}
	}
}

// dominated reports whether a former point of the front has been beaten.
func dominated(run *search.Run, v model.Vector) bool {
	for k := range run.Problem.Sums {
		better := v
		better[k]--
		if !run.Improves(&better) {
			return true
		}
	}
	return false
}

// widestFirst orders sorted points by the size of the box between their two neighbours.
func widestFirst(members []point) []point {
	gaps := make([]float64, len(members))
	order := make([]int, len(members))
	for i := range members {
		order[i] = i
		gaps[i] = math.Inf(1)
		if i > 0 && i+1 < len(members) {
			before := members[i-1].Vector
			after := members[i+1].Vector
			gaps[i] = float64(after[0]-before[0]) * math.Abs(float64(after[1]-before[1]))
		}
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Or(cmp.Compare(gaps[b], gaps[a]), a-b) })
	sorted := make([]point, len(order))
	for i, member := range order {
		sorted[i] = members[member]
	}
	return sorted
}
