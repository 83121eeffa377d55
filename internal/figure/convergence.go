package figure

import (
	"math"
	"sort"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/plain"
)

// A Curve says what the convergence chart plots.
type Curve struct {
	Sum int // an index into the objective's sums; one past them is a front's hypervolume
	Log bool
	// Slow is for a run that is taken step by step. Its axis grows with it, as the budget's would hide the first steps.
	Slow bool
}

// UsualCurve is the first sum or, for a front, the hypervolume.
func UsualCurve(s *engine.Snapshot) int {
	if s.Problem.Objective.Kind() == objective.Front {
		return len(s.LowerBounds)
	}
	return 0
}

// HypervolumeName and HypervolumeMeaning describe a front's curve.
const (
	HypervolumeName    = "hypervolume %"
	HypervolumeMeaning = "Hypervolume: how much of the box from the bounds to a random order the front beats."
)

// Rivals are the runs that a convergence chart shows behind its own.
type Rivals struct {
	Ghost           *engine.Snapshot  // the previous run, if any
	Former, Changed [][]engine.Sample // the histories of several seeds, before and after a change of settings
}

// Curves counts the choices for Curve.Sum.
func Curves(s *engine.Snapshot) int {
	if s.Problem.Objective.Kind() == objective.Front {
		return len(s.LowerBounds) + 1
	}
	return len(s.LowerBounds)
}

// An Event is a label at a place on the x axis.
type Event struct {
	X     float64
	Label string
}

// A Convergence chart shows how a run's value changed.
type Convergence struct {
	X, Y                                Axis
	Best, Current, Bound, Known, Before []Point
	Former, Changed                     Band
	Events                              []Event
	Turns                               []float64 // where a front's search turned to another trade-off
	Falls                               bool      // and so leaves the top free; a hypervolume rises
	Grows                               bool      // as the value of a schedule does while a rule builds it
}

// NewConvergence picks a curve from a run, and from its rivals.
func NewConvergence(s *engine.Snapshot, rivals Rivals, curve Curve) Convergence {
	clock := ClockOf(s)
	c := Convergence{X: TimeAxis(s, curve), Y: Axis{Name: HypervolumeName}, Falls: curve.Sum < len(s.LowerBounds)}
	best := func(sample *engine.Sample) float64 { return 100 * hypervolume(sample) / s.IdealVolume }
	if c.Falls {
		c.Y.Name = plain.Name(s.Axes[curve.Sum])
		best = func(sample *engine.Sample) float64 { return valueAt(sample.Best, curve.Sum) }
	}
	c.Best = clock.Series(s, best)
	c.Before = clock.Series(rivals.Ghost, best)
	c.Former = bandOf(rivals.Former, clock, c.X, best)
	c.Changed = bandOf(rivals.Changed, clock, c.X, best)
	c.Current = clock.Series(s, func(sample *engine.Sample) float64 { return valueAt(sample.Current, curve.Sum) })
	c.Grows = len(c.Best) <= 1 && len(c.Current) > 1 && c.Current[0].Y < c.Current[len(c.Current)-1].Y
	for _, points := range [][]Point{c.Best, c.Current, c.Before, c.Former.Median(), c.Changed.Median()} {
		c.fit(points, curve.Log || !s.Method.Endless)
	}

	// A level far below the curve would flatten it, and is left out.
	floor := c.Y.Min - max(c.Y.Max-c.Y.Min, math.Abs(c.Y.Min)/50)/2
	if c.Changed.X != nil { // the bands need the height more
		floor = c.Y.Min
	}
	c.addBound(clock.Series(s, func(sample *engine.Sample) float64 { return valueAt(sample.Bound, curve.Sum) }), floor)
	if curve.Sum == 0 && s.BestKnown != nil && s.BestKnown.Float() >= floor {
		known := s.BestKnown.Float()
		c.Known = []Point{{X: c.X.Min, Y: known}, {X: c.X.Max, Y: known}}
		c.Y.Fit(known)
	}
	c.Y.Pad(0.03)
	for _, mark := range s.Marks {
		c.Events = append(c.Events, Event{X: clock.At(mark), Label: mark.Label})
	}
	for _, turn := range s.Turns {
		c.Turns = append(c.Turns, clock.At(turn))
	}
	return c
}

// Until gives the chart as it was at a place on its x axis. The axes stay as they are.
func (c Convergence) Until(x float64) Convergence {
	until := func(points []Point) []Point {
		return points[:sort.Search(len(points), func(i int) bool { return points[i].X > x })]
	}
	c.Best = until(c.Best)
	c.Current = until(c.Current)
	c.Bound = until(c.Bound)
	c.Events = c.Events[:sort.Search(len(c.Events), func(i int) bool { return c.Events[i].X > x })]
	return c
}

// TimeAxis ends at the budget, unless the run ends well short of it.
func TimeAxis(s *engine.Snapshot, curve Curve) Axis {
	clock := ClockOf(s)
	axis := Axis{Name: string(clock), Log: curve.Log}
	now := max(clock.Now(s), 1)
	limit := clock.Limit(s.Budget)
	early := curve.Slow && now < limit/4
	switch {
	case s.State == engine.Done:
		axis.Fit(0, now)
	case limit > 0 && s.Method.Endless && !early:
		axis.Fit(0, limit)
	default:
		axis.Fit(0, math.Exp2(math.Ceil(math.Log2(max(now, 8)))))
	}
	return axis
}

// fit leaves out the first steep fall, which would flatten all that follows, unless the whole curve is wanted.
func (c *Convergence) fit(points []Point, whole bool) {
	const steepShare = 0.004
	for i, point := range points {
		recent := i >= len(points)*3/4
		if whole || recent || c.X.Share(point.X) >= steepShare {
			c.Y.Fit(point.Y)
		}
	}
}

func (c *Convergence) addBound(bound []Point, floor float64) {
	if len(bound) == 0 {
		return
	}
	first, last := bound[0].Y, bound[len(bound)-1].Y
	if last >= floor || last > first {
		c.Bound = bound
		c.Y.Fit(last, max(first, 2*last-c.Y.Max))
	}
}

func hypervolume(sample *engine.Sample) float64 {
	if sample.Best == nil {
		return math.NaN()
	}
	return sample.Hypervolume
}

func valueAt(values []float64, sum int) float64 {
	if sum >= len(values) {
		return math.NaN()
	}
	return values[sum]
}
