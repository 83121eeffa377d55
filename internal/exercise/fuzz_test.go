package exercise

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/schedtui/schedtui/engine/objective"
)

func FuzzReadClass(f *testing.F) {
	f.Add([]byte("Lee, Ann\nZoë\n"))
	f.Add([]byte("Title\nSurname;First name;ID\nLee;Ann;7\n"))
	f.Fuzz(func(t *testing.T, data []byte) {
		class, _, _ := ReadClass(data)
		for _, p := range class {
			file := fileName(p.Name, func(string) bool { return false })
			if nameKey(p.Name) == "" || !filepath.IsLocal(file) || strings.ContainsAny(file, `/\. :`) {
				t.Errorf("%q gets the file %q", p.Name, file)
			}
		}
	})
}

func FuzzReadAnswer(f *testing.F) {
	var problems []*objective.Problem
	for _, table := range []string{
		namedJobs, numberedJobs, jobShop, "flexible:jobs=2,machines=2", "openshop:jobs=2,machines=2",
	} {
		p := problemOf(f, table)
		listed, _ := p.Evaluate(p.InputOrder())
		f.Add(answerText(listed))
		problems = append(problems, p)
	}
	f.Fuzz(func(t *testing.T, answer string) {
		for _, p := range problems {
			if reading, err := readAnswer(answer, p); err == nil && !reading.Schedule.Complete() {
				t.Errorf("%q gives only a part of a schedule", answer)
			}
		}
	})
}

func FuzzMark(f *testing.F) {
	e, folder := sample(f), f.TempDir()
	table, err := os.ReadFile("testdata/answers.csv")
	if err != nil {
		f.Fatal(err)
	}
	f.Add(table)
	f.Fuzz(func(t *testing.T, table []byte) {
		if marks, err := e.Mark(table, folder); err == nil && len(marks) < len(e.Students) {
			t.Errorf("there are only %d marks", len(marks))
		}
	})
}
