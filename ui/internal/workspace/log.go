package workspace

import (
	"fmt"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/engine/study"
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

// logRun keeps the run once it has finished, the latest first.
func (w *Workspace) logRun() {
	const most = 200
	s := w.Snapshot
	if s.State != engine.Done || w.logged == w.run {
		return
	}
	w.logged = w.run
	result, _ := w.run.Wait()
	entry := study.Entry{Method: result.Method, Parameters: result.Repeat.Parameters, Paper: result.Repeat.Paper}
	for _, change := range result.Changes {
		entry = entry.With(change.Name, change.Value)
	}
	var values []string
	for k, value := range s.Best.Values() {
		values = append(values, s.Axes[k]+" "+value.String())
	}
	if s.Problem.Objective.Kind() == objective.Front {
		values = []string{words.Count(len(s.Front), "point")}
	}
	run := Logged{Setup{w.running.Source, s.Problem.Instance, result.Repeat}, entry, strings.Join(values, ", ")}
	w.Log = slices.Concat([]Logged{run}, w.Log[:min(len(w.Log), most-1)])
}
