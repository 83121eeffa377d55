package compare

import (
	"slices"

	"github.com/schedtui/schedtui/engine/study"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui/internal/dialog"
	"github.com/schedtui/schedtui/ui/internal/keys"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

const (
	fileIsFixed   = "This is a study's file: r goes back to the race."
	logHasTheKeys = "Tab goes back to the entries."
)

// Actions gives the tab's keys.
func (c *Tab) Actions() []workspace.Action {
	focused := c.rankingActions()
	if c.inLog {
		focused = c.logActions()
	}
	return workspace.Group("Compare", slices.Concat(focused, c.entryActions(), c.viewActions())...)
}

// Scope is the problem, unless a study's file is on show.
func (c *Tab) Scope() workspace.Scope {
	if c.studies.File != nil {
		return workspace.ShowsNothing
	}
	return workspace.ShowsProblem
}

// Back leaves the log.
func (c *Tab) Back() bool {
	wasInLog := c.inLog
	c.inLog = false
	return wasInLog
}

func (c *Tab) entryActions() []workspace.Action {
	inFile := c.studies.File != nil
	return []workspace.Action{
		workspace.On(keys.Add, "add", "add a method, a preset or a logged run to the race", func() {
			dialog.AddEntry(c.screen, c.search, c.studies)
		}),
		workspace.On(keys.Remove, "remove", "remove the entry from the race", func() { c.studies.Unpin(c.chosen) }).
			Unless(inFile, fileIsFixed).
			Unless(c.inLog, logHasTheKeys).
			Unless(len(c.studies.Pinned) == 1, "A race needs an entry: a adds another."),
		workspace.On(keys.Edit, "edit", "type the entry's settings", c.editEntry).
			Unless(inFile, fileIsFixed).
			Unless(c.inLog, logHasTheKeys),
		c.studies.StopAction("race").Unless(c.choosing(), "The race has yet to begin: B sets its budget now."),
		c.studies.AgainAction("race", func() { c.started, c.studies.File = nil, nil }),
	}
}

func (c *Tab) viewActions() []workspace.Action {
	inFile := c.studies.File != nil
	return []workspace.Action{
		workspace.On(keys.Pane, "log", "go to the log of finished runs, or back", func() { c.inLog = !c.inLog }),
		workspace.On(keys.Clock, "time/evals", "plot against time, or evaluations", func() {
			c.otherClock = !c.otherClock
		}),
		workspace.On(keys.LogAxis, "log axis", "stretch the start of the runs on a log axis", func() {
			c.logAxis = !c.logAxis
		}),
		workspace.On(keys.Budget, "budget", "set the budget of each run", func() {
			dialog.RunBudget(c.screen, c.studies, c.budget)
		}).Unless(inFile, fileIsFixed),
		workspace.On(keys.Seeds, "seeds", "set how many runs each entry gets", func() {
			dialog.Seeds(c.screen, &c.seeds)
		}).Unless(inFile, fileIsFixed),
		workspace.On(keys.Axes, "axes", "plot the fronts on another pair of objectives", func() { c.pair++ }).
			Unless(len(c.axes()) < 3, "That takes a front of three objectives or more."),
	}
}

func (c *Tab) rankingActions() []workspace.Action {
	return []workspace.Action{
		workspace.OnPair(keys.UpDown, "entry", "choose an entry, and see its spread", func(direction int) {
			c.chosen = c.order[widget.Clamp(c.cursor.At+direction, len(c.order))]
		}),
		workspace.OnPair(keys.LeftRight, "", "rank by the median, gap, wins or time to target", c.rankByNext),
		workspace.On(keys.Sort, "", "sort the ranking by the next figure", func() { c.rankByNext(1) }),
		workspace.On(keys.Enter, "watch", "open the entry in Explore", func() {
			err := c.studies.Adopt(c.race.Entries[c.chosen].Entry, c.budget.Budget)
			c.screen.GoToOrReport(workspace.ExploreTab, err)
		}),
	}
}

func (c *Tab) rankByNext(direction int) {
	c.sortedBy = widget.Cycle(c.sortedBy, direction, c.columns())
}

func (c *Tab) editEntry() {
	index := c.chosen
	dialog.EditEntry(c.screen, c.studies.Pinned[index].Entry, func(edited study.Entry) error {
		return c.studies.Repin(index, edited)
	})
}

// Hint explains the figure that the table is ranked by.
func (c *Tab) Hint() string {
	switch {
	case c.inLog:
		return "P adds a run's settings to the race, and enter runs it again in Explore."
	case c.refused():
		return "x removes an entry, and E changes its settings."
	case c.countsAProgram():
		return "A count limits only what a program prints, and it has its default time: B sets a fair one."
	}
	return c.explain(c.sortedBy) + " ←→"
}

func (s *standings) explain(by column) string {
	switch by {
	case medianColumn:
		return "Median: half the runs end better. A box holds the middle half of them."
	case gapColumn:
		if s.race.Front {
			return "Gap: the mean percentage below the largest hypervolume."
		}
		return "Gap: the mean percentage above the best known value, or the race's best."
	case winsColumn:
		return "Wins: the seeds on which it ends best, alone or not."
	case toTargetColumn:
		target := words.Digits(s.race.Target, 2)
		return "To target: the median time to a gap of " + target + "%, which half of all runs reach."
	}
	return "Share: how much it finds of the front that all the entries make together."
}
