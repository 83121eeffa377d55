package store

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// Folder is where settings, presets and a teacher's lessons live. It is empty for a user without a home.
func Folder() string {
	config, err := os.UserConfigDir()
	if err != nil {
		return ""
	}
	return filepath.Join(config, "schedtui")
}

// ReadJSON fills a value from a file with a format number up to the newest. A missing file leaves the value as it is.
func ReadJSON[T any](path string, newest int, into *T) error {
	data, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	} else if err != nil {
		return errors.Unwrap(err)
	}
	data = bytes.TrimPrefix(data, []byte("\uFEFF"))
	var head struct{ Format int }
	if err := json.Unmarshal(data, &head); err == nil && head.Format > newest {
		return fmt.Errorf("it has format %d, from a newer schedtui", head.Format)
	}
	return json.Unmarshal(data, into)
}

// WriteJSON replaces a file, and makes its folder if need be.
func WriteJSON[T any](path string, value T) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return fmt.Errorf("cannot write %q: %w", path, errors.Unwrap(err))
	}
	return Atomically(path, func(w io.Writer) error {
		out := json.NewEncoder(w)
		out.SetIndent("", "  ")
		return out.Encode(value)
	})
}
