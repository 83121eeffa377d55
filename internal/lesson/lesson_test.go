package lesson

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/schedtui/schedtui/engine"
)

func TestEveryLessonWorksOut(t *testing.T) {
	lessons, err := All("")
	if err != nil || len(lessons) < 24 {
		t.Fatal(len(lessons), err)
	}
	for _, l := range lessons {
		w, err := l.Work(t.Context())
		unfilled := strings.Contains(w.Text+w.Task, "{") || strings.Contains(w.Text, "not proved")
		if err != nil || w.Optimum.Status != engine.Optimal || unfilled {
			t.Errorf("%s: %v, %+v", l.Title, err, w)
		}
		if w.Goal.MetBy(w.Start) || !w.Goal.MetBy(w.Goal.Answer) {
			t.Errorf("%s is solved at the start, or not by its answer", l.Title)
		}
		if l.Chapter == ownChapter || len(l.Instance.Warnings) > 0 {
			t.Errorf("%s is in %s, with the warnings %q", l.Title, l.Chapter, l.Instance.Warnings)
		}
		t.Log(w.Text, w.Task)
	}
}

const formatOne = "format: 1\ntitle: Mine\nobjective: sumC\nmethod: spt\n" +
	"instance:\n  job,p\n  A,5\n  B,1\n" +
	"text: From {value of input}\n  to {sumC of spt}.\ntask: Try.\n"

func TestATeachersLessons(t *testing.T) {
	misspelt := strings.Replace(formatOne, "of spt", "of sptt", 1)
	folder := folderWith(t, map[string]string{"a.lesson": formatOne, "b.lesson": misspelt})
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

func worked(t *testing.T, nameOrPath string) (*Lesson, Worked) {
	t.Helper()
	l, err := Find(nameOrPath, "")
	if err != nil {
		t.Fatal(err)
	}
	w, err := l.Work(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return l, w
}

func TestALessonOfFormat2StillOpens(t *testing.T) {
	l, w := worked(t, "testdata/format-2.lesson")
	// LPT gives 3+2+2 and 3+2. The best is 3+3 and 2+2+2.
	if w.Text != "LPT takes 7 for 12 of work, or 5 or 6." || w.Start.Makespan() != 7 || len(w.WhatIfs) != 2 {
		t.Errorf("%+v", w)
	}
	if l.Chapter != "Week 2" || l.Credit == "" || w.Goal.MetBy(w.Start) || w.Goal.Answer.Makespan() != 6 {
		t.Errorf("%+v", l)
	}
}

const lessonHead = "format: 2\ntitle: Mine\ntext: From {value of input} to {value of optimum}.\n"

func TestALessonTakesEveryShopAndConstraint(t *testing.T) {
	const one, flow = "instance:\n job,p,d\n A,5,9\n B,1,4\n C,3,20\n", "instance:\n job,X,Y\n A,5,1\n B,1,4\n C,3,2\n"
	for notation, body := range map[string]string{
		"P2||":    one + "copies: 2",
		"R2||":    flow + "shop: unrelated",
		"O2||":    flow + "shop: open",
		"FF2||":   flow + "copies: Y=2",
		"J2||":    "instance:\n job,route\n A,X(2) > Y(3)\n B,Y(1) > X(4)",
		"FJ":      "instance:\n job,route\n A,X(2)/Y(4) > Y(3)\n B,Y(1) > X(4)",
		"nwt":     flow + "no-wait: yes",
		"block":   flow + "blocking: yes",
		"1|":      one + "idle: yes\nobjective: sumE+sumT",
		"prec":    "instance:\n job,p,predecessors\n A,5,B\n B,1,",
		"brkdwn":  one + "start: 2026-03-02 08:00\nunit: hours\nhours: Mon-Fri 08:00-12:00\nfirst: C",
		"1|s":     one + "setups: washes.csv",
		"1||sumC": "instance: jobs.csv\nobjective: sumC",
	} {
		folder := folderWith(t, map[string]string{
			"a.lesson":   lessonHead + body,
			"washes.csv": ",A,B,C\nA,0,1,2\nB,3,0,1\nC,2,2,0\n",
			"jobs.csv":   "job,p\nA,2\nB,1\n",
		})
		l, w := worked(t, filepath.Join(folder, "a.lesson"))
		if !strings.Contains(l.Problem.Notation(), notation) || w.Optimum.Status != engine.Optimal {
			t.Errorf("%s is %s, and says %s", notation, l.Problem.Notation(), w.Text)
		}
	}
}

func TestABadLessonIsRefusedWithTheRemedy(t *testing.T) {
	const noProgram = "never starts a program"
	for line, want := range map[string]string{
		"method: program":                       noProgram,
		"method: PROGRAM":                       noProgram,
		"task: {value of program}":              noProgram,
		"from: program":                         noProgram,
		"goal: beat program":                    noProgram,
		"goal: win":                             "match METHOD",
		"goal: active":                          "needs a job shop",
		"chaptre: One":                          `did you mean "chapter:"`,
		"no-wait: true":                         "yes or no",
		"format: 3\nvideo: a.mp4":               "reads formats 1 and 2",
		"what-if: A takes 2":                    "a name, a colon",
		"what-if: x: Aa takes 2":                "did you mean A?",
		"what-if: x: A takes -2":                "zero or more",
		"what-if: x: one more machine":          "copies: 2",
		"what-if: x: A does not wait for B":     "B is no predecessor of A",
		"task: {value of spt if nothing stirs}": "no what-if is called",
	} {
		if _, err := Parse(formatOne + line); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v", line, err)
		}
	}
}

func TestGoals(t *testing.T) {
	const body = lessonHead + "objective: sumC\ninstance:\n job,p\n A,2\n B,3\n C,1\n"
	orders := [][]int{{1, 0, 2}, {0, 1, 2}, {0, 2, 1}, {2, 0, 1}} // these cost 14, 13, 11 and 10
	for goal, firstToMeet := range map[string]int{"match input": 1, "beat input": 2, "optimum": 3, "beat spt": 3} {
		l, w := worked(t, filepath.Join(folderWith(t, map[string]string{"a": body + "goal: " + goal}), "a"))
		for i, order := range orders {
			if s, _ := l.Problem.Evaluate(order); w.Goal.MetBy(s) != (i >= firstToMeet) {
				t.Errorf("%s is wrong about %v", goal, s.Values())
			}
		}
	}
}
