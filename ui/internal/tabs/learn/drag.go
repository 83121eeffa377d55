package learn

import (
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/rearrange"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/pane"
)

// A drag is one move, however far it goes.
type drag struct {
	jobGrip       pane.Grip
	operationGrip pane.OperationGrip
	moves         int // that had been made when the button went down
}

// attachDrag counts only where a bar is let go, so that sweeping it over the chart solves nothing.
func (l *Tab) attachDrag(p *page, bars pane.GanttArea) {
	take := func(o objective.Operation) {
		p.drag.moves = len(p.moves)
		p.pointAt(o)
	}
	show := func(moved *objective.Schedule, err error) {
		l.screen.Say("")
		l.screen.Report(err)
		p.moves = p.moves[:min(p.drag.moves, len(p.moves))]
		if moved != nil {
			p.add(moved)
		}
	}
	if p.hasRoutes() {
		p.drag.operationGrip.Attach(bars, take, func(d pane.Drop) { show(d.Outcome()) })
	} else {
		p.drag.jobGrip.Attach(bars, take, func(sequence []int, _ int, _ bool) {
			show(rearrange.JobOrder(p.Problem, sequence))
		})
	}
	bars.OnMouse(func(m canvas.Mouse) {
		if m.Gesture == canvas.Release && len(p.moves) > p.drag.moves {
			l.noticeSolved(p)
		}
	})
}
