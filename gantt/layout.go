// Package gantt lays a timed schedule out as a Gantt chart. It knows no method.
package gantt

import (
	"sort"

	"github.com/schedtui/schedtui/engine/objective"
)

// A Chart is a stretch of a schedule, in lanes. Bars are found on demand, so it costs nothing to make.
type Chart struct {
	Schedule *objective.Schedule
	From, To float64 // the times at its edges
	ByJob    bool    // a lane for each job of the sequence, in place of one for each machine
}

// A Bar is one operation.
type Bar struct {
	Position, Machine int
	Start, End        float64
}

// New returns the chart of a whole schedule. On one machine each job gets a lane, if there is room for that many.
func New(s *objective.Schedule, mostLanes int) Chart {
	in := s.Problem.Instance
	c := Chart{Schedule: s, To: s.Makespan(), ByJob: len(in.Machines) == 1 && len(in.Jobs) <= mostLanes}
	if !s.Complete() { // leave room for the jobs to come, so that the scale holds still while it grows
		c.To = max(c.To, heaviestLoad(in.P))
	}
	if c.ByJob {
		end := c.To
		for _, due := range in.Due {
			c.To = max(c.To, min(due, 1.5*end))
		}
	}
	if c.To == 0 {
		c.To = 1
	}
	return c
}

func heaviestLoad(times [][]float64) (heaviest float64) {
	loads := make([]float64, len(times[0]))
	for _, job := range times {
		for machine, p := range job {
			loads[machine] += p
			heaviest = max(heaviest, loads[machine])
		}
	}
	return heaviest
}

// Lanes counts the chart's lanes.
func (c Chart) Lanes() int {
	if c.ByJob {
		return len(c.Schedule.Problem.Instance.Jobs)
	}
	return len(c.Schedule.Problem.Instance.Machines)
}

// LaneName gives a lane's machine or job. It is empty for a place that a partial schedule has yet to fill.
func (c Chart) LaneName(lane int) string {
	in := c.Schedule.Problem.Instance
	switch {
	case !c.ByJob:
		return in.Machines[lane]
	case lane < len(c.Schedule.Sequence):
		return in.Jobs[c.Schedule.Sequence[lane]]
	}
	return ""
}

// Bars yields a lane's operations that reach into the chart's stretch of time, in order.
func (c Chart) Bars(lane int) func(yield func(Bar) bool) {
	return func(yield func(Bar) bool) {
		for bar, ok := c.next(lane, c.From, 0); ok && bar.Start < c.To && yield(bar); {
			bar, ok = c.next(lane, bar.End, bar.Position+1)
		}
	}
}

// next finds a lane's first operation to end after a time, from a position on.
func (c Chart) next(lane int, time float64, from int) (Bar, bool) {
	machine, to := lane, len(c.Schedule.Sequence)
	if c.ByJob {
		machine, from, to = 0, max(from, lane), min(to, lane+1)
	}
	endsLater := func(i int) bool {
		_, end := c.Schedule.Operation(from+i, machine)
		return end > time
	}
	if from < to && !endsLater(0) {
		from += sort.Search(to-from, endsLater)
	}
	if from >= to {
		return Bar{}, false
	}
	start, end := c.Schedule.Operation(from, machine)
	return Bar{from, machine, start, end}, true
}
