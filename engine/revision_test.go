package engine

import (
	"crypto/sha256"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
)

const pinsPath = "testdata/revisions.list"

// A pin holds a digest of what a method finds at a revision.
type pin struct {
	revision int
	results  string
}

type pinnedProblem struct{ source, objective string }

// pinnedProblems give most methods one that they can run on. To change them is to change every pin.
var pinnedProblems = []pinnedProblem{
	{source: "ta011", objective: "Cmax"},
	{source: "penta:jobs=15", objective: "penta"},
	{source: "taillard:jobs=7,machines=2", objective: "sumC"},
	{source: "motair:jobs=20,seed=2", objective: "sumT"},
	{source: "motair:jobs=9,seed=3", objective: "sumC+sumT+sumE"},
	{source: "motair:jobs=12", objective: "sumC,Tmax"},
	{source: "ali:jobs=14,seed=2", objective: "sumC,sumT"},
	{source: "ali:jobs=20", objective: "sumC+sumT"},
	{source: "ali:jobs=10", objective: "sumC+sumV+Emax"},
	{source: "penta:jobs=20,seed=2", objective: "sumwT"},
	{source: "penta:jobs=20", objective: "sumwU"},
}

// pinnedShops are for a method that runs on none of the pinnedProblems.
var pinnedShops = []pinnedProblem{
	{source: "jobshop:jobs=6,machines=4", objective: "Cmax"},
	{source: "jobshop:jobs=8,machines=2", objective: "Cmax"},
	{source: "openshop:jobs=6,machines=2", objective: "Cmax"},
	{source: "flexible:jobs=5,machines=4", objective: "Cmax"},
	{source: "identical:jobs=14,machines=3", objective: "Cmax"},
	{source: "unrelated:jobs=12,machines=3", objective: "sumC"},
	{source: "motair:jobs=20", objective: "Lmax"},
}

// pinnedWorkshops join the pinnedShops in a pin of their own.
var pinnedWorkshops = []pinnedProblem{
	{source: "taillard:jobs=12,machines=3,families=3", objective: "Cmax"},
	{source: "flexible:jobs=5,machines=3,families=3,after=0.3", objective: "sumC"},
}

// A variant is a method with its defaults, its paper's settings, or one parameter changed. Each has a pin of its own,
// so that a new choice or parameter needs no new revision.
type variant struct {
	name     string
	settings Settings
	problems []pinnedProblem // nil for the pinnedProblems
}

func variantsOf(m Method) []variant {
	shops := slices.Concat(pinnedShops, pinnedWorkshops)
	variants := []variant{{name: m.ID}, {name: m.ID + "@shops", problems: shops}}
	if m.Papers != nil {
		variants = append(variants, variant{name: m.ID + ":paper", settings: Settings{Paper: true}})
	}
	for _, p := range m.Parameters {
		for _, value := range pinnedValues(p) {
			settings := Settings{Parameters: map[string]string{p.Name: value}}
			variants = append(variants, variant{name: m.ID + ":" + p.Name + "=" + value, settings: settings})
		}
	}
	return variants
}

func pinnedValues(p Parameter) []string {
	switch {
	case p.Name == "start": // its choices are rules, which have pins of their own
		return nil
	case p.Choices != nil:
		return slices.DeleteFunc(p.Choices, func(choice string) bool { return choice == string(p.Default) })
	case p.Whole:
		return []string{fmt.Sprint(min(max(3, p.Min), p.Max))}
	}
	return []string{fmt.Sprint(min(max(0.3, p.Min), p.Max))}
}

func pinOf(t *testing.T, m Method, v variant) pin {
	const runsOfAParameter = 2
	settings, problems := v.settings, v.problems
	if problems == nil {
		problems = slices.Concat(pinnedProblems, pinnedShops)
	}
	settings.Method, settings.Seed, settings.Threads = m.ID, 1, 1
	settings.Budget = Budget{Evaluations: 2000}
	home, hasHome := homeProblems[m.ID]
	if hasHome {
		problems = []pinnedProblem{{source: home.source, objective: home.objective}}
		settings.Budget.Evaluations = 300_000
	}
	hash, runs := sha256.New(), 0
	for i, problem := range problems {
		needsNoShop := v.problems == nil && i == len(pinnedProblems) && runs > 0
		if settings.Parameters != nil && runs == runsOfAParameter || needsNoShop {
			break
		}
		settings.Objective = problem.objective
		in := homeProblem{source: problem.source, options: home.options}.open(t)
		result, err := Solve(t.Context(), in, settings)
		if result == nil { // it is refused
			continue
		}
		if err != nil {
			t.Fatal(err)
		}
		runs++
		_, _ = fmt.Fprintln(hash, problem, result.Status, result.Iterations, result.Evaluations)
		for _, solution := range result.Solutions {
			_, _ = fmt.Fprintln(hash, solution.Values, solution.Order)
		}
	}
	if runs == 0 && v.name == m.ID {
		t.Errorf("%s runs on none of the pinned problems", m.ID)
	}
	return pin{revision: m.Revision, results: fmt.Sprintf("%x", hash.Sum(nil)[:8])}
}

func readPins(t *testing.T) map[string]pin {
	text, err := os.ReadFile(pinsPath)
	if err != nil {
		t.Fatal(err)
	}
	pins := map[string]pin{}
	for line := range strings.Lines(string(text)) {
		var name string
		var p pin
		if _, err := fmt.Sscan(line, &name, &p.revision, &p.results); err != nil {
			t.Fatalf("%s: %q: %v", pinsPath, line, err)
		}
		pins[name] = p
	}
	return pins
}

// A study pools the runs of one revision, so a method's results may change only with its revision.
func TestResultsChangeOnlyWithRevisions(t *testing.T) {
	pins := readPins(t)
	var list strings.Builder
	for _, m := range builtIn() {
		for _, v := range variantsOf(m) {
			now := pinOf(t, m, v)
			pinned, isPinned := pins[v.name]
			switch {
			case now == pinned:
			case isPinned && now.revision <= pinned.revision:
				t.Errorf("%s is not as it was pinned at revision %d: undo the change, or give %s Revision: %d",
					v.name, pinned.revision, m.ID, pinned.revision+1)
				now = pinned
			case !*update:
				t.Errorf("%s has no pin for revision %d: go test ./engine -run Revisions -update", v.name, m.Revision)
			}
			fmt.Fprintln(&list, v.name, now.revision, now.results)
		}
	}
	if *update {
		if err := os.WriteFile(pinsPath, []byte(list.String()), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}
