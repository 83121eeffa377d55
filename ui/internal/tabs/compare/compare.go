// Package compare is the tab that races methods against one another, and shows a study's file.
package compare

import (
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/engine/study"
	"github.com/schedtui/schedtui/internal/figure"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// A Tab holds the race, and the person's view of it. The entries belong to the studies.
type Tab struct {
	screen  *workspace.Screen
	search  *workspace.Search
	edits   *workspace.Edits
	studies *workspace.Studies

	seeds      int
	logAxis    bool
	otherClock bool // the curves are plotted against what the budget does not count
	sortedBy   column
	chosen     int // an entry, so that the cursor follows it through the ranking
	cursor     widget.Cursor
	inLog      bool
	log        widget.Cursor
	pair       int

	pilot   workspace.Pilot[workspace.RunBudget]
	budget  workspace.RunBudget
	started *raceSetup // nil when the race must start again
	live    *study.Live
	refusal error
	*standings
}

// A raceSetup is what a race was started for.
type raceSetup struct {
	conditions workspace.Conditions
	pins       []workspace.Pin
	seeds      int
}

// New returns the tab. The race starts when it is first seen.
func New(screen *workspace.Screen, search *workspace.Search, edits *workspace.Edits, studies *workspace.Studies) *Tab {
	return &Tab{
		screen: screen, search: search, edits: edits, studies: studies,
		seeds: 10, sortedBy: gapColumn, standings: &standings{},
	}
}

// Title names the tab.
func (c *Tab) Title() string { return "Compare" }

// Shown is nil: a race keeps no schedule.
func (c *Tab) Shown() *objective.Schedule { return nil }

// Update takes the latest report, and ranks its entries.
func (c *Tab) Update() {
	if file := c.studies.File; file != nil {
		c.updateFile(file)
	} else {
		c.updateRace()
	}
	c.rank()
}

func (c *Tab) updateFile(file *workspace.StudyFile) {
	c.started = nil
	c.studies.StopOwn()
	if !c.shows(file.Report) {
		c.standings = &standings{}
		c.show(file.Report)
	}
}

func (c *Tab) updateRace() {
	if c.studies.Pinned == nil {
		c.pinSuggestions()
	}
	c.budget = c.studies.RaceBudget(&c.pilot, c.entries())
	if !c.budget.Ready() {
		c.started, c.live, c.refusal = nil, nil, nil
		c.standings = &standings{}
		c.show(emptyReport(c.entries()))
		return
	}
	if c.outdated() {
		c.startRace()
	}
	if c.live == nil {
		return
	}
	if report := c.live.Report(); !c.shows(report) {
		c.show(report)
	}
}

// pinSuggestions pins the present settings, and beside them searches of other families.
func (c *Tab) pinSuggestions() {
	const wanted, mostOfAFamily = 3, 2
	_ = c.studies.Pin(c.search.Entry())
	offered := map[string]int{}
	for _, advice := range engine.Advise(c.search.Snapshot.Problem) {
		m := advice.Method
		if len(c.studies.Pinned) == wanted {
			return
		}
		if m.Endless && len(m.Papers) > 0 && offered[m.Family] < mostOfAFamily {
			offered[m.Family]++
			_ = c.studies.Pin(study.Entry{Method: m.ID}) // one that is there already, or cannot run, is passed over
		}
	}
}

func (c *Tab) outdated() bool {
	if c.started == nil {
		return true
	}
	samePins := slices.EqualFunc(c.started.pins, c.studies.Pinned, workspace.Pin.Equal)
	return !samePins || c.started.seeds != c.seeds || c.started.conditions != c.conditions()
}

func (c *Tab) conditions() workspace.Conditions { return c.studies.Conditions(c.budget.Budget) }

func (c *Tab) entries() (entries []study.Entry) {
	for _, pin := range c.studies.Pinned {
		entries = append(entries, pin.Entry)
	}
	return entries
}

func (c *Tab) startRace() {
	c.started = &raceSetup{conditions: c.conditions(), pins: slices.Clone(c.studies.Pinned), seeds: c.seeds}
	c.standings = &standings{}
	c.live, c.refusal = c.studies.Start(c.studies.Plan(c.entries(), c.seeds, c.budget.Budget), true)
	if c.refusal != nil {
		c.show(emptyReport(c.entries()))
	}
}

// choosing reports whether the race is on show, and waits for its budget.
func (c *Tab) choosing() bool { return !c.budget.Ready() && c.studies.File == nil }

// timescale follows what the budget counts, unless the person has asked for the other.
func (c *Tab) timescale() figure.Timescale {
	counted := c.studies.File == nil && c.budget.Time == 0
	return figure.Timescale{Evaluations: counted != c.otherClock, Log: c.logAxis}
}

// countsAProgram reports whether a program races under a budget that has no time.
func (c *Tab) countsAProgram() bool {
	isProgram := func(pin workspace.Pin) bool { return pin.Program != "" }
	return c.studies.File == nil && c.budget.Time == 0 && slices.ContainsFunc(c.studies.Pinned, isProgram)
}

// refused reports whether the race is on show, and could not start.
func (c *Tab) refused() bool { return c.refusal != nil && c.studies.File == nil }

func emptyReport(entries []study.Entry) *study.Report {
	report := &study.Report{}
	for _, e := range entries {
		e.Name = workspace.EntryTitle(e)
		report.Entries = append(report.Entries, study.Standing{Entry: e, ToTarget: math.Inf(1)})
	}
	return report
}

func (c *Tab) runner(entry int) pane.Runner {
	if c.studies.File != nil {
		return pane.Runner{Entry: entry, Slot: entry}
	}
	return pane.Runner{Entry: entry, Slot: c.studies.Pinned[entry].Slot}
}
