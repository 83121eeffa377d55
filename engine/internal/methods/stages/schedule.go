package stages

import (
	"slices"

	"github.com/schedtui/schedtui/engine/internal/search"
)

// A schedule is an order of the jobs at each stage. In that order each takes the machine that is free first.
// A reversed one is of the mirrored shop, whose jobs pass the stages from the last to the first. Read backwards in time
// it is a schedule of the shop itself, with the same makespan.
type schedule struct {
	run      *search.Run
	reversed bool
	stages   []stage // in the order in which the jobs pass them
	makespan int64
}

type stage struct {
	step     int     // in the jobs' routes
	times    []int64 // by job
	order    []int
	ends     []int64 // by job
	machines []int   // by job: which of the stage's it takes
	free     []int64 // by machine: the end of its last job
}

func newSchedule(run *search.Run) *schedule {
	p := run.Problem
	s := &schedule{run: run}
	for step, o := range p.Route(0) {
		run.Count(0, 10*p.N)
		times := make([]int64, p.N)
		for job := range times {
			times[job] = p.Route(job)[step].Least
		}
		s.stages = append(s.stages, stage{
			step: step, times: times,
			ends: make([]int64, p.N), machines: make([]int, p.N), free: make([]int64, len(o.Alternatives)),
		})
	}
	return s
}

// load takes the stages' orders from an order of alternatives, by the times at which its operations start.
func (s *schedule) load(order []int) {
	p := s.run.Problem
	if s.reversed {
		s.turn()
	}
	jobFree := make([]int64, p.N)
	machineFree := make([]int64, p.M)
	for _, id := range order {
		s.run.Count(0, 20)
		a := &p.Alternatives[id]
		end := max(jobFree[a.Job], machineFree[a.Machine]) + a.Time
		jobFree[a.Job] = end
		machineFree[a.Machine] = end
		s.stages[p.Operations[a.Operation].Step].ends[a.Job] = end
	}
	s.orderByStarts()
}

// orderByStarts takes the stages' orders from their ends, and times them.
func (s *schedule) orderByStarts() {
	for i := range s.stages {
		st := &s.stages[i]
		st.order = s.run.Problem.InputOrder()
		s.sort(st.order, func(job int) int64 { return st.ends[job] - st.times[job] })
	}
	s.time()
}

// sort puts jobs in order of a time.
func (s *schedule) sort(jobs []int, time func(job int) int64) {
	s.run.Count(0, 60*len(jobs))
	events := make([]event, len(jobs))
	for i, job := range jobs {
		events[i] = time(job)<<jobBits | int64(job)
	}
	slices.Sort(events)
	for i, e := range events {
		jobs[i] = int(e & jobMask)
	}
}

// time starts every job of the orders as early as it can.
func (s *schedule) time() {
	for i := range s.stages {
		st := &s.stages[i]
		s.run.Count(0, len(st.order)*(10+len(st.free)))
		clear(st.free)
		for _, job := range st.order {
			start := slices.Min(st.free)
			machine := slices.Index(st.free, start)
			if i > 0 {
				start = max(start, s.stages[i-1].ends[job])
			}
			st.machines[job] = machine
			st.ends[job] = start + st.times[job]
			st.free[machine] = st.ends[job]
		}
		s.makespan = slices.Max(st.free)
	}
}

func (s *schedule) turn() {
	s.reversed = !s.reversed
	slices.Reverse(s.stages)
}

// mirror reverses time: what ended last starts first. Starting everything early again often shortens the schedule.
func (s *schedule) mirror() {
	s.turn()
	for i := range s.stages {
		st := &s.stages[i]
		s.sort(st.order, func(job int) int64 { return s.makespan - st.ends[job] })
	}
	s.time()
}

// closeGaps mirrors the schedule there and back.
func (s *schedule) closeGaps() {
	s.mirror()
	s.mirror()
}

// set copies another schedule.
func (s *schedule) set(other *schedule) {
	if s.reversed != other.reversed {
		s.turn()
	}
	s.makespan = other.makespan
	for i := range s.stages {
		to, from := &s.stages[i], &other.stages[i]
		s.run.Count(0, 3*len(from.order))
		to.order = append(to.order[:0], from.order...)
		copy(to.ends, from.ends)
		copy(to.machines, from.machines)
		copy(to.free, from.free)
	}
}

// alternatives gives the schedule as an order of alternatives of the shop itself.
func (s *schedule) alternatives() []int {
	p := s.run.Problem
	order := make([]int, 0, len(p.Operations))
	for _, st := range s.stages {
		s.run.Count(0, 20*len(st.order))
		for _, job := range st.order {
			order = append(order, p.Route(job)[st.step].Alternatives[st.machines[job]].ID)
		}
	}
	if s.reversed {
		slices.Reverse(order)
	}
	return order
}
