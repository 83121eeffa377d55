package lesson

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/schedtui/schedtui/engine"
)

func TestEveryLessonWorksOut(t *testing.T) {
	lessons, err := All("")
	if err != nil || len(lessons) < 12 {
		t.Fatal(len(lessons), err)
	}
	for _, l := range lessons {
		w, err := l.Work(t.Context())
		unfilled := strings.Contains(w.Text+w.Task, "{") || strings.Contains(w.Text, "not proved")
		if err != nil || w.Optimum.Status != engine.Optimal || unfilled {
			t.Errorf("%s: %v, %+v", l.Title, err, w)
		}
		input, _ := l.Problem.Evaluate(l.Problem.InputOrder())
		if input.Values()[0] == w.Optimum.Solutions[0].Values[0] {
			t.Errorf("%s leaves nothing to improve", l.Title)
		}
		t.Log(w.Text, w.Task)
	}
}

// These lessons' sentences rest on which method wins.
func TestTheLessonsClaimsHold(t *testing.T) {
	lessons, _ := All("")
	for index, claim := range map[int][2]string{
		2: {"edd", "spt"},
		3: {"moore", "edd"},
		5: {"optimum", "neh"},
		6: {"optimum", "descent start=fifo move=adjacent restarts=no"},
		7: {
			"sa start=fifo move=adjacent start-temperature=300 end-temperature=1",
			"sa start=fifo move=adjacent start-temperature=0.01 end-temperature=0.01",
		},
	} {
		var values [2]float64
		for i, who := range claim {
			f, _ := lessons[index].parseFact("value of " + who)
			result, _ := engine.Solve(t.Context(), lessons[index].Instance, f.settings)
			values[i] = result.Solutions[0].Values[0].Float()
		}
		if values[0] >= values[1] {
			t.Errorf("%s: %v gave %v", lessons[index].Title, claim, values)
		}
	}
}

const formatOne = "format: 1\ntitle: Mine\nobjective: sumC\nmethod: spt\n" +
	"instance:\n  job,p\n  A,5\n  B,1\n" +
	"text: From {value of input}\n  to {sumC of spt}.\ntask: Try.\n"

func TestATeachersLessons(t *testing.T) {
	folder := t.TempDir()
	misspelt := strings.Replace(formatOne, "of spt", "of sptt", 1)
	for name, text := range map[string]string{"a.lesson": formatOne, "b.lesson": misspelt} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	lessons, err := All(folder)
	if err == nil || !strings.Contains(err.Error(), "b.lesson") || !strings.Contains(err.Error(), "did you mean spt") {
		t.Errorf("got %v", err)
	}
	if w, _ := lessons[len(lessons)-1].Work(t.Context()); w.Text != "From 11 to 7." {
		t.Errorf("got %q", w.Text)
	}
}

func TestALessonOfFormat1StillOpens(t *testing.T) {
	l, err := Find("testdata/format-1.lesson", "")
	if err != nil {
		t.Fatal(err)
	}
	// By due date the jobs end at 7, 13 and 15: late by 0, 4 and 3.
	if w, err := l.Work(t.Context()); err != nil || w.Text != "EDD gets 7.\nThat is all." {
		t.Errorf("%+v, %v", w, err)
	}
	if !l.Puzzle || l.Settings.Parameters["move"] != "swap" || l.Settings.Budget.Evaluations != 200 {
		t.Errorf("%+v", l)
	}
}
