package explore

import (
	"slices"

	"github.com/schedtui/schedtui/internal/figure"
	"github.com/schedtui/schedtui/ui/internal/keys"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// Actions gives the tab's keys. The arrows belong to the pane that has focus.
func (e *Tab) Actions() []workspace.Action {
	if e.search.OnBoard() {
		return e.board.Actions()
	}
	view := workspace.Group("View",
		workspace.OnPair(keys.Pane, "pane", "focus the next pane, which then has the arrows", e.moveFocus),
		workspace.On(keys.Zoom, "zoom", "fill the screen with the focused pane, or go back", func() {
			e.zoomed = !e.zoomed
		}),
		workspace.On(keys.Best, "best/current", "show the best schedule, or the one being worked on", func() {
			e.showCurrent, e.choseSchedule = !e.showCurrent, true
		}).Unless(e.hides(schedulePane), hiddenByZoom).Unless(e.search.IsBuilding(), pane.NothingFound),
		workspace.On(keys.View, "view", "show the method's picture, its schedules, or the front", e.nextSideView).
			Unless(e.hides(frontPane) && e.hides(insidePane), hiddenByZoom),
		workspace.LanesAction(e.screen, e.search).Unless(e.hides(schedulePane), hiddenByZoom),
		workspace.FoldAction(e.screen, e.schedule).Unless(e.hides(schedulePane), hiddenByZoom),
		workspace.On(keys.DidItHelp, "", "compare each change over several seeds, or stop that", e.change.Toggle),
		e.timelineAction(keys.Time).Unless(e.zoomed && e.focus == setupPane, hiddenByZoom),
		workspace.OnPair(keys.Magnify, "", "magnify the schedule's time, or step back", e.magnifyMiddle).
			Unless(e.hides(schedulePane), hiddenByZoom),
		workspace.On(keys.LogAxis, "log axis", "stretch the start of the run on a log axis", func() {
			e.curve.Log = !e.curve.Log
		}).Unless(e.hides(convergencePane), hiddenByZoom),
	)
	return slices.Concat(workspace.Group("This pane", e.paneActions()...), view)
}

const hiddenByZoom = "That is for a pane that the zoom hides: z shows them all."

func (e *Tab) hides(id paneID) bool { return e.zoomed && e.focus != id }

// Scope is the whole run.
func (e *Tab) Scope() workspace.Scope { return workspace.ShowsRun }

// Back leaves the zoom, then the pane, and then the chosen moment, stretch of time and point.
func (e *Tab) Back() bool {
	switch {
	case e.search.OnBoard():
		return e.board.Back()
	case e.zoomed:
		e.zoomed = false
	case e.focus != setupPane:
		e.focus = setupPane
	case e.past != nil || e.window.Hidden > 0 || e.search.Point != nil:
		e.past = nil
		e.window = pane.Window{}
		e.search.Point = nil
	default:
		return false
	}
	return true
}

func (e *Tab) moveFocus(direction int) {
	e.focus = widget.Cycle(e.focus, direction, paneCount)
	e.showFocused()
}

func (e *Tab) magnifyMiddle(direction int) { e.magnify(direction, 0.5) }

func (e *Tab) paneActions() []workspace.Action {
	switch e.focus {
	case setupPane:
		return e.setupActions()
	case schedulePane:
		return e.scheduleActions()
	case convergencePane:
		return e.convergenceActions()
	case frontPane:
		return e.frontActions()
	}
	return nil
}

func (e *Tab) setupActions() []workspace.Action {
	fields := e.fields()
	field := e.form.Chosen(fields)
	return append(e.form.Actions(fields),
		workspace.On(keys.Enter, "", "type the setting's value", field.Edit),
		workspace.On(keys.Reset, "", "go back to the setting's default", field.Reset),
	)
}

func (e *Tab) scheduleActions() []workspace.Action {
	pan := func(direction int) { e.window = e.window.Pan(float64(direction) / 4) }
	return []workspace.Action{
		workspace.OnPair(keys.DownUp, "magnify", "magnify time, or step back", e.magnifyMiddle),
		workspace.OnPair(keys.LeftRight, "pan", "pan", pan).
			Unless(e.window.Hidden == 0, "The whole schedule is in view: ↑ magnifies it."),
	}
}

func (e *Tab) convergenceActions() []workspace.Action {
	curves := figure.Curves(e.snapshot())
	nextCurve := func(direction int) { e.curve.Sum = widget.Cycle(e.curve.Sum, direction, curves) }
	return []workspace.Action{
		e.timelineAction(keys.LeftRight),
		workspace.OnPair(keys.UpDown, "curve", "plot another objective, or the hypervolume", nextCurve).
			Unless(curves == 1, "There is only one objective to plot: o adds more."),
	}
}

func (e *Tab) frontActions() []workspace.Action {
	pairs := len(figure.Pairs(len(e.snapshot().Axes)))
	nextPoint := func(direction int) { e.choosePoint(e.chosenPoint() + direction) }
	nextPair := func(direction int) { e.pair = widget.Cycle(e.pair, direction, pairs) }
	return []workspace.Action{
		workspace.OnPair(keys.LeftRight, "point", "show the next schedule of the front", nextPoint).
			Unless(!e.search.HasFront(), "This objective has no front: o chooses two criteria or more."),
		workspace.OnPair(keys.UpDown, "axes", "plot another pair of objectives", nextPair).
			Unless(pairs == 1, "There are only two objectives to plot."),
	}
}

func (e *Tab) timelineAction(pair keys.Key) workspace.Action {
	const help = "go back along the curve, or forward; c goes on from there"
	return workspace.OnPair(pair, "timeline", help, e.moveInTime).
		Unless(e.search.Snapshot.Moments() == 0, "This run has no earlier moments to go back to.")
}
