package lesson

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/suggest"
)

// ownKeys are a lesson's. Each read flag is a key too.
var ownKeys = []string{
	"format", "title", "objective", "method", "set", "evaluations", "puzzle", "instance", "text", "task",
	"chapter", "credit", "from", "goal", "what-if", // these, and the read flags, came with format 2
}

// ownChapter holds the lessons that name no other.
const ownChapter = "Your own"

// Parse reads lines of "key: value". A value goes on over the indented and empty lines below it.
func Parse(text string) (*Lesson, error) { return parseIn("", text) }

// parseIn also looks in a folder for the files that the lesson names.
func parseIn(folder, text string) (*Lesson, error) {
	values, err := readValues(text)
	if err != nil {
		return nil, err
	}
	for _, needed := range []string{"title", "instance", "text"} {
		if values[needed] == "" {
			return nil, fmt.Errorf("it has no %s; add a line \"%[1]s: …\"", needed)
		}
	}
	for _, key := range []string{"instance", "setups", "downtime"} {
		values[key] = beside(folder, values[key])
	}
	l := &Lesson{
		Chapter: cmp.Or(oneLine(values["chapter"]), ownChapter),
		Title:   unwrap(values["title"]),
		Text:    unwrap(values["text"]),
		Task:    unwrap(values["task"]),
		Credit:  oneLine(values["credit"]),
		Puzzle:  values["puzzle"] == "yes",
		Settings: engine.Settings{
			Objective:  values["objective"],
			Method:     values["method"],
			Parameters: parameters(strings.Fields(values["set"])),
			Seed:       1,
		},
		from: cmp.Or(oneLine(values["from"]), input),
	}
	if count := values["evaluations"]; count != "" {
		if _, err := fmt.Sscan(count, &l.Settings.Budget.Evaluations); err != nil {
			return nil, errors.New("evaluations must be a whole number")
		}
	}
	if l.goal, err = parseGoal(oneLine(values["goal"])); err != nil {
		return nil, err
	}
	if l.whatIfs, err = parseWhatIfs(values["what-if"]); err != nil {
		return nil, err
	}
	if l.Read, err = readOptions(values); err != nil {
		return nil, err
	}
	if err := l.open(values["instance"]); err != nil {
		return nil, err
	}
	return l, l.check()
}

// beside gives the path of a file in the lesson's folder, unless the name is already that of a file.
func beside(folder, name string) string {
	isFile := func(path string) bool {
		info, err := os.Stat(path)
		return err == nil && info.Mode().IsRegular()
	}
	if path := filepath.Join(folder, name); !isFile(name) && isFile(path) {
		return path
	}
	return name
}

func readFlags() (flags []string) {
	var options instances.ReadOptions
	for _, option := range options.List() {
		flags = append(flags, option.Flag)
	}
	for _, option := range options.Switches() {
		flags = append(flags, option.Flag)
	}
	return flags
}

func readOptions(values map[string]string) (options instances.ReadOptions, err error) {
	for _, option := range options.List() {
		*option.Value = values[option.Flag]
	}
	for _, option := range options.Switches() {
		answer := values[option.Flag]
		if !slices.Contains([]string{"", "yes", "no"}, answer) {
			return options, fmt.Errorf("%s is yes or no, not %.20q", option.Flag, answer)
		}
		*option.On = answer == "yes"
	}
	if strings.Contains(options.Setups+options.Downtime, "\n") {
		return options, errors.New("setups and downtime name a file; to hold them in the lesson, write its instance as JSON")
	}
	return options, nil
}

func checkFormat(format string) error {
	if format != "1" && format != "2" {
		return fmt.Errorf(`it has format %.10q and this schedtui reads formats 1 and 2; begin it with "format: 2"`, format)
	}
	return nil
}

func readValues(text string) (map[string]string, error) {
	text = strings.TrimPrefix(text, "\uFEFF")
	text = strings.ReplaceAll(text, "\r", "")
	values := map[string]string{}
	keys := slices.Concat(ownKeys, readFlags())
	key := ""
	var unknown error // a newer format explains it better
	for i, line := range strings.Split(text, "\n") {
		name, value, keyed := strings.Cut(line, ":")
		switch {
		case strings.HasPrefix(line, "#"):
		case line == "" || line[0] == ' ' || line[0] == '\t':
			values[key] += "\n" + strings.TrimSpace(line)
		case !keyed || !slices.Contains(keys, strings.ToLower(name)):
			unknown = cmp.Or(unknown, noKey(i+1, name, keys))
		default:
			key = strings.ToLower(name)
			values[key] = value
		}
	}
	for key, value := range values {
		values[key] = strings.TrimSpace(value)
	}
	if values["format"] == "" && unknown != nil {
		return nil, unknown
	}
	return values, cmp.Or(checkFormat(values["format"]), unknown)
}

func noKey(line int, name string, keys []string) error {
	if nearest, near := suggest.Slip(name, keys); near {
		return fmt.Errorf("line %d begins with %.20q; did you mean \"%s:\"?", line, name, nearest)
	}
	return fmt.Errorf("line %d begins with none of %s, nor a read flag; indent it, if it goes on from the line above",
		line, strings.Join(ownKeys, ", "))
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

// unwrap joins the lines of each paragraph.
func unwrap(text string) string {
	paragraphs := strings.Split(text, "\n\n")
	for i, paragraph := range paragraphs {
		paragraphs[i] = oneLine(paragraph)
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
