package exact

import (
	"fmt"
	"math"

	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/working"
)

// explainBackward lists the choices that made a schedule, from the last place to the first.
func explainBackward(run *search.Run, s *search.Solution, limit int64) {
	p := run.Problem
	text := "with no limit on lateness, the longest job goes last, and so on back"
	if limit < math.MaxInt64 {
		text = fmt.Sprintf("the longest job whose lateness would be at most %s goes last, and so on back",
			timeText(run, limit))
	}
	run.Explain(text + " · value " + run.Describe(s.Vector))
	table := working.Table{
		Title: "From the last place back",
		Columns: []working.Column{
			working.Numbers("end"), working.Words("within the limit"), working.Words("longest"),
			working.Numbers("lateness"),
		},
		Note: "The next limit is just below this schedule's largest lateness.",
	}
	table.Fill(p.N, 0, func(i int) working.Row {
		left := s.Sequence[:p.N-i]
		var end int64
		for _, job := range left {
			end += p.P[job]
		}
		var allowed []int
		for _, job := range left {
			if end-p.Due[job] <= limit {
				allowed = append(allowed, job)
			}
		}
		last := left[len(left)-1]
		return working.Row{Cells: []working.Cell{
			timeCell(run, end), run.JobsCell(allowed...), run.JobsCell(last), timeCell(run, end-p.Due[last]),
		}}
	})
	run.ShowTables(table)
}
