package study

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/internal/process"
)

// An Entry is a method with its settings.
type Entry struct {
	Name       string            `json:"name"` // empty means its String, or a short name for its Program
	Method     string            `json:"method"`
	Parameters map[string]string `json:"parameters,omitempty"`
	Paper      bool              `json:"paper,omitempty"`
	Budget     engine.Budget     `json:"budget,omitzero"` // if set, it takes the place of the plan's

	// Program is as in engine.Settings. Neither JSON nor ParseEntry reads it, so that no file can start a program.
	Program string `json:"-"`
}

// ParseEntry reads a method with its settings after colons, such as sa:cooling=0.99:paper.
func ParseEntry(text string) (Entry, error) {
	words := strings.Split(strings.Join(strings.Fields(text), ""), ":")
	e := Entry{Method: words[0]}
	for _, word := range words[1:] {
		name, value, isSetting := strings.Cut(word, "=")
		switch {
		case isSetting:
			e = e.With(name, value)
		case word == "paper":
			e.Paper = true
		default:
			return e, fmt.Errorf("after a colon write NAME=VALUE or paper, not %.40q", word)
		}
	}
	if e.Method == "" {
		return e, errors.New("give a method first, as in sa:cooling=0.99")
	}
	return e, nil
}

// String writes the method and settings as ParseEntry reads them, or else the Program.
func (e Entry) String() string {
	if e.Program != "" {
		return e.Program
	}
	text := e.Method
	if e.Paper {
		text += ":paper"
	}
	for _, name := range slices.Sorted(maps.Keys(e.Parameters)) {
		text += ":" + name + "=" + e.Parameters[name]
	}
	return text
}

// Title is the entry's name, or else a short one for its Program, or else its String.
func (e Entry) Title() string { return cmp.Or(e.Name, process.Name(e.Program), e.String()) }

// With returns a nameless copy in which a parameter has this value.
func (e Entry) With(name, value string) Entry {
	parameters := map[string]string{}
	maps.Copy(parameters, e.Parameters)
	parameters[name] = value
	e.Name, e.Parameters = "", parameters
	return e
}

// Into returns the settings with the entry's method in place of their own.
func (e Entry) Into(s engine.Settings) engine.Settings {
	s.Method = e.Method
	s.Parameters = maps.Clone(e.Parameters)
	s.Paper = e.Paper
	s.Program = e.Program
	s.Sequence, s.Changes = nil, nil
	s.Budget = cmp.Or(e.Budget, s.Budget)
	return s
}
