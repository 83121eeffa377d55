package engine

import (
	"context"
	"runtime"
	"slices"
	"testing"
	"time"

	"go.uber.org/goleak"

	"github.com/schedtui/schedtui/engine/internal/sample"
	"github.com/schedtui/schedtui/instances"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

// failer is what *testing.T, *testing.B and *rapid.T share.
type failer interface {
	Helper()
	Fatal(...any)
	Fatalf(string, ...any)
}

// builtIn lists the methods that need no command.
func builtIn() []Method {
	return slices.DeleteFunc(Methods(), func(m Method) bool { return m.External })
}

func open(t failer, source string) *instances.Instance {
	t.Helper()
	return homeProblem{source: source}.open(t)
}

// A homeProblem is one that a method runs on, if it runs on none of those that the catalogue's tests share.
type homeProblem struct {
	source, objective string
	options           instances.ReadOptions
}

var homeProblems = map[string]homeProblem{
	"queue-sa":   {source: "unrelated:jobs=20,machines=4,tf=0.6", objective: "sumT"},
	"ejection":   {source: "unrelated:jobs=40,machines=8", objective: "Cmax"},
	"pair-split": {source: "uniform:jobs=30,machines=8", objective: "Cmax"},
	"two-way":    {source: "hybrid:jobs=16,machines=12,stages=4", objective: "Cmax"},
	"block-ils":  {source: "penta:jobs=30,families=12", objective: "sumwT"},
	"beam-lns":   {source: "taillard:jobs=20,machines=10", objective: "Cmax"},
	"tour": {
		source: "taillard:jobs=60,machines=20", objective: "Cmax", options: instances.ReadOptions{NoWait: true},
	},
	"v-shape": {
		source: "penta:jobs=30", objective: "sumwE+sumwT", options: instances.ReadOptions{CommonDue: "0.3", Idle: true},
	},
}

func (h homeProblem) open(t failer) *instances.Instance {
	t.Helper()
	in, err := instances.Open(h.source, h.options)
	if err != nil {
		t.Fatal(err)
	}
	return in
}

func solve(t failer, in *instances.Instance, settings Settings) *Result {
	t.Helper()
	result, err := Solve(context.Background(), in, settings)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func started(t *testing.T, in *instances.Instance, settings Settings) *Run {
	t.Helper()
	run, err := Start(t.Context(), in, settings)
	if err != nil {
		t.Fatal(err)
	}
	return run
}

func finish(t *testing.T, run *Run) *Result {
	t.Helper()
	result, err := run.Wait()
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// await watches a run until a snapshot satisfies the condition.
func await(t *testing.T, run *Run, condition func(*Snapshot) bool) *Snapshot {
	t.Helper()
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); runtime.Gosched() {
		if s := run.Snapshot(); condition(s) {
			return s
		}
	}
	t.Fatalf("the run never got there: %+v", run.Snapshot())
	return nil
}

func settled(s *Snapshot) bool { return s.State != Running }

func valuesOf(result *Result) (values [][]float64) {
	for _, solution := range result.Solutions {
		values = append(values, sample.Floats(solution.Values))
	}
	return values
}
