package instances

import (
	"errors"
	"fmt"

	"github.com/schedtui/schedtui/instances/internal/cells"
	"github.com/schedtui/schedtui/instances/internal/header"
	"github.com/schedtui/schedtui/instances/internal/notation"
)

var (
	errNoJobs  = errors.New("there are no jobs; give a header such as job,p,d and below it a row for each job")
	errNoTimes = errors.New("no column holds processing times; " +
		"head one p, or M1, M2 and so on, or name each column's role with --columns")
)

// A table is cells on their way to being an instance. Every tabular kind of file is interpreted here.
type table struct {
	cells.Table
	options ReadOptions
	titles  cells.Row // the header; no cells if there is none
	width   int
	turned  []int // where jobs were in columns: the line of each of what are now columns
	counted bool  // a line above it gave only the number of jobs
	columns []column

	cornerIsTitle bool    // the corner cell says that the table holds times
	cornerSeconds float64 // the unit that a corner such as "Time (min)" gives to every machine
	doubts        []doubt
	obeyed        []doubt // the columns of constraints, which are noted with the flag that leaves each out

	isSample      bool // of a longer table, so its predecessors may name jobs that it does not have
	hasRoutes     bool // its columns of machines and steps are settled, however many hold times
	timesAreLists bool // a cell has a time for each machine of a list
}

func readTable(source cells.Table, options ReadOptions) (*Instance, error) {
	return (&table{Table: source, options: options}).read()
}

// readSample reads the first rows of a table.
func readSample(source cells.Table, options ReadOptions) (*Instance, error) {
	return (&table{Table: source, options: options, isSample: true}).read()
}

func (t *table) read() (*Instance, error) {
	steps := []func() error{t.trim, t.orient, t.findHeader, t.assignRoles, t.takeMachineRows, t.dropTotalRows}
	for _, step := range steps {
		if err := step(); err != nil {
			return nil, t.explain(err)
		}
	}
	t.findTimeLists()
	values, err := t.newValues()
	if err != nil {
		return nil, t.explain(err)
	}
	build := t.rowPerJob
	if t.listsOperations() {
		build = t.readRoutes
	}
	in, err := build(values)
	if err != nil {
		return nil, t.explain(err)
	}
	t.turnTailsIntoDueDates(in)
	in.addRemarks(t.Remarks)
	in.Reading = t.reading()
	in.Reading.unit, in.Reading.dates, in.Reading.hasDays = values.unit, t.options.Dates, values.hasDays
	in.Calendar = values.calendar()
	return in, nil
}

func (t *table) note(format string, values ...any) { t.Remarks.Note(format, values...) }

// explain adds what was understood so far to a question.
func (t *table) explain(err error) error {
	if question, ok := errors.AsType[*Ambiguity](err); ok {
		question.Reading = t.reading()
	} else if isExportedSchedule(t.titles.Cells) {
		return fmt.Errorf("%w. If this is a schedule, open its jobs' own file and give this one as --schedule", err)
	}
	return err
}

func (t *table) reading() *Reading {
	const samples, mostColumns = 3, 2 * maxMachines
	reading := &Reading{JobsIn: "rows", Inferred: len(t.Remarks.Notes)+len(t.Remarks.Warnings) > 0}
	if t.turned != nil {
		reading.JobsIn = "columns"
	}
	for i, c := range t.columns[:min(len(t.columns), mostColumns)] {
		column := ColumnReading{Header: cleanText(t.titles.Cell(i)), Role: string(c.Role)}
		for _, row := range t.Rows[:min(len(t.Rows), samples)] {
			column.Sample = append(column.Sample, cleanText(row.Cell(i)))
		}
		reading.Columns = append(reading.Columns, column)
	}
	return reading
}

// line says where in the file a cell stands.
func (t *table) line(row cells.Row, column int) int {
	if column < len(t.turned) {
		return t.turned[column]
	}
	return row.Line
}

// jobName is blank where the table has no names.
func (t *table) jobName(row cells.Row) (string, error) {
	column := t.find(header.Job)
	if column < 0 {
		return "", nil
	}
	name := cleanText(unguard(row.Cell(column)))
	if name == "" {
		return "", fmt.Errorf("line %d: a job has no name; give it one", t.line(row, column))
	}
	return name, nil
}

func (t *table) rowPerJob(values *values) (*Instance, error) {
	machines := t.machineColumns()
	if err := checkSize(len(t.Rows), len(machines)); err != nil {
		return nil, err
	}
	in := blank("", len(t.Rows), len(machines))
	for k, column := range machines {
		if name := cleanText(unguard(t.columns[column].Name)); name != "" {
			in.Machines[k] = name
		}
	}
	lineOf, attributes := make(map[string]int, len(t.Rows)), t.attributeColumns(in)
	quantity := t.find(header.Quantity)
	for j, row := range t.Rows {
		name, err := t.jobName(row)
		if earlier, taken := lineOf[name]; taken {
			err = fmt.Errorf("line %d: job %.40q is already on line %d; rename one",
				t.line(row, t.find(header.Job)), name, earlier)
		} else if name != "" {
			in.Jobs[j], lineOf[name] = name, t.line(row, t.find(header.Job))
		}
		for k := 0; k < len(machines) && err == nil; k++ {
			in.P[j][k], err = values.read(row, machines[k], in.Jobs[j])
			if err != nil && len(machines) > 1 && t.options.Shop == "" && notation.IsAbsent(row.Cell(machines[k])) {
				err = ambiguous("shop", "%v; give --shop job if the job skips that machine, "+
					"or --shop unrelated if each job takes just one machine", err)
			}
		}
		if quantity >= 0 && err == nil {
			var count float64
			count, err = values.read(row, quantity, in.Jobs[j])
			t.multiply(in.P[j], machines, count)
		}
		for i := 0; i < len(attributes) && err == nil; i++ {
			attributes[i].values[j], err = values.read(row, attributes[i].column, in.Jobs[j])
		}
		if err != nil {
			return nil, err
		}
	}
	t.carryExtras(in, func(job int) []cells.Row { return t.Rows[job : job+1] })
	return in, t.readConstraints(in, values, func(job int) jobSource { return jobSource{rows: t.Rows[job : job+1]} })
}

type attributeColumn struct {
	column int
	values []float64
}

// attributeColumns gives the instance the optional columns that the table has.
func (t *table) attributeColumns(in *Instance) (present []attributeColumn) {
	for _, a := range allAttributes {
		column := t.find(a.role)
		if a.role == header.Due && column < 0 {
			column = t.find(header.Tail)
		}
		if column >= 0 {
			*a.of(in) = make([]float64, len(in.Jobs))
			present = append(present, attributeColumn{column: column, values: *a.of(in)})
		}
	}
	return present
}
