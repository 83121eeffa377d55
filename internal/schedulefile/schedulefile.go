// Package schedulefile reads a schedule from a table of operations, a result or a saved run. It keeps the file's
// machines and orders, and works the times out again.
package schedulefile

import (
	"bytes"
	"errors"
	"fmt"
	"strconv"

	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/tradeoff"
	"github.com/schedtui/schedtui/internal/words"
)

// A Point says which of a file's schedules to take. Those of a front count from 1.
type Point int

const (
	// Preferred is the schedule arranged by hand, or else the chosen one, the most balanced or the only one.
	Preferred Point = 0
	// Start is the schedule that a saved run started from.
	Start Point = -1
)

// ParsePoint undoes String.
func ParsePoint(text string) (Point, error) {
	if text == Start.String() {
		return Start, nil
	}
	number, err := strconv.Atoi(text)
	if err != nil || number < 1 {
		return Preferred, errors.New("give a schedule's number on the front, from 1, or the word start")
	}
	return Point(number), nil
}

func (p Point) String() string {
	if p == Start {
		return "start"
	}
	return strconv.Itoa(int(p))
}

// A Reading is a file's schedule, with what its reader should be told.
type Reading struct {
	Schedule *objective.Schedule
	// Which says what was taken, as in "the best schedule". It is empty where a table holds just one.
	Which string
	Notes []string
}

// Read tells the kind of file by its content. The schedule must hold every operation of the problem, and keep to its
// locks and precedence.
func Read(data []byte, problem *objective.Problem, point Point) (Reading, error) {
	p, err := parse(data, problem.Instance, point)
	if err != nil {
		return Reading{}, err
	}
	reading, err := p.read(problem)
	reading.Which = p.which
	return reading, err
}

// A plan is one schedule as a file gives it: by its entries, or else by its order, or else by its sequence.
type plan struct {
	which string

	entries   []entry
	placeName string // what an entry's place counts
	byStart   bool   // starts give the orders, and not the places

	order    []int
	sequence string // names with commas between
	line     int    // of the sequence, in a table
}

func parse(data []byte, in *instances.Instance, point Point) (plan, error) {
	if text := jsonText(data); text != nil {
		return planOfResult(text, point)
	}
	return planOfTable(data, in, point)
}

// jsonText is nil for a table.
func jsonText(data []byte) []byte {
	text := bytes.TrimSpace(bytes.TrimPrefix(data, []byte("\uFEFF")))
	if !bytes.HasPrefix(text, []byte("{")) {
		return nil
	}
	return text
}

func (p plan) read(problem *objective.Problem) (Reading, error) {
	switch {
	case p.entries != nil:
		return newListing(problem, p).read()
	case p.order != nil:
		return p.readOrder(problem)
	}
	reading, err := ReadSequence(p.sequence, problem)
	if err != nil && p.line > 0 {
		err = fmt.Errorf("line %d: %w", p.line, err)
	}
	return reading, err
}

// readOrder checks what it can, as an order has numbers and no names.
func (p plan) readOrder(problem *objective.Problem) (Reading, error) {
	schedule, err := problem.Evaluate(p.order)
	fits := err == nil && schedule.Complete()
	if fits && p.sequence != "" {
		var names []string
		for _, job := range schedule.Sequence {
			names = append(names, problem.Instance.Jobs[job])
		}
		fits = words.CommaList(names) == p.sequence
	}
	if !fits {
		return Reading{}, fmt.Errorf("its schedule does not fit %s: give the instance that it was made for",
			problem.Instance.Name)
	}
	return Reading{Schedule: schedule}, nil
}

var errNoStart = errors.New("it is no saved run that started from a given schedule: leave out --point start")

// choose picks among schedules, given the values of each.
func choose(values [][]float64, point Point) (index int, which string, err error) {
	count := len(values)
	switch {
	case point == Start:
		return 0, "", errNoStart
	case int(point) > count:
		return 0, "", fmt.Errorf("it holds %s: give --point %d at most", words.Count(count, "schedule"), count)
	case count == 1:
		return 0, "the best schedule", nil
	case point != Preferred:
		return int(point) - 1, fmt.Sprintf("schedule %d of the front", point), nil
	}
	for _, v := range values {
		if len(v) == 0 || len(v) != len(values[0]) {
			return 0, "", fmt.Errorf("it holds %d schedules, not all with their values: choose with --point N", count)
		}
	}
	index = tradeoff.Balanced(values, func(v []float64) []float64 { return v })
	return index, onFront("the most balanced", index, count), nil
}

func onFront(adjective string, index, count int) string {
	return fmt.Sprintf("%s schedule of the front (--point %d, of %d)", adjective, index+1, count)
}
