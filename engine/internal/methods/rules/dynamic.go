package rules

import (
	"math"

	"github.com/schedtui/schedtui/engine/internal/heap"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// The rules whose index changes with the time.
var (
	MDD = register(&Rule{
		Method: search.Method{
			ID:       "mdd",
			Name:     "Modified due date",
			About:    "Next is the job with the least max(due date, its finish if started now).",
			Supports: everyShop,
			Source:   `Baker and Bertrand, "A dynamic priority rule for scheduling against due-dates"`,
			Suits: func(p *search.Problem) bool {
				return p.Only(model.Criterion{Aggregate: model.Total, Measure: model.T})
			},
		},
		needsDueDates: true, build: modifiedDueDate, priority: leastModifiedDueDate,
	})
	ATC = register(&Rule{
		Method: search.Method{
			ID:         "atc",
			Name:       "Apparent tardiness cost",
			About:      "Next is the job with the most weight per time, discounted by its slack.",
			Supports:   everyShop,
			Source:     `Vepsalainen and Morton, "Priority rules for job shops with weighted tardiness costs"`,
			Parameters: []*search.Parameter{lookAhead, useWeights},
			Published: []search.Publication{{
				Paper:    search.IbrahimAliChachan,
				Settings: search.Always(search.Values{useWeights: useWeights.Choice("no")}, search.Effort{}),
			}},
			Suits: func(p *search.Problem) bool {
				return p.Only(model.Criterion{Aggregate: model.WeightedTotal, Measure: model.T})
			},
		},
		needsDueDates: true, build: apparentTardinessCost, priority: greatestTardinessCost,
	})
	CR = register(&Rule{
		Method: search.Method{
			ID:       "cr",
			Name:     "Critical ratio",
			About:    "Next is the job with the least time until its due date, over the work that it has left.",
			Supports: everyShop,
			Source:   pinedo,
		},
		needsDueDates: true, build: byCriticalRatio, priority: leastCriticalRatio,
	})

	lookAhead = &search.Parameter{
		Name: "look-ahead", Label: "look-ahead", Default: 2, Min: 0.01, Max: 100, Scale: search.Log, Fixed: true,
		Help: "K: slack is measured in K mean processing times. Small is like least slack, large like Smith's ratio.",
	}
	useWeights = &search.Parameter{
		Name: "weights", Label: "weights", Choices: search.YesOrNo, Fixed: true,
		Help: "Whether the index takes in the jobs' tardiness weights.",
	}
)

func modifiedDueDate(run *search.Run, s *builder) {
	p := run.Problem
	modified := func(job int, now int64) float64 { return float64(max(p.Due[job], now+p.Work[job])) }
	dispatch(p, modified, s.next)
}

func apparentTardinessCost(run *search.Run, s *builder) {
	byTardinessCost(run, s, run.Float(lookAhead))
}

// byTardinessCost takes the greatest w/p · exp(−max(d − p − t, 0) / (K·p̄)), by its negated logarithm.
func byTardinessCost(run *search.Run, s *builder, k float64) {
	p, horizon := run.Problem, 0.0
	ratios := make([]float64, p.N)
	for job, time := range p.Work {
		horizon += k * float64(time) / float64(p.N)
		ratios[job] = logTimePerWeight(run, job, time)
	}
	dispatch(p, func(job int, now int64) float64 {
		return ratios[job] + float64(max(slack(p, job)-now, 0))/max(horizon, 1e-9)
	}, s.next)
}

func logTimePerWeight(run *search.Run, job int, time int64) float64 {
	p := run.Problem
	ratio := math.Log(inUnits(p, time))
	if time > 0 && run.Yes(useWeights) {
		ratio -= math.Log(float64(p.Weights[model.T][job]) / math.Pow10(p.WeightPlaces))
	}
	return ratio
}

// byCriticalRatio takes the job of least ratio whenever the first machine is free.
func byCriticalRatio(run *search.Run, s *builder) {
	p := run.Problem
	waiting := newTournament(p.N)
	for job := range p.N {
		waiting.enter(job, criticalRatio(p.Due[job], p.Work[job]))
	}
	now := int64(0)
	for range p.N {
		job := waiting.winner(now)
		s.next(job)
		waiting.withdraw(job)
		now = max(now, p.Release[job]) + p.Times(job)[0]
	}
}

// dispatch takes the job of least index whenever the first machine is free, in O(n log n). That needs an index
// under which jobs with slack keep their order as time passes, and so do the jobs without.
func dispatch(p *search.Problem, index func(job int, now int64) float64, take func(job int)) {
	bySlack := p.OrderBy(func(job int) int64 { return slack(p, job) })
	queueAt := func(time int64) *heap.Heap[int] {
		keys := make([]float64, p.N)
		for job := range keys {
			keys[job] = index(job, time)
		}
		return &heap.Heap[int]{Before: func(a, b int) bool { return keys[a] < keys[b] || keys[a] == keys[b] && a < b }}
	}
	relaxed := queueAt(slack(p, bySlack[0]))
	urgent := queueAt(slack(p, bySlack[p.N-1]))
	for job := range p.N {
		relaxed.Push(job)
	}
	left := make([]bool, p.N) // the relaxed queue, which drops such a job when it comes to the top
	for placed, now := 0, int64(0); placed < p.N; placed++ {
		for ; len(bySlack) > 0 && slack(p, bySlack[0]) <= now; bySlack = bySlack[1:] {
			if job := bySlack[0]; !left[job] {
				left[job] = true
				urgent.Push(job)
			}
		}
		for len(relaxed.Items) > 0 && left[relaxed.Items[0]] {
			relaxed.Pop()
		}
		from := urgent
		if len(urgent.Items) == 0 {
			from = relaxed
		} else if len(relaxed.Items) > 0 {
			a, b := relaxed.Items[0], urgent.Items[0]
			if x, y := index(a, now), index(b, now); x < y || x == y && a < b {
				from = relaxed
			}
		}
		job := from.Pop()
		left[job] = true
		take(job)
		now = max(now, p.Release[job]) + p.Times(job)[0]
	}
}
