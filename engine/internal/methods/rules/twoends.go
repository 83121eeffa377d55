package rules

import (
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/working"
)

// twoEnds is an order whose places fill from the front and from the back. Those from front up to back are free.
type twoEnds struct {
	jobs        []int
	front, back int
}

func newTwoEnds(places int) *twoEnds { return &twoEnds{jobs: make([]int, places), back: places} }

func (o *twoEnds) putFirst(job int) {
	o.jobs[o.front] = job
	o.front++
}

func (o *twoEnds) putLast(job int) {
	o.back--
	o.jobs[o.back] = job
}

func (o *twoEnds) isFull() bool { return o.front == o.back }

// timed gives the jobs whose times are known. Those at the back have none while a place before them is free.
func (o *twoEnds) timed() []int {
	if o.isFull() {
		return o.jobs
	}
	return o.jobs[:o.front]
}

func (o *twoEnds) table(run *search.Run) working.Table {
	table := working.Table{
		Title:   "The order so far",
		Columns: []working.Column{working.Words("front"), working.Numbers("free"), working.Words("back")},
		Rows: []working.Row{{Cells: []working.Cell{
			run.JobsCell(o.jobs[:o.front]...), countCell(o.back - o.front), run.JobsCell(o.jobs[o.back:]...),
		}}},
	}
	if !o.isFull() && o.back < len(o.jobs) {
		table.Note = "The back joins the chart when no place is free."
	}
	return table
}
