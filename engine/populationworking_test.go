package engine

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/schedtui/schedtui/engine/objective"
)

// everyValue enumerates the values of the orders that begin with some jobs.
func everyValue(problem *objective.Problem, begun []int, values map[string]bool) map[string]bool {
	if len(begun) == len(problem.Instance.Jobs) {
		s, _ := problem.Evaluate(begun)
		values[strings.ReplaceAll(fmt.Sprint(s.Values()), " ", ", ")] = true
	}
	for job := range problem.Instance.Jobs {
		if !slices.Contains(begun, job) {
			everyValue(problem, append(slices.Clone(begun), job), values)
		}
	}
	return values
}

// Each value that a step names is exactly that of some order, and none is below the best that the run then has.
func TestPopulationsAndKicksNameTrueValues(t *testing.T) {
	const value, span = `([\d.]+)`, `([\d.]+)(?: to ([\d.]+))?`
	for _, c := range []struct {
		method, pattern string
		current         int // the group that gives the schedule on show, or −1
	}{
		{method: "es", pattern: `^parents ` + span + ` · offspring ` + span + ` · survivors ` + span, current: 2},
		{method: "hes-sa", pattern: `^parents ` + span + ` · offspring ` + span + ` · survivors ` + span, current: 2},
		{method: "ga", pattern: `^parents ` + span + ` · .* \d+ of 39 · .* generation is ` + span, current: -1},
		{method: "pso", pattern: `flies, ` + value + ` → ` + value + ` .* best is ` + value, current: 1},
		{method: "ba-pso", pattern: value + ` → ` + value + ` .* is ` + value + ` .* is ` + value, current: -1},
		{method: "bat", pattern: `^of 20 bats, .* leader is ` + value, current: -1},
		{method: "ba", pattern: `improved [0-5] of 5 sites · .* replaced 1 · the sites are ` + span, current: 0},
		{method: "aco", pattern: `10 ants is ` + value + ` · .* start, ` + value + `,`, current: 0},
		{method: "dynasearch", pattern: `places 1 to 6, .* ends at ` + value + ` · .* best, ` + value, current: 0},
		{method: "random", pattern: `value ` + value, current: 0},
	} {
		settings := Settings{Method: c.method, Objective: "sumC+sumT", Seed: 1, Budget: Budget{Evaluations: 200_000}}
		steps := explained(t, classroomLine(2, 6), settings, 30)
		if len(steps) == 0 {
			t.Fatalf("%s explains nothing", c.method)
		}
		values := everyValue(steps[0].Problem, nil, map[string]bool{})
		for _, s := range steps {
			text := s.LastStep.Text
			said := readWords(c.pattern, text)
			if said == nil {
				t.Fatalf("%s says %q", c.method, text)
			}
			for _, word := range said {
				if word != "" && (!values["["+word+"]"] || readNumber(t, word) < valueOfSchedule(s.Best)) {
					t.Fatalf("%s: %s is no value, or below the best, in %q", c.method, word, text)
				}
			}
			isRestarted := strings.Contains(text, "starts again")
			if c.current >= 0 && !isRestarted && readNumber(t, said[c.current]) != valueOfSchedule(s.Current) {
				t.Fatalf("%s says %q of %v", c.method, text, s.Current.Values())
			}
			if gap := readWords(`(\S+) against`, text); gap != nil &&
				math.Abs(readNumber(t, said[0])-readNumber(t, said[1])-readNumber(t, gap[0])) > 0 {
				t.Fatalf("%q does not add up", text)
			}
		}
	}
}

func TestSearchesForAFrontNameTruePointsAndCounts(t *testing.T) {
	in := classroomLine(2, 6)
	settings := Settings{Method: "pls", Objective: "sumC,Tmax", Seed: 1, Budget: Budget{Evaluations: 3000}}
	settings.Parameters = map[string]string{"first-phase": "0.05"}
	steps := explained(t, in, settings, 1500)
	values, points := everyValue(steps[0].Problem, nil, map[string]bool{}), 0
	for _, s := range steps {
		if said := readWords(`\((.*)\), .* the front has`, s.LastStep.Text); said != nil {
			points++
			if !values["["+said[0]+"]"] {
				t.Fatalf("no order has the point of %q", s.LastStep.Text)
			}
		}
	}
	last := steps[len(steps)-1]
	if points == 0 || !strings.Contains(last.LastStep.Text, fmt.Sprint("has ", len(last.Front), " point")) {
		t.Errorf("pls ends with %q, and has %d points", last.LastStep.Text, len(last.Front))
	}

	settings.Method, settings.Parameters = "nsga2", nil
	for _, s := range explained(t, in, settings, 5) {
		const counts = `^100 parents have 100 children · the first front holds (\d+) of the 200 · 100 survive$`
		said := readWords(counts, s.LastStep.Text)
		if said == nil || readNumber(t, said[0]) < 1 || readNumber(t, said[0]) > 200 {
			t.Errorf("nsga2 says %q", s.LastStep.Text)
		}
	}
}
