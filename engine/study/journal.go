package study

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/gofrs/flock"

	"github.com/schedtui/schedtui/engine"
)

// studyFormat numbers the study field of a line.
const studyFormat = 1

// A tag places a run in its plan.
type tag struct {
	Format int    `json:"format"`
	Plan   string `json:"plan"`
	shape
	Run      int    `json:"run"`
	Entry    string `json:"entry"`
	Jobs     int    `json:"jobs"`
	Machines int    `json:"machines"`
	Failure  string `json:"failure,omitempty"`

	Set   map[string]string `json:"set,omitempty"`   // the entry's parameters
	Curve [][3]float64      `json:"curve,omitempty"` // seconds, evaluations and value
}

// A line is a solve result with its tag.
type line struct {
	Study tag `json:"study"`
	*engine.Result
}

// opening is how every line begins.
var opening = []byte(`{"study":{`)

// IsFile reports whether a path names a file that begins as a study's does.
func IsFile(path string) bool {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }()
	start := make([]byte, len(opening))
	_, _ = io.ReadFull(file, start)
	return bytes.Equal(start, opening)
}

// readLines visits each whole line, and gives their length. A last line that a kill has torn is left out.
func readLines(r io.Reader, name string, visit func(*storedRun) error) (length int64, err error) {
	lines := bufio.NewReaderSize(r, 1<<16)
	for number := 1; ; number++ {
		text, err := lines.ReadBytes('\n')
		if err != nil && err != io.EOF {
			return length, err
		}
		if err == io.EOF && (bytes.HasPrefix(text, opening) || bytes.HasPrefix(opening, text)) {
			return length, nil
		}
		var o storedRun
		switch t := &o.Study; {
		case len(bytes.TrimSpace(text)) == 0 && err == nil:
		case err != nil || json.Unmarshal(text, &o) != nil || t.Format < 1:
			err = errors.New("this is no run of a study: name a file that bench wrote, or delete the line")
		case t.Format > studyFormat:
			err = fmt.Errorf("format %d is newer than this schedtui: upgrade it", t.Format)
		case !t.valid() || t.Run < 0 || t.Run >= t.runs():
			err = errors.New("the run has no place in its plan: delete the line, and bench makes it again")
		default:
			err = visit(&o)
		}
		if err != nil {
			return length, &engine.InputError{Err: fmt.Errorf("%s, line %d: %w", name, number, err)}
		}
		length += int64(len(text))
	}
}

// A journal is a study's file, open to one writer.
type journal struct {
	file   *os.File
	lock   *flock.Flock
	length int64
	done   map[int]bool
}

func openJournal(path, plan string) (_ *journal, err error) {
	j := &journal{lock: flock.New(path + ".lock"), done: map[int]bool{}}
	if locked, err := j.lock.TryLock(); err != nil {
		return nil, &engine.InputError{Err: fmt.Errorf("cannot write %s: %w", path, errors.Unwrap(err))}
	} else if !locked {
		return nil, &engine.InputError{Err: fmt.Errorf("another bench is writing %s: wait for it, or give each shard its own file", path)}
	}
	if j.file, err = os.OpenFile(path, os.O_RDWR|os.O_CREATE, 0o666); err == nil {
		j.length, err = readLines(j.file, path, func(o *storedRun) error {
			if j.done[o.Study.Run] = true; o.Study.Plan != plan {
				return errors.New("this run is of another plan: repeat its instances, methods, seeds and budget, or write to a new file")
			}
			return nil
		})
	}
	if err == nil {
		err = j.file.Truncate(j.length)
	}
	if err != nil {
		_ = j.close()
		return nil, err
	}
	return j, nil
}

func (j *journal) add(l line) error {
	text, err := json.Marshal(l)
	if err != nil {
		return err
	}
	if _, err := j.file.WriteAt(append(text, '\n'), j.length); err != nil {
		_ = j.file.Truncate(j.length) // or the next start does
		return fmt.Errorf("%w; the finished runs are intact, so make room and give the same command again", err)
	}
	j.length += int64(len(text)) + 1
	return nil
}

func (j *journal) close() error {
	err := errors.Join(j.file.Sync(), j.file.Close())
	_ = os.Remove(j.lock.Path())
	return errors.Join(err, j.lock.Unlock())
}
