package engine

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"testing"
)

// A dialTrial is a method under some settings, on a problem that gives all of its dials something to do.
type dialTrial struct {
	t        *testing.T
	method   Method
	source   string
	settings Settings
}

func newDialTrial(t *testing.T, method Method) dialTrial {
	settings := Settings{Method: method.ID, Objective: "penta", Seed: 1, Threads: 1, Budget: Budget{Evaluations: 1500}}
	source := "penta:jobs=24,machines=3"
	switch method.ID {
	case "beam":
		source, settings.Objective = "ta011", "Cmax"
		settings.Budget.Evaluations = 20_000
	case "bottleneck":
		source, settings.Objective = "jobshop:jobs=10,machines=6", "Cmax"
	case "pls":
		settings.Objective = "sumC,sumT"
	case "decomposition":
		source, settings.Objective = "motair:jobs=24", "sumT"
	case "bab", "babdr":
		source, settings.Objective = "motair:jobs=30", "sumT+sumE"
		settings.Budget.Evaluations = 20_000
	case "lagrange", "dynasearch", "atc":
		source, settings.Objective = "penta:jobs=24", "penta"
		settings.Budget.Evaluations = 200_000
	case "sa", "hes-sa":
		source, settings.Objective = "ta011", "Cmax"
	case "ig", "hsa-im":
		source = "penta:jobs=16,machines=3"
		settings.Budget.Evaluations = 20_000
	case "ga":
		source = "penta:jobs=12"
		settings.Budget.Evaluations = 15_000
	case "block-ils":
		settings.Budget.Evaluations = 1_500_000 // it first learns its filter
	case "v-shape":
		settings.Budget.Evaluations = 20_000
	case "ima", "him-sa", "descent":
		settings.Budget.Evaluations = 6000
	}
	if home, hasHome := homeProblems[method.ID]; hasHome {
		source, settings.Objective = home.source, home.objective
	}
	if method.ID == "ejection" || method.ID == "queue-sa" || method.ID == "two-way" {
		settings.Budget.Evaluations = 20_000
	}
	return dialTrial{t: t, method: method, source: source, settings: settings}
}

func (d dialTrial) with(name, value string) dialTrial {
	parameters := map[string]string{}
	maps.Copy(parameters, d.settings.Parameters)
	parameters[name] = value
	d.settings.Parameters = parameters
	return d
}

// course tells a run from any other. It is empty where the settings are refused.
func (d dialTrial) course() (course string, last *Snapshot) {
	in := homeProblem{source: d.source, options: homeProblems[d.method.ID].options}.open(d.t)
	run, err := Start(d.t.Context(), in, d.settings)
	if err != nil {
		return "", nil
	}
	run.Resume()
	result := finish(d.t, run)
	var values []float64
	for _, sample := range result.History {
		values = append(values, sample.Current...)
	}
	return fmt.Sprint(result.Iterations, result.Evaluations, result.Solutions, values), run.Snapshot()
}

// otherValues are a parameter's choices, or numbers far apart in its range.
func otherValues(p Parameter) (values []string) {
	if p.Choices != nil {
		return p.Choices
	}
	for _, x := range []float64{p.Min, 1, 2, 0.5, min(p.Max, 300)} {
		values = append(values, strconv.FormatFloat(x, 'f', -1, 64))
	}
	return values
}

// check turns each dial, or only the dormant ones.
func (d dialTrial) check(awakeToo bool) {
	before, last := d.course()
	if before == "" {
		return
	}
	for i, reason := range last.Dormant(last.Parameters) {
		p := d.method.Parameters[i]
		drawsNumbers := p.Name == "recombination" // also where one parent leaves it nothing to mix
		if reason == "" && !awakeToo || reason != "" && drawsNumbers {
			continue
		}
		changes := slices.ContainsFunc(otherValues(p), func(value string) bool {
			after, _ := d.with(p.Name, value).course()
			return after != "" && after != before
		})
		if changes != (reason == "") {
			d.t.Errorf("paper %v, %v: %s changes the run: %v; dormant: %q",
				d.settings.Paper, d.settings.Parameters, p.Name, changes, reason)
		}
	}
}

// extremes are where one dial is likely to put others to sleep.
func extremes(p Parameter) []string {
	switch {
	case p.Name == "start":
		return nil
	case p.Choices != nil:
		return p.Choices[1:]
	case p.Max > 20 && p.Name != "elite":
		return []string{fmt.Sprint(p.Min)}
	}
	return []string{fmt.Sprint(p.Min), fmt.Sprint(p.Max)}
}

func TestADialChangesTheRunUnlessItIsDormant(t *testing.T) {
	for _, method := range Methods() {
		t.Run(method.ID, func(t *testing.T) {
			t.Parallel()
			trial := newDialTrial(t, method)
			trial.check(true)
			if len(method.Papers) > 0 {
				published := trial
				published.settings.Paper = true
				published.check(true)
			}
			trial.settings.Budget.Evaluations = 600
			for _, p := range method.Parameters {
				for _, value := range extremes(p) {
					trial.with(p.Name, value).check(false)
				}
			}
		})
	}
}

func TestTheObjectiveCanPutADialToSleep(t *testing.T) {
	for _, id := range []string{"ig", "pls"} {
		method, _ := FindMethod(id)
		trial := newDialTrial(t, method)
		trial.source, trial.settings.Objective = "ta011", "Cmax"
		trial.check(true)
	}
}

func TestADormantDialNamesTheOneThatWakesIt(t *testing.T) {
	es, _ := FindMethod("es")
	place := func(name string) int {
		return slices.IndexFunc(es.Parameters, func(p Parameter) bool { return p.Name == name })
	}
	_, s := newDialTrial(t, es).course()
	if reason := s.Dormant(nil)[place("final-rate")]; reason != "final rate has no effect until stages is above 1." {
		t.Errorf("at the defaults: %q", reason)
	}
	readings := make([]Reading, len(es.Parameters))
	readings[place("stages")] = Reading{Setting: "3", Number: math.NaN()}
	if reasons := s.Dormant(readings); slices.Max(reasons) != "" {
		t.Errorf("with three stages: %q", reasons)
	}
	newDialTrial(t, es).with("stages", "3").check(true)
}

func TestSettingADialToItsValueLeavesNoTrace(t *testing.T) {
	run := started(t, open(t, "ta001"), Settings{Method: "pso", Budget: Budget{Iterations: 20}})
	if err := run.Set("cognitive", "2.0"); err != nil {
		t.Fatal(err)
	}
	run.Resume()
	if result := finish(t, run); len(result.Changes) > 0 || len(run.Snapshot().Marks) > 0 {
		t.Errorf("the changes are %v, and the marks %v", result.Changes, run.Snapshot().Marks)
	}
}
