package workspace

import (
	"fmt"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine/study"
	"github.com/schedtui/schedtui/internal/plain"
	"github.com/schedtui/schedtui/internal/words"
)

// A Logged run is one that finished in Explore.
type Logged struct {
	Setup               // runs it again
	Entry   study.Entry // its settings as they stood at the end
	Outcome string
}

// Detail says what the run was made on.
func (l Logged) Detail() string {
	return fmt.Sprintf("%s, %s, seed %d", l.Instance.Name, BudgetText(l.Settings.Budget), l.Settings.Seed)
}

func (s *Search) logRun() {
	const most = 200
	result, _ := s.run.Wait()
	entry := study.Entry{Method: result.Method, Parameters: result.Repeat.Parameters, Paper: result.Repeat.Paper}
	entry.Program = result.Repeat.Program
	for _, change := range result.Changes {
		entry = entry.With(change.Name, change.Value)
	}
	run := Logged{
		Setup:   Setup{Source: s.runSetup.Source, Instance: s.Snapshot.Problem.Instance, Settings: result.Repeat},
		Entry:   entry,
		Outcome: s.outcome(),
	}
	s.Log = slices.Concat([]Logged{run}, s.Log[:min(len(s.Log), most-1)])
	s.logged = true
}

func (s *Search) outcome() string {
	if s.LacksSchedule() {
		return "no schedule"
	}
	if s.HasFront() {
		return words.Count(len(s.Snapshot.Front), "point")
	}
	var values []string
	for k, value := range s.Snapshot.Best.Values() {
		values = append(values, plain.Short(s.Snapshot.Axes[k])+" "+value.String())
	}
	return strings.Join(values, ", ")
}
