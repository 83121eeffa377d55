package program

import (
	"strings"
	"testing"
	"unicode"

	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/process"
)

func FuzzReadLine(f *testing.F) {
	var problems []*objective.Problem
	for _, source := range []string{"ali:jobs=2", "jobshop:jobs=2,machines=2", "penta:jobs=2,machines=2"} {
		in, err := instances.Open(source, instances.ReadOptions{})
		if err != nil {
			f.Fatal(err)
		}
		problem, _ := objective.NewProblem(in, "Cmax")
		problems = append(problems, problem)
	}
	f.Add(`{"sequence": [2, "1"], "say": "\u001b[2J"}`)
	f.Add(`{"operations": [{"job": 1, "machine": "M1", "start": 0, "end": 1}, {"job": "2", "start": -1e300}]}`)
	f.Add(`{"operations": [{"job":1,"step":1}, {"job":2,"step":2}, {"job":2,"step":1}, {"job":1,"step":2}]}`)
	f.Add("\x1b]0;title\a")
	f.Fuzz(func(t *testing.T, text string) {
		line := process.Line{Number: 1, Text: []byte(text)}
		for _, problem := range problems {
			printed, err := readLine(line, problem)
			shown := printed.say
			if err != nil {
				shown = strings.ReplaceAll(badLine(line, err, process.Ending{Stderr: text}).Error(), "\n", "")
			} else if !printed.Schedule.Complete() {
				t.Error("it took a part of a schedule")
			}
			if strings.ContainsFunc(shown, unicode.IsControl) || len([]rune(shown)) > 1500 {
				t.Errorf("it would show %q", shown)
			}
		}
	})
}
