// Package settings keeps what the explorer remembers, in the user's config folder.
package settings

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/schedtui/schedtui/ui/internal/export"
)

const format = 1

// The choices, of which the first is the default.
var (
	Themes   = []string{"auto", "dark", "light"}
	Palettes = []string{"standard", "colour-blind"}
)

// Settings are saved whenever they change.
type Settings struct {
	Format  int      `json:"format"`
	Theme   string   `json:"theme"`
	Palette string   `json:"palette"`
	Recent  []string `json:"recent"` // paths, the latest first

	path string // empty where they must not be saved
}

// Folder is where settings and a teacher's lessons live. It is empty for a user without a home.
func Folder() string {
	config, err := os.UserConfigDir()
	if err != nil {
		return ""
	}
	return filepath.Join(config, "schedtui")
}

// Defaults are settings that are never saved.
func Defaults() *Settings { return &Settings{Format: format, Theme: Themes[0], Palette: Palettes[0]} }

// Load always returns settings. A broken file is named in the error, and will be left as it is.
func Load(folder string) (*Settings, error) {
	s, path := Defaults(), filepath.Join(folder, "settings.json")
	if folder == "" {
		return s, nil
	}
	data, err := os.ReadFile(path)
	if err == nil {
		err = s.parse(data)
	}
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return Defaults(), fmt.Errorf("skipped %s, and left it as it is: %w", path, err)
	}
	s.path = path
	return s, nil
}

func (s *Settings) parse(data []byte) error {
	switch err := json.Unmarshal(bytes.TrimPrefix(data, []byte("\uFEFF")), s); {
	case s.Format > format:
		return fmt.Errorf("it has format %d, from a newer schedtui", s.Format)
	case err != nil:
		return err
	case !slices.Contains(Themes, s.Theme):
		return fmt.Errorf("the theme is one of %v, not %.20q", Themes, s.Theme)
	case !slices.Contains(Palettes, s.Palette):
		return fmt.Errorf("the palette is one of %v, not %.20q", Palettes, s.Palette)
	}
	return nil
}

// Save writes the file.
func (s *Settings) Save() error {
	if s.path == "" {
		return errors.New("the settings hold for now, but cannot be saved")
	}
	if err := os.MkdirAll(filepath.Dir(s.path), 0o755); err != nil {
		return err
	}
	return export.Atomically(s.path, func(w io.Writer) error {
		out := json.NewEncoder(w)
		out.SetIndent("", "  ")
		return out.Encode(s)
	})
}

// Opened puts a file first among the recent ones. Anything but a file is passed over.
func (s *Settings) Opened(path string) {
	const most = 12
	path, err := filepath.Abs(path)
	if info, missing := os.Stat(path); err != nil || missing != nil || !info.Mode().IsRegular() {
		return
	}
	s.Recent = slices.Insert(slices.DeleteFunc(s.Recent, func(p string) bool { return p == path }), 0, path)
	s.Recent = s.Recent[:min(len(s.Recent), most)]
	_ = s.Save() // a read-only home is no reason to trouble someone who opened a file
}
