package exercise

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/lesson"
	"github.com/schedtui/schedtui/internal/schedulefile"
	"github.com/schedtui/schedtui/internal/words"
)

// A Status says how far an answer could be marked.
type Status string

const (
	Feasible   Status = "feasible"
	Infeasible Status = "infeasible" // it was understood, and is no schedule of the student's instance
	Unreadable Status = "unreadable"
	Missing    Status = "missing"
	Unknown    Status = "unknown" // the row is by no student of the exercise
)

// A Match says how a schedule compares with that of the lesson's method.
type Match string

const (
	SameSchedule Match = "same schedule"
	SameValue    Match = "same value"
	Different    Match = "different"
)

// A Mark is about one student, or one row that is nobody's. The lists of values have an entry for each sum.
type Mark struct {
	Student string `json:"student"`
	ID      string `json:"id,omitempty"`
	Line    int    `json:"line,omitempty"` // of the answer
	Status  Status `json:"status"`
	Reason  string `json:"reason,omitempty"` // why a row is not feasible

	Values []objective.Value `json:"values,omitempty"`
	// Best is the optimum if Proved, and else the best found. On a front it is the nearest point that is no worse.
	Best       []objective.Value `json:"best,omitempty"`
	Proved     bool              `json:"proved"`
	Gaps       []float64         `json:"gaps,omitempty"`
	GapPercent *float64          `json:"gap_percent,omitempty"` // the largest; nil where a best value is not above zero
	Method     Match             `json:"method,omitempty"`

	Claim      string   `json:"claim,omitempty"`
	ClaimHolds *bool    `json:"claim_holds,omitempty"`
	Notes      []string `json:"notes,omitempty"`
}

// Mark gives a mark for each student, and then for each row of the table that is nobody's.
// Files that the answers name are looked for in a folder, and never outside it.
func (e *Exercise) Mark(table []byte, folder string) (marks []Mark, _ error) {
	problems := make([]*objective.Problem, len(e.Students))
	for k, s := range e.Students {
		var err error
		if problems[k], err = e.problemOf(s); err != nil {
			return nil, err
		}
	}
	submissions, err := readSubmissions(table, problems[0])
	if err != nil {
		return nil, err
	}
	class := rollOf(e.Students)
	rows, strays := class.assign(submissions)
	for k, s := range e.Students {
		m := Mark{Student: s.Name, ID: s.FirstID(), Status: Missing, Proved: s.Proved}
		if own := rows[k]; own != nil {
			m.Notes = class.notesOn(k, own)
			if schedule := m.read(problems[k], own[len(own)-1], folder); schedule != nil {
				m.judge(schedule, s)
				m.noteKind(schedule, e.Kind)
			}
		}
		marks = append(marks, m)
	}
	for _, s := range strays {
		name := cmp.Or(s.Name, s.FirstID())
		marks = append(marks, Mark{Student: name, ID: s.FirstID(), Line: s.line, Status: Unknown, Reason: class.whyStray(s)})
	}
	return marks, nil
}

// read gives a row's schedule, or nil with the reason in the mark.
func (m *Mark) read(p *objective.Problem, row submission, folder string) *objective.Schedule {
	m.Line, m.Claim = row.line, row.claim
	reading, err := readAnswerOrFile(row.answer, p, folder)
	if err != nil && row.spilled {
		if whole, wholeErr := readAnswer(row.answer+", "+row.claim, p); wholeErr == nil {
			reading, err, m.Claim = whole, nil, ""
		}
	}
	if err != nil {
		m.Status, m.Reason = Infeasible, err.Error()
		if _, is := errors.AsType[unreadableError](err); is {
			m.Status = Unreadable
		}
		return nil
	}
	m.Status = Feasible
	m.Notes = append(m.Notes, reading.Notes...)
	return reading.Schedule
}

// noteKind says whether a schedule is of the kind that the task asks for, if it asks for one.
func (m *Mark) noteKind(schedule *objective.Schedule, asked string) {
	if asked == "" {
		return
	}
	in := schedule.Problem.Instance
	kind, delay := lesson.KindOf(schedule)
	note := fmt.Sprintf("the schedule is %s, as asked", asked)
	if kind != lesson.NonDelay && kind.String() != asked {
		note = fmt.Sprintf("the schedule is not %s: job %q could start on %s at %s",
			asked, in.Jobs[delay.Operation.Job], in.Machines[delay.Operation.Machine], words.Exact(delay.From))
	}
	m.Notes = append(m.Notes, note)
}

func (m *Mark) judge(schedule *objective.Schedule, s Student) {
	m.Values = schedule.Values()
	m.Method = match(schedule, s.Method)
	if m.Claim != "" {
		m.ClaimHolds = new(claimHolds(m.Claim, m.Values))
	}
	m.measure(schedule.Problem.Objective.Kind(), slices.Concat(s.Best, s.Method))
}

func readAnswerOrFile(answer string, p *objective.Problem, folder string) (schedulefile.Reading, error) {
	const largest = 64 << 20
	if !slices.Contains([]string{".csv", ".json", ".xlsx", ".txt"}, strings.ToLower(filepath.Ext(answer))) {
		return readAnswer(answer, p)
	}
	file, err := os.OpenInRoot(folder, filepath.FromSlash(strings.ReplaceAll(answer, `\`, "/")))
	if err != nil {
		return schedulefile.Reading{}, unreadablef("cannot open %.80q; put it in %s, with the table", answer, folder)
	}
	defer func() { _ = file.Close() }()
	data, err := io.ReadAll(io.LimitReader(file, largest))
	if err != nil {
		return schedulefile.Reading{}, unreadablef("cannot read %.80q: %w", answer, errors.Unwrap(err))
	}
	return readFile(answer, data, p)
}

// readFile takes a table of operations or a saved run, or else an answer as it would be typed.
func readFile(name string, data []byte, p *objective.Problem) (schedulefile.Reading, error) {
	reading, err := schedulefile.Read(data, p, schedulefile.Preferred)
	if err == nil {
		return reading, nil
	}
	if strings.EqualFold(filepath.Ext(name), ".txt") {
		text, _, _ := instances.ReadText(data) // what is no text names no job
		return readAnswer(strings.ReplaceAll(text, "\n", ";"), p)
	}
	return reading, fmt.Errorf("%s: %w", name, err)
}

func match(s *objective.Schedule, method []engine.Solution) Match {
	found := Different
	for _, solution := range method {
		if !slices.Equal(solution.Values, s.Values()) {
			continue
		}
		if theirs, err := solution.Schedule(s.Problem); err == nil && lesson.SameTimes(s, theirs) {
			return SameSchedule
		}
		found = SameValue
	}
	return found
}

// measure works out the gap to the best of some schedules.
func (m *Mark) measure(kind objective.Kind, known []engine.Solution) {
	if kind == objective.Front {
		m.Best = nearestNoWorse(m.Values, known)
	} else if len(known) > 0 {
		m.Best = slices.MinFunc(known, func(a, b engine.Solution) int { return compareValues(a.Values, b.Values) }).Values
	}
	if len(m.Best) != len(m.Values) {
		return
	}
	for k, best := range m.Best {
		m.Gaps = append(m.Gaps, math.Round(1e6*(m.Values[k].Float()-best.Float()))/1e6)
	}
	sums := 1 // in an order of priority only the first has a least value of its own
	if kind == objective.Front {
		sums = len(m.Best)
	}
	m.GapPercent = largestPercent(m.Gaps[:sums], m.Best)
}

func largestPercent(gaps []float64, best []objective.Value) *float64 {
	largest := math.Inf(-1)
	for k, gap := range gaps {
		switch {
		case gap == 0:
			largest = max(largest, 0)
		case best[k].Float() <= 0:
			return nil
		default:
			largest = max(largest, math.Round(1e4*gap/best[k].Float())/100)
		}
	}
	return &largest
}

func compareValues(a, b []objective.Value) int {
	return slices.CompareFunc(a, b, func(x, y objective.Value) int { return cmp.Compare(x.Float(), y.Float()) })
}

func isNoWorse(a, b []objective.Value) bool {
	return slices.EqualFunc(a, b, func(x, y objective.Value) bool { return x.Float() <= y.Float() })
}

// nearestNoWorse looks among the unbeaten points. It gives the values themselves if nothing known is as good.
func nearestNoWorse(values []objective.Value, known []engine.Solution) []objective.Value {
	nearest, least := values, math.Inf(1)
	for _, s := range known {
		beats := func(other engine.Solution) bool {
			return isNoWorse(other.Values, s.Values) && !slices.Equal(other.Values, s.Values)
		}
		if !isNoWorse(s.Values, values) || slices.ContainsFunc(known, beats) {
			continue
		}
		distance := 0.0
		for k, value := range s.Values {
			distance += (values[k].Float() - value.Float()) / max(math.Abs(value.Float()), 1)
		}
		if distance < least {
			nearest, least = s.Values, distance
		}
	}
	return nearest
}
