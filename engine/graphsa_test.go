package engine

import (
	"regexp"
	"strconv"
	"strings"
	"testing"
)

func TestGraphSAExplainsTheValuesThatItGoesBetween(t *testing.T) {
	run := started(t, open(t, "flexible:jobs=8,machines=4,families=3,tf=0.6"), Settings{
		Method: "graph-sa", Objective: "sumT", Seed: 1, Threads: 1, Budget: Budget{Iterations: 100},
	})
	change := regexp.MustCompile(`sumT (\d+) → (\d+)(?: · may lose (\S+))? · (\w+)$`)
	seen := map[string]bool{}
	shown := ""
	for step := range int64(80) {
		run.Step()
		s := await(t, run, func(s *Snapshot) bool { return settled(s) && s.Iterations > step })
		before, text := shown, s.LastStep.Text
		shown = s.Current.Values()[0].String()
		words := change.FindStringSubmatch(text)
		if words == nil {
			continue
		}
		isAccepted := words[4] == "accepted"
		if isAccepted && shown != words[2] || !isAccepted && shown != words[1] {
			t.Errorf("after %q the schedule has %s, and it had %s", text, shown, before)
		}
		from, _ := strconv.ParseFloat(words[1], 64)
		to, _ := strconv.ParseFloat(words[2], 64)
		if allowance, err := strconv.ParseFloat(words[3], 64); err == nil && isAccepted != (to-from <= allowance) {
			t.Errorf("the verdict does not follow: %q", text)
		}
		seen[strconv.FormatBool(strings.HasPrefix(text, "dispatch"))+words[4]] = true
	}
	run.Cancel()
	finish(t, run)
	if len(seen) != 4 {
		t.Errorf("both stages should accept and reject: %v", seen)
	}
}
