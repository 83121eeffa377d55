package tour

import (
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/words"
)

// A solver takes the method's steps, and tells the run of them.
type solver struct {
	run       *search.Run
	factor    int64 // from a length to a value
	distances *distances
	root      *assignment
	shown     search.Solution

	// These need the solved assignment.
	network    *network
	descent    *descent
	population *population
	tree       *tree
}

func newSolver(run *search.Run) *solver {
	s := &solver{run: run, factor: run.Problem.Sums[0].Terms[0].Factor, distances: distancesOf(run)}
	s.root = newAssignment(s.distances, s.count)
	s.shown.Sequence = run.Incumbent()
	run.Evaluate(&s.shown)
	run.Follow(&s.shown)
	run.Show(nil)
	return s
}

func (s *solver) count(operations int) { s.run.Count(0, operations) }

func (s *solver) bestLength() int64 { return s.run.Best()[0] / s.factor }

// text writes a length as a value of the objective.
func (s *solver) text(length int64) string { return s.run.Problem.Sums[0].Text(length * s.factor) }

func (s *solver) tourText(tour *cover) string { return s.text(s.network.bound + tour.cost) }

// offer shows a tour, and records it if it is the best.
func (s *solver) offer(tour *cover) {
	s.shown.Sequence = tour.appendJobs(s.shown.Sequence[:0])
	s.shown.Vector = model.Vector{(s.network.bound + tour.cost) * s.factor}
	s.shown.Score = s.run.Score(&s.shown.Vector)
	s.run.Offer(s.shown.Sequence, s.shown.Vector)
}

// reduce takes the reduced costs from the prices as they stand.
func (s *solver) reduce() {
	s.network = newNetwork(s.distances, s.root, s.count)
	s.descent = newDescent(s.network)
	s.run.RaiseBound(s.network.bound * s.factor)
}

// offerQuickTour gives something to show, if the assignment outlasts the budget.
func (s *solver) offerQuickTour() {
	s.reduce()
	tour := s.network.randomTour(s.run.Rand)
	s.descent.descend(tour, s.run.Rand)
	s.offer(tour)
}

// assign solves the assignment, and patches it into a tour. It is false if the stage ends first.
func (s *solver) assign() bool {
	run := s.run
	if !run.Step() {
		return false
	}
	augmenter := newAugmenter(s.distances, s.count)
	for _, node := range run.Rand.Perm(s.distances.nodes) {
		if !run.HasBudget() {
			return false
		}
		augmenter.augment(s.root, node, never)
	}
	s.reduce()
	s.population = newPopulation(newPatcher(s.network), run.Rand)
	run.Watch(sizeGauge, func() float64 { return float64(len(s.population.members)) })
	run.Watch(spreadGauge, func() float64 {
		above := s.population.meanCost() + float64(s.network.bound-s.bestLength())
		return above * run.Score(&model.Vector{s.factor})
	})
	tour := s.network.newCover(s.root.successor)
	subtours := s.population.patch(tour)
	s.offer(tour)
	if run.Explaining() {
		run.Explain(fmt.Sprintf("the cheapest choice of a successor for each job gives the bound %s, in %s · "+
			"joined into one order: %s", s.text(s.network.bound), words.Count(subtours, "cycle"), s.tourText(tour)))
	}
	return true
}

// populate starts a population of local optima, a step each.
func (s *solver) populate(size int) {
	s.population.reset(size)
	for len(s.population.members) < size && s.run.Step() {
		s.run.Count(1, 0)
		tour := s.network.randomTour(s.run.Rand)
		before := s.network.bound + tour.cost
		s.descent.descend(tour, s.run.Rand)
		s.population.add(tour)
		s.offer(tour)
		if s.run.Explaining() {
			s.run.Explain(fmt.Sprintf("new tour %d of %d · from each job to a near one: %s · after swaps of segments: %s",
				len(s.population.members), size, s.text(before), s.tourText(tour)))
		}
	}
}

// evolve crosses each member with another, a step each, until some generations in a row have changed nothing.
func (s *solver) evolve() {
	const patience = 3
	members := s.population.members
	for idle := 0; idle < patience; idle++ {
		s.run.Rand.Shuffle(len(members), func(i, j int) { members[i], members[j] = members[j], members[i] })
		for i, parent := range members {
			if !s.run.Step() {
				return
			}
			if s.cross(parent, members[(i+1)%len(members)]) {
				idle = -1
			}
		}
	}
}

func (s *solver) cross(parent, other *cover) (replaced bool) {
	before := parent.cost
	tried := s.population.cross(parent, other, s.run.Int(children))
	s.run.Count(max(tried, 1), 0)
	s.offer(parent)
	replaced = parent.cost < before
	if !s.run.Explaining() {
		return replaced
	}
	outcome := "none is better than the first, which stays"
	switch {
	case replaced:
		outcome = "the first gives way to one of " + s.tourText(parent)
	case tried == 0:
		outcome = "they are the same tour"
	}
	s.run.Explain(fmt.Sprintf("crossed %s with %s · children: %d · %s",
		s.text(s.network.bound+before), s.tourText(other), tried, outcome))
	return replaced
}

// branch explores up to so many nodes, a step each, and reports whether those were all.
func (s *solver) branch(nodes int) (finished bool) {
	if s.tree == nil {
		s.tree = newTree(s.distances, s.count)
		s.tree.best = s.bestLength
	}
	s.tree.visit = func(node *assignment, bound int64, subtour []int) bool {
		if nodes--; nodes < 0 || !s.run.Step() {
			return false
		}
		s.run.Count(1, 10*s.distances.nodes)
		if subtour == nil {
			s.offer(s.network.newCover(node.successor))
		}
		if s.run.Explaining() {
			s.explainNode(bound, subtour)
		}
		return true
	}
	return s.tree.explore(s.root, s.network.bound, 0)
}

func (s *solver) explainNode(bound int64, subtour []int) {
	if subtour == nil {
		s.run.Explain(fmt.Sprintf("branch with the bound %s · its successors form one order", s.text(bound)))
		return
	}
	jobs := slices.DeleteFunc(slices.Clone(subtour), func(node int) bool { return node == s.run.Problem.N })
	s.run.Explain(fmt.Sprintf("branch with the bound %s, against %s · a cycle must be broken, with %s to try",
		s.text(bound), s.text(s.bestLength()), words.Count(len(subtour), "arc")), jobs...)
}
