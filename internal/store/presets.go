package store

import (
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/schedtui/schedtui/engine/study"
)

const presetFormat = 1

type presetFile struct {
	Format  int           `json:"format"`
	Presets []study.Entry `json:"presets"`
}

// Presets are named settings, kept in this folder. Each call reads their file, which
// another program may have changed.
type Presets string

func (p Presets) path() string { return filepath.Join(string(p), "presets.json") }

// List gives them in order of name.
func (p Presets) List() ([]study.Entry, error) {
	var file presetFile
	if p == "" {
		return nil, nil
	}
	if err := ReadJSON(p.path(), presetFormat, &file); err != nil {
		return nil, fmt.Errorf("cannot read %s: %w; mend it, or move it away", p.path(), err)
	}
	return file.Presets, nil
}

// Find gives the preset of that name.
func (p Presets) Find(name string) (study.Entry, error) {
	all, err := p.List()
	if err != nil {
		return study.Entry{}, err
	}
	var names []string
	for _, preset := range all {
		if strings.EqualFold(preset.Name, name) {
			return preset, nil
		}
		names = append(names, preset.Name)
	}
	if names == nil {
		return study.Entry{}, fmt.Errorf("there is no preset %.40q: save one in the Tune tab, or with tune --save",
			name)
	}
	return study.Entry{}, fmt.Errorf("there is no preset %.40q: choose from %s", name, strings.Join(names, ", "))
}

// Compiling it takes milliseconds, which a start should not wait for.
var presetName = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^[\pL\pN][\pL\pM\pN_.-]{0,39}$`)
})

// Check reports what would stop a preset being saved under a name.
func (p Presets) Check(name string) error {
	switch {
	case !presetName().MatchString(name):
		return fmt.Errorf("a preset's name is up to 40 letters, digits and dashes, such as slow-cooling, not %.50q",
			name)
	case p == "":
		return errors.New("there is no home folder to keep presets in: set HOME or XDG_CONFIG_HOME")
	}
	_, err := p.List()
	return err
}

// Save adds a preset, in place of any with its name.
func (p Presets) Save(preset study.Entry) error {
	if err := p.Check(preset.Name); err != nil {
		return err
	}
	if preset.Program != "" {
		return errors.New("a preset cannot keep a command, so that no file starts a program: type it each time")
	}
	return p.replace(preset.Name, preset)
}

// Remove forgets a preset.
func (p Presets) Remove(name string) error {
	if _, err := p.Find(name); err != nil {
		return err
	}
	return p.replace(name)
}

func (p Presets) replace(name string, with ...study.Entry) error {
	all, err := p.List()
	if err != nil {
		return err
	}
	all = slices.DeleteFunc(all, func(e study.Entry) bool { return strings.EqualFold(e.Name, name) })
	all = append(all, with...)
	slices.SortFunc(all, func(a, b study.Entry) int { return strings.Compare(a.Name, b.Name) })
	return WriteJSON(p.path(), presetFile{Format: presetFormat, Presets: all})
}
