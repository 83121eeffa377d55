package search

import (
	"math"
	"time"
)

// An Effort is an amount of searching. As a budget, a zero field sets no limit.
type Effort struct {
	Steps, Evaluations int64
	Time               time.Duration
}

// A Stop says why a run ended. A run ends by panicking with one, from Step or from any evaluation,
// so that a budget holds even in the middle of a long step and no method needs to check for it.
type Stop string

const (
	StopTime        Stop = "time"
	StopIterations  Stop = "iterations"
	StopEvaluations Stop = "evaluations"
	StopAfter       Stop = "stop-after"
	StopProved      Stop = "proved"
	StopFinished    Stop = "finished"
	StopCancelled   Stop = "cancelled"
	StopFailed      Stop = "failed"
)

const unlimited = math.MaxInt64

// A stage is the part of the budget that a method may spend just now.
type stage struct{ from, to Effort }

// The meter counts what a run has spent.
type meter struct {
	spent, limit            Effort
	stage                   stage
	began                   time.Time     // moved on by every wait
	untilPoll               int           // operations until the next look at the clock
	longestStretch          time.Duration // between two looks
	nextCheckpoint          Effort        // Step takes the slow path from here on
	subproblem, subproblems int
	done                    float64 // of the subproblem, by the method's own account
	stop                    Stop
	midStep                 bool // a cancel cut a step short
	failure                 error
}

func (m *meter) startMeter(budget Effort) {
	orUnlimited := func(limit int64) int64 {
		if limit == 0 {
			return unlimited
		}
		return limit
	}
	m.limit = Effort{
		Steps:       orUnlimited(budget.Steps),
		Evaluations: orUnlimited(budget.Evaluations),
		Time:        time.Duration(orUnlimited(int64(budget.Time))),
	}
	m.stage.to = m.limit
}

func (m *meter) readClock() { m.spent.Time = time.Since(m.began) }

func (m *meter) checkBudget() {
	switch {
	case m.spent.Evaluations >= m.limit.Evaluations:
		panic(StopEvaluations)
	case m.spent.Steps >= m.limit.Steps:
		panic(StopIterations)
	case m.spent.Time >= m.limit.Time:
		panic(StopTime)
	}
}

func (s *stage) over(spent Effort) bool {
	return spent.Steps >= s.to.Steps || spent.Evaluations >= s.to.Evaluations || spent.Time >= s.to.Time
}

func (s *stage) progress(spent Effort) float64 {
	share := func(from, now, to int64) float64 {
		if to == unlimited {
			return 0
		}
		return float64(now-from) / float64(max(to-from, 1))
	}
	return min(1, max(
		share(s.from.Steps, spent.Steps, s.to.Steps),
		share(s.from.Evaluations, spent.Evaluations, s.to.Evaluations),
		share(int64(s.from.Time), int64(spent.Time), int64(s.to.Time))))
}

// Progress goes from 0 to 1 over the present stage.
func (r *Run) Progress() float64 { return r.stage.progress(r.spent) }

// Done tells the run what share of its work a method that ends by itself has behind it,
// for the progress bar and the pace.
func (r *Run) Done(share float64) { r.done = share }

// OverallProgress is the share of the whole run that is done, whatever the stage.
func (r *Run) OverallProgress() float64 {
	if r.stop == StopFinished || r.stop == StopProved {
		return 1
	}
	whole := stage{to: r.limit}
	ofBudget := whole.progress(r.spent)
	if r.plan.Method.Length == Endless {
		return ofBudget
	}
	ofWork := (float64(r.subproblem) + r.done) / float64(max(r.subproblems, 1))
	return max(ofBudget, min(1, ofWork))
}

// Stage runs a part of a method on a share of what is left of the present stage.
// Within it, Step turns false and Progress reaches 1 when that share is spent.
func (r *Run) Stage(share float64, part func()) {
	outer := r.stage
	upTo := func(now, limit int64) int64 {
		if limit == unlimited || share >= 1 {
			return limit
		}
		return now + int64(math.Ceil(share*float64(limit-now)))
	}
	r.stage = stage{from: r.spent, to: Effort{
		Steps:       upTo(r.spent.Steps, outer.to.Steps),
		Evaluations: upTo(r.spent.Evaluations, outer.to.Evaluations),
		Time:        time.Duration(upTo(int64(r.spent.Time), int64(outer.to.Time))),
	}}
	r.forceCheckpoint()
	part()
	r.stage = outer
	r.forceCheckpoint()
}

// Steps runs a part for at most so many steps.
func (r *Run) Steps(most int64, part func()) {
	outer := r.stage
	r.stage.from = r.spent
	r.stage.to.Steps = min(outer.to.Steps, r.spent.Steps+most)
	r.forceCheckpoint()
	part()
	r.stage = outer
	r.forceCheckpoint()
}

// HasBudget reports whether the present stage has any budget left.
func (r *Run) HasBudget() bool { return !r.stage.over(r.spent) }

// ToTheEnd runs a part that is worthless if cut short, even past the end of its stage.
func (r *Run) ToTheEnd(part func()) {
	outer := r.stage
	r.stage.to = r.limit
	part()
	r.stage = outer
	r.forceCheckpoint()
}

// Expected guesses how many evaluations the present stage has room for. It is the same on every
// machine, and zero where there is no budget.
func (r *Run) Expected() float64 {
	from, to := r.stage.from, r.stage.to
	if to == (Effort{Steps: unlimited, Evaluations: unlimited, Time: unlimited}) {
		return 0
	}
	return min(
		float64(to.Evaluations-from.Evaluations),
		float64(to.Steps-from.Steps)*float64(max(1, r.plan.Method.Batch)),
		float64(to.Time-from.Time)/r.plan.Method.evaluationNanoseconds(r.Problem))
}

// evaluationNanoseconds estimates the time of one evaluation.
func (m *Method) evaluationNanoseconds(problem *Problem) float64 {
	const overhead = 60
	if m.Batched {
		return m.Operations(problem)
	}
	if m.Operations != nil {
		return overhead + m.Operations(problem)
	}
	return overhead + float64(problem.DecodeOperations(problem.Items))
}

// DefaultBudget grows with the neighbourhood, up to what takes a few seconds. A proof gets half a minute or so.
func (m *Method) DefaultBudget(problem *Problem) Effort {
	const (
		least, perPair        = 100_000, 400
		longest, longestProof = 3 * time.Second, 30 * time.Second
	)
	if m.Budget != (Effort{}) || m.Length == Finite {
		return m.Budget
	}
	n := float64(problem.Items)
	each := m.evaluationNanoseconds(problem)
	var evaluations float64
	switch {
	case m.Length == Exhaustive:
		evaluations = float64(longestProof) / each
	case m.Batched:
		evaluations = min(max(least, 50*perPair*n*n), float64(longest)/each)
	default:
		evaluations = min(max(least, perPair*n*n), float64(longest)/each)
	}
	evaluations = max(evaluations, 100)
	round := math.Pow10(int(math.Log10(evaluations * 1.001))) // one significant digit
	return Effort{Evaluations: int64(math.Round(evaluations/round) * round)}
}
