package pane

import (
	"slices"

	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/rearrange"
	"github.com/schedtui/schedtui/ui/internal/canvas"
)

// Moved returns a sequence with the job at one position taken to another.
func Moved(sequence []int, from, to int) []int {
	return slices.Insert(slices.Delete(slices.Clone(sequence), from, from+1), to, sequence[from])
}

// A Grip lets a job be dragged. It measures against the chart as it was when the button went down,
// or the bars would shift under the pointer and flicker.
type Grip struct {
	held     GanttArea
	from, to int // positions in the sequence
	moved    bool
}

// Attach calls take for a press on an operation, and move each time that the drag reaches another position.
func (g *Grip) Attach(
	a GanttArea, take func(objective.Operation), move func(sequence []int, position int, first bool),
) {
	a.OnMouse(func(m canvas.Mouse) {
		switch m.Gesture {
		case canvas.Press:
			if operation, found := a.Under(m.X, m.Y); found {
				position, _ := a.Schedule.Position(operation.Job)
				*g = Grip{held: a, from: position, to: position}
				take(operation)
			}
		case canvas.Drag:
			if g.held.Schedule != nil && g.held.Schedule.Problem == a.Schedule.Problem {
				g.drag(m, move)
			}
		case canvas.Release:
			*g = Grip{}
		}
	})
}

func (g *Grip) drag(m canvas.Mouse, move func(sequence []int, position int, first bool)) {
	operation, found := g.held.Under(m.X, m.Y)
	position, _ := g.held.Schedule.Position(operation.Job)
	if found && position != g.to {
		move(Moved(g.held.Schedule.Sequence, g.from, position), position, !g.moved)
		g.to, g.moved = position, true
	}
}

// A Drop is where an operation has been dragged to.
type Drop struct {
	Schedule  *objective.Schedule // as it was when the button went down
	Operation objective.Operation // in that schedule
	Machine   int                 // of the lane under the pointer; where the lanes are jobs, the operation's own
	Time      float64
	byJob     bool // the lanes are jobs
}

// Outcome gives no schedule for an operation that is where it was. In a job's lane, an open shop's changes that
// job's order.
func (d Drop) Outcome() (*objective.Schedule, error) {
	o := d.Operation
	withinJob := d.byJob && d.Schedule.Problem.Instance.OpenRoutes
	list := d.Schedule.OnMachine(d.Machine)
	if withinJob {
		list = d.Schedule.OfJob(o.Job)
	}
	place := rearrange.PlaceAt(list, o, d.Time)
	switch {
	case place == rearrange.Place(list, o):
		return nil, nil
	case withinJob:
		return rearrange.WithinJob(d.Schedule, o, place)
	}
	return rearrange.ToPlace(d.Schedule, o, d.Machine, place)
}

// An OperationGrip is a Grip for one operation, in a shop with routes.
type OperationGrip struct {
	held      GanttArea
	operation objective.Operation
	row       int // where the button went down
}

// Attach calls take for a press on an operation, and drop each time that the pointer moves on.
func (g *OperationGrip) Attach(a GanttArea, take func(objective.Operation), drop func(Drop)) {
	a.OnMouse(func(m canvas.Mouse) {
		switch m.Gesture {
		case canvas.Press:
			*g = OperationGrip{}
			if operation, found := a.Under(m.X, m.Y); found {
				*g = OperationGrip{held: a, operation: operation, row: m.Y}
				take(operation)
			}
		case canvas.Drag:
			if g.held.Schedule != nil && g.held.Schedule.Problem == a.Schedule.Problem {
				drop(g.dropAt(m))
			}
		case canvas.Release:
			*g = OperationGrip{}
		}
	})
}

func (g *OperationGrip) dropAt(m canvas.Mouse) Drop {
	d := Drop{Schedule: g.held.Schedule, Operation: g.operation, Machine: g.operation.Machine, Time: g.held.timeAt(m.X)}
	d.byJob = g.held.ByJob
	if !d.byJob && m.Y != g.row {
		d.Machine = g.held.Owner(g.held.laneAt(m.Y))
	}
	return d
}
