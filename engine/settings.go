// Package engine searches for good schedules. Solve runs a method to its end; Start returns
// a Run to pause, step, pace, adjust and watch.
package engine

import "time"

// Settings say what to minimise, and how. With the instance, they decide the result,
// unless they hold a time budget or several threads.
type Settings struct {
	Objective  string            `json:"objective"`            // an expression; empty means objective.Default
	Method     string            `json:"method"`               // an ID from Methods; empty means the default method
	Parameters map[string]string `json:"parameters,omitempty"` // values by parameter name, as a user types them
	Changes    []Change          `json:"changes,omitempty"`    // parameters that change during the run
	// run the method as a paper published it: its parameters, start and stopping rule
	Paper bool `json:"paper,omitempty"`
	// indices into the jobs, or a schedule's Order, to start from; nil leaves that to the start parameter
	Sequence []int  `json:"sequence,omitempty"`
	Seed     uint64 `json:"seed"`
	Threads  int    `json:"threads,omitempty"` // zero means the method's own choice
	// the zero Budget means the method's default for the problem
	Budget Budget `json:"budget"`
	// ends the run after this many steps and leaves the budget, and so the cooling, as it is; zero means never
	StopAfter int64 `json:"stop_after,omitempty"`
	// Program is the command that an External method runs. It is split into words at spaces outside quotes, and no
	// shell sees it. JSON neither reads nor writes it, so that no file can start a program.
	Program string `json:"-"`
}

// A Budget ends a run at the first of its limits to be reached. A limit of zero is not set.
type Budget struct {
	Time        time.Duration `json:"nanoseconds,omitempty"` // of searching: waits for the pace or a pause are free
	Iterations  int64         `json:"iterations,omitempty"`  // steps of the method
	Evaluations int64         `json:"evaluations,omitempty"` // candidates evaluated
}

// A Change gives a parameter a new value once the run has taken Step steps.
type Change struct {
	Step  int64  `json:"step"`
	Name  string `json:"name"`
	Value string `json:"value"`
}

// A Pace slows a run down so that it can be watched. It never changes the result.
// The zero Pace is full speed.
type Pace struct {
	StepsPerSecond float64       // if set, the run takes no more steps than this
	Lasting        time.Duration // otherwise, if set, the whole budget is spread over about this long
}

// An InputError is a fault in the instance or settings, which the user can mend.
type InputError struct{ Err error }

func (e *InputError) Error() string { return e.Err.Error() }
func (e *InputError) Unwrap() error { return e.Err }
