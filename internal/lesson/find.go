package lesson

import (
	"cmp"
	"embed"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/internal/suggest"
)

const extension = ".lesson"

//go:embed lessons
var bundled embed.FS

// FolderIn gives the folder of a person's own lessons, within their config folder. It is empty if that is.
func FolderIn(config string) string {
	if config == "" {
		return ""
	}
	return filepath.Join(config, "lessons")
}

// All returns our lessons, and then those in a folder. Broken ones are skipped, and named in the error.
func All(folder string) (lessons []*Lesson, err error) {
	for _, f := range files(folder) {
		l, fault := f.load()
		if fault != nil {
			err = errors.Join(err, fmt.Errorf("skipped %w", fault))
			continue
		}
		lessons = append(lessons, l)
	}
	return lessons, err
}

// Find opens the file at a path, or else the lesson of that name: one in the folder before one of ours.
func Find(nameOrPath, folder string) (*Lesson, error) {
	if info, err := os.Stat(nameOrPath); err == nil && !info.IsDir() {
		return file{path: nameOrPath}.load()
	}
	var names []string
	for _, f := range slices.Backward(files(folder)) {
		if strings.EqualFold(f.name(), nameOrPath) || filepath.Base(f.path) == nameOrPath {
			return f.load()
		}
		names = append(names, f.name())
	}
	if nearest, near := suggest.Slip(file{path: nameOrPath}.name(), names); near {
		return nil, fmt.Errorf("there is no lesson or file %q; did you mean %s?", nameOrPath, nearest)
	}
	slices.Reverse(names)
	return nil, fmt.Errorf("there is no lesson or file %q; the lessons are %s", nameOrPath, strings.Join(names, ", "))
}

// Course is All, with the lessons that were asked for. It also gives the index of the last of those.
func Course(folder string, asked []string) (lessons []*Lesson, last int, err error) {
	lessons, err = All(folder)
	for _, nameOrPath := range asked {
		found, fault := Find(nameOrPath, folder)
		if fault != nil {
			err = errors.Join(err, fault)
			continue
		}
		last = slices.IndexFunc(lessons, found.sameFile)
		if last < 0 {
			last = len(lessons)
			lessons = append(lessons, found)
		}
	}
	return lessons, last, err
}

func (l *Lesson) sameFile(other *Lesson) bool { return l.Name == other.Name && l.Path == other.Path }

// A file holds a lesson, on the disk or in the program.
type file struct {
	path    string
	bundled bool
}

func files(folder string) (all []file) {
	ours, _ := fs.Glob(bundled, "lessons/*")
	for _, path := range ours {
		all = append(all, file{path: path, bundled: true})
	}
	theirs, _ := os.ReadDir(folder) // most people have none
	for _, entry := range theirs {
		if filepath.Ext(entry.Name()) == extension {
			all = append(all, file{path: filepath.Join(folder, entry.Name())})
		}
	}
	return all
}

// leadingNumber orders a folder's files, and is no part of their names.
var leadingNumber = regexp.MustCompile(`^[0-9]+-`)

func (f file) name() string {
	base := filepath.Base(f.path)
	stem := strings.TrimSuffix(base, filepath.Ext(base))
	return cmp.Or(leadingNumber.ReplaceAllString(stem, ""), base)
}

func (f file) load() (*Lesson, error) {
	text, err := f.read()
	if err != nil {
		return nil, fmt.Errorf("the lesson %s: %w", f.path, cmp.Or(errors.Unwrap(err), err))
	}
	l, err := parseIn(filepath.Dir(f.path), text)
	if err != nil {
		return nil, fmt.Errorf("the lesson %s: %w", f.path, err)
	}
	l.Name = f.name()
	if !f.bundled {
		l.Path, err = filepath.Abs(f.path)
	}
	return l, err
}

func (f file) read() (string, error) {
	const largest = 1 << 20
	if f.bundled {
		data, err := bundled.ReadFile(f.path)
		return string(data), err
	}
	opened, err := os.Open(f.path)
	if err != nil {
		return "", err
	}
	defer func() { _ = opened.Close() }()
	data, err := io.ReadAll(io.LimitReader(opened, largest))
	return string(data), err
}
