package stages

import "math"

// An event is a time and a job in one number, so that events compare by their times: time<<jobBits | job.
type event = int64

const (
	jobBits = 20
	jobMask = 1<<jobBits - 1
	noJob   = jobMask
	never   = math.MaxInt64
	// longestHorizon is the most that all the times may add up to.
	longestHorizon = 1 << (62 - jobBits)
)

// dispatch sends jobs through one stage in order of arrival, each to the machine that is free first. It overwrites the
// arrivals with the departures, again in order of time. The times are by job, and shifted as in an event. Free gives,
// in order, when each machine is free for these jobs, as events of noJob.
//
// Nothing is sorted: a machine is held as the event of its last job's end, and the one that is free first is also the
// next to depart.
func dispatch(events []event, times []int64, free, scratch []event) {
	switch {
	case len(free) <= 3:
		dispatchOnThree(events, times, free)
	case len(free) <= 5:
		dispatchOnFive(events, times, free)
	default:
		dispatchOnAny(events, times, append(scratch[:0], free...))
	}
}

// end is when a job that arrives ends, on a machine.
func end(arrival, machine event, times []int64) event {
	job := arrival & jobMask
	return max(arrival, machine&^jobMask|job) + times[job]
}

// depart writes a machine's event after so many departures, and counts it if it is a job's.
func depart(events []event, departed int, machine event) int {
	events[departed] = machine
	if machine&jobMask != noJob {
		departed++
	}
	return departed
}

// drain adds the departures of the jobs that the machines still hold.
func drain(events []event, departed int, machines []event) {
	for i := 0; departed < len(events); i++ {
		departed = depart(events, departed, machines[i])
	}
}

func dispatchOnAny(events []event, times []int64, machines []event) {
	departed := 0
	for _, arrival := range events {
		e := end(arrival, machines[0], times)
		departed = depart(events, departed, machines[0])
		for i, next := range machines[1:] {
			machines[i] = min(e, next)
			e = max(e, next)
		}
		machines[len(machines)-1] = e
	}
	drain(events, departed, machines)
}

// dispatchOnThree is dispatchOnAny with the machines in registers. Those that the stage lacks are never free.
func dispatchOnThree(events []event, times []int64, free []event) {
	machines := [3]event{never, never, never}
	copy(machines[:], free)
	a, b, c := machines[0], machines[1], machines[2]
	departed := 0
	for _, arrival := range events {
		e := end(arrival, a, times)
		departed = depart(events, departed, a)
		a, e = min(e, b), max(e, b)
		b, c = min(e, c), max(e, c)
	}
	drain(events, departed, []event{a, b, c})
}

func dispatchOnFive(events []event, times []int64, free []event) {
	machines := [5]event{never, never, never, never, never}
	copy(machines[:], free)
	a, b, c, d, f := machines[0], machines[1], machines[2], machines[3], machines[4]
	departed := 0
	for _, arrival := range events {
		e := end(arrival, a, times)
		departed = depart(events, departed, a)
		a, e = min(e, b), max(e, b)
		b, e = min(e, c), max(e, c)
		c, e = min(e, d), max(e, d)
		d, f = min(e, f), max(e, f)
	}
	drain(events, departed, []event{a, b, c, d, f})
}
