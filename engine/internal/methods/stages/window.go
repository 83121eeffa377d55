package stages

import (
	"slices"

	"github.com/schedtui/schedtui/engine/internal/search"
)

// A window is a list of jobs that follow all the others. They enter the first stage in the list's order, and each
// later one in order of arrival.
type window struct {
	run   *search.Run
	jobs  []int
	list  []event   // indices into jobs, which are also their arrivals at time zero
	times [][]int64 // by stage and index, shifted as in an event
	free  [][]event // by stage: when the other jobs leave its machines, in order

	guide float64 // of the list
	best  []event // the list that has ended soonest
	least int64   // its end

	events, scratch []event
}

// cut takes jobs out of a schedule, into a window in that order.
func cut(s *schedule, jobs []int) *window {
	run := s.run
	w := &window{run: run, jobs: jobs, events: make([]event, len(jobs)), scratch: make([]event, run.Problem.M)}
	isCut := make([]bool, run.Problem.N)
	for i, job := range jobs {
		isCut[job] = true
		w.list = append(w.list, event(i))
	}
	for i := range s.stages {
		st := &s.stages[i]
		run.Count(0, 3*len(st.order))
		st.order = slices.DeleteFunc(st.order, func(job int) bool { return isCut[job] })
	}
	s.time()
	for _, st := range s.stages {
		run.Count(0, 3*len(jobs))
		times := make([]int64, len(jobs))
		for i, job := range jobs {
			times[i] = st.times[job] << jobBits
		}
		free := make([]event, len(st.free))
		for machine, time := range st.free {
			free[machine] = time<<jobBits | noJob
		}
		slices.Sort(free)
		w.times = append(w.times, times)
		w.free = append(w.free, free)
	}
	w.least, w.guide = w.evaluate()
	w.best = slices.Clone(w.list)
	return w
}

// paste ends the schedule that the jobs were cut from with their best list so far.
func (w *window) paste(s *schedule) {
	copy(w.events, w.best)
	for i := range s.stages {
		st := &s.stages[i]
		w.run.Count(0, len(w.events)*(5+len(st.free)))
		st.order = st.order[:len(st.times)-len(w.jobs)]
		for _, e := range w.events {
			st.order = append(st.order, w.jobs[e&jobMask])
		}
		dispatch(w.events, w.times[i], w.free[i], w.scratch)
	}
	s.time()
}

// evaluate gives the time at which the list's last job ends, and the guide that steers the annealing. Most moves leave
// that time as it is, so the guide adds when the machines finish: mostly the last stage's, and a little every stage's.
func (w *window) evaluate() (makespan int64, guide float64) {
	w.run.Count(1, 30)
	copy(w.events, w.list)
	var finish, allFinishes float64
	for i, times := range w.times {
		w.run.Count(0, len(w.events)*len(w.free[i]))
		dispatch(w.events, times, w.free[i], w.scratch)
		finish = meanTime(w.events[max(0, len(w.events)-len(w.free[i])):])
		allFinishes += finish
	}
	makespan = w.events[len(w.events)-1] >> jobBits
	return makespan, (float64(makespan) + float64(4*finish) + allFinishes/float64(len(w.times))) / 5
}

func meanTime(events []event) float64 {
	var total int64
	for _, e := range events {
		total += e >> jobBits
	}
	return float64(total) / float64(len(events))
}

// anneal tries so many moves at one temperature.
func (w *window) anneal(moves int, temperature float64) {
	for range moves {
		move := w.randomMove()
		search.Rearrange(w.list, move)
		makespan, guide := w.evaluate()
		if makespan < w.least {
			w.least = makespan
			copy(w.best, w.list)
		}
		if w.run.Metropolis(guide-w.guide, temperature) {
			w.guide = guide
		} else {
			move.From, move.To = move.To, move.From
			search.Rearrange(w.list, move)
		}
	}
}

func (w *window) randomMove() search.Move {
	const nearShare, reach, swapShare = 0.85, 6, 0.65
	run := w.run
	from := run.Rand.IntN(len(w.list))
	low, high := 0, len(w.list)-1
	if run.Chance(nearShare) {
		low, high = max(low, from-reach), min(high, from+reach)
	}
	to := low + run.Rand.IntN(high-low)
	if to >= from {
		to++
	}
	return search.Move{From: from, To: to, Swap: run.Chance(swapShare)}
}
