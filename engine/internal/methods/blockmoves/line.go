package blockmoves

import (
	"slices"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// A task is what a job takes and costs.
type task struct {
	time, due    int64
	rate, weight int64 // what a unit of completion time costs, and one of tardiness
	family       int
}

// A place holds a task in the line.
type place struct {
	task
	setup, end, cost int64
	// costsBefore and slopesBefore add up the earlier places' costs, and what a unit of delay adds to each.
	costsBefore, slopesBefore int64
}

func (t *task) costAt(end int64) int64 { return t.rate*end + t.weight*max(end-t.due, 0) }

// A line is a timed order. Its jobs are at places 1 to n, between two copies of a dummy, job n, which takes no time
// and no set-up. The last pays for the makespan. Place n+2 holds the totals.
type line struct {
	n        int
	tasks    []task // by job
	families int
	setups   []int64 // a row for each family
	order    []int
	placeOf  []int
	places   []place
	work     int // operations that the run has yet to count
}

func newLine(run *search.Run) *line {
	p, table := run.Problem, run.Problem.Setups[0]
	n, dummy := p.N, table.Families
	l := &line{
		n: n, tasks: make([]task, n+1), families: dummy + 1, setups: make([]int64, (dummy+1)*(dummy+1)),
		order: slices.Repeat([]int{n}, n+2), placeOf: make([]int, n+1), places: make([]place, n+3),
	}
	for from := range dummy + 1 {
		run.Count(0, 4*dummy)
		family := from
		if from == dummy {
			family = model.NoFamily
		}
		for to := range dummy {
			l.row(from)[to] = table.Time(family, to)
		}
	}
	for job, r := range run.Costs.Rates[0] {
		l.tasks[job] = task{time: p.P[job], due: r.Due, rate: r.C, weight: r.T, family: p.Alternatives[job].Family}
	}
	var unitOfSetup model.Vector
	run.Costs.AddSetups(&unitOfSetup, 1)
	run.Costs.AddMaxima(&unitOfSetup, 1, evaluate.NoJobs)
	l.tasks[n] = task{rate: unitOfSetup[0], family: dummy}
	l.places[0].task = l.tasks[n]
	return l
}

func (l *line) row(family int) []int64 { return l.setups[family*l.families:][:l.families] }

// setup gives the time to change from the job at one place to that at another.
func (l *line) setup(from, to int) int64 {
	return l.setups[l.places[from].family*l.families+l.places[to].family]
}

func (l *line) sequence() []int { return l.order[1 : l.n+1] }

// cost differs from the objective by a constant.
func (l *line) cost() int64 { return l.places[l.n+2].costsBefore }

func (l *line) load(sequence []int) {
	copy(l.sequence(), sequence)
	l.timeFrom(1)
}

func (l *line) timeFrom(first int) {
	before := &l.places[first-1]
	now, family := before.end, before.family
	costs, slopes := l.places[first].costsBefore, l.places[first].slopesBefore
	for i := first; i <= l.n+1; i++ {
		job, p := l.order[i], &l.places[i]
		l.placeOf[job] = i
		p.task = l.tasks[job]
		p.setup = l.setups[family*l.families+p.family]
		now += p.setup + p.time
		p.end, p.cost = now, p.costAt(now)
		p.costsBefore, p.slopesBefore = costs, slopes
		costs += p.cost
		slopes += p.rate + p.weight&((p.due-now)>>63)
		family = p.family
	}
	l.places[l.n+2].costsBefore, l.places[l.n+2].slopesBefore = costs, slopes
	l.work += 4 * (l.n + 2 - first)
}

// start gives when the job at a place starts, after its set-up.
func (l *line) start(i int) int64 { return l.places[i].end - l.places[i].time }

// leastChange bounds from below what shifting the places from one up to another adds to the cost. Each job's cost is
// convex, so it stays above its tangent, and it is never negative.
func (l *line) leastChange(from, to int, shift int64) int64 {
	a, b := &l.places[from], &l.places[to]
	return max(shift*(b.slopesBefore-a.slopesBefore), a.costsBefore-b.costsBefore)
}

// tighten replaces those places' leastChange, in a bound, by their true change. It may quit once the bound is positive.
func (l *line) tighten(bound int64, from, to int, shift int64) int64 {
	if bound > 0 || shift == 0 {
		return bound
	}
	bound -= l.leastChange(from, to, shift)
	places := l.places[from:to]
	if shift < 0 {
		for i := range places {
			p := &places[i]
			bound += p.costAt(p.end+shift) - p.cost
		}
		l.work += len(places)
		return bound
	}
	bound += l.leastChange(from, to, shift)
	for i := len(places) - 1; i >= 0 && bound <= 0; i-- {
		p := &places[i]
		if slack := p.due - p.end; slack >= 0 { // the tangent is exact for a job that is late already
			bound += p.weight * max(shift-slack, 0)
		}
	}
	l.work += len(places)
	return bound
}

// exchangeExcess gives by how much the cost changes more than a cutoff, if the block of places [j, k) goes before the
// block [i, j). Where that is positive, it may give a smaller positive number.
func (l *line) exchangeExcess(i, j, k int, addedSetup, cutoff int64) int64 {
	forward := l.places[i-1].end + l.setup(i-1, j) - l.start(j)
	back := l.places[k-1].end + forward + l.setup(k-1, i) - l.start(i)
	end := l.n + 2
	excess := l.leastChange(j, k, forward) + l.leastChange(i, j, back) + l.leastChange(k, end, addedSetup) - cutoff
	if excess > 0 {
		return excess
	}
	excess = l.tighten(excess, i, j, back)
	excess = l.tighten(excess, j, k, forward)
	return l.tighten(excess, k, end, addedSetup)
}

// swapExcess is the same for swapping the jobs at places i and j, where i+1 < j.
func (l *line) swapExcess(i, j int, addedSetup, cutoff int64) int64 {
	first, last := &l.places[i], &l.places[j]
	lastEnd := l.places[i-1].end + l.setup(i-1, j) + last.time
	between := lastEnd + l.setup(j, i+1) - l.start(i+1)
	firstEnd := l.places[j-1].end + between + l.setup(j-1, i) + first.time
	end := l.n + 2
	excess := last.costAt(lastEnd) - last.cost + first.costAt(firstEnd) - first.cost +
		l.leastChange(i+1, j, between) + l.leastChange(j+1, end, addedSetup) - cutoff
	if excess > 0 {
		return excess
	}
	excess = l.tighten(excess, i+1, j, between)
	return l.tighten(excess, j+1, end, addedSetup)
}

// exchange puts the block [j, k) before the block [i, j), and leaves the timing to its caller.
func (l *line) exchange(i, j, k int) {
	slices.Reverse(l.order[i:j])
	slices.Reverse(l.order[j:k])
	slices.Reverse(l.order[i:k])
}
