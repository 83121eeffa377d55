package engine

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/schedtui/schedtui/engine/internal/sample"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/process/processtest"
)

// threeJobs has a sumC of 17 as listed, of 16 as 1 3 2, and of 11 at best.
func threeJobs() *instances.Instance {
	in, _ := instances.Read(strings.NewReader("job,p\n1,4\n2,2\n3,1\n"), "three", instances.ReadOptions{})
	return in
}

const asListed = `print {"sequence": ["1", "2", "3"]}`

func acting(acts ...string) Settings {
	return Settings{
		Method: "program", Program: processtest.Command(acts...), Objective: "sumC", Budget: Budget{Time: time.Minute},
	}
}

func TestAProgramGetsOneLine(t *testing.T) {
	in, kept := open(t, "paintshop"), filepath.Join(t.TempDir(), "input")
	var shown bytes.Buffer
	_ = in.WriteJSON(&shown)
	for budget, seconds := range map[Budget]float64{{}: 5, {Evaluations: 9}: 5, {Time: 7500 * time.Millisecond}: 7.5} {
		settings := acting("keep " + kept)
		settings.Objective, settings.Seed, settings.Budget = "", 7, budget
		result, _ := Solve(t.Context(), in, settings)
		line, _ := os.ReadFile(kept)
		var got, want any
		_ = json.Unmarshal(line, &got)
		_ = json.Unmarshal(fmt.Appendf(nil, `{"format": 1, "instance": %s, "objective": %q, "seed": 7, "seconds": %v}`,
			&shown, result.Objective, seconds), &want)
		if want == nil || !reflect.DeepEqual(got, want) || bytes.IndexByte(line, '\n') != len(line)-1 {
			t.Errorf("with %+v it got %s", budget, line)
		}
	}
}

// What solve writes for any shop is a program's line, with its times or without.
func TestAProgramsSchedulesAreValuedAsOurOwn(t *testing.T) {
	path := filepath.Join(t.TempDir(), "lines")
	check := func(problem *objective.Problem, withTimes bool) {
		ours := solve(t, problem.Instance, Settings{
			Method: "random", Objective: problem.Objective.String(), Budget: Budget{Evaluations: 20},
		})
		var lines bytes.Buffer
		for _, solution := range ours.Solutions {
			solution.Values = []objective.Value{{}} // a lie
			line, _ := json.Marshal(solution)
			if !withTimes {
				line = []byte(strings.NewReplacer(`"start"`, `"a"`, `"end"`, `"b"`).Replace(string(line)))
			}
			lines.Write(append(line, '\n'))
		}
		_ = os.WriteFile(path, lines.Bytes(), 0o600)
		settings := acting("show " + path)
		settings.Objective = ours.Objective
		if got := solve(t, problem.Instance, settings); !reflect.DeepEqual(valuesOf(got), valuesOf(ours)) {
			t.Fatalf("%v, not %v, from\n%s", valuesOf(got), valuesOf(ours), &lines)
		}
	}
	for _, source := range strings.Fields("demo toolroom printer laundry garage docks harvest moulding paintshop") {
		problem, _ := objective.NewProblem(open(t, source), "Cmax,sumT")
		check(problem, true)
	}
	workshops := rapid.Custom(func(t *rapid.T) *objective.Problem { return sample.Workshop(t, 7) })
	for seed := range 20 {
		check(workshops.Example(seed), seed%2 == 0)
	}
}

func TestStartsGiveTheOrderOfOperations(t *testing.T) {
	line := `print {"operations": [{"job": 1, "start": 1}, {"job": 2, "start": 90}, {"job": 3, "start": 5}]}`
	result := solve(t, threeJobs(), acting(line))
	if valuesOf(result)[0][0] != 16 || !strings.Contains(result.Notes[0], "worked out the times again") {
		t.Errorf("%v, %q", result.Solutions, result.Notes)
	}
}

func TestAFailingProgramIsExplainedAndItsBestIsKept(t *testing.T) {
	for _, c := range []struct {
		acts []string
		want []string
	}{
		{
			acts: []string{asListed, "complain oh dear", "print \x1b[31mhello", "hang"},
			want: []string{"line 2 is refused: it is no JSON object; print one line", "line 2: [31mhello", "oh dear"},
		},
		{acts: []string{asListed, `print {"sequence": [1, 2]}`}, want: []string{"line 2", `missing job "3"`}},
		{acts: []string{asListed, `print {"sequence": [0, 1, 2]}`}, want: []string{`job "0"`}},
		{acts: []string{asListed, `print {"sequence": [1, 1, 2]}`}, want: []string{"twice"}},
		{acts: []string{asListed, `print {"sequence": "1,2,3"}`}, want: []string{"cannot hold this string"}},
		{acts: []string{asListed, `write {"sequence": [3, 2`}, want: []string{"line 2", "no JSON"}},
		{acts: []string{asListed, "ramble abc"}, want: []string{"too long", "abcabc"}},
		{acts: []string{asListed, "complain boom", "exit 3"}, want: []string{"status 3", "after its line 1", "boom"}},
		{acts: []string{`print {"say": "hi"}`}, want: []string{"line 1", `no "sequence"`}},
		{acts: []string{"complain boom", "exit 3"}, want: []string{"before it gave a schedule", "boom"}},
		{acts: []string{"complain nothing to do"}, want: []string{"gave no schedule", "nothing to do"}},
	} {
		result, err := Solve(t.Context(), threeJobs(), acting(c.acts...))
		for _, want := range c.want {
			if err == nil || !strings.Contains(err.Error(), want) || len(err.Error()) > 600 {
				t.Errorf("%q: %v, without %q", c.acts, err, want)
			}
		}
		var want [][]float64
		if c.acts[0] == asListed {
			want = [][]float64{{17}}
		}
		if !reflect.DeepEqual(valuesOf(result), want) || result.Stopped != StopFailed {
			t.Errorf("%q: %+v", c.acts, result)
		}
	}
}

func TestAnInfeasibleScheduleIsNotMended(t *testing.T) {
	waiting, locked := threeJobs(), threeJobs()
	waiting.After = [][]int{{1}, nil, nil}
	locked.Locks.First = []int{2}
	for _, in := range []*instances.Instance{waiting, locked} {
		for _, line := range []string{asListed, `print {"operations": [{"job": 1}, {"job": 2}, {"job": 3}]}`} {
			if result, err := Solve(t.Context(), in, acting(line)); err == nil || len(result.Solutions) > 0 {
				t.Errorf("%s: %v, %v", line, result, err)
			}
		}
	}
}

func TestOneJobNeedsItsProgramToo(t *testing.T) {
	if result, err := Solve(t.Context(), open(t, "ali:jobs=1"), acting()); err == nil || len(result.Solutions) > 0 {
		t.Errorf("%v, %v", result, err)
	}
}

func TestAProgramsTimeEnds(t *testing.T) {
	for name, c := range map[string]struct {
		acts []string
		fail string
	}{
		"at the very end":   {acts: []string{"jobs late"}},
		"never":             {acts: []string{asListed, `write {"sequ`, "hang"}},
		"in a flood":        {acts: []string{strings.Replace(asListed, "print", "flood", 1)}},
		"in silence":        {acts: []string{"close", "hang"}, fail: "no schedule in its 0.5 s"},
		"in a loud failure": {acts: []string{"rant oh"}, fail: "ohoh"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			settings := acting(c.acts...)
			settings.Objective, settings.Budget.Time = "sumC,Cmax", 500*time.Millisecond
			endsAsExpected := func(result *Result, err error) bool {
				if c.fail == "" {
					return err == nil && len(result.Solutions) > 0 && result.Seconds >= 0.5
				}
				return err != nil && strings.Contains(err.Error(), c.fail) && len(result.Solutions) == 0
			}
			const attempts = 10 // a busy machine may start the program after its time is over
			for attempt := 1; ; attempt++ {
				result, err := Solve(t.Context(), threeJobs(), settings)
				if endsAsExpected(result, err) {
					return
				}
				if attempt == attempts {
					t.Fatalf("%+v, %v", result, err)
				}
			}
		})
	}
}

func TestAProgramAndItsChildEndWithTheRun(t *testing.T) {
	for stop, line := range map[Stop]string{
		StopProved: `print {"sequence": [3, 2, 1]}`, StopEvaluations: asListed, StopCancelled: "close",
	} {
		folder := t.TempDir()
		own, child := filepath.Join(folder, "own"), filepath.Join(folder, "child")
		settings := acting("child "+child, "mark "+own, line, "hang")
		settings.Budget.Evaluations = 1
		run := started(t, threeJobs(), settings)
		run.Resume()
		if processtest.AwaitMark(own); stop == StopCancelled {
			run.Cancel()
		}
		result := finish(t, run)
		if result.Stopped != stop || !processtest.Ends(own) || !processtest.Ends(child) {
			t.Errorf("%s: %+v", stop, result)
		}
		s := run.Snapshot()
		if stop == StopCancelled && (s.Found || s.Current.Complete() || len(result.Solutions) > 0) {
			t.Errorf("a stand-in: %+v", result)
		}
	}
}

func TestAProgramIsSteppedLineByLine(t *testing.T) {
	mark := filepath.Join(t.TempDir(), "mark")
	run := started(t, threeJobs(), acting("mark "+mark,
		`print {"sequence": [1, 3, 2], "say": "first\ntry"}`, asListed, `print {"sequence": [2, 3, 1]}`, "hang"))
	await(t, run, settled)
	if _, err := os.Stat(mark); err == nil {
		t.Error("it started before its first step")
	}
	for _, want := range []string{
		"first try · sumC 16 · new best", "line 2 · sumC 17 · no better", "line 3 · sumC 12 · new best",
	} {
		run.Step()
		if got := await(t, run, settled).LastStep.Text; got != want {
			t.Errorf("%q, not %q", got, want)
		}
	}
	run.Resume()
	run.Pause()
	await(t, run, settled)
	run.Cancel()
	if result := finish(t, run); result.Iterations != 3 {
		t.Errorf("%d steps", result.Iterations)
	}
}

func TestWhatAProgramSaysIsLoggedAtFullSpeed(t *testing.T) {
	settings := acting(`flood {"sequence": [1, 2, 3], "say": "again"}`)
	settings.Budget.Iterations = 5000
	run := started(t, threeJobs(), settings)
	run.Resume()
	finish(t, run)
	s := run.Snapshot()
	last := s.Step(s.Steps() - 1)
	if s.Steps() > 2000 || last.Number != 5000 || !strings.HasPrefix(last.Text, "again") {
		t.Errorf("%d steps, to %+v", s.Steps(), last)
	}
}

func TestNeitherASavedRunNorAReplayStartsAProgram(t *testing.T) {
	mark := filepath.Join(t.TempDir(), "mark")
	settings := acting("mark "+mark, asListed)
	run := started(t, threeJobs(), settings)
	run.Resume()
	finish(t, run)
	var file bytes.Buffer
	if err := errors.Join(run.Save(&file), os.Remove(mark)); err != nil || strings.Contains(file.String(), mark) {
		t.Fatal(err, &file)
	}
	command, _ := json.Marshal(settings.Program)
	forged := strings.Replace(file.String(), `"settings":{`,
		fmt.Sprintf(`"settings":{"program":%[1]s,"Program":%[1]s,"-":%[1]s,`, command), 1)
	reopened, err := Reopen(strings.NewReader(forged))
	if err != nil {
		t.Fatal(err)
	}
	result := finish(t, reopened)
	if !slices.Equal(valuesOf(result)[0], []float64{17}) || !reopened.Snapshot().Found {
		t.Errorf("%+v", result)
	}
	if _, err := Solve(t.Context(), threeJobs(), result.Repeat); !errors.Is(err, errNoCommand) {
		t.Errorf("its settings run: %v", err)
	}
	for _, r := range []*Run{run, reopened} {
		if _, err := r.Replay(t.Context(), 1, 1); err == nil {
			t.Error("it is replayed")
		}
	}
	if _, err := os.Stat(mark); err == nil {
		t.Error("the program ran")
	}
}

func TestTheExampleProgram(t *testing.T) {
	if exec.Command("python3", "--version").Run() != nil {
		t.Skip("there is no python3")
	}
	t.Parallel()
	settings := acting()
	settings.Program = "python3 ../docs/examples/anneal.py"
	for source, expression := range map[string]string{"ali:jobs=5": "sumT", "penta:jobs=5,machines=3": "Cmax"} {
		settings.Objective = expression
		run := started(t, open(t, source), settings)
		run.Resume()
		optimum := sample.Optimum(run.Snapshot().Problem)[0][0]
		await(t, run, func(s *Snapshot) bool { return s.State == Done || s.Found && s.Front[0].Values[0] == optimum })
		run.Cancel()
		if got := valuesOf(finish(t, run))[0][0]; got != optimum {
			t.Errorf("%s: %v, not %v", source, got, optimum)
		}
	}
	_, err := Solve(t.Context(), open(t, "toolroom"), settings)
	if err == nil || !strings.Contains(err.Error(), "anneal.py takes only") {
		t.Errorf("on a job shop: %v", err)
	}
}
