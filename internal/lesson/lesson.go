// Package lesson reads lesson files, and works out the numbers in them.
package lesson

import (
	"cmp"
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
	Title, Text, Task string
	Instance          *instances.Instance
	Source            string          // of the instance, if it is not in the lesson itself
	Settings          engine.Settings // of the run to watch
	Problem           *objective.Problem
	Puzzle            bool // the gap is hidden until asked for, and the instance can be drawn afresh
}

func (l *Lesson) open(instance string) (err error) {
	const mostOperations = 20_000
	if strings.Contains(instance, "\n") {
		l.Instance, err = instances.Read(strings.NewReader(instance), "instance", instances.ReadOptions{})
	} else {
		l.Source = instance
		l.Instance, err = instances.Open(instance, instances.ReadOptions{})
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
	next := *l
	recipe, _, _ := strings.Cut(l.Source, ",seed=")
	err := next.open(fmt.Sprint(recipe, ",seed=", seed))
	return &next, err
}

func (l *Lesson) check() error {
	err := engine.Check(l.Problem, l.Settings)
	for _, match := range placeholder.FindAllStringSubmatch(l.Text+l.Task, -1) {
		_, fault := l.parseFact(match[1])
		err = cmp.Or(err, fault)
	}
	return err
}
