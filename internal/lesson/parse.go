package lesson

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine"
)

var keys = []string{
	"format", "title", "objective", "method", "set", "evaluations", "puzzle", "instance", "text", "task",
}

// Parse reads lines of "key: value". A value goes on over the indented and empty lines below it.
func Parse(text string) (*Lesson, error) {
	values, err := readValues(text)
	if err != nil {
		return nil, err
	}
	if values["format"] != "1" {
		const wrongFormat = `it has format %.10q and this schedtui reads format 1; begin it with "format: 1"`
		return nil, fmt.Errorf(wrongFormat, values["format"])
	}
	for _, needed := range []string{"title", "instance", "text"} {
		if values[needed] == "" {
			return nil, fmt.Errorf("it has no %s; add a line \"%[1]s: …\"", needed)
		}
	}
	l := &Lesson{
		Title:  unwrap(values["title"]),
		Text:   unwrap(values["text"]),
		Task:   unwrap(values["task"]),
		Puzzle: values["puzzle"] == "yes",
		Settings: engine.Settings{
			Objective:  values["objective"],
			Method:     values["method"],
			Parameters: parameters(strings.Fields(values["set"])),
			Seed:       1,
		},
	}
	if count := values["evaluations"]; count != "" {
		if _, err := fmt.Sscan(count, &l.Settings.Budget.Evaluations); err != nil {
			return nil, errors.New("evaluations must be a whole number")
		}
	}
	if err := l.open(values["instance"]); err != nil {
		return nil, err
	}
	return l, l.check()
}

func readValues(text string) (map[string]string, error) {
	text = strings.TrimPrefix(text, "\uFEFF")
	text = strings.ReplaceAll(text, "\r", "")
	values := map[string]string{}
	key := ""
	for i, line := range strings.Split(text, "\n") {
		name, value, keyed := strings.Cut(line, ":")
		switch {
		case strings.HasPrefix(line, "#"):
		case line == "" || line[0] == ' ' || line[0] == '\t':
			values[key] += "\n" + strings.TrimSpace(line)
		case !keyed || !slices.Contains(keys, strings.ToLower(name)):
			const noKey = "line %d begins with none of %s; indent it, if it goes on from the line above"
			return nil, fmt.Errorf(noKey, i+1, strings.Join(keys, ", "))
		default:
			key = strings.ToLower(name)
			values[key] = value
		}
	}
	for key, value := range values {
		values[key] = strings.TrimSpace(value)
	}
	return values, nil
}

// unwrap joins the lines of each paragraph.
func unwrap(text string) string {
	paragraphs := strings.Split(text, "\n\n")
	for i, paragraph := range paragraphs {
		paragraphs[i] = strings.Join(strings.Fields(paragraph), " ")
	}
	return strings.Join(paragraphs, "\n")
}

func parameters(assignments []string) map[string]string {
	values := map[string]string{}
	for _, assignment := range assignments {
		name, value, _ := strings.Cut(assignment, "=")
		values[name] = value
	}
	return values
}
