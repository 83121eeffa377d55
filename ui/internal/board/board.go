// Package board is Explore's layout for stepping through a method: the jobs, the Gantt chart, the step's working and
// the steps so far.
package board

import (
	"cmp"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/working"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// Setup is the pane of the method's parameters, which the board shares with the charts.
type Setup struct {
	Draw    func(pane.Frame)
	Actions func() []workspace.Action
	Hint    func() string
}

// A Board shows one step in all its panes.
type Board struct {
	screen *workspace.Screen
	search *workspace.Search
	setup  Setup

	focus  paneID
	zoomed bool
	lesson widget.Pager
	jobs   jobTable
	gantt  ganttChart
	tree   treePane
	tables tableView
	graph  graphDiagram
	log    stepLog

	run      *engine.Run       // what the panes' state belongs to
	watched  *workspace.Lesson // likewise
	snapshot *engine.Snapshot  // after the step on show
	step     engine.Step       // the zero Step before the first, and while they go by too fast
	working  working.Working   // of that step
	seen     workingKinds
}

// New returns the board of a search.
func New(screen *workspace.Screen, search *workspace.Search, setup Setup) *Board {
	return &Board{screen: screen, search: search, setup: setup}
}

// Update follows the step on show.
func (b *Board) Update() {
	search, former := b.search, b.step.Number
	b.snapshot = cmp.Or(search.Steps.Past, search.Snapshot)
	b.step, _ = search.LatestStep()
	if search.Steps.Past != nil {
		b.step = search.Steps.Past.LastStep
	}
	b.working = working.Of(b.step)
	isNewRun := b.run != search.Run()
	if isNewRun {
		b.startRun()
	}
	if isNewRun || b.step.Number != former {
		b.tables.scroll, b.jobs.scroll = 0, 0
	}
	b.gantt.update(b)
	b.updateWorking()
	if !b.hasPane(b.focus) {
		b.focus = workingPane
	}
}

func (b *Board) startRun() {
	b.run = b.search.Run()
	b.seen = workingKinds{}
	b.tables, b.log = tableView{}, stepLog{}
	b.graph.hasTree, b.graph.hasOwn = false, false
	b.gantt = newGanttChart(b.search.Steps.Start)
	b.jobs = newJobTable(b.snapshot.Problem.Instance, b.gantt.until)
	if b.watched != b.search.Lesson {
		b.watched = b.search.Lesson
		b.lesson = widget.Pager{}
		b.focus, b.zoomed = workingPane, false
	}
}

// Schedule is the one in the Gantt chart. It may be partial.
func (b *Board) Schedule() *objective.Schedule { return b.gantt.schedule }

// isOver reports whether the end of the run is on show.
func (b *Board) isOver() bool { return b.search.Steps.Past == nil && b.snapshot.State == engine.Done }

// Draw lays the panes out and draws each.
func (b *Board) Draw(c canvas.Canvas) {
	areas := b.layout(c)
	for id, f := range widget.Panes(areas[:], b.screen.Theme, &b.focus) {
		switch id {
		case workingPane:
			b.drawWorking(f)
		case tablesPane:
			b.drawTables(f)
		case logPane:
			b.log.draw(f, b)
		case lessonPane:
			b.drawLesson(f)
		case setupPane:
			b.setup.Draw(f)
		case jobsPane:
			b.jobs.draw(f, b.gantt.schedule, b.step.Jobs)
		case ganttPane:
			b.gantt.draw(f, b)
		}
	}
}
