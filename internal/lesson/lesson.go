// Package lesson reads lesson files, and works out the numbers in them.
package lesson

import (
	"cmp"
	"embed"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
)

// A Lesson is a few sentences and a task, about a small instance.
type Lesson struct {
	Title, Text, Task string
	Instance          *instances.Instance
	Source            string          // of the instance, if it is not in the lesson itself
	Settings          engine.Settings // of the run to watch
	Problem           *objective.Problem
	Puzzle            bool // the gap is hidden until asked for, and the instance can be drawn afresh
}

//go:embed lessons
var bundled embed.FS

// All returns our lessons, then those in a folder and those at the given paths.
// Broken ones are skipped, and named in the error.
func All(folder string, paths ...string) (lessons []*Lesson, err error) {
	take := func(path string, open func(string) (fs.File, error)) {
		l, fault := load(path, open)
		if fault != nil {
			err = errors.Join(err, fmt.Errorf("skipped the lesson %s: %w", path, fault))
			return
		}
		lessons = append(lessons, l)
	}
	ours, _ := fs.Glob(bundled, "lessons/*")
	for _, path := range ours {
		take(path, bundled.Open)
	}
	if folder != "" {
		theirs, _ := filepath.Glob(filepath.Join(folder, "*.lesson"))
		paths = append(theirs, paths...)
	}
	for _, path := range paths {
		take(path, func(path string) (fs.File, error) { return os.Open(path) })
	}
	return lessons, err
}

func load(path string, open func(string) (fs.File, error)) (*Lesson, error) {
	const largest = 1 << 20
	file, err := open(path)
	if err != nil {
		return nil, cmp.Or(errors.Unwrap(err), err)
	}
	defer func() { _ = file.Close() }()
	data, err := io.ReadAll(io.LimitReader(file, largest))
	if err != nil {
		return nil, err
	}
	return Parse(string(data))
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
