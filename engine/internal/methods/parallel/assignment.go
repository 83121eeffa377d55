// Package parallel holds the searches for the makespan of parallel machines. Without release dates or constraints the
// order on a machine does not matter, so they handle only the assignment of jobs to machines.
package parallel

import (
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// An assignment gives each job a machine.
type assignment struct {
	run    *search.Run
	chosen []*model.Alternative // by job
	loads  []int64              // by machine
	// movable lists, by machine, the jobs that a search may take off it.
	movable [][]int
	place   []int // by job: its index in that list

	shown      search.Solution
	unreported int // steps since the last report
}

// newAssignment takes the machines from an order of alternatives. Every job is movable.
func newAssignment(run *search.Run, order []int) *assignment {
	p := run.Problem
	a := &assignment{
		run:     run,
		chosen:  make([]*model.Alternative, p.N),
		loads:   make([]int64, p.M),
		movable: make([][]int, p.M),
		place:   make([]int, p.N),
		shown:   search.Solution{Sequence: make([]int, p.N)},
	}
	for _, id := range order {
		run.Count(0, 20)
		a.put(&p.Alternatives[id])
	}
	a.show()
	return a
}

func (a *assignment) put(to *model.Alternative) {
	a.chosen[to.Job] = to
	a.loads[to.Machine] += to.Time
	a.enlist(to.Job)
}

func (a *assignment) enlist(job int) {
	machine := a.chosen[job].Machine
	a.place[job] = len(a.movable[machine])
	a.movable[machine] = append(a.movable[machine], job)
}

// unlist leaves a job on its machine, where it is no longer movable.
func (a *assignment) unlist(job int) {
	machine := a.chosen[job].Machine
	jobs := a.movable[machine]
	last := jobs[len(jobs)-1]
	jobs[a.place[job]] = last
	a.place[last] = a.place[job]
	a.movable[machine] = jobs[:len(jobs)-1]
}

// move takes a movable job to one of its machines.
func (a *assignment) move(to *model.Alternative) {
	from := a.chosen[to.Job]
	a.unlist(to.Job)
	a.loads[from.Machine] -= from.Time
	a.put(to)
}

// sample gives a machine's movable jobs, or so many of them at random. The slice holds until the machine's next
// sample or move.
func (a *assignment) sample(machine, most int) []int {
	jobs := a.movable[machine]
	if len(jobs) <= most {
		return jobs
	}
	for i := range most {
		other := i + a.run.Rand.IntN(len(jobs)-i)
		jobs[i], jobs[other] = jobs[other], jobs[i]
		a.place[jobs[i]] = i
		a.place[jobs[other]] = other
	}
	return jobs[:most]
}

func (a *assignment) makespan() int64 { return slices.Max(a.loads) }

// factor is what a unit of makespan adds to the objective.
func (a *assignment) factor() int64 { return a.run.Problem.Sums[0].Terms[0].Factor }

// best is the least makespan that any thread has found.
func (a *assignment) best() int64 { return a.run.Best()[0] / a.factor() }

// bound is the least makespan that is not yet ruled out.
func (a *assignment) bound() int64 { return (a.run.Bound()[0] + a.factor() - 1) / a.factor() }

// report follows each step. It offers a new best, and keeps the screen up to date. As that takes time for every job,
// a large shop's report waits some steps.
func (a *assignment) report() {
	const jobsForAStep, stepsForAShow = 1000, 256
	a.unreported++
	jobs := len(a.chosen)
	isNewBest := a.unreported > jobs/jobsForAStep && a.makespan() < a.best()
	if isNewBest || a.run.Paced() || a.run.Explaining() || a.unreported > stepsForAShow+jobs {
		a.show()
	}
}

// show makes this the run's current schedule, and offers it.
func (a *assignment) show() {
	a.unreported = 0
	for job, alternative := range a.chosen {
		a.shown.Sequence[job] = evaluate.ListedEntry(alternative.ID)
	}
	a.shown.Vector = model.Vector{a.factor() * a.makespan()}
	a.shown.Score = a.run.Score(&a.shown.Vector)
	a.run.Follow(&a.shown)
	a.run.Offer(a.shown.Sequence, a.shown.Vector)
}

// timeText writes a time in the user's units.
func (a *assignment) timeText(time int64) string {
	return model.Sum{Places: a.run.Problem.TimePlaces}.Text(time)
}
