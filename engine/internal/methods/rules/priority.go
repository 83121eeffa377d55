package rules

import (
	"math"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// The priorities of the dispatching rules. An operation's time is that on its quickest machine, and a job's
// remaining work includes the operation.

// byTimeOf ranks by a time that stays the same while the operation waits: least first or, with sign −1, greatest.
func byTimeOf(
	reason string, sign int64, time func(task) int64, shown func(*search.Problem) quantity,
) func(*search.Run) priority {
	return func(run *search.Run) priority {
		return priority{
			index:     func(t task) index { return fixed(sign * time(t)) },
			rationale: func() rationale { return rationale{reason: reason, value: shown(run.Problem)} },
		}
	}
}

func arrival(t task) int64       { return t.arrival }
func operationTime(t task) int64 { return t.time }
func jobDue(t task) int64        { return t.due }
func remainingWork(t task) int64 { return t.remaining }
func latestStart(t task) int64   { return t.due - t.remaining }

// leastSlack is d − remaining work − t.
func leastSlack(run *search.Run) priority {
	return priority{
		index: func(t task) index {
			return index{shape: fallsForever, pivot: float64(latestStart(t)), scale: 1}
		},
		rationale: func() rationale { return slackRationale(run.Problem) },
	}
}

// leastTimePerWeight is p/w.
func leastTimePerWeight(run *search.Run) priority {
	p := run.Problem
	return priority{
		index: func(t task) index {
			if t.time == 0 {
				return fixed(0)
			}
			return index{level: float64(t.time) / float64(p.Weights[model.C][t.job])}
		},
		rationale: func() rationale { return timePerWeightRationale(p) },
	}
}

// leastModifiedDueDate is max(d, t + remaining work).
func leastModifiedDueDate(run *search.Run) priority {
	return priority{
		index: func(t task) index {
			return endIfStarted(latestStart(t), remainingWork(t))
		},
		rationale: func() rationale { return modifiedDueDateRationale(run.Problem) },
	}
}

func greatestTardinessCost(run *search.Run) priority { return tardinessCost(run, run.Float(lookAhead)) }

// tardinessCost is w/p · exp(−max(d − remaining work − t, 0) / (K·p̄)), by its negated logarithm.
func tardinessCost(run *search.Run, k float64) priority {
	p := run.Problem
	horizon := max(k*float64(p.TotalWork())/float64(taskCount(p)), 1e-9)
	return priority{
		index: func(t task) index {
			level := logTimePerWeight(run, t.job, t.time)
			if math.IsInf(level, 0) {
				return index{level: level}
			}
			return index{shape: fallsUntil, level: level, pivot: float64(latestStart(t)), scale: horizon}
		},
		rationale: func() rationale { return tardinessCostRationale(run, k, horizon) },
	}
}

func leastCriticalRatio(run *search.Run) priority {
	return priority{
		index:     func(t task) index { return criticalRatio(jobDue(t), remainingWork(t)) },
		rationale: func() rationale { return criticalRatioRationale(run.Problem) },
	}
}

// criticalRatio is (d − t) / remaining work. A job with no work left delays nobody, and goes first.
func criticalRatio(due, remaining int64) index {
	if remaining == 0 {
		return index{level: math.Inf(-1)}
	}
	return index{shape: fallsForever, pivot: float64(due), scale: float64(remaining)}
}

// inOrderOf ranks the tasks as a rule orders their jobs. The note says how it does that.
func inOrderOf(build func(*search.Run, *builder), note string) func(*search.Run) priority {
	return func(run *search.Run) priority {
		jobs := builder{run: run}
		build(run, &jobs)
		ranking := byPlaceIn(jobs.Sequence)
		ranking.rationale = func() rationale { return placeRationale(run, jobs.Sequence, note) }
		return ranking
	}
}

func byPlaceIn(jobs []int) priority {
	places := make([]int64, len(jobs))
	for place, job := range jobs {
		places[job] = int64(place + 1)
	}
	return priority{index: func(t task) index { return fixed(places[t.job]) }}
}

// pooledSpeed is the speed of the one machine that stands for a whole shop, in a rule that knows only one.
func pooledSpeed(p *search.Problem) int64 {
	if p.HasRoutes() {
		return int64(len(usedMachines(p)))
	}
	return 1
}

// usedMachines lists the machines that can do some operation.
func usedMachines(p *search.Problem) (machines []int) {
	used := make([]bool, p.M)
	for _, a := range p.Alternatives {
		used[a.Machine] = true
	}
	for machine := range used {
		if used[machine] {
			machines = append(machines, machine)
		}
	}
	return machines
}
