package exercise

import (
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/schedtui/schedtui/internal/document"
	"github.com/schedtui/schedtui/internal/lesson"
)

func request(t *testing.T, name string, students ...string) Request {
	t.Helper()
	l, err := lesson.Find(name, "")
	if err != nil {
		t.Fatal(err)
	}
	return Request{Lesson: l, Class: Named(students), Folder: t.TempDir()}
}

func set(t *testing.T, r Request) Outcome {
	t.Helper()
	outcome, err := Set(t.Context(), r)
	if err != nil {
		t.Fatal(err)
	}
	return outcome
}

// contents gives each file below a folder, by its path.
func contents(folder string) map[string]string {
	files, tree := map[string]string{}, os.DirFS(folder)
	_ = fs.WalkDir(tree, ".", func(path string, _ fs.DirEntry, _ error) error {
		if data, err := fs.ReadFile(tree, path); err == nil {
			files[path] = string(data)
		}
		return nil
	})
	return files
}

func TestAnInstanceDependsOnlyOnTheSeedAndTheName(t *testing.T) {
	first := set(t, request(t, "johnson", "Ann Lee", "Bob")).Exercise.Students
	second := set(t, request(t, "johnson", "Cy", "Bob", "Ann Lee", "Bob")).Exercise.Students
	reseeded := request(t, "johnson", "Ann Lee")
	reseeded.Seed = new(uint64(2))
	other := set(t, reseeded).Exercise.Students
	numbers := func(s Student) string { return strings.ReplaceAll(string(s.Instance), s.File, "") }
	if numbers(first[0]) != numbers(second[2]) || numbers(first[1]) != numbers(second[1]) {
		t.Error("another class list gives a student another instance")
	}
	if numbers(first[0]) == numbers(other[0]) || numbers(second[1]) == numbers(second[3]) {
		t.Error("another seed, or a twin, has the same instance")
	}
}

func TestALongerListOnlyAddsStudents(t *testing.T) {
	r := request(t, "moore")
	r.Class = []Person{{Name: "Ann", IDs: []string{"1"}}, {Name: "Bob"}, {Name: "Bob"}}
	set(t, r)
	if again := set(t, r); again.Added != nil {
		t.Errorf("the same list adds %v", again.Added)
	}
	if err := os.WriteFile(filepath.Join(r.Folder, AnswersFile), []byte("filled in"), 0o600); err != nil {
		t.Fatal(err)
	}
	before := contents(r.Folder)
	r.Class = append([]Person{{Name: "Ann", IDs: []string{"2"}}}, r.Class...)
	outcome := set(t, r)
	if len(outcome.Added) != 1 || outcome.Added[0].Name != "Ann (2)" || outcome.Added[0].FirstID() != "2" {
		t.Errorf("it added %v", outcome.Added)
	}
	after := contents(r.Folder)
	for path, text := range before {
		isList := path == recordFile || path == SummaryStem+".md"
		if (after[path] != text) != isList {
			t.Errorf("%s is now\n%s", path, after[path])
		}
	}
	if !strings.Contains(strings.Join(outcome.Notes, "\n"), "answers.csv, as it has been changed") {
		t.Errorf("the notes are %q", outcome.Notes)
	}
}

func TestNothingIsOverwritten(t *testing.T) {
	r := request(t, "moore", "Ann")
	set(t, r)
	if err := os.WriteFile(filepath.Join(r.Folder, HandoutFolder, "bob.md"), []byte("mine"), 0o600); err != nil {
		t.Fatal(err)
	}
	before := contents(r.Folder)
	for want, change := range map[string]func(*Request){
		"another lesson": func(r *Request) { r.Lesson = request(t, "edd").Lesson },
		"with seed 1":    func(r *Request) { r.Seed = new(uint64(0)) },
		".md sheets":     func(r *Request) { r.Sheets = document.LaTeX },
		"another task":   func(r *Request) { r.Task = "Think." },
		"bob.md exists":  func(r *Request) { r.Class = Named([]string{"Cy", "Bob"}) },
	} {
		changed := r
		change(&changed)
		if _, err := Set(t.Context(), changed); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error is %v, without %q", err, want)
		}
		if !maps.Equal(contents(r.Folder), before) {
			t.Fatalf("%s: the folder has changed", want)
		}
	}
}

// typed finds the lines to type in a Markdown sheet.
func typed(sheet string) (lines []string) {
	for _, part := range strings.Split(sheet, "````text\n")[1:] {
		line, _, _ := strings.Cut(part, "\n")
		lines = append(lines, line)
	}
	return lines
}

func TestEveryLessonCanBeSetAndMarked(t *testing.T) {
	lessons, _ := lesson.All("")
	for _, l := range lessons {
		t.Run(l.Name, func(t *testing.T) {
			folder := t.TempDir()
			set(t, Request{Lesson: l, Class: Named([]string{"Ann"}), Folder: folder})
			e, err := Open(folder)
			if err != nil {
				t.Fatal(err)
			}
			markOf := func(answer string) Mark {
				marks, err := e.Mark(CSV([][]string{{"student", "answer"}, {"Ann", answer}}), folder)
				if err != nil || marks[0].Status != Feasible {
					t.Fatalf("%s: %+v, %v", answer, marks, err)
				}
				return marks[0]
			}
			files := contents(folder)
			if m := markOf(typed(files["handouts/ann.md"])[0]); m.GapPercent != nil && *m.GapPercent == 0 {
				t.Errorf("the sheet's example is optimal: %+v", m)
			}
			key := typed(files["teacher/solutions/ann-solution.md"])
			if key == nil { // a front is a table
				return
			}
			if m := markOf(key[0]); m.Method != SameSchedule {
				t.Errorf("the method's answer is marked %+v", m)
			}
			if m := markOf(key[1]); m.Gaps[0] != 0 || !m.Proved {
				t.Errorf("the optimum is marked %+v", m)
			}
		})
	}
}

func TestATaskForAKindOfScheduleIsMarkedForIt(t *testing.T) {
	r := request(t, "active", "Ann")
	e := set(t, r).Exercise
	files := contents(r.Folder)
	for answer, want := range map[string]string{
		typed(files["handouts/ann.md"])[0]:                   "the schedule is not active: job",
		typed(files["teacher/solutions/ann-solution.md"])[0]: "the schedule is active, as asked",
	} {
		marks, err := e.Mark(CSV([][]string{{"student", "answer"}, {"Ann", answer}}), "")
		if err != nil || !strings.HasPrefix(strings.Join(marks[0].Notes, ""), want) {
			t.Errorf("%s is marked %+v, %v", answer, marks, err)
		}
	}
}
