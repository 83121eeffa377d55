package instances

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

// ReadOptions settle what a file leaves open.
type ReadOptions struct {
	// Pick chooses one instance of a file that holds several, by its number from 1.
	Pick string
	// Due, if set, draws due dates with seed 1, in place of any that the instance has.
	Due *DueDates
}

// A format is one kind of file. It is told by its content, never by its extension.
type format struct {
	detect func(data []byte) bool
	read   func(data []byte, name string, options ReadOptions) (*Instance, error)
}

// formats are tried in order. A file that none claims is read as a table.
var formats = []format{
	{isJSON, readJSON},
	{isTaillard, readTaillard},
}

var errFileTooLarge = errors.New("the file is past the limit of 256 MB")

// Open returns the instance that source names: a bundled name such as "ta051", a path,
// or a recipe such as "motair:jobs=50,tf=0.4,rdd=0.6,seed=1".
// A bundled name wins over a file of that name, which "./demo" reaches.
func Open(source string, options ReadOptions) (*Instance, error) {
	info, statErr := os.Stat(source)
	if in := openBundled(source); in != nil {
		if statErr == nil && !info.IsDir() {
			in.Notes = append(in.Notes, fmt.Sprintf("took the bundled %s; write ./%s for the file of that name", in.Name, source))
		}
		return options.finish(in, options.pickOnly())
	}
	if statErr != nil && isRecipe(source) {
		recipe, err := parseRecipe(source)
		if err == nil {
			err = options.pickOnly()
		}
		if err != nil {
			return nil, err
		}
		return options.finish(Generate(recipe))
	}
	switch {
	case errors.Is(statErr, fs.ErrNotExist):
		return nil, notFound(source)
	case statErr == nil && info.IsDir():
		return nil, fmt.Errorf("%q is a folder; name a file in it", source)
	case statErr == nil && info.Size() > maxFileBytes:
		return nil, fmt.Errorf("%s: %w", cleanText(source), errFileTooLarge)
	}
	file, err := os.Open(source)
	if err != nil {
		return nil, fmt.Errorf("cannot open %q: %w", source, errors.Unwrap(err))
	}
	defer func() { _ = file.Close() }()
	return Read(file, source, options)
}

// Read reads CSV, the JSON of WriteJSON, or one of Taillard's text files.
// Errors begin with name, and its last element without the extension names the instance.
func Read(r io.Reader, name string, options ReadOptions) (*Instance, error) {
	name = cleanText(name)
	in, err := read(r, strings.TrimSuffix(filepath.Base(name), filepath.Ext(name)), options)
	if err == nil {
		err = in.Validate()
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return options.finish(in, nil)
}

func (o ReadOptions) finish(in *Instance, err error) (*Instance, error) {
	if err != nil || o.Due == nil {
		return in, err
	}
	return in.WithDueDates(o.Due.TF, o.Due.RDD, 1)
}

func read(r io.Reader, name string, options ReadOptions) (*Instance, error) {
	data, err := io.ReadAll(io.LimitReader(r, maxFileBytes+1))
	if err != nil {
		return nil, err
	}
	if len(data) > maxFileBytes {
		return nil, errFileTooLarge
	}
	if data, err = decodeText(data); err != nil {
		return nil, err
	}
	if len(bytes.TrimSpace(data)) == 0 {
		return nil, errors.New("the file is empty; give it a header such as job,p,d and a row for each job")
	}
	for _, f := range formats {
		if f.detect(data) {
			return f.read(data, name, options)
		}
	}
	if err := options.pickOnly(); err != nil {
		return nil, err
	}
	rows, err := splitCSV(data)
	if err != nil {
		return nil, err
	}
	return readTable(rows, name)
}

// pick returns the index of the chosen instance among count.
func (o ReadOptions) pick(count int) (int, error) {
	if o.Pick == "" {
		return 0, nil
	}
	k, err := strconv.Atoi(o.Pick)
	switch {
	case err == nil && k >= 1 && k <= count:
		return k - 1, nil
	case count == 1:
		return 0, fmt.Errorf("there is only one instance, so --pick %q finds nothing; leave it out", o.Pick)
	}
	return 0, fmt.Errorf("there is no instance %q; give --pick a number from 1 to %d", o.Pick, count)
}

// pickOnly checks the choice where there is just one instance.
func (o ReadOptions) pickOnly() error {
	_, err := o.pick(1)
	return err
}

// notFound offers the nearest bundled name or neighbouring file.
func notFound(source string) error {
	if s, err := findScheme(source); err == nil {
		return fmt.Errorf("%s is a generator and needs a size, as in %s:jobs=20", s.ID, s.ID)
	}
	var choices []string
	if number, err := strconv.Atoi(strings.TrimPrefix(strings.ToLower(source), "ta")); err == nil {
		choices = append(choices, taillardName(min(max(number, 1), len(taillardSet))-1))
	} else {
		for _, entry := range Bundled() {
			choices = append(choices, entry.Name)
		}
	}
	folder, base := filepath.Split(source)
	neighbours, _ := os.ReadDir(filepath.Clean(folder)) // an unreadable folder just offers nothing
	for _, file := range neighbours {
		if !file.IsDir() {
			choices = append(choices, file.Name())
		}
	}
	closest, near := nearest(base, choices)
	if !near {
		return fmt.Errorf("there is no file or bundled instance %q; give a path, demo, or one of ta001 to ta120", source)
	}
	if _, err := os.Stat(folder + closest); err == nil {
		closest = folder + closest
	}
	return fmt.Errorf("there is no file or bundled instance %q; did you mean %s?", source, cleanText(closest))
}
