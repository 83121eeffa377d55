package board

import (
	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/analysis"
	"github.com/schedtui/schedtui/internal/working"
	"github.com/schedtui/schedtui/ui/internal/keys"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// A graphDiagram is the step's own graph or, if it has none, that of the schedule on show.
type graphDiagram struct {
	GraphPane
	graph    *working.Graph // nil where the shop has none
	schedule *objective.Schedule
	isOwn    bool

	hasOwn    bool // the run has shown a graph of its own
	hasTree   bool // the run has shown one, which comes first
	isFlipped bool // a key has asked for the other of the two
}

func (d *graphDiagram) follow(w working.Working, schedule *objective.Schedule) {
	switch {
	case w.Graph != nil:
		d.graph = w.Graph
	case d.isOwn || schedule != d.schedule:
		d.graph = analysis.Graph(schedule)
	}
	d.schedule, d.isOwn = schedule, w.Graph != nil
	d.hasOwn = d.hasOwn || d.isOwn
	d.hasTree = d.hasTree || w.Tree != nil
}

func (d *graphDiagram) isOnShow() bool { return d.graph != nil && d.hasTree == d.isFlipped }

// Update has nothing to do: the board calls follow, as it must know whether there is a graph.
func (d *graphDiagram) Update(working.Working, *engine.Snapshot) {}

func (d *graphDiagram) Draw(f pane.Frame) { d.GraphPane.Draw(f, d.graph, d.schedule.Problem.Instance) }

// graphActions has a key only for a shop that has a graph.
func (b *Board) graphActions() []workspace.Action {
	if b.graph.graph == nil {
		return nil
	}
	flip := func() {
		b.graph.isFlipped = !b.graph.isFlipped
		b.seen.diagram = false
	}
	const help = "show the disjunctive graph, or give its room to the method's working"
	return workspace.Group("View", workspace.On(keys.View, "graph", help, flip))
}
