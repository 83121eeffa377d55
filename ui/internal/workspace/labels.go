package workspace

import (
	"errors"
	"regexp"
	"strings"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/study"
)

// The screen calls a parameter by its label everywhere. Its name is for the command line and for files.

var parameterName = regexp.MustCompile(`[a-z]+(-[a-z]+)*`)

// WithLabels rewrites the parameters' names in an error of the engine.
func WithLabels(method engine.Method, err error) error {
	if err == nil {
		return nil
	}
	return errors.New(parameterName.ReplaceAllStringFunc(err.Error(), func(word string) string {
		return label(method, word)
	}))
}

func label(method engine.Method, name string) string {
	for _, p := range method.Parameters {
		if p.Name == name {
			return p.Label
		}
	}
	return name
}

// EntryText writes an entry with its parameters' labels, as in pso:own pull=1. ParseEntry reads it.
func EntryText(e study.Entry) string {
	method, _ := engine.FindMethod(e.Method) // an unknown method has no labels
	return renamed(e, func(name string) string { return label(method, name) }).String()
}

// EntryTitle is an entry's name, or else its EntryText.
func EntryTitle(e study.Entry) string {
	if e.Name != "" && e.Name != e.String() {
		return e.Name
	}
	if e.Program != "" {
		return e.Title()
	}
	return EntryText(e)
}

// ParseEntry reads an entry whose parameters go by their labels or by their names.
func ParseEntry(text string) (study.Entry, error) {
	e, err := study.ParseEntry(text) // which drops the spaces
	method, _ := engine.FindMethod(e.Method)
	return renamed(e, func(typed string) string {
		for _, p := range method.Parameters {
			if strings.EqualFold(strings.ReplaceAll(p.Label, " ", ""), typed) {
				return p.Name
			}
		}
		return typed
	}), err
}

func renamed(e study.Entry, rename func(string) string) study.Entry {
	parameters := e.Parameters
	e.Parameters = nil
	for name, value := range parameters {
		e = e.With(rename(name), value)
	}
	return e
}
