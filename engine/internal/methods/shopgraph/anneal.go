package shopgraph

import (
	"math"

	"github.com/schedtui/schedtui/engine/internal/methods/local"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
)

type annealer struct {
	*neighbourhood
	run *search.Run
	cooling
	accepted search.Rate
	current  search.Solution
	record   int64 // the least value that this thread has had

	untraced    int // the work since the first move that the flows know nothing of
	sinceSorted int // moves made
}

// annealGraph cools once, or several times if the budget is ample.
func annealGraph(run *search.Run, g *graph) {
	s := &annealer{neighbourhood: newNeighbourhood(g, run.Rand), run: run}
	s.takeBest()
	s.cooling = newCooling(run, g)
	run.Watch(local.Temperature, func() float64 { return s.temperature / run.Problem.Sums[0].Unit() })
	run.Watch(accepted, s.accepted.Share)
	for run.Step() {
		if s.cool(run) && run.Best()[0] < s.record {
			s.takeBest()
		}
		run.Count(1, g.work)
		g.work = 0
		s.step()
	}
	s.report()
}

// step makes a move if it loses no more than −T ln(draw), which is to accept a loss with probability exp(−Δ/T).
func (s *annealer) step() {
	allowance := float64(s.temperature * s.random.ExpFloat64())
	result := noMove
	if s.move() {
		added := s.setups + s.load - s.trial.before.setups - s.trial.before.load
		allowance -= float64(s.loadPrice() * float64(added))
		result = s.judge(int64(math.Floor(min(max(allowance, -1<<61), 1<<61))))
	}
	if s.run.Explaining() {
		s.explain(result, allowance)
	}
	if s.accepted.Add(result == made) {
		s.keep()
		s.sinceSorted++
	} else {
		s.undo()
	}
	if result == made || s.untraced > 0 {
		s.untraced += s.work
		s.catchUp()
	}
}

type outcome int

const (
	noMove outcome = iota
	cyclic
	givenUp
	refused
	made
)

func (s *annealer) judge(allowance int64) outcome {
	switch {
	case !s.reorder():
		return cyclic
	case !s.retime(allowance):
		return givenUp
	case s.value-s.trial.before.value > allowance:
		return refused
	}
	return made
}

// catchUp does what takes a pass over the whole graph, so seldom in a large shop that most of the time goes to moves.
// Until then the flows are out of date, which may cost a good move but never gives a false value.
func (s *annealer) catchUp() {
	const smallShop = 300
	isWatched := s.run.Paced() || s.run.Explaining()
	operations := len(s.order)
	isDue := s.untraced >= 4*(operations-smallShop)
	if isDue {
		if s.sinceSorted > operations {
			s.sortByTime()
			s.sinceSorted = 0
		}
		s.traceCriticalPaths()
		s.untraced = 0
	}
	if isDue && (s.value < s.record || s.sinceSorted == 0) {
		s.report()
	} else if isWatched {
		s.show()
	}
}

func (s *annealer) takeBest() {
	s.take(s.run.IncumbentOrder())
	s.sortByTime()
	s.traceCriticalPaths()
	s.record = s.value
	s.show()
}

func (s *annealer) show() {
	s.current.Sequence = s.listed(s.current.Sequence)
	s.current.Vector = model.Vector{s.value}
	s.current.Score = s.run.Score(&s.current.Vector)
	s.run.Follow(&s.current)
}

func (s *annealer) report() {
	s.show()
	s.work += 6 * len(s.order)
	s.run.Offer(s.current.Sequence, s.current.Vector)
	s.record = min(s.record, s.value)
}
