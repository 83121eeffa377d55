package exercise

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/schedtui/schedtui/internal/document"
	"github.com/schedtui/schedtui/internal/lesson"
	"github.com/schedtui/schedtui/internal/store"
)

// The files of an exercise, within its folder. Nothing in HandoutFolder gives an answer away.
const (
	HandoutFolder  = "handouts"
	SolutionFolder = "teacher/solutions"
	SummaryStem    = "teacher/summary"
	AnswersFile    = "teacher/answers.csv"
	recordFile     = "teacher/exercise.json"
)

// A Request says what exercise to set. Where a folder already has one, a zero choice means as before.
type Request struct {
	Lesson *lesson.Lesson
	Class  []Person
	Folder string
	Seed   *uint64
	Sheets document.Format
	Task   string // in place of the one that follows from the lesson's method
}

// An Outcome says what Set did.
type Outcome struct {
	Exercise *Exercise
	Added    []Student
	Notes    []string
}

// A file is to be written within the folder.
type file struct {
	path string
	data []byte
}

// Set writes an exercise. If the folder has the same one already, it only adds the students who are new.
// It replaces no file but its own lists of the class, and those only if nobody has changed them.
func Set(ctx context.Context, r Request) (Outcome, error) {
	e, err := r.exercise()
	if err != nil {
		return Outcome{}, err
	}
	former := *e
	newcomers, notes := e.enrol(r.Class)
	outcome := Outcome{Exercise: e, Notes: notes}
	if newcomers == nil {
		return outcome, nil
	}
	files, warning, err := e.addAll(ctx, r.Lesson, newcomers)
	if err != nil {
		return Outcome{}, err
	}
	if warning != "" {
		outcome.Notes = append(outcome.Notes, warning)
	}
	outcome.Added = e.Students[len(former.Students):]
	lists := e.classLists()
	if len(former.Students) == 0 {
		files, lists = append(files, lists...), nil
	}
	if err := checkNoneDiffers(r.Folder, files); err != nil {
		return Outcome{}, err
	}
	for i, list := range lists {
		if differs(r.Folder, former.classLists()[i]) {
			outcome.Notes = append(outcome.Notes, fmt.Sprintf("kept %s, as it has been changed; it lacks the new students",
				filepath.Join(r.Folder, list.path)))
		} else {
			files = append(files, list)
		}
	}
	if err := writeAll(r.Folder, files); err != nil {
		return Outcome{}, err
	}
	return outcome, store.WriteJSON(filepath.Join(r.Folder, recordFile), e)
}

// exercise gives the one in the folder if that is what is asked for, and a new one if there is none.
func (r Request) exercise() (*Exercise, error) {
	original, err := instanceJSON(r.Lesson.Instance)
	if err != nil {
		return nil, err
	}
	wanted := &Exercise{
		Format:   recordFormat,
		Title:    r.Lesson.Title,
		Original: original,
		Settings: r.Lesson.Repeatable(),
		Seed:     *cmp.Or(r.Seed, new(uint64(1))),
		Task:     cmp.Or(r.Task, taskOf(r.Lesson)),
		Sheets:   cmp.Or(r.Sheets, document.Markdown),
	}
	wanted.Settings.Objective = r.Lesson.Problem.Objective.String()
	if kind := r.Lesson.GoalKind(); kind != lesson.SemiActive {
		wanted.Kind = kind.String()
	}
	found, err := Open(r.Folder)
	if errors.Is(err, ErrNone) {
		return wanted, nil
	} else if err != nil {
		return nil, err
	}
	var other string
	switch {
	case !bytes.Equal(found.lessonJSON(), wanted.lessonJSON()):
		other = fmt.Sprintf("on another lesson or another version of it, %q", found.Title)
	case r.Seed != nil && found.Seed != wanted.Seed:
		other = fmt.Sprint("with seed ", found.Seed)
	case r.Sheets != "" && found.Sheets != wanted.Sheets:
		other = fmt.Sprintf("with %s sheets", found.Sheets)
	case r.Task != "" && found.Task != wanted.Task:
		other = "with another task"
	default:
		return found, nil
	}
	return nil, fmt.Errorf("%s holds an exercise %s, which is never overwritten; choose another folder", r.Folder, other)
}

// lessonJSON is the same for two exercises on the same lesson.
func (e *Exercise) lessonJSON() []byte {
	data, _ := json.Marshal(Exercise{Original: e.Original, Settings: e.Settings}) // both came from JSON or go to it
	return data
}

// addAll makes students of some people, and gives their files with any warning about them.
func (e *Exercise) addAll(ctx context.Context, l *lesson.Lesson, people []Person) (_ []file, warning string, _ error) {
	dealer, err := l.Dealer(ctx)
	if err != nil {
		return nil, "", err
	}
	for _, s := range e.Students {
		problem, err := e.problemOf(s)
		if err != nil {
			return nil, "", err
		}
		dealer.Exclude(problem.Instance)
	}
	var files []file
	for _, p := range people {
		variant, err := e.add(ctx, dealer, p)
		if err != nil {
			return nil, "", err
		}
		s := e.Students[len(e.Students)-1]
		solution, err := e.solution(ctx, s, variant.Problem)
		if err != nil {
			return nil, "", err
		}
		handout := e.handout(s, variant.Problem)
		warning = cmp.Or(warning, handout.Warning(e.Sheets))
		var instance bytes.Buffer
		_ = variant.Problem.Instance.WriteJSON(&instance) // it has just been written once
		files = append(files,
			e.sheet(filepath.Join(HandoutFolder, s.File), handout),
			file{path: filepath.Join(HandoutFolder, s.instanceFile()), data: instance.Bytes()},
			e.sheet(filepath.Join(SolutionFolder, s.File+"-solution"), solution),
		)
	}
	return files, warning, nil
}

func (s Student) instanceFile() string { return s.File + ".json" }

func (e *Exercise) sheet(stem string, d document.Document) file {
	var text bytes.Buffer
	_ = d.Write(&text, e.Sheets) // a Buffer cannot fail
	return file{path: stem + string(e.Sheets), data: text.Bytes()}
}

func (e *Exercise) classLists() []file {
	return []file{e.sheet(SummaryStem, e.summary()), {path: AnswersFile, data: e.emptyAnswers()}}
}

// differs reports whether something else is in a file's place.
func differs(folder string, f file) bool {
	path := filepath.Join(folder, f.path)
	if _, err := os.Lstat(path); err != nil {
		return false
	}
	data, err := os.ReadFile(path)
	return err != nil || !bytes.Equal(data, f.data)
}

func checkNoneDiffers(folder string, files []file) error {
	if k := slices.IndexFunc(files, func(f file) bool { return differs(folder, f) }); k >= 0 {
		return fmt.Errorf("%s exists, and is never overwritten; move it away, or choose another folder",
			filepath.Join(folder, files[k].path))
	}
	return nil
}

func writeAll(folder string, files []file) error {
	for _, f := range files {
		path := filepath.Join(folder, f.path)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			return fmt.Errorf("cannot make the folder %s: %w; choose another", filepath.Dir(path), errors.Unwrap(err))
		}
		err := store.Atomically(path, func(w io.Writer) error {
			_, err := w.Write(f.data)
			return err
		})
		if err != nil {
			return err
		}
	}
	return nil
}
