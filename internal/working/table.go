package working

// MostRows keeps a table small, whatever the problem.
const MostRows = 120

// A Table lists what a step weighed, or has worked out so far.
type Table struct {
	Title   string
	Columns []Column
	Rows    []Row
	// Before and After count the rows that were left out at each end.
	Before, After int
	Note          string // a formula, or how the choice is made
}

// A Column is read from the left, unless it holds numbers.
type Column struct {
	Heading string
	Numeric bool
}

// A Row has a cell for each column.
type Row struct {
	Cells []Cell
	Mark  Mark
}

// A Cell's Text is all that it says. If it has Jobs, the text is their names, and the screen may colour each.
type Cell struct {
	Text string
	Jobs []int
}

// A Mark says what became of a row in this step.
type Mark int

const (
	Unmarked Mark = iota
	Chosen        // taken, or just filled in
	RuledOut      // tabu, dominated or set aside; a cell says why
)

// Words returns a column of text.
func Words(heading string) Column { return Column{Heading: heading} }

// Numbers returns a column of numbers.
func Numbers(heading string) Column { return Column{Heading: heading, Numeric: true} }

// Text returns a cell that names no jobs.
func Text(text string) Cell { return Cell{Text: text} }

// Fill sets the rows, of so many in all. Of a long table it makes only those around one that must be there.
func (t *Table) Fill(count, around int, row func(index int) Row) {
	shown := min(count, MostRows)
	t.Before = min(max(around-shown/2, 0), count-shown)
	t.After = count - shown - t.Before
	t.Rows = make([]Row, shown)
	for i := range t.Rows {
		t.Rows[i] = row(t.Before + i)
	}
}

func (t Table) bytes() (bytes int) {
	const perCell, perJob = 40, 8
	for _, row := range t.Rows {
		for _, cell := range row.Cells {
			bytes += perCell + len(cell.Text) + perJob*len(cell.Jobs)
		}
	}
	return bytes
}
