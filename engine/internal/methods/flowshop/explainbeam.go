package flowshop

import (
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/methods/beams"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/internal/working"
)

// explain lists the children that are kept, before they are recorded.
func (b *beam) explain(chosen []beams.Child) {
	run := b.run
	size := words.Count(len(b.trail)+1, "job")
	if len(chosen) == 0 {
		run.Explain(fmt.Sprintf("width %d · no partial schedule of %s that grows from the beam can beat what is known",
			b.list.Width, size))
		return
	}
	run.Explain(fmt.Sprintf("width %d · the beam keeps %s of %s, by least guide",
		b.list.Width, words.Count(len(chosen), "partial schedule"), size))
	const mostListed = 20
	ranked := slices.Clone(chosen)
	slices.SortStableFunc(ranked, beams.ByGuide)
	table := working.Table{
		Title:   "The beam",
		Columns: []working.Column{working.Words("front"), working.Words("back"), working.Numbers("guide")},
		Note:    "The guide only ranks the partial schedules. It is rounded here, and is no bound.",
		After:   max(len(ranked)-mostListed, 0),
	}
	for _, c := range ranked[:len(ranked)-table.After] {
		front, back := b.trail.Ends(int(c.Parent))
		if job, end := beams.Decode(c.Move); end == 0 {
			front = append(front, job)
		} else {
			back = slices.Insert(back, 0, job)
		}
		guide := working.Text(search.Short(float64(c.Guide)))
		cells := []working.Cell{run.JobsCell(front...), run.JobsCell(back...), guide}
		table.Rows = append(table.Rows, working.Row{Cells: cells})
	}
	table.Rows[0].Mark = working.Chosen
	_, isTwoEnded := b.layer.(*twoEnded)
	_, fitsProfiles := b.layer.(*profileFitting)
	if !isTwoEnded && !fitsProfiles {
		table.Columns = slices.Delete(table.Columns, 1, 2)
		for i := range table.Rows {
			table.Rows[i].Cells = slices.Delete(table.Rows[i].Cells, 1, 2)
		}
	}
	run.ShowTables(table)
}
