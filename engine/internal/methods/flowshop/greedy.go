package flowshop

import (
	"math"
	"reflect"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/kernel"
	"github.com/schedtui/schedtui/engine/internal/methods/local"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// greedy is the moves of iterated greedy, by the fastest means that the problem allows.
type greedy struct {
	run         *search.Run
	removals    int // what Auto means
	temperature float64
	accepted    search.Rate
	removed     []int
	order       []int
	trial       search.Solution // so that the solution on show is always whole
	*lanes                      // nil unless the objective is a makespan without release dates
	profiles    *profileMoves   // nil unless it is a makespan under blocking or set-ups
}

// newGreedy sets removals and temperatures that were tuned on generated instances.
func newGreedy(run *search.Run) *greedy {
	p := run.Problem
	if !isAccelerated(p) {
		typical := local.TypicalChange(run, run.Walk(run.RandomOrder()))
		return &greedy{run: run, removals: 6, temperature: 0.25 * typical}
	}
	work := 0.0
	for _, time := range p.Work {
		work += float64(time)
	}
	perTime := run.Score(&model.Vector{p.Sums[0].Terms[0].Factor})
	temperature := 0.065 * work / float64(len(p.P)) * perTime
	if evaluate.HasProfiles(p.Problem) {
		heat := 2.0
		if p.Features.Has(feature.Blocking) {
			heat = 0.7
		}
		return &greedy{run: run, removals: 3, temperature: heat * temperature, profiles: newProfileMoves(run)}
	}
	return &greedy{run: run, removals: 3, temperature: temperature, lanes: newLanes(run)}
}

func isAccelerated(p *search.Problem) bool {
	return evaluate.HasHeadsAndTails(p.Problem) || evaluate.HasProfiles(p.Problem)
}

// quick reports whether a descent costs little enough to make two a step.
func (g *greedy) quick() bool { return g.lanes != nil || g.profiles != nil }

func (g *greedy) watch(current *search.Solution) {
	g.run.Follow(current)
	g.run.Show(nil)
	g.run.Watch(acceptance, g.accepted.Share)
	g.run.Watch(excess, func() float64 {
		best := g.run.Best()
		return current.Score - g.run.Score(&best)
	})
}

func (g *greedy) remove(s *search.Solution, count int) []int {
	g.removed = g.removed[:0]
	for range min(count, len(s.Sequence)-1) {
		place := g.run.Rand.IntN(len(s.Sequence))
		g.removed = append(g.removed, s.Sequence[place])
		s.Sequence = slices.Delete(s.Sequence, place, place+1)
	}
	return g.removed
}

func (g *greedy) insert(s *search.Solution, item int) {
	switch {
	case g.lanes != nil:
		g.lanes.insert(s, item)
	case g.profiles != nil:
		g.profiles.insert(s, item)
	default:
		g.run.InsertBest(s, item)
	}
}

// descend moves items to their best places until none has a better one.
func (g *greedy) descend(s *search.Solution) {
	if g.lanes != nil {
		g.lanes.descend(s)
		return
	}
	if g.profiles != nil {
		g.profiles.descend(s)
		return
	}
	g.order = append(g.order[:0], s.Sequence...)
	g.run.Rand.Shuffle(len(g.order), reflect.Swapper(g.order))
	for next, idle := 0, 0; idle < len(g.order) && g.run.HasBudget(); next, idle = next+1, idle+1 {
		item := g.order[next%len(g.order)]
		before := s.Score
		place := slices.Index(s.Sequence, item)
		g.trial.Sequence = slices.Delete(append(g.trial.Sequence[:0], s.Sequence...), place, place+1)
		g.run.InsertBest(&g.trial, item)
		s.Set(&g.trial)
		if s.Score < before {
			idle = 0
		}
	}
}

// lanes evaluates the reinsertion of a whole group of jobs at once, and makes the best of those moves.
type lanes struct {
	run    *search.Run
	factor int64
	*kernel.Reinserter
	groups   []*kernel.Group
	next     int
	descents int
	present  []bool
	ties     *tieBreaker
}

func newLanes(run *search.Run) *lanes {
	p := run.Problem
	return &lanes{
		run:        run,
		factor:     p.Sums[0].Terms[0].Factor,
		Reinserter: kernel.Chosen().NewReinserter(p.Shop),
		present:    make([]bool, p.N),
		ties:       newTieBreaker(p.Shop),
	}
}

// regroup deals the jobs into groups, and fills the last with jobs of the first.
func (l *lanes) regroup() {
	order := l.run.RandomOrder()
	size := min(len(order), kernel.Batch)
	l.groups = l.groups[:0]
	missing := (size - len(order)%size) % size
	for jobs := range slices.Chunk(append(order, order[:missing]...), size) {
		l.groups = append(l.groups, &kernel.Group{Jobs: jobs})
	}
}

func (l *lanes) descend(s *search.Solution) {
	const regroupEvery, laneBytes = 512, 4 * kernel.Batch
	l.descents++
	if l.descents%regroupEvery == 1 {
		l.regroup()
	}
	clear(l.present)
	for _, job := range s.Sequence {
		l.present[job] = true
	}
	// After jobs were taken out the value is stale, but no lower than the truth: the first pass mends it.
	makespan := s.Vector[0] / l.factor
	partial := len(s.Sequence) < len(l.present)
	for idle := 0; idle < len(l.groups) && l.run.HasBudget(); idle++ {
		l.next++
		group := l.groups[l.next%len(l.groups)]
		l.run.Count(len(group.Jobs)*len(s.Sequence), 4*len(s.Sequence)*l.run.Problem.M)
		l.run.BeforeFilling(laneBytes * len(s.Sequence) * l.run.Problem.M)
		placements := l.Best(s.Sequence, makespan, group)
		job := -1
		best := kernel.Placement{Makespan: math.MaxInt64}
		// Ties go to a random lane, and are taken too: the search drifts across plateaus.
		first := l.run.Rand.IntN(len(placements))
		for i := range placements {
			lane := i + first
			if lane >= len(placements) {
				lane -= len(placements)
			}
			if placements[lane].Makespan < best.Makespan && l.present[group.Jobs[lane]] {
				job = group.Jobs[lane]
				best = placements[lane]
			}
		}
		if job < 0 {
			continue
		}
		move := search.Move{From: slices.Index(s.Sequence, job), To: best.Before}
		if move.To > move.From {
			move.To--
		}
		move.Apply(s.Sequence)
		if best.Makespan < makespan {
			makespan, idle = best.Makespan, -1
		}
		l.setMakespan(s, makespan, partial)
	}
}

func (l *lanes) setMakespan(s *search.Solution, makespan int64, partial bool) {
	s.Vector[0] = makespan * l.factor
	s.Score = l.run.Score(&s.Vector)
	if !partial {
		l.run.Offer(s.Sequence, s.Vector)
	}
}

func (l *lanes) insert(s *search.Solution, job int) {
	l.run.Count(len(s.Sequence)+1, 3*len(s.Sequence)*l.run.Problem.M)
	place, makespan := l.ties.best(s.Sequence, job)
	s.Sequence = slices.Insert(s.Sequence, place, job)
	l.setMakespan(s, makespan, len(s.Sequence) < len(l.present))
}
