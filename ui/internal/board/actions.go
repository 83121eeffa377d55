package board

import (
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/ui/internal/keys"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// Actions gives the board's keys. The arrows belong to the pane that has focus.
func (b *Board) Actions() []workspace.Action {
	const hiddenByZoom = "That is for a pane that the zoom hides: z shows them all."
	hidesGantt := b.zoomed && b.focus != ganttPane
	toggleBest := func() { b.gantt.showBest = !b.gantt.showBest }
	view := workspace.Group("View",
		workspace.OnPair(keys.Pane, "pane", "focus the next pane; the last has the parameters", b.moveFocus),
		workspace.On(keys.Zoom, "zoom", "fill the screen with the focused pane, or go back", func() {
			b.zoomed = !b.zoomed
		}),
		workspace.On(keys.Best, "", "show the best schedule, or the one being worked on", toggleBest).
			Unless(hidesGantt, hiddenByZoom).
			Unless(b.search.IsBuilding(), pane.NothingFound),
		workspace.LanesAction(b.screen, b.search).Unless(hidesGantt, hiddenByZoom),
		workspace.FoldAction(b.screen, b.search.Snapshot.Best).Unless(hidesGantt, hiddenByZoom),
		workspace.OnPair(keys.Magnify, "", "magnify the schedule's time, or step back", b.gantt.magnifyMiddle).
			Unless(hidesGantt, hiddenByZoom),
	)
	view = append(view, b.graphActions()...)
	own := workspace.Group("This pane", b.paneActions()...)
	if b.hasPane(lessonPane) && (!b.zoomed || b.focus == lessonPane) {
		own = overridden(own, workspace.Group("View", b.lesson.Action()))
	}
	return slices.Concat(view[:2], own, view[2:], b.endActions(own))
}

// endActions go to the start and to the latest step, unless the focused pane has a use for those keys.
func (b *Board) endActions(own []workspace.Action) []workspace.Action {
	if slices.ContainsFunc(own, func(a workspace.Action) bool { return a.Meaning == keys.Ends.Meaning }) {
		return nil
	}
	return workspace.Group("Run", workspace.OnPair(keys.Ends, "", "show the start, or the latest step", func(end int) {
		if end < 0 {
			b.search.ShowStep(0)
		} else {
			b.search.ShowLatestStep()
		}
	}))
}

// overridden adds some actions, each in place of any that has its key.
func overridden(actions, by []workspace.Action) []workspace.Action {
	for _, other := range by {
		actions = slices.DeleteFunc(actions, func(a workspace.Action) bool { return a.Meaning == other.Meaning })
	}
	return append(actions, by...)
}

func (b *Board) paneActions() []workspace.Action {
	switch b.focus {
	case workingPane:
		return b.workingActions()
	case tablesPane:
		return b.tables.actions()
	case logPane:
		return []workspace.Action{
			workspace.OnPair(keys.UpDown, "choose", "show an earlier step, or a later one", b.moveInLog),
		}
	case lessonPane:
		return []workspace.Action{workspace.OnPair(keys.UpDown, "scroll", "scroll the text", b.lesson.Scroll)}
	case setupPane:
		return b.setup.Actions()
	case jobsPane:
		return b.jobs.actions()
	}
	return b.gantt.actions()
}

// moveInLog stays among the steps that have been taken.
func (b *Board) moveInLog(direction int) {
	switch {
	case direction < 0 && b.search.StepNumber() > 0:
		b.search.StepBack()
	case direction > 0 && b.search.LooksBack():
		b.search.StepForward()
	}
}

func (b *Board) moveFocus(direction int) {
	b.focus = widget.Cycle(b.focus, direction, paneCount)
	for !b.hasPane(b.focus) {
		b.focus = widget.Cycle(b.focus, direction, paneCount)
	}
}

// Back leaves the zoom, then the pane, and then the earlier step and the stretch of time.
func (b *Board) Back() bool {
	switch {
	case b.zoomed:
		b.zoomed = false
	case b.focus != workingPane:
		b.focus = workingPane
	case b.search.LooksBack() || b.gantt.window.Hidden > 0:
		b.search.ShowLatestStep()
		b.gantt.window = pane.Window{}
	default:
		return false
	}
	return true
}

// Hint says where the run stands, and how to go on from there.
func (b *Board) Hint() string {
	search := b.search
	switch {
	case b.focus == setupPane:
		return b.setup.Hint()
	case search.Steps.Replaying():
		return "Running the search again, for the steps that went by too fast…"
	case search.LooksBack():
		const text = "Looking back at step %d of %d: . goes forward, and end to the latest."
		return fmt.Sprintf(text, search.StepNumber(), search.Snapshot.Iterations)
	case search.Snapshot.State == engine.Done:
		return "The run is over: ; goes back through its steps, and r starts it again."
	case !search.Paused():
		return "Space pauses, and ; goes back a step. + and - change the pace."
	case b.showsPicture() && pane.HasPicture(b.snapshot):
		return pane.PictureHelp(b.snapshot)
	}
	return "Press . for a step, or space to let it run. Shift+tab leads to the parameters."
}
