// Package explore is the first tab: the setup beside a live Gantt chart, convergence curve and front.
package explore

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/figure"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui/internal/board"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// A Tab holds what the person has chosen to look at.
type Tab struct {
	screen *workspace.Screen
	search *workspace.Search
	edits  *workspace.Edits
	change *workspace.Change

	board *board.Board // takes the charts' place while a method is stepped

	focus         paneID
	zoomed        bool
	form          widget.Form
	showCurrent   bool // the Gantt chart follows the working schedule, and not the best
	choseSchedule bool // the person has said which of the two
	side          sideView
	window        pane.Window
	curve         figure.Curve
	pair          int
	past          *engine.Snapshot   // where the timeline's cursor is; nil for the present
	anchors       map[string]float64 // by parameter: its value before the person first changed it
	flip          flip

	problem     *objective.Problem  // what the choices above belong to
	schedule    *objective.Schedule // in the Gantt chart
	caption     string              // which schedule that is
	method      string
	diagnosis   string // the gauges' last hint, which outlasts the run
	hasPicture  bool
	roomForBoth bool // the front and the method's pane fit side by side
	cursorAtEnd int  // the form's cursor when the run ended; moving it brings the help back
}

// New returns the tab.
func New(screen *workspace.Screen, search *workspace.Search, edits *workspace.Edits, change *workspace.Change) *Tab {
	e := &Tab{screen: screen, search: search, edits: edits, change: change}
	e.board = board.New(screen, search, board.Setup{Draw: e.drawSetup, Actions: e.setupActions, Hint: e.settingHelp})
	return e
}

// Title names the tab.
func (e *Tab) Title() string { return "Explore" }

// Update follows the run.
func (e *Tab) Update() {
	s := e.search.Snapshot
	if s.Problem != e.problem {
		e.dropOutdatedChoices()
	}
	if s.Iterations > 0 || pane.HasPicture(s) { // a run that has just begun keeps the last one's layout
		e.hasPicture = pane.HasPicture(s)
	}
	if len(s.Marks) > 0 && e.change.Made() && !e.choseSchedule { // a dial acts on the working schedule
		e.showCurrent = true
	}
	e.curve.Slow = e.search.Slow()
	e.form.Update(e.fields())
	if s.State != engine.Done {
		e.cursorAtEnd = e.form.At
		e.diagnosis = s.Hint
	}
	if e.search.OnBoard() {
		e.past = nil
		e.board.Update()
		e.schedule = e.board.Schedule()
		return
	}
	e.chooseSchedule()
}

func (e *Tab) dropOutdatedChoices() {
	s := e.search.Snapshot
	e.problem = s.Problem
	e.showCurrent = e.showCurrent && e.choseSchedule
	e.diagnosis = ""
	if s.Method.ID != e.method { // its rows are other dials
		e.form.At = 0
		if e.flipHolds() { // the switch has ruled the method out, and keeps the cursor
			e.form.At = slices.IndexFunc(e.fields(), func(f widget.Field) bool { return f.Label == e.flip.label })
		}
	}
	e.method = s.Method.ID
	e.past = nil
	e.anchors = map[string]float64{}
	if e.search.Ghost == nil { // another problem, and not just another run
		e.window = pane.Window{}
		e.curve.Sum = figure.UsualCurve(s)
		e.pair = 0
	}
	e.curve.Sum %= figure.Curves(s)
	e.pair %= len(figure.Pairs(len(s.Axes)))
}

func (e *Tab) chooseSchedule() {
	s := e.snapshot()
	when := ""
	if e.past != nil {
		when = " at " + words.Count(s.Iterations, "step")
	}
	switch {
	case e.followsCurrent():
		e.schedule, e.caption = workspace.Placed(s), "current"+when
	case !e.search.HasFront():
		e.schedule, e.caption = s.Best, "best"+when
	default:
		e.schedule = e.search.Timed(s.Front[e.chosenPoint()].Order, e.schedule)
		e.caption = cmp.Or(strings.TrimSpace(when), "on the front")
	}
}

// followsCurrent reports whether the Gantt chart shows the working schedule.
// While steps explain themselves it does, as that is the schedule that they change.
func (e *Tab) followsCurrent() bool {
	s := e.snapshot()
	if s.State == engine.Done && e.past == nil && s.Found {
		return false
	}
	explaining := s.LastStep.Text != "" && e.search.Point == nil
	return e.showCurrent || explaining || !s.Found
}

// Shown gives the schedule in the Gantt chart, or the best if that is partial or only there to explain a step.
func (e *Tab) Shown() *objective.Schedule {
	if e.search.OnBoard() && e.schedule.Complete() && (e.search.LooksBack() || e.search.Snapshot.State == engine.Done) {
		return e.schedule
	}
	askedFor := e.past != nil || e.showCurrent
	onlyExplains := e.schedule == e.search.Snapshot.Current && !askedFor
	if onlyExplains || !e.schedule.Complete() {
		return e.search.Chosen(nil)
	}
	return e.schedule
}

// chosenPoint is the point nearest the one chosen; with none chosen, the one nearest where the search is,
// and at the end the most balanced.
func (e *Tab) chosenPoint() int {
	s := e.snapshot()
	switch {
	case e.search.Point != nil:
		return engine.Nearest(s.Front, e.search.Point)
	case s.State != engine.Done && len(s.Visited) > 0:
		return engine.Nearest(s.Front, s.Visited[len(s.Visited)-1].Values)
	}
	return engine.Nearest(s.Front, nil)
}

func (e *Tab) choosePoint(index int) {
	front := e.snapshot().Front
	e.search.Point = front[widget.Clamp(index, len(front))].Values
	e.showCurrent, e.choseSchedule = false, true
}

func (e *Tab) magnify(direction int, around float64) {
	const zoomStep = 1.5
	e.window = e.window.Zoom(math.Pow(zoomStep, float64(direction)), around)
}
