// Package disjunctive proves the makespan or the maximum lateness of a job shop or an open shop. It asks whether any
// schedule beats the best one, and branches on the order of two operations. Failure weights, restarts and taking each
// order from the best schedule follow Grimes and Hebrard, "Solving variants of the job shop scheduling problem through
// conflict-directed search".
package disjunctive

import (
	"cmp"
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// Applies reports whether a Prover can take the problem.
func Applies(p *search.Problem) bool {
	const mostPairs = 150_000
	if !p.HasRoutes() || !p.Features.Within(feature.JobShop|feature.OpenShop|feature.ReleaseDates) {
		return false
	}
	isOnly := func(measure model.Measure) bool {
		return p.Only(model.Criterion{Aggregate: model.Max, Measure: measure}) && p.Sums[0].Terms[0].Factor > 0
	}
	return (isOnly(model.C) || isOnly(model.L) || isOnly(model.T)) && countPairs(p.Shop) <= mostPairs
}

// A Prover serves one thread.
type Prover struct {
	Nodes, Pruned float64

	run     *search.Run
	factor  int64 // of the criterion in the objective
	windows *windows
	root    mark

	recorder *search.TreeRecorder

	branch    []choice
	failed    bool       // the branch holds no better schedule
	nogoods   [][]choice // the branch at each restart
	weights   []float64  // by operation: one more than the failures that it had a part in
	places    []int      // by operation: its place in the best schedule's order; nil before the first call
	patience  float64    // failures between restarts
	restartAt float64
	explored  float64 // the largest share of a tree that was ever behind
}

const firstPatience, patienceGrowth = 100, 1.3

// NewProver prepares for a problem that Applies.
func NewProver(run *search.Run) *Prover {
	p := run.Problem
	count := func(operations int) { run.Count(0, operations) }
	prover := &Prover{
		run:      run,
		factor:   p.Sums[0].Terms[0].Factor,
		windows:  newWindows(p.Shop, !p.Only(model.Makespan), count),
		weights:  slices.Repeat([]float64{1}, len(p.Operations)),
		patience: firstPatience,
	}
	prover.recorder = run.RecordTree(prover.openNodes)
	return prover
}

// Depth counts the choices on the present branch.
func (p *Prover) Depth() int { return len(p.branch) }

// Prove searches until no better schedule is left, or the stage ends. Another call goes on from there.
// The run must have a schedule.
func (p *Prover) Prove() {
	p.run.Follow(nil)
	p.run.Show(p.openBranch)
	for p.run.Step() {
		p.run.Count(1, 2*len(p.windows.pairs))
		p.Nodes++
		switch {
		case p.places == nil || p.wanted() < p.windows.limit:
			p.aimLower()
		case p.failed && p.Pruned >= p.restartAt:
			p.patience *= patienceGrowth
			p.restart()
			p.explainRestart()
		case p.failed:
			p.reverseLastChoice()
		default:
			p.descend()
		}
		if p.failed && !p.backtrack() {
			p.run.Prove()
			return
		}
	}
}

// wanted is the highest value of the criterion that would beat the best schedule.
func (p *Prover) wanted() int64 { return p.run.Best()[0]/p.factor - 1 }

// aimLower starts again from the root, to beat a new best schedule.
func (p *Prover) aimLower() {
	isFirst := p.places == nil
	limit := p.wanted()
	p.places = make([]int, len(p.weights))
	for place, id := range p.run.IncumbentOrder() {
		p.places[p.run.Problem.Alternatives[id].Operation] = place
	}
	if isFirst {
		p.raiseBound(limit)
	}
	p.windows.limit = limit
	p.explored = 0
	p.restart()
	p.explainRestart()
}

// raiseBound finds the lowest limit that propagation alone does not refute.
func (p *Prover) raiseBound(highest int64) {
	lowest := p.run.Bound()[0] / p.factor
	for lowest <= highest {
		limit := lowest + (highest-lowest)/2
		p.windows.setLimit(limit)
		if p.windows.propagate() {
			highest = limit - 1
		} else {
			lowest = limit + 1
			p.run.RaiseBound(lowest * p.factor)
		}
		p.windows.undo(p.root)
	}
}

// restart keeps the weights, and what the branch has ruled out.
func (p *Prover) restart() {
	if p.failed {
		p.branch[len(p.branch)-1].reverse()
	}
	for len(p.branch) > 0 && !p.branch[len(p.branch)-1].forced {
		p.branch = p.branch[:len(p.branch)-1]
	}
	if len(p.branch) > 0 {
		p.nogoods = append(p.nogoods, p.branch)
	}
	p.branch = nil
	p.restartAt = p.Pruned + p.patience
	p.windows.undo(p.root)
	p.windows.setLimit(p.windows.limit)
	p.failed = !p.propagate()
	p.root = p.windows.mark()
}

// descend orders one more pair as the best schedule does. With no pair left, the heads are a better schedule.
func (p *Prover) descend() {
	a, found := p.nextArc()
	if !found {
		p.offer()
		return
	}
	p.branch = append(p.branch, choice{arc: a, before: p.windows.mark()})
	p.try(a)
}

func (p *Prover) nextArc() (a arc, found bool) {
	a, found = p.tightestPair()
	if !found {
		return a, false
	}
	if first, second := p.windows.ends(a); p.places[first] > p.places[second] {
		a = a.reversed()
	}
	return a, true
}

func (p *Prover) reverseLastChoice() {
	last := &p.branch[len(p.branch)-1]
	p.windows.undo(last.before)
	last.reverse()
	p.try(last.arc)
}

func (p *Prover) try(a arc) {
	known := len(p.windows.arcs)
	p.windows.choose(a)
	p.failed = !p.propagate()
	if p.failed {
		first, second := p.windows.ends(a)
		p.Pruned++
		p.weights[first]++
		p.weights[second]++
		p.weights[p.windows.culprit]++
	}
	p.explainChoice(len(p.windows.arcs) - known - 1)
}

func (p *Prover) propagate() bool {
	for p.windows.propagate() {
		before := p.windows.mark()
		for _, branch := range p.nogoods {
			if !p.windows.applyNogoods(branch) {
				return false
			}
		}
		if p.windows.mark() == before {
			return true
		}
	}
	return false
}

// backtrack goes up to the last choice whose reverse is still to search, and is false if there is none.
func (p *Prover) backtrack() bool {
	share, behind := 1.0, 0.0
	for _, c := range p.branch {
		share /= 2
		if c.forced {
			behind += share
		}
	}
	p.explored = max(p.explored, behind+share)
	p.run.Done(p.explored)
	for len(p.branch) > 0 && p.branch[len(p.branch)-1].forced {
		p.branch = p.branch[:len(p.branch)-1]
	}
	return len(p.branch) > 0
}

// tightestPair gives an arc of the open pair whose roomier order has the least room, for its weight and its shorter
// time. Either order of two long operations narrows the windows much.
func (p *Prover) tightestPair() (tightest arc, found bool) {
	w := p.windows
	least := math.Inf(1)
	for i, pair := range w.pairs {
		a := arc(2 * i)
		if !w.isOpen(a) {
			continue
		}
		room := max(w.room(pair.a, pair.b), w.room(pair.b, pair.a))
		shorter := min(w.times[pair.a], w.times[pair.b])
		score := float64(room+1) / (float64(shorter+1) * (p.weights[pair.a] + p.weights[pair.b]))
		if score < least {
			least = score
			tightest = a
		}
	}
	return tightest, !math.IsInf(least, 1)
}

// offer lists the operations by their heads. Of two with the same head, one with no time comes first.
func (p *Prover) offer() {
	starts, times := p.windows.margin[heads], p.windows.times
	order := make([]int, len(starts))
	for id := range order {
		order[id] = id // an operation has one alternative, with the same number
	}
	slices.SortFunc(order, func(a, b int) int {
		return cmp.Or(cmp.Compare(starts[a], starts[b]), cmp.Compare(times[a], times[b]), a-b)
	})
	p.explainSchedule(order)
	p.run.EvaluateOrder(order)
}
