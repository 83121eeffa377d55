package gantt

// Eighths is how many parts of a terminal cell a block character can tell apart.
const Eighths = 8

// Idle stands for no job in a Cell.
const Idle = -1

// A Cell is what a lane holds during one column of a terminal.
type Cell struct {
	Left, Right int // positions in the sequence, or Idle
	Split       int // eighths of the cell that belong to Left
	Busy, Late  int // eighths in which the machine works, and works on a late job
}

// Cells samples a lane into so many columns, in time that does not grow with the number of jobs.
func (c Chart) Cells(lane, columns int) []Cell {
	cells := make([]Cell, max(columns, 0))
	step := (c.To - c.From) / float64(columns*Eighths)
	bar, more := c.next(lane, c.From, 0)
	late := more && c.Schedule.Job(bar.Position).Late
	for column := range cells {
		var samples [Eighths]int
		cell := &cells[column]
		for i := range samples {
			time := c.From + (float64(column*Eighths+i)+0.5)*step
			if more && bar.End <= time {
				bar, more = c.next(lane, time, bar.Position+1)
				late = more && c.Schedule.Job(bar.Position).Late
			}
			if samples[i] = Idle; more && bar.Start <= time {
				samples[i] = bar.Position
				if cell.Busy++; late {
					cell.Late++
				}
			}
		}
		cell.Left, cell.Right, cell.Split = twoLongest(samples)
	}
	return cells
}

// twoLongest keeps a cell's two longest runs, in order, as a character has only two colours.
func twoLongest(samples [Eighths]int) (left, right, split int) {
	type run struct{ from, length int }
	var first, second run
	for from, i := 0, 1; i <= Eighths; i++ {
		if i < Eighths && samples[i] == samples[from] {
			continue
		}
		if r := (run{from, i - from}); r.length > first.length {
			first, second = r, first
		} else if r.length > second.length {
			second = r
		}
		from = i
	}
	if second.length == 0 {
		return samples[0], samples[0], Eighths
	}
	if second.from < first.from {
		first, second = second, first
	}
	return samples[first.from], samples[second.from], (first.from + first.length + second.from) / 2
}

// Main gives what fills most of the cell.
func (c Cell) Main() int {
	if c.Split >= Eighths/2 {
		return c.Left
	}
	return c.Right
}

// Crowded reports whether the jobs in view outnumber the columns, so that cells should summarise them.
func (c Chart) Crowded(columns int) bool {
	if c.ByJob {
		return false
	}
	first, some := c.next(0, c.From, 0)
	last, more := c.next(0, c.To, 0)
	if !more {
		last.Position = len(c.Schedule.Sequence)
	}
	return some && last.Position-first.Position > columns
}
