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
	"slices"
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

// All returns our lessons, then those in a folder and those at the given paths. Broken ones are skipped, and named in the error.
func All(folder string, paths ...string) (lessons []*Lesson, err error) {
	take := func(path string, open func(string) (fs.File, error)) {
		l, problem := load(path, open)
		if problem != nil {
			err = errors.Join(err, fmt.Errorf("skipped the lesson %s: %w", path, problem))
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

var keys = []string{"format", "title", "objective", "method", "set", "evaluations", "puzzle", "instance", "text", "task"}

// Parse reads lines of "key: value". A value goes on over the indented and empty lines below it.
func Parse(text string) (*Lesson, error) {
	values, key := map[string]string{}, ""
	for i, line := range strings.Split(strings.ReplaceAll(strings.TrimPrefix(text, "\uFEFF"), "\r", ""), "\n") {
		switch name, value, keyed := strings.Cut(line, ":"); {
		case strings.HasPrefix(line, "#"):
		case line == "" || line[0] == ' ' || line[0] == '\t':
			values[key] += "\n" + strings.TrimSpace(line)
		case !keyed || !slices.Contains(keys, strings.ToLower(name)):
			return nil, fmt.Errorf("line %d begins with none of %s; indent it, if it goes on from the line above", i+1, strings.Join(keys, ", "))
		default:
			key = strings.ToLower(name)
			values[key] = value
		}
	}
	value := func(key string) string { return strings.TrimSpace(values[key]) }
	if value("format") != "1" {
		return nil, fmt.Errorf("it has format %.10q and this schedtui reads format 1; begin it with \"format: 1\"", value("format"))
	}
	for _, needed := range []string{"title", "instance", "text"} {
		if value(needed) == "" {
			return nil, fmt.Errorf("it has no %s; add a line \"%[1]s: …\"", needed)
		}
	}
	l := &Lesson{Title: flow(value("title")), Text: flow(value("text")), Task: flow(value("task")), Puzzle: value("puzzle") == "yes"}
	l.Settings = engine.Settings{Objective: value("objective"), Method: value("method"), Parameters: parameters(strings.Fields(value("set"))), Seed: 1}
	if count := value("evaluations"); count != "" {
		if _, err := fmt.Sscan(count, &l.Settings.Budget.Evaluations); err != nil {
			return nil, errors.New("evaluations must be a whole number")
		}
	}
	if err := l.open(value("instance")); err != nil {
		return nil, err
	}
	return l, l.check()
}

// flow joins the lines of each paragraph.
func flow(text string) string {
	paragraphs := strings.Split(text, "\n\n")
	for i, paragraph := range paragraphs {
		paragraphs[i] = strings.Join(strings.Fields(paragraph), " ")
	}
	return strings.Join(paragraphs, "\n")
}

func parameters(words []string) map[string]string {
	values := map[string]string{}
	for _, word := range words {
		name, value, _ := strings.Cut(word, "=")
		values[name] = value
	}
	return values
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

// Redrawn returns a puzzle on another draw of its generator.
func (l *Lesson) Redrawn(seed int) (*Lesson, error) {
	next := *l
	recipe, _, _ := strings.Cut(l.Source, ",seed=")
	return &next, next.open(fmt.Sprint(recipe, ",seed=", seed))
}

func (l *Lesson) check() error {
	err := engine.Check(l.Problem, l.Settings)
	for _, match := range placeholder.FindAllStringSubmatch(l.Text+l.Task, -1) {
		_, problem := l.parseFact(match[1])
		err = cmp.Or(err, problem)
	}
	return err
}
