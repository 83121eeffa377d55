package rules

import (
	"cmp"
	"math"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

func flowMakespan(p *search.Problem) bool {
	return p.Features.Within(feature.FlowShop|feature.ReleaseDates|feature.Workshop) && p.Only(model.Makespan)
}

// holdsNoJobBack are the constraints under which any order of the jobs stays as it is.
const holdsNoJobBack = feature.Workshop &^ (feature.Precedence | feature.Locks)

const inStages = feature.FlowShop | feature.HybridFlowShop | feature.ReleaseDates | feature.Workshop

// stageCount gives the machines of a flow shop, or the stages of a hybrid one.
func stageCount(p *search.Problem) int {
	if p.HasRoutes() {
		return len(p.Route(0))
	}
	return p.M
}

// stageTime gives a job's time at a stage, on its quickest machine.
func stageTime(p *search.Problem, job, stage int) int64 {
	if p.HasRoutes() {
		return p.Route(job)[stage].Least
	}
	return p.Times(job)[stage]
}

// The rules for a flow shop's makespan. In a hybrid flow shop every stage dispatches by their order of jobs.
var (
	Johnson = register(&Rule{
		Method: search.Method{
			ID:       "johnson",
			Name:     "Johnson's rule",
			About:    "Jobs that are quick on the first machine go early, and those quick on the second go late.",
			Supports: inStages,
			Source:   `Johnson, "Optimal two- and three-stage production schedules with setup times included"`,
		},
		theorems: []theorem{{
			criterion: model.Makespan,
			supports:  feature.FlowShop,
			machines:  2,
			text:      "Johnson's rule is optimal for the makespan on two machines",
		}},
		madeFor: "the makespan, Cmax",
		build:   johnsonsRule, buildsUnder: holdsNoJobBack,
		priority: inOrderOf(johnsonsRule, "It is Johnson's, on the times without the last stage and without the first."),
	})
	Palmer = register(&Rule{
		Method: search.Method{
			ID:       "palmer",
			Name:     "Palmer's slope",
			About:    "Jobs whose times rise from machine to machine go first.",
			Supports: inStages,
			Source:   `Palmer, "Sequencing jobs through a multi-stage process in the minimum total time"`,
			Suits:    flowMakespan,
		},
		build: palmer, buildsUnder: holdsNoJobBack,
		priority: inOrderOf(palmer, "It is by Palmer's slope, greatest first."),
	})
	CDS = register(&Rule{
		Method: search.Method{
			ID:       "cds",
			Name:     "Campbell, Dudek and Smith",
			About:    "Johnson's rule on the first k and last k machines, for the best k.",
			Supports: inStages,
			Source:   `Campbell, Dudek and Smith, "A heuristic algorithm for the n job, m machine sequencing problem"`,
			Revision: 2,
			Suits:    flowMakespan,
		},
		build: cds, buildsUnder: holdsNoJobBack,
		priority: inOrderOf(cds, "It is Johnson's, on the first k and the last k stages, for the best k."),
	})
)

// stages is a shop seen as two machines: its first k and its last k.
type stages struct {
	*search.Problem
	k             int
	first, second []int64
}

func twoStages(p *search.Problem, k int) *stages {
	t := &stages{Problem: p, first: make([]int64, p.N), second: make([]int64, p.N)}
	for t.k < k {
		t.widen()
	}
	return t
}

func (t *stages) widen() {
	for job := range t.N {
		t.first[job] += stageTime(t.Problem, job, t.k)
		t.second[job] += stageTime(t.Problem, job, stageCount(t.Problem)-1-t.k)
	}
	t.k++
}

func (t *stages) goesEarly(job int) bool { return t.first[job] <= t.second[job] }

// johnson puts the jobs that are quicker on the first stage first, by that time; then the rest, by falling second time.
func (t *stages) johnson() []int {
	return t.OrderBy(func(job int) int64 {
		if t.goesEarly(job) {
			return math.MinInt64/2 + t.first[job]
		}
		return -t.second[job]
	})
}

// johnsonsRule finds the shortest time of the jobs that are left. If that is on the first stage its job takes the
// first free place, and otherwise the last. Once the jobs are sorted, it is at one end of the list or the other.
func johnsonsRule(run *search.Run, s *builder) {
	t := twoStages(run.Problem, stageCount(run.Problem)-1)
	sorted := t.johnson()
	order := newTwoEnds(t.N)
	for !order.isFull() {
		s.step()
		left := sorted[order.front:order.back]
		job, last := left[0], left[len(left)-1]
		if t.goesEarly(job) && (t.goesEarly(last) || t.first[job] <= t.second[last]) {
			order.putFirst(job)
		} else {
			job = last
			order.putLast(job)
		}
		s.Sequence = order.timed()
		if s.explaining() {
			s.explainJohnson(t, order, left, job)
		}
	}
}

// cds tries Johnson's order for each k, and then keeps the best.
func cds(run *search.Run, s *builder) {
	p := run.Problem
	s.decisions = stageCount(p)
	var tried []search.Solution
	best := 0
	evaluator := p.NewEvaluator()
	for t := twoStages(p, 1); t.k < stageCount(p); t.widen() {
		s.step()
		run.Count(1, p.N*(p.M+50))
		jobs := t.johnson()
		sequence := jobs
		if p.HasRoutes() {
			dispatched := builder{run: run}
			dispatchOperations(&dispatched, byPlaceIn(jobs))
			sequence = dispatched.Sequence
		}
		v := evaluator.Evaluate(sequence)
		if p.Kind == model.Front {
			run.Offer(sequence, v)
		}
		s.Solution = search.Solution{Sequence: jobs, Vector: v, Score: run.Score(&v)}
		tried = append(tried, s.Solution)
		if s.Score < tried[best].Score {
			best = len(tried) - 1
		}
		if s.explaining() {
			s.explainSurrogate(t, tried)
		}
	}
	s.step()
	s.Solution = tried[best]
	if s.explaining() {
		s.explainBestSurrogate(tried, best)
	}
}

func palmer(run *search.Run, s *builder) {
	p := run.Problem
	slopes := make([]float64, p.N)
	for job := range slopes {
		for k := range stageCount(p) {
			slopes[job] += float64(float64(2*k+1-stageCount(p)) * float64(stageTime(p, job, k)))
		}
	}
	order := run.Order(func(a, b int) int { return cmp.Compare(slopes[b], slopes[a]) })
	for place, job := range order {
		s.step()
		s.Sequence = append(s.Sequence, job)
		if s.explaining() {
			s.explainSlope(order[place:], slopes)
		}
	}
}
