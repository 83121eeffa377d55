package workspace

import (
	"context"
	"fmt"
	"maps"
	"runtime"
	"slices"
	"time"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/engine/study"
	"github.com/schedtui/schedtui/internal/comparison"
	"github.com/schedtui/schedtui/ui/internal/settings"
)

// A Change is the latest one to the method's parameters, and the comparison that says whether it helped.
// The former settings are the last that the person stayed with, unless those were too close to tell: small steps add up.
type Change struct {
	Former, Changed study.Entry // the same until there is a change
	Report          comparison.Report

	ctx    context.Context
	screen *Screen
	search *Search

	problem   *objective.Problem
	trial     string                      // what the runs share, besides the problem
	sides     map[string]*comparison.Side // by entry, so that going back to earlier settings costs nothing
	lastTried study.Entry                 // the last settings that a slider did not just pass through
	madeAt    time.Time
	offered   bool               // to Compare
	stop      context.CancelFunc // nil unless the comparison is running
}

// The names of the two settings in a race.
const formerName, changedName = "former", "new"

// settleTime lets a slider come to rest before any run is spent on it.
const settleTime = 300 * time.Millisecond

// Made reports whether the settings differ from the former ones.
func (c *Change) Made() bool { return c.Former.String() != c.Changed.String() }

// Enabled reports whether the person wants changes compared.
func (c *Change) Enabled() bool { return c.screen.Preferences.Comparison == settings.On }

// Compared reports whether there is a comparison to show. A method that ends by itself may take too long to repeat.
func (c *Change) Compared() bool { return c.Made() && c.Enabled() && c.search.Snapshot.Method.Endless }

// Toggle switches the comparison off or on, also for later.
func (c *Change) Toggle() {
	preferences := c.screen.Preferences
	if c.Enabled() {
		preferences.Comparison = settings.Off
		c.screen.Say("Changes are no longer compared; h switches that on again.")
	} else {
		preferences.Comparison = settings.On
		c.screen.Say("After a change, the former and the new settings are compared over several seeds.")
	}
	_ = preferences.Save() // the choice holds for now in any case
}

// offerRace has Compare race the new settings against the former ones, once for each change. The pair takes the place
// of the last one, and the person's other pins stay.
func (c *Change) offerRace(studies *Studies) {
	if c.offered || !c.Made() {
		return
	}
	c.offered = true
	former, changed := c.Former, c.Changed
	isOfThePair := func(pin Pin) bool {
		entry := withoutDefaults(pin.Entry, c.search.Snapshot.Method).String()
		return pin.Name == formerName || pin.Name == changedName || entry == former.String() || entry == changed.String()
	}
	studies.Pinned = slices.DeleteFunc(slices.Clone(studies.Pinned), isOfThePair)
	former.Name, changed.Name = formerName, changedName
	studies.PinBoth(former, changed, c.search.Snapshot.Budget)
}

// waiting reports whether a verdict is on its way.
func (c *Change) waiting() bool {
	return c.Compared() && c.screen.Tab == ExploreTab && c.Report.Verdict == comparison.Pending
}

func (c *Change) refresh(now time.Time) {
	c.follow(now)
	if c.Made() && c.Report.Verdict == comparison.Pending {
		c.Report = comparison.Judge(c.side(c.Former), c.side(c.Changed))
	}
	switch {
	case !c.waiting():
		c.halt()
	case c.stop == nil && now.Sub(c.madeAt) >= settleTime:
		c.start()
	}
}

// follow notices what the person has changed.
func (c *Change) follow(now time.Time) {
	s := c.search.Snapshot
	entry := withoutDefaults(c.search.Entry(), s.Method)
	if s.Problem != c.problem { // another run
		trial := fmt.Sprint(s.Budget, c.search.Settings.Sequence)
		sameProblem := c.problem != nil && SameProblem(c.problem, s.Problem)
		sameMethod := entry.Method == c.Changed.Method && entry.Paper == c.Changed.Paper &&
			entry.Program == c.Changed.Program
		if !sameProblem || !sameMethod {
			c.Former, c.Changed = entry, entry
			c.lastTried = study.Entry{}
		}
		if !sameProblem || !sameMethod || trial != c.trial {
			c.halt()
			c.sides = map[string]*comparison.Side{}
			c.Report = comparison.Report{}
		}
		c.problem, c.trial = s.Problem, trial
	}
	if entry.String() == c.Changed.String() {
		return
	}
	held := now.Sub(c.madeAt)
	if c.Made() && (held >= settleTime || c.Report.Verdict != comparison.Pending) {
		c.lastTried = c.Changed
	}
	if c.Made() && c.isNewBaseline(held) {
		c.Former = c.Changed
	}
	if entry.String() == c.Former.String() && c.lastTried.Method != "" { // to undo a change is a change too
		c.Former = c.lastTried
	}
	c.halt()
	c.Changed = entry
	c.Report = comparison.Report{}
	c.madeAt = now
	c.offered = false
}

// isNewBaseline reports whether the next change is to be judged against the present settings.
func (c *Change) isNewBaseline(held time.Duration) bool {
	const longEnoughToWatch = 2 * time.Second
	if c.Report.Verdict == comparison.Pending {
		return held >= longEnoughToWatch
	}
	return c.Report.Verdict != comparison.TooClose
}

// withoutDefaults makes equal settings look equal. A paper has defaults of its own.
func withoutDefaults(e study.Entry, method engine.Method) study.Entry {
	e.Parameters = maps.Clone(e.Parameters)
	for _, p := range method.Parameters {
		if !e.Paper && e.Parameters[p.Name] == string(p.Default) {
			delete(e.Parameters, p.Name)
		}
	}
	return e
}

func (c *Change) side(e study.Entry) *comparison.Side {
	const mostSides = 64
	if side, known := c.sides[e.String()]; known {
		return side
	}
	if len(c.sides) >= mostSides {
		maps.DeleteFunc(c.sides, func(name string, _ *comparison.Side) bool { return name != c.Former.String() })
	}
	s := c.search.Snapshot
	run := e.Into(engine.Settings{Objective: s.Problem.Objective.String(), Budget: s.Budget})
	run.Sequence = c.search.Settings.Sequence
	c.sides[e.String()] = &comparison.Side{Settings: run}
	return c.sides[e.String()]
}

func (c *Change) start() {
	ctx, stop := context.WithCancel(c.ctx)
	c.stop = stop
	go comparison.Compare(ctx, c.problem.Instance, c.side(c.Former), c.side(c.Changed), c.workers())
}

// workers takes every core, unless the run on show needs one or the clock would count the sharing.
func (c *Change) workers() int {
	if c.search.Snapshot.Budget.Time > 0 || c.search.needsACore() {
		return Workers()
	}
	return runtime.GOMAXPROCS(0)
}

func (c *Change) halt() {
	if c.stop != nil {
		c.stop()
		c.stop = nil
	}
}
