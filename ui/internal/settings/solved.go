package settings

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/schedtui/schedtui/internal/store"
)

const solvedFormat = 1

// Solved holds the lessons whose tasks the person has solved. Each has a file of its own, named after its ID, so two
// explorers never write over one another's.
type Solved struct {
	folder string // empty where nothing is saved
	ids    map[string]bool
}

type solvedFile struct {
	Format int    `json:"format"`
	Title  string `json:"title"` // for someone who looks into the folder
}

// LoadSolved always returns a Solved. Broken files are named in the error, and will be left as they are.
func LoadSolved(config string) (s *Solved, skipped error) {
	s = &Solved{ids: map[string]bool{}}
	if config == "" {
		return s, nil
	}
	s.folder = filepath.Join(config, "solved")
	entries, _ := os.ReadDir(s.folder) // there is none before the first
	for _, entry := range entries {
		id, isJSON := strings.CutSuffix(entry.Name(), ".json")
		if !isJSON {
			continue
		}
		if err := store.ReadJSON(s.path(id), solvedFormat, &solvedFile{}); err != nil {
			skipped = errors.Join(skipped, fmt.Errorf("skipped %s, and left it as it is: %w", s.path(id), err))
			continue
		}
		s.ids[id] = true
	}
	return s, skipped
}

func (s *Solved) path(id string) string { return filepath.Join(s.folder, id+".json") }

// Has reports whether a lesson is solved.
func (s *Solved) Has(id string) bool { return s.ids[id] }

// Add holds for this start even if it cannot be saved.
func (s *Solved) Add(id, title string) error {
	s.ids[id] = true
	if _, err := os.Stat(s.path(id)); err == nil || s.folder == "" {
		return nil
	}
	return store.WriteJSON(s.path(id), solvedFile{Format: solvedFormat, Title: title})
}
