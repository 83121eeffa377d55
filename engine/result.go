package engine

import (
	"encoding/json"
	"strconv"

	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/engine/objective"
)

// resultFormat numbers the JSON form of a Result.
const resultFormat = 1

// A Result is what a run found. Its JSON form is what `schedtui solve --format json` prints.
type Result struct {
	Format      int                `json:"format"`
	Instance    string             `json:"instance"`
	Objective   string             `json:"objective"`
	Method      string             `json:"method"`
	Paper       string             `json:"paper,omitempty"` // whose settings were used
	Parameters  map[string]Setting `json:"parameters"`      // as the run began
	Changes     []Change           `json:"changes,omitempty"`
	Seed        uint64             `json:"seed"`
	Threads     int                `json:"threads"`
	Status      Status             `json:"status"`
	Stopped     Stop               `json:"stopped"`
	LowerBound  *objective.Value   `json:"lower_bound"` // proved by this run, for the first sum; nil for a front
	BestKnown   *objective.Value   `json:"best_known"`  // published, for display; nil if there is none
	Iterations  int64              `json:"iterations"`
	Evaluations int64              `json:"evaluations"`
	Seconds     float64            `json:"seconds"`
	Solutions   []Solution         `json:"solutions"` // the best, or a front by value; none if a program gave none
	Hypervolume *Hypervolume       `json:"hypervolume,omitempty"`
	Notes       []string           `json:"notes,omitempty"`
	Warnings    []string           `json:"warnings"` // the instance's

	// History is the run's course, as in a Snapshot.
	History []Sample `json:"-"`
	// Problem evaluates any solution's Order.
	Problem *objective.Problem `json:"-"`
	// Repeat holds settings that give this result again, unless NoRepeat says why none can.
	Repeat   Settings `json:"-"`
	NoRepeat string   `json:"-"`
}

// A Hypervolume is the volume that a front dominates, up to a reference point that depends only on the problem.
type Hypervolume struct {
	Value     float64   `json:"value"`
	Reference []float64 `json:"reference"`
}

// A Status says what a run proved about its solutions.
type Status string

const (
	Feasible Status = "feasible"
	Optimal  Status = "optimal" // proved best; for a front, proved complete
)

// A Stop says why a run ended.
type Stop string

const (
	StopTime        = Stop(search.StopTime)
	StopIterations  = Stop(search.StopIterations)
	StopEvaluations = Stop(search.StopEvaluations)
	StopAfter       = Stop(search.StopAfter)
	StopProved      = Stop(search.StopProved)   // nothing better exists
	StopFinished    = Stop(search.StopFinished) // the method had no more to do
	StopCancelled   = Stop(search.StopCancelled)
	StopFailed      = Stop(search.StopFailed)
)

// A Setting is a parameter's value as a user types it: a number, one of its choices, or "auto".
// In JSON a number is written as a number.
type Setting string

// MarshalJSON writes a number or a string.
func (s Setting) MarshalJSON() ([]byte, error) {
	if _, err := strconv.ParseFloat(string(s), 64); err == nil && json.Valid([]byte(s)) {
		return []byte(s), nil
	}
	return json.Marshal(string(s))
}

// UnmarshalJSON reads a number or a string.
func (s *Setting) UnmarshalJSON(data []byte) error {
	var number json.Number
	if json.Unmarshal(data, &number) == nil {
		*s = Setting(number)
		return nil
	}
	return json.Unmarshal(data, (*string)(s))
}
