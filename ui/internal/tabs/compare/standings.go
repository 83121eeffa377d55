package compare

import (
	"cmp"
	"math"
	"slices"

	"github.com/schedtui/schedtui/engine/study"
	"github.com/schedtui/schedtui/internal/figure"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// A column is a figure of the ranking. They are in the order of pane.Headers.
type column int

const (
	medianColumn column = iota
	gapColumn
	winsColumn
	toTargetColumn
	shareColumn
)

// standings are what is drawn of the reports of one race or file.
type standings struct {
	race        *figure.Race
	order       []int // the entries, as ranked
	verdict     pane.Verdict
	shares      []float64 // each entry's part of the joint front
	shareTrials int       // how many trials the shares were last asked for
}

func (s *standings) shows(report *study.Report) bool { return s.race != nil && s.race.Report == report }

func (s *standings) columns() column { return column(len(pane.Headers(s.race))) }

func (c *Tab) show(report *study.Report) {
	idealVolume := c.search.Snapshot.IdealVolume
	if c.studies.File != nil { // it has a problem of its own, and does not hold that one's bounds
		idealVolume = 0
	}
	c.race = figure.NewRaceAgainst(report, idealVolume)
	c.chosen = widget.Clamp(c.chosen, len(report.Entries))
	c.sortedBy = min(c.sortedBy, c.columns()-1)
	c.verdict = pane.NewVerdict(c.race, func(entry int) string { return string(c.runner(entry).Letter()) })
	if report.Front && report.Trials != c.shareTrials {
		c.computeShares(c.screen, report)
	}
}

// computeShares works in the background, as large fronts take a while.
func (s *standings) computeShares(screen *workspace.Screen, report *study.Report) {
	s.shareTrials = report.Trials
	screen.Background(func() workspace.Callback {
		shares := report.Shares()
		return func() {
			if s.shareTrials == report.Trials {
				s.shares = shares
			}
		}
	})
}

// cost gives an entry's figure, turned so that lower is better.
func (s *standings) cost(entry int, by column) float64 {
	e := s.race.Entries[entry]
	if e.LeftOut {
		return math.Inf(1)
	}
	switch by {
	case medianColumn:
		if s.race.HigherIsBetter() {
			return -s.race.Boxes[entry].Median
		}
		return s.race.Boxes[entry].Median
	case gapColumn:
		return e.Gap
	case winsColumn:
		return -float64(e.Wins)
	case toTargetColumn:
		return e.ToTarget
	}
	if entry >= len(s.shares) {
		return 0
	}
	return -s.shares[entry]
}

// rank orders the entries, and puts the cursor on the chosen one.
func (c *Tab) rank() {
	c.order = make([]int, len(c.race.Entries))
	for entry := range c.order {
		c.order[entry] = entry
	}
	if c.race.Trials > 0 {
		slices.SortStableFunc(c.order, func(a, b int) int {
			return cmp.Or(
				cmp.Compare(c.cost(a, c.sortedBy), c.cost(b, c.sortedBy)),
				cmp.Compare(c.cost(a, gapColumn), c.cost(b, gapColumn)),
			)
		})
	}
	c.cursor.At = slices.Index(c.order, c.chosen)
}
