package front

import (
	"strings"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/internal/figure"
	"github.com/schedtui/schedtui/ui/internal/keys"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// Actions gives the tab's keys.
func (f *Tab) Actions() []workspace.Action {
	if !f.search.HasFront() {
		const help = "search for the front of the suggested objectives"
		return workspace.Group("Front", workspace.On(keys.Enter, "find a front", help, f.runSuggestion))
	}
	if f.search.IsBuilding() {
		return nil
	}
	const paneHelp = "go to the table, the weights and limits, the hypervolume or the criteria"
	pairs := len(figure.Pairs(f.objectives()))
	return workspace.Group("Front", append(f.paneActions(),
		workspace.OnPair(keys.Pane, "pane", paneHelp, func(direction int) {
			f.focus = widget.Cycle(f.focus, direction, paneCount)
		}),
		workspace.On(keys.Knee, "knee", "select the knee, where the front bends most", func() { f.rule = knee }),
		workspace.On(keys.Ideal, "ideal", "select the schedule nearest the ideal point", func() {
			f.rule = distanceToIdeal
		}),
		f.pinAction(),
		workspace.On(keys.Sort, "sort", "sort the table by the next objective", func() {
			f.focus = tablePane // on a small screen, another pane may have its place
			f.table.Sort(f.table.SortedBy%f.objectives() + 1)
		}),
		workspace.On(keys.Axes, "axes", "plot another pair of objectives", func() {
			f.pair = widget.Cycle(f.pair, 1, pairs)
			f.parallel = false
		}).Unless(pairs == 1, "There are only two objectives: o adds more."),
		workspace.On(keys.View, "parallel", "switch to parallel coordinates, or back", func() {
			f.parallel = !f.parallel
		}),
		workspace.LanesAction(f.screen, f.search),
		workspace.FoldAction(f.screen, f.Shown()),
	)...)
}

// Scope is the run, if that has a front to show.
func (f *Tab) Scope() workspace.Scope {
	if f.search.HasFront() {
		return workspace.ShowsRun
	}
	return workspace.ShowsProblem
}

// Back leaves the pane, then the pins, and then the selection.
func (f *Tab) Back() bool {
	switch {
	case !f.search.HasFront():
		return false
	case f.focus != tablePane:
		f.focus = tablePane
	case f.pins != nil:
		f.pins = nil
	default:
		former := f.selected
		f.rule, f.search.Point = nil, nil
		f.updateSelection()
		return f.selected != former
	}
	return true
}

func (f *Tab) pinAction() workspace.Action {
	const help = "pin a schedule to compare with; then a second; then neither"
	pin := func() { f.pins = append(f.pins, f.schedule) }
	switch len(f.pins) {
	case 0:
		return workspace.On(keys.Pin, "pin", help, pin)
	case 1:
		return workspace.On(keys.Pin, "pin B", help, pin)
	}
	return workspace.On(keys.Pin, "unpin", help, func() { f.pins = nil })
}

func (f *Tab) paneActions() []workspace.Action {
	const page = 10
	move := func(rows int) { f.pickRow(f.table.At + rows) }
	next := workspace.OnPair(keys.LeftRight, "point", "select the next schedule", move)
	open := workspace.On(keys.Enter, "open", "open the selected schedule in the Schedule tab", f.open)
	switch f.focus {
	case preferencePane:
		fields := f.fields()
		field := f.form.Chosen(fields)
		return append(f.form.Actions(fields),
			workspace.On(keys.Enter, "", "type the value", field.Edit),
			workspace.On(keys.Reset, "", "clear the limit or weight", field.Reset),
		)
	case criteriaPane:
		scroll := workspace.OnPair(keys.UpDown, "scroll", "scroll the criteria", f.criteria.Scroll)
		return []workspace.Action{next, scroll, open}
	}
	return []workspace.Action{
		next,
		open,
		workspace.OnPair(keys.UpDown, "", "", move),
		workspace.OnPair(keys.Page, "", "", func(direction int) { move(page * direction) }),
	}
}

// open sets a schedule by hand aside, as the Schedule tab would show that in place of the selection.
func (f *Tab) open() {
	if f.edits.Hand != nil {
		f.edits.Checkpoint()
		f.edits.Arrange(nil)
		f.screen.Say("This is the selected schedule; u brings yours back.")
	}
	f.screen.Tab = workspace.ScheduleTab
}

// suggestion is an objective that has a front, for a run whose own has none.
func (f *Tab) suggestion() string { return strings.Join(f.search.Snapshot.Axes, ",") }

func (f *Tab) runSuggestion() {
	err := f.search.Restart(func(s *engine.Settings) { s.Objective = f.suggestion() })
	f.screen.Report(err)
}
