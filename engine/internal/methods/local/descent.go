package local

import (
	"iter"

	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// Descent is first-improvement local search.
var Descent = &search.Method{
	ID:         "descent",
	Name:       "Descent",
	Family:     search.LocalSearch,
	Supports:   feature.Any,
	About:      "Takes every move that improves until none does, then starts again from a random order.",
	Source:     `Aarts and Lenstra, "Local search in combinatorial optimization"`,
	Parameters: []*search.Parameter{Move, Reach, restarts, rules.StartParameter},
	Dormancies: moveDormancies,
	Gauges:     []*search.Gauge{improving, optima},
	Operations: moveOperations,
	Search:     descendAndRestart,
}

var (
	restarts = &search.Parameter{
		Name: "restarts", Label: "restarts", Choices: search.YesOrNo,
		Help: "At a local optimum, start again from a random order, or stop there.",
	}
	improving = &search.Gauge{Name: "improving", Percent: true, Help: "The share of recent moves that were gains."}
	optima    = &search.Gauge{Name: "local optima", Help: "Descents that have ended, with no move left that improves."}
)

func descendAndRestart(run *search.Run) {
	walk := run.Walk(rules.StartOrRandom(run))
	ended := 0
	run.Watch(optima, func() float64 { return float64(ended) })
	notes := &descentNotes{moveNotes: moveNotes{run: run, walk: walk}}
	for descend(run, walk, run.Step, notes) {
		ended++
		if run.Explaining() {
			notes.explainLocalOptimum()
		}
		if !run.Yes(restarts) {
			run.Note("stopped at a local optimum: no single move improves it")
			return
		}
		walk.Jump(run.RandomOrder())
		if run.Explaining() {
			notes.explainRestart()
		}
	}
}

// Descend tries one move for each call of step that is true. It reports whether it reached a local optimum.
// It is for a part of another method's step, and so explains nothing.
func Descend(run *search.Run, walk *search.Walk, step func() bool) bool {
	return descend(run, walk, step, nil)
}

func descend(run *search.Run, walk *search.Walk, step func() bool, notes *descentNotes) bool {
	var gains search.Rate
	run.Watch(improving, gains.Share)
	locked := run.LockedPlaces(walk.Sequence)
	for improved := true; improved; {
		improved = false
		failures := 0 // in this pass, since the last gain
		for move := range neighbours(run, run.Problem.Items-locked) {
			move = move.Shifted(locked)
			if !step() {
				return false
			}
			delta := walk.Delta(move)
			if run.Explaining() && notes != nil {
				notes.explain(move, delta, failures)
			}
			failures++
			if gains.Add(delta < 0) {
				walk.Apply(move)
				improved = true
				failures = 0
			}
		}
	}
	return true
}

// neighbours yields each move among n items once, the short ones first.
func neighbours(run *search.Run, n int) iter.Seq[search.Move] {
	return func(yield func(search.Move) bool) {
		kind := search.Neighbourhood(run.Int(Move))
		reach := run.IntOr(Reach, run.Problem.Reach)
		if kind == search.Adjacent {
			reach = 1
		}
		longest := 1
		if kind == search.Block || kind == search.Mixed && run.Problem.BlockShare > 0 {
			longest = min(search.LongestBlock, reach)
		}
		for distance := 1; distance <= min(reach, n-1); distance++ {
			// At distance one a swap and an insertion are the same move.
			swaps := kind != search.Insert && kind != search.Block || distance == 1
			inserts := kind != search.Swap && distance > 1
			for a := 0; a+distance < n; a++ {
				b := a + distance
				if swaps && !yield(search.Move{From: a, To: b, Swap: true}) {
					return
				}
				if inserts && (!yield(search.Move{From: a, To: b}) || !yield(search.Move{From: b, To: a})) {
					return
				}
			}
			for length := 2; length <= longest && distance > 1; length++ {
				if !yieldBlocks(yield, n, length, distance, distance > longest) {
					return
				}
			}
		}
	}
}

// yieldBlocks moves every block of a length forward by a distance. The way back is the move forward of the items
// that it passes, unless those are too many for a block.
func yieldBlocks(yield func(search.Move) bool, n, length, distance int, backToo bool) bool {
	followers := int32(length - 1)
	for a := 0; a+distance+length <= n; a++ {
		if !yield(search.Move{From: a, To: a + distance, Followers: followers}) {
			return false
		}
		if backToo && !yield(search.Move{From: a + distance, To: a, Followers: followers}) {
			return false
		}
	}
	return true
}
