package flowshop

import (
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// profileMoves are those of iterated greedy for the makespan under blocking or set-ups.
type profileMoves struct {
	run      *search.Run
	inserter *evaluate.ProfileInserter
	order    []int
}

func newProfileMoves(run *search.Run) *profileMoves {
	return &profileMoves{run: run, inserter: evaluate.NewProfileInserter(run.Problem.Problem)}
}

func (p *profileMoves) insert(s *search.Solution, job int) {
	p.run.Count(len(s.Sequence)+1, 3*len(s.Sequence)*p.run.Problem.M)
	p.inserter.Load(s.Sequence)
	place, makespan := p.inserter.BestPlace(job)
	s.Sequence = slices.Insert(s.Sequence, place, job)
	p.setMakespan(s, makespan)
}

// descend takes ties too, so that the search drifts across plateaus.
func (p *profileMoves) descend(s *search.Solution) {
	n := len(s.Sequence)
	p.order = append(p.order[:0], s.Sequence...)
	p.run.Rand.Shuffle(n, func(i, j int) { p.order[i], p.order[j] = p.order[j], p.order[i] })
	makespan := p.inserter.Load(s.Sequence)
	p.setMakespan(s, makespan)
	for next, idle := 0, 0; idle < n && p.run.HasBudget(); next, idle = next+1, idle+1 {
		p.run.Count(n, 3*n*p.run.Problem.M)
		from := slices.Index(s.Sequence, p.order[next%n])
		to, value := p.inserter.BestMove(from, makespan+1)
		if to == from {
			continue
		}
		search.Move{From: from, To: to}.Apply(s.Sequence)
		p.inserter.Load(s.Sequence)
		if value < makespan {
			makespan, idle = value, 0
			p.setMakespan(s, makespan)
		}
	}
}

func (p *profileMoves) setMakespan(s *search.Solution, makespan int64) {
	s.Vector[0] = makespan * p.run.Problem.Sums[0].Terms[0].Factor
	s.Score = p.run.Score(&s.Vector)
	if len(s.Sequence) == p.run.Problem.N {
		p.run.Offer(s.Sequence, s.Vector)
	}
}
