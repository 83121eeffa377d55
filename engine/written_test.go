package engine

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/schedtui/schedtui/engine/internal/sample"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/working"
)

// A writtenStep is a step as a student reads it: a sentence and tables, beside the instance and the chart.
type writtenStep struct {
	*Snapshot
	t      *testing.T
	in     *instances.Instance
	tables []writtenTable
	former *writtenStep // nil for the first
}

type writtenTable struct {
	working.Table
	rows   []writtenRow
	chosen writtenRow
}

type writtenRow struct {
	step  *writtenStep
	cells map[string]string // by heading
	mark  working.Mark
}

// writtenSteps gives a method's first steps, or none if it refuses the problem.
func writtenSteps(t *testing.T, problem *objective.Problem, method string, parameters ...string) []*writtenStep {
	t.Helper()
	settings := Settings{Method: method, Objective: problem.Objective.String(), Seed: 1, Threads: 1}
	settings.Parameters = map[string]string{}
	for pair := range slices.Chunk(parameters, 2) {
		settings.Parameters[pair[0]] = pair[1]
	}
	if _, err := newPlan(problem, settings); err != nil {
		return nil
	}
	most := int64(40)
	if method == "ig" {
		most = 4
	}
	var steps []*writtenStep
	for _, snapshot := range explained(t, problem.Instance, settings, most) {
		step := &writtenStep{Snapshot: snapshot, t: t, in: problem.Instance}
		for _, table := range working.Of(snapshot.LastStep).Tables {
			step.tables = append(step.tables, step.read(table))
		}
		if steps != nil {
			step.former = steps[len(steps)-1]
		}
		steps = append(steps, step)
	}
	return steps
}

func (s *writtenStep) read(table working.Table) writtenTable {
	written := writtenTable{Table: table}
	for _, row := range table.Rows {
		s.require(len(row.Cells) == len(table.Columns), "a cell for each column")
		r := writtenRow{step: s, cells: map[string]string{}, mark: row.Mark}
		for i, cell := range row.Cells {
			r.cells[table.Columns[i].Heading] = cell.Text
		}
		written.rows = append(written.rows, r)
		if row.Mark == working.Chosen {
			written.chosen = r
		}
	}
	return written
}

// eachWrittenProblem draws small, awkward problems of every class, with constraints and without.
func eachWrittenProblem(count int, visit func(*objective.Problem)) {
	for seed := range count {
		visit(rapid.Custom(func(t *rapid.T) *objective.Problem { return sample.Problem(t, 6, 4) }).Example(seed))
		visit(rapid.Custom(func(t *rapid.T) *objective.Problem { return sample.ShopProblem(t, 8) }).Example(seed))
		visit(rapid.Custom(func(t *rapid.T) *objective.Problem { return sample.Workshop(t, 8) }).Example(seed))
	}
}

func posed(t *testing.T, in *instances.Instance, expression string) *objective.Problem {
	t.Helper()
	problem, err := objective.NewProblem(in, expression)
	if err != nil {
		t.Fatal(err)
	}
	return problem
}

func (s *writtenStep) require(holds bool, format string, arguments ...any) {
	s.t.Helper()
	if !holds {
		s.t.Fatalf("%s on %s, step %d: want %s\n%s\n%+v", s.Method.ID, s.Problem.Notation(), s.LastStep.Number,
			fmt.Sprintf(format, arguments...), s.LastStep.Text, working.Of(s.LastStep).Tables)
	}
}

func (s *writtenStep) says(format string, arguments ...any) {
	s.t.Helper()
	words := fmt.Sprintf(format, arguments...)
	whole := regexp.MustCompile(`(^| )` + regexp.QuoteMeta(words) + `($|[ ,'])`)
	s.require(whole.MatchString(s.LastStep.Text), "the words %q", words)
}

func (s *writtenStep) tellsOfATie() bool { return strings.Contains(s.LastStep.Text, "· tie: ") }

func (s *writtenStep) number(text string) float64 {
	s.t.Helper()
	x, err := strconv.ParseFloat(strings.Replace(text, "∞", "Inf", 1), 64)
	s.require(err == nil, "a number for %q", text)
	return x
}

// numberAfter reads the number that follows some words.
func (s *writtenStep) numberAfter(text, words string) float64 {
	s.t.Helper()
	match := regexp.MustCompile(regexp.QuoteMeta(words) + `([-+]?\d+(\.\d+)?(e-\d+)?)`).FindStringSubmatch(text)
	s.require(match != nil, "a number after %q in %q", words, text)
	return s.number(match[1])
}

func (s *writtenStep) jobs(names string) (jobs []int) {
	s.t.Helper()
	for name := range strings.FieldsSeq(names) {
		s.require(slices.Contains(s.in.Jobs, name), "a job called %q", name)
		jobs = append(jobs, slices.Index(s.in.Jobs, name))
	}
	return jobs
}

func (s *writtenStep) evaluate(order ...int) *objective.Schedule {
	s.t.Helper()
	schedule, err := s.Problem.Evaluate(order)
	s.require(err == nil, "a schedule of %v: %v", order, err)
	return schedule
}

// work adds up a job's times, each on its quickest machine.
func (s *writtenStep) work(job int) (total float64) {
	for _, operation := range s.in.Route(job) {
		total += leastTime(operation)
	}
	return total
}

func (r writtenRow) has(heading string) bool {
	_, has := r.cells[heading]
	return has
}

func (r writtenRow) number(heading string) float64 { return r.step.number(r.cells[heading]) }
func (r writtenRow) job() int                      { return r.step.jobs(r.cells["job"])[0] }
func (r writtenRow) machine() int                  { return slices.Index(r.step.in.Machines, r.cells["machine"]) }

func (r writtenRow) is(heading string, want float64) {
	r.step.t.Helper()
	r.step.require(r.number(heading) == want, "%s = %v in %v", heading, want, r.cells)
}

// isAbout is for a quotient, which has four digits.
func (r writtenRow) isAbout(heading string, want float64) {
	r.step.t.Helper()
	r.step.require(agreeToFourDigits(r.number(heading), want), "%s ≈ %v in %v", heading, want, r.cells)
}

func agreeToFourDigits(got, want float64) bool {
	return got == want || math.Abs(got-want) <= 6e-4*math.Abs(want)+1e-12
}

// hasValuesOf checks the columns of the objective's sums.
func (r writtenRow) hasValuesOf(schedule *objective.Schedule) {
	r.step.t.Helper()
	for k, name := range r.step.Problem.Objective.Names() {
		want := schedule.Values()[k].String()
		r.step.require(r.cells[name] == want, "%s = %s in %v", name, want, r.cells)
	}
}

// compared gives the heading of the numbers that a table's choice is made by.
func (table writtenTable) compared() string { return table.Columns[len(table.Columns)-1].Heading }

func (table writtenTable) column(heading string) []float64 {
	return convert(table.rows, func(r writtenRow) float64 { return r.number(heading) })
}
