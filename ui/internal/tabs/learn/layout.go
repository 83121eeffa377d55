package learn

import (
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/pane"
)

const (
	axisRows      = 2
	leastText     = 7
	leastProgress = 6 // rows for the moves and the criteria
)

// A layout has a lesson's panes. Those without room are empty.
type layout struct{ text, jobs, yours, exhibit, moves, criteria canvas.Canvas }

// textWidth leaves room for the job table, if the text can spare it.
func textWidth(width int, p *page, shown exhibit) int {
	least := 42
	if shown.hasJobs {
		least = 76
	}
	rest := width - p.jobs.Width()
	switch {
	case rest >= least:
		return min(rest, longestLine+textMargins)
	case width >= 2*least: // a part of a wide table
		return least
	}
	return width
}

// layOut puts the text and the jobs above the chart, and the exhibit below it. Where rows are scarce the text scrolls,
// or in a preview the exhibit goes. Any that are left over go to thicker lanes, and to the moves and the criteria.
func layOut(c canvas.Canvas, p *page, text lessonText, shown exhibit, isPreview bool) (areas layout) {
	width := textWidth(c.W, p, shown)
	leastChart, airyChart := leastChartRows(c, p), airyChartRows(c, p)
	topRows := border + text.height()
	if isPreview && topRows+leastChart+shown.least > c.H {
		shown = exhibit{}
	}
	if width < c.W {
		topRows = max(topRows, min(p.jobs.Height(), c.H/2))
	}
	top, c := c.SplitTop(max(leastText, min(topRows, c.H-leastChart-shown.least)))
	areas.text, areas.jobs = top.SplitLeft(width)

	exhibitRows := shown.rowsWithin(c.H - leastChart)
	room := c.H - exhibitRows
	chart := pane.Gantt{Schedule: p.yours(), Thick: true}
	chartRows := room
	if room >= airyChart+leastProgress || room >= leastChart+leastProgress && needsJobs(areas, shown) {
		chartRows = border + chart.Height(room-leastProgress-border)
	} else if exhibitRows > 0 {
		chartRows = border + chart.Height(room-border)
		exhibitRows = c.H - chartRows
	}
	areas.yours, c = c.SplitTop(chartRows)
	areas.exhibit, c = c.SplitTop(exhibitRows)
	if needsJobs(areas, shown) {
		areas.moves, areas.jobs = besideMoves(c, p.jobs.Width())
	} else {
		areas.moves, areas.criteria = besideMoves(c, max(pane.LeastCriteriaWidth, c.W/2))
	}
	return areas
}

func needsJobs(areas layout, shown exhibit) bool { return isEmpty(areas.jobs) && !shown.hasJobs }

// besideMoves gives the whole width to the other pane, if the moves would have too little.
func besideMoves(c canvas.Canvas, width int) (moves, other canvas.Canvas) {
	const leastMoves = 28
	if c.W-width < leastMoves {
		return moves, c
	}
	return c.SplitLeft(c.W - width)
}

func leastChartRows(c canvas.Canvas, p *page) int {
	return border + pane.Gantt{Schedule: p.yours(), Thin: true}.Height(c.H/2-border)
}

// airyChartRows gives each lane a second row.
func airyChartRows(c canvas.Canvas, p *page) int { return 2*leastChartRows(c, p) - border - axisRows }
