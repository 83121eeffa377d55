package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"os"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
)

func isPlainFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular() && path != standardInput
}

// savedRunText gives a file's content if it is a saved run. It parses nothing, so a large instance is no slower.
func savedRunText(path string) []byte {
	if !isPlainFile(path) {
		return nil
	}
	text, _ := os.ReadFile(path) // it has just been read as an instance
	if !bytes.Contains(text, []byte(`"instance_data"`)) {
		return nil
	}
	return bytes.TrimPrefix(text, []byte("\uFEFF"))
}

// noteFreshStart tells someone who gave a saved run that its result is not used.
func noteFreshStart(path string, from *start) {
	if from.schedule == nil && savedRunText(path) != nil {
		printNotes([]string{path + " is a saved run, but this search starts afresh and takes only its instance; " +
			"--continue goes on from its schedule, with its objective"})
	}
}

// savedProblem is nil if the text is no saved run.
func savedProblem(text []byte) (*objective.Problem, error) {
	run, err := engine.Reopen(bytes.NewReader(bytes.TrimPrefix(text, []byte("\uFEFF"))))
	if errors.Is(err, engine.ErrNotARun) {
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	return run.Snapshot().Problem, nil
}

// savedObjective is empty if the text is no saved run.
func savedObjective(text []byte) string {
	var run struct {
		Objective string
		Instance  json.RawMessage `json:"instance_data"`
	}
	if json.Unmarshal(bytes.TrimPrefix(text, []byte("\uFEFF")), &run) != nil || run.Instance == nil {
		return ""
	}
	return run.Objective
}
