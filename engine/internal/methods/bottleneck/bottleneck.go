// Package bottleneck holds the shifting bottleneck procedure for job shops.
package bottleneck

import (
	"errors"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/methods/carlier"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

const supports = feature.JobShop | feature.ReleaseDates

// Method sequences the machines one by one, the worst first.
var Method = &search.Method{
	ID:       "bottleneck",
	Revision: 2,
	Name:     "Shifting bottleneck",
	Family:   search.Heuristics,
	About: "Solves each machine of a job shop alone, fixes the order of the one that delays most, " +
		"and solves the earlier ones again.",
	Source:   `Adams, Balas and Zawack, "The shifting bottleneck procedure for job shop scheduling"`,
	Supports: supports,
	Refusal:  "bottleneck is for a job shop, where each machine has an order of its own: use carlier, neh or auto",
	RouteRefusal: "bottleneck is for a job shop, with a fixed route for each job and no choice of machines: " +
		"use mwkr or auto",
	Parameters:   []*search.Parameter{rounds},
	Length:       search.Finite,
	IgnoresScore: true,
	Suits:        Applies,
	Check: func(p *search.Problem, _ search.Values) error {
		if !Applies(p) {
			return errors.New("bottleneck minimises Cmax, Lmax or Tmax alone: use atc or auto for this objective")
		}
		return nil
	},
	Search: func(run *search.Run) { shift(run, len(run.Problem.Operations) <= mostWorkedThrough) },
}

// On a shop of so few operations the method sequences every machine, as a textbook does, even if a schedule on the
// way is optimal.
const mostWorkedThrough = 25

var rounds = &search.Parameter{
	Name: "rounds", Label: "rounds", Default: 3, Min: 0, Max: 20, Whole: true,
	Help: "The most times that the sequenced machines are solved again after each bottleneck. " +
		"A round that gains nothing is the last.",
}

// Applies reports whether Shift can run.
func Applies(p *search.Problem) bool {
	_, ok := carlier.GoalOf(p)
	return ok && p.Features.Within(supports)
}

type procedure struct {
	*graph
	run       *search.Run
	sequenced []int        // machines, in the order that they were the bottleneck
	waiting   []int        // the other machines that have work
	solved    []subproblem // of the waiting machines, under the present arcs

	worksThrough bool
	unoffered    []*search.Solution
}

// A subproblem is a machine that was solved alone.
type subproblem struct {
	machine         int
	order           []int // of operations
	delivery, bound int64
	lateness        int64 // Lmax: by how much the delivery passes the longest path, as that was
}

// Shift runs the procedure. A step solves one machine alone, or fixes the bottleneck. It offers a schedule
// after each change, so it has one to show if the stage ends first.
func Shift(run *search.Run) { shift(run, false) }

func shift(run *search.Run, worksThrough bool) {
	goal, _ := carlier.GoalOf(run.Problem)
	p := &procedure{graph: newGraph(run.Problem.Shop, goal), run: run, worksThrough: worksThrough}
	for machine, operations := range p.operations {
		if operations != nil {
			p.waiting = append(p.waiting, machine)
		}
	}
	for len(p.waiting) > 0 {
		bottleneck, found := p.findBottleneck()
		if !found || !run.Step() {
			return
		}
		p.fix(bottleneck)
		for round := 0; round < run.Int(rounds) && len(p.sequenced) > 1; round++ {
			if improved := p.reoptimise(); !improved {
				break
			}
		}
	}
	if worksThrough && run.Step() && run.Explaining() {
		p.explainFinished()
	}
}

// findBottleneck solves each waiting machine alone, and gives the one with the greatest Lmax.
func (p *procedure) findBottleneck() (worst subproblem, found bool) {
	p.solved = p.solved[:0]
	for i, machine := range p.waiting {
		if !p.run.Step() {
			return worst, false
		}
		s := p.solveAlone(machine)
		p.solved = append(p.solved, s)
		if i == 0 || s.lateness > worst.lateness {
			worst = s
		}
		if p.sequenced == nil { // nothing is decided yet, so this holds for every schedule
			p.run.RaiseBound(p.goal.Value(s.bound))
		}
		if p.run.Explaining() {
			p.explainAlone(s)
		}
	}
	return worst, true
}

func (p *procedure) fix(bottleneck subproblem) {
	p.sequence(bottleneck.machine, bottleneck.order)
	p.sequenced = append(p.sequenced, bottleneck.machine)
	p.waiting = slices.DeleteFunc(p.waiting, func(machine int) bool { return machine == bottleneck.machine })
	p.run.Done(float64(len(p.sequenced)) / float64(len(p.sequenced)+len(p.waiting)+1))
	p.offer()
	if p.run.Explaining() {
		p.explainBottleneck(bottleneck)
	}
}

// reoptimise solves each sequenced machine again, under the orders of the others.
func (p *procedure) reoptimise() (improved bool) {
	for _, machine := range p.sequenced {
		if !p.run.Step() {
			return false
		}
		order, delivery := p.orders[machine], p.delivery
		p.release(machine)
		s := p.solveAlone(machine)
		if p.run.Explaining() {
			p.showSolvedAgain(s)
		}
		p.sequence(machine, s.order)
		if p.run.Explaining() {
			p.explainSolvedAgain(s, order, delivery)
		}
		if p.delivery > delivery {
			p.sequence(machine, order)
		} else if p.delivery < delivery {
			improved = true
			p.offer()
		}
	}
	return improved
}

// solveAlone is Carlier's method, cut short on the rare machine that is hard.
func (p *procedure) solveAlone(machine int) subproblem {
	const mostNodes = 200
	tree := carlier.NewTree(p.tasks(machine))
	for nodes := 0; nodes < mostNodes && !tree.Solved(); nodes++ {
		p.run.Count(0, tree.NodeOperations())
		tree.Explore()
	}
	p.run.Count(1, 50*len(p.Operations))
	s := subproblem{machine: machine, delivery: tree.Delivery, bound: tree.Bound()}
	s.lateness = s.delivery - p.delivery
	for _, task := range tree.Order {
		s.order = append(s.order, p.operations[machine][task])
	}
	return s
}

// offer puts a schedule on show. An optimal one would end the run, so to work through it waits for the last machine.
func (p *procedure) offer() {
	if p.worksThrough && len(p.waiting) > 0 {
		s := &search.Solution{Sequence: evaluate.Listed(p.schedule())}
		p.run.Count(1, p.run.Problem.DecodeOperations(len(s.Sequence)))
		s.Vector = p.run.Problem.NewEvaluator().Evaluate(s.Sequence)
		s.Score = p.run.Score(&s.Vector)
		p.run.Follow(s)
		p.unoffered = append(p.unoffered, s)
		return
	}
	p.run.Follow(p.run.EvaluateOrder(p.schedule()))
	for _, s := range p.unoffered {
		p.run.Offer(s.Sequence, s.Vector)
	}
	p.unoffered = nil
}
