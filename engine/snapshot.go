package engine

import (
	"time"

	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/engine/objective"
)

// A Snapshot is a run at one moment. It never changes, and must not be changed.
type Snapshot struct {
	Problem *objective.Problem
	Method  Method
	Paper   string // the ID of the paper whose settings are in use, if any
	Notes   []string
	Budget  Budget // with the default filled in
	State   State
	Stopped Stop  // once Done
	Err     error // if the search failed; the best schedule is kept
	Status  Status

	Iterations  int64
	Evaluations int64
	Elapsed     time.Duration // spent searching
	Progress    float64       // from 0 to 1

	// Best is the best schedule so far; on a front, the one best in the first sum. Current is the
	// method's working schedule, which may be partial. Neither is nil, and each stays the same
	// pointer for as long as it is the same schedule.
	Best, Current *objective.Schedule
	// the method has a whole schedule; until then Best is Current with the other jobs added
	Found       bool
	LowerBounds []objective.Value // proved, one for each sum on its own
	BestKnown   *objective.Value  // published, for display; nil if there is none

	// IdealVolume is the hypervolume of one point at the bounds that a run starts with. No front has more,
	// and it depends only on the problem. It is zero unless the objective is a front.
	IdealVolume float64

	// Axes names the values of Front and Visited: the objective's sums or, where it has
	// only one, that sum and a second criterion to plot it against.
	Axes    []string
	Front   []Point // the archive, sorted; unless the objective is a front, the best schedule alone
	Visited []Point // a sample of the schedules that the search has stood on, oldest first

	History    []Sample // thinned; the last is this moment
	Marks      []Mark
	Turns      []Mark    // where the search of a front turned to another trade-off
	Parameters []Reading // in the order of Method.Parameters
	LastStep   Step      // only at a slow pace or in a pause
	Parts      []string  // what each thread of a portfolio is running
	Inside     Inside
	Hint       string // what the gauges say is wrong with the settings, if anything

	run     *Run
	moments []search.Moment
	steps   []*search.LoggedStep
}

// A State says what a run is doing.
type State int

const (
	Running State = iota
	Paused        // and it has taken every step asked of it, so snapshots will not change
	Done
)

// A Point is a schedule in the space of Snapshot.Axes.
type Point struct {
	Values []float64
	Order  []int // what Problem.Evaluate takes; nil for a visited point
}

// A Sample is one moment of a run's history. Best, Current and Bound have an entry for each sum.
type Sample struct {
	Iterations  int64
	Evaluations int64
	Seconds     float64
	Best        []float64 // on a front, the least value of each sum; nil until a schedule is Found
	Current     []float64 // nil where the working schedule is partial, unless none is Found yet
	Bound       []float64
	Hypervolume float64   // on a front; NaN where the front was too large to measure
	Gauges      []float64 // in the order of Method.Gauges; NaN where a gauge has no reading
	Finder      string    // the part of a portfolio that found the best
}

// A Mark is an event to show on the convergence chart, such as a changed parameter.
type Mark struct {
	Iterations  int64   `json:"iterations"`
	Evaluations int64   `json:"evaluations"`
	Seconds     float64 `json:"seconds"`
	Label       string  `json:"label"`
}

// A Reading is a parameter's value in a run.
type Reading struct {
	Setting Setting // as set, which may be "auto"
	// the number in use, also under "auto"; for a choice, its index; NaN until the method has derived it
	Number float64
}
