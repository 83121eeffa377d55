// Package lesson reads lesson files, and works out the numbers in them.
package lesson

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"strings"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
)

// A Lesson is a few sentences and a task, about a small instance.
type Lesson struct {
	Name              string // its file's, without number and extension
	Path              string // of its file; empty for one of ours
	Chapter           string
	Title, Text, Task string
	Credit            string // the authors and title of what it teaches
	Instance          *instances.Instance
	Source            string                // of the instance, if it is not in the lesson itself
	Read              instances.ReadOptions // how the instance is read
	Settings          engine.Settings       // of the run to watch
	Problem           *objective.Problem
	Puzzle            bool // the gap is hidden until asked for, and the instance can be drawn afresh

	from    string // whose schedule the student starts from
	goal    goal
	whatIfs []whatIf
}

// ID tells a lesson from any other, even from another course's of the same name. It can be a file's name.
func (l *Lesson) ID() string {
	if l.Path == "" {
		return l.Name
	}
	sum := sha256.Sum256([]byte(l.Name + "\n" + l.Title + "\n" + l.Text + "\n" + l.Task))
	return fmt.Sprintf("own-%x", sum[:8])
}

func isInline(instance string) bool {
	return strings.Contains(instance, "\n") || strings.HasPrefix(instance, "{")
}

func (l *Lesson) open(instance string) (err error) {
	const mostOperations = 20_000
	if isInline(instance) {
		l.Instance, err = instances.Read(strings.NewReader(instance), "instance", l.Read)
	} else {
		l.Source = instance
		l.Instance, err = instances.Open(instance, l.Read)
	}
	if err != nil {
		return err
	}
	if l.Source == "" {
		l.Instance.Name, l.Instance.Notes = "lesson", nil
	}
	if len(l.Instance.Jobs)*len(l.Instance.Machines) > mostOperations {
		return errors.New("its instance is too large to order by hand; keep to 20,000 operations")
	}
	l.Problem, err = objective.NewProblem(l.Instance, l.Settings.Objective)
	return err
}

// WithSeed returns a puzzle on another draw of its generator.
func (l *Lesson) WithSeed(seed int) (*Lesson, error) {
	if !strings.Contains(l.Source, "=") {
		return nil, errors.New("this puzzle's jobs come from no recipe, so there are no others to deal")
	}
	next := *l
	recipe, _, _ := strings.Cut(l.Source, ",seed=")
	err := next.open(fmt.Sprint(recipe, ",seed=", seed))
	return &next, err
}

func (l *Lesson) check() error {
	err := cmp.Or(checkRun(l.Problem, l.Settings), l.checkGoal())
	if _, fault := l.parseRun(l.from); fault != nil {
		err = cmp.Or(err, fmt.Errorf("from: %w", fault))
	}
	for _, change := range l.whatIfs {
		_, fault := l.parseRun(l.from + " if " + change.name)
		err = cmp.Or(err, fault)
	}
	for _, match := range placeholder.FindAllStringSubmatch(l.Text+l.Task, -1) {
		_, fault := l.parseFact(match[1])
		err = cmp.Or(err, fault)
	}
	return err
}

// checkRun stands before every run of a lesson, as a file that someone sends must not start a program.
func checkRun(problem *objective.Problem, settings engine.Settings) error {
	if strings.EqualFold(strings.TrimSpace(settings.Method), "program") {
		return errors.New("a lesson never starts a program; name another method, and give yours with --program")
	}
	return engine.Check(problem, settings)
}
