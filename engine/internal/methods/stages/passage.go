package stages

import (
	"slices"

	"github.com/schedtui/schedtui/engine/internal/search"
)

// A passage is the stages in the order in which a job passes them: forward at the front of a partial schedule, and in
// mirrored time at its back. An end is held as the times at which its machines are free, in order within each stage.
type passage struct {
	stations []station
	times    []int64 // by job and station
}

// A station is a stage, as a passage meets it.
type station struct {
	step         int
	first, count int     // of its machines
	share        float64 // 1/count

	// Of the station before. The first is its own feeder, with no lead.
	feeders  []int   // by machine: the one that the guide pairs with it
	meanTime float64 // of a job
	lead     int64   // a little less than that
}

func (st *station) machinesIn(end []int64) []int64 { return end[st.first:][:st.count] }

// newPassages gives the front's and the back's.
func newPassages(run *search.Run) [2]passage {
	var forward []station
	first := 0
	for step, o := range run.Problem.Route(0) {
		count := len(o.Alternatives)
		forward = append(forward, station{step: step, first: first, count: count, share: 1 / float64(count)})
		first += count
	}
	backward := slices.Clone(forward)
	slices.Reverse(backward)
	return [2]passage{newPassage(run, forward), newPassage(run, backward)}
}

func newPassage(run *search.Run, stations []station) passage {
	const leadShare = 0.85
	p := run.Problem
	times := make([]int64, p.N*len(stations))
	var work int64
	for i := range stations {
		st := &stations[i]
		st.meanTime = float64(work) / float64(p.N)
		st.lead = int64(leadShare * st.meanTime)
		st.feeders = make([]int, st.count)
		for machine := range st.feeders {
			if i > 0 {
				st.feeders[machine] = stations[i-1].first + machine*stations[i-1].count/st.count
			} else {
				st.feeders[machine] = st.first + machine
			}
		}
		run.Count(0, 10*p.N)
		work = 0
		for job := range p.N {
			time := p.Route(job)[st.step].Least
			times[job*len(stations)+i] = time
			work += time
		}
	}
	return passage{stations: stations, times: times}
}

func (p *passage) timesOf(job int) []int64 { return p.times[job*len(p.stations):][:len(p.stations)] }

// put gives a job to the machine that it leaves idle for the least time: the last that is free by its arrival, or else
// the first to be free. It writes the machines' new times, which may replace the old, and gives the job's end.
func put(after, before []int64, arrival, time int64) (end int64) {
	end = max(arrival, before[0]) + time
	carried := end
	after = after[:len(before)]
	kept := before[0]
	for i, next := range before[1:] {
		if next > arrival {
			kept = next
		}
		after[i] = min(carried, kept)
		carried = max(carried, kept)
		kept = next
	}
	after[len(after)-1] = carried
	return end
}

// place takes a job through the stages at one end.
func (p *passage) place(after, before []int64, job int) {
	var end int64
	for i, time := range p.timesOf(job) {
		st := &p.stations[i]
		end = put(st.machinesIn(after), st.machinesIn(before), end, time)
	}
}
