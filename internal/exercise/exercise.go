// Package exercise gives each student of a class their own instance of a lesson, and marks their answers.
package exercise

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/document"
	"github.com/schedtui/schedtui/internal/lesson"
	"github.com/schedtui/schedtui/internal/store"
)

// recordFormat numbers the stored form of an Exercise.
const recordFormat = 1

// An Exercise is all that marking needs, so it does not matter if the lesson or a method changes afterwards.
type Exercise struct {
	Format   int             `json:"format"`
	Title    string          `json:"title"`    // of the lesson
	Original json.RawMessage `json:"original"` // its instance
	Settings engine.Settings `json:"settings"` // of its method
	Seed     uint64          `json:"seed"`
	Task     string          `json:"task"`
	Kind     string          `json:"kind,omitempty"` // active or non-delay, if the task asks for such a schedule
	Sheets   document.Format `json:"sheets"`
	Students []Student       `json:"students"`
}

// A Student has an instance, and what is known of it. No two have the same name.
type Student struct {
	Person
	File     string            `json:"file"` // how the names of their files begin
	Instance json.RawMessage   `json:"instance"`
	Method   []engine.Solution `json:"method"` // what the lesson's method gives: one schedule, or a front
	Best     []engine.Solution `json:"best"`
	Proved   bool              `json:"proved"` // Best is the optimum, or the whole front
}

// ErrNone is wrapped by the error for a folder that holds no exercise.
var ErrNone = errors.New("holds no exercise")

// Open reads the exercise in a folder, which may also be the teacher's part of it.
func Open(folder string) (*Exercise, error) {
	for _, path := range []string{filepath.Join(folder, recordFile), filepath.Join(folder, filepath.Base(recordFile))} {
		if _, err := os.Stat(path); err != nil {
			continue
		}
		var e Exercise
		err := store.ReadJSON(path, recordFormat, &e)
		if err == nil && (e.Format < 1 || len(e.Students) == 0) {
			err = errors.New("it lists no students")
		}
		if err != nil {
			return nil, fmt.Errorf("cannot read %s: %w", path, err)
		}
		return &e, nil
	}
	return nil, fmt.Errorf("%s %w; give the folder that schedtui exercise --out made", folder, ErrNone)
}

func (e *Exercise) problemOf(s Student) (*objective.Problem, error) {
	in, err := instances.Read(bytes.NewReader(s.Instance), s.File, instances.ReadOptions{})
	if err != nil {
		return nil, fmt.Errorf("the stored instance of %s is damaged: %w", s.Name, err)
	}
	return objective.NewProblem(in, e.Settings.Objective)
}

// methodName gives the ID of a method that this release lacks.
func (e *Exercise) methodName() string {
	if method, err := engine.FindMethod(e.Settings.Method); err == nil {
		return method.Name
	}
	return e.Settings.Method
}

func instanceJSON(in *instances.Instance) (json.RawMessage, error) {
	var written, compact bytes.Buffer
	if err := in.WriteJSON(&written); err != nil {
		return nil, err
	}
	err := json.Compact(&compact, written.Bytes())
	return compact.Bytes(), err
}

// enrol gives those of a class who are not yet students, with a number after any name that is taken.
func (e *Exercise) enrol(class []Person) (newcomers []Person, notes []string) {
	isListed := make([]bool, len(e.Students))
	taken := map[string]bool{}
	for _, s := range e.Students {
		taken[nameKey(s.Name)] = true
	}
	for _, p := range class {
		if k := e.enrolledAs(p, isListed); k >= 0 {
			isListed[k] = true
			continue
		}
		name := p.Name
		for count := 2; taken[nameKey(p.Name)]; count++ {
			p.Name = twinName(name, count)
		}
		if p.Name != name {
			notes = append(notes, fmt.Sprintf("the class has another %s, so this one is called %s", name, p.Name))
		}
		taken[nameKey(p.Name)] = true
		newcomers = append(newcomers, p)
	}
	return newcomers, notes
}

// enrolledAs finds the first student of a person's name who has no other ID, and has not been listed already.
func (e *Exercise) enrolledAs(p Person, isListed []bool) int {
	for k, s := range e.Students {
		isAnother := s.IDs != nil && p.IDs != nil && !s.sharesID(p)
		if !isListed[k] && !isAnother && s.isCalled(p.Name) {
			return k
		}
	}
	return -1
}

// add draws a student's instance, which depends on the seed and the name alone unless another student has it.
func (e *Exercise) add(ctx context.Context, dealer *lesson.Dealer, p Person) (lesson.Variant, error) {
	file := fileName(p.Name, func(file string) bool {
		return slices.ContainsFunc(e.Students, func(s Student) bool { return s.File == file })
	})
	seed := sha256.Sum256(fmt.Append(nil, e.Seed, " ", nameKey(p.Name)))
	variant, err := dealer.Deal(ctx, file, rand.New(rand.NewChaCha8(seed)))
	if err != nil {
		return variant, err
	}
	instance, err := instanceJSON(variant.Problem.Instance)
	e.Students = append(e.Students, Student{
		Person:   p,
		File:     file,
		Instance: instance,
		Method:   variant.Method.Solutions,
		Best:     variant.Optimum.Solutions,
		Proved:   variant.Optimum.Status == engine.Optimal,
	})
	return variant, err
}
