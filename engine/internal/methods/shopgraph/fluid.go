package shopgraph

import (
	"cmp"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// A fluid is a shop seen as one machine: a job is complete once the work of those up to it is done. How long so much
// work takes is read from a real schedule, with its set-ups, waits and closed time.
type fluid struct {
	run      *search.Run
	rates    []evaluate.Rate
	share    []float64 // by job: of all the work, in ticks
	earliest []int64   // by job: its completion in an empty shop
	clock    []int64   // by tick
}

const ticksAJob = 8

// newFluid counts work mostly on the machines that are busiest in the graph.
func newFluid(run *search.Run, g *graph) *fluid {
	f := &fluid{
		run: run, rates: g.rates,
		share: make([]float64, g.N), earliest: make([]int64, g.N), clock: make([]int64, ticksAJob*g.N+2),
	}
	loads := make([]float64, g.M)
	for _, a := range g.chosen {
		loads[a.Machine] += float64(a.Time)
	}
	busiest, total := max(1, slices.Max(loads)), 0.0
	for _, a := range g.chosen {
		use := loads[a.Machine] / busiest
		work := float64(float64(g.Operations[a.Operation].Least+1) * use * use * use * use)
		f.share[a.Job] += work
		total += work
	}
	for job := range f.share {
		f.share[job] *= ticksAJob * float64(g.N) / max(total, 1e-9)
		f.earliest[job] = g.Release[job] + g.Work[job]
	}
	return f
}

// sortedBy lists the jobs by their keys, the least first.
func sortedBy(run *search.Run, keys []int64) []int {
	jobs := make([]int, len(keys))
	for job := range jobs {
		jobs[job] = job
	}
	slices.SortFunc(jobs, func(a, b int) int {
		run.Count(0, 10)
		return cmp.Or(cmp.Compare(keys[a], keys[b]), a-b)
	})
	return jobs
}

// calibrate sets the clock by the jobs' completions in a schedule.
func (f *fluid) calibrate(completions []int64) {
	tick, done, last := 0, 0.0, int64(0)
	for _, job := range sortedBy(f.run, completions) {
		for ; float64(tick) < done+f.share[job] && tick < len(f.clock); tick++ {
			f.clock[tick] = last + int64(float64(completions[job]-last)*(float64(tick)-done)/f.share[job])
		}
		done, last = done+f.share[job], completions[job]
	}
	for ; tick < len(f.clock); tick++ {
		f.clock[tick] = last
	}
}

func (f *fluid) cost(job int, done float64) int64 {
	return f.rates[job].Cost(max(f.clock[int(done)], f.earliest[job]), 0)
}

// improve moves each job of a list, in turn, to its best place nearby.
func (f *fluid) improve(jobs []int) {
	const reach = 500
	before := 0.0 // the work of the jobs before the place
	for place := range jobs {
		f.run.Count(0, 10*min(2*reach, len(jobs)))
		job := jobs[place]
		share := f.share[job]
		here := f.cost(job, before+share)
		best, least := place, int64(0)
		others, done := int64(0), before
		for to := place - 1; to >= max(0, place-reach); to-- {
			others += f.cost(jobs[to], done+share) - f.cost(jobs[to], done)
			done -= f.share[jobs[to]]
			if change := others + f.cost(job, done+share) - here; change < least {
				best, least = to, change
			}
		}
		others, done = 0, before
		for to := place + 1; to < min(len(jobs), place+reach); to++ {
			done += f.share[jobs[to]]
			others += f.cost(jobs[to], done) - f.cost(jobs[to], done+share)
			if change := others + f.cost(job, done+share) - here; change < least {
				best, least = to, change
			}
		}
		search.Move{From: place, To: best}.Apply(jobs)
		if best > place {
			share = f.share[jobs[place]]
		}
		before += share
	}
}
