package board

import (
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/ui/internal/pane"
)

// A JobTable is the board's table of jobs, beside whole schedules.
type JobTable struct{ table jobTable }

// NewJobTable returns the table for a schedule's instance.
func NewJobTable(s *objective.Schedule) *JobTable {
	const slack = 2 // another schedule may be longer
	return &JobTable{table: newJobTable(s.Problem.Instance, slack*s.Makespan())}
}

// Width gives the columns that it needs, with its border.
func (j *JobTable) Width() int { return j.table.width() + sideMargins }

// Height gives the rows that it needs, with its border and headings.
func (j *JobTable) Height() int { return len(j.table.instance.Jobs) + 3 }

// Draw marks one job, and keeps it in view.
func (j *JobTable) Draw(f pane.Frame, s *objective.Schedule, marked int) {
	j.table.draw(f, s, []int{marked})
	f.Foot() // all are placed, so the marks need no legend
}
