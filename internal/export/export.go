// Package export writes schedules, runs and instances to files. The extension picks the format.
package export

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/engine/study"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/store"
)

// A Content is what to write: an instance, a schedule, a run with the schedule chosen from it, or a study.
type Content struct {
	Instance *instances.Instance
	Schedule *objective.Schedule
	Run      *engine.Run
	HandWork engine.HandWork // saved with the run
	Study    *study.Report
	Figure   string // one of Figures; empty for all
	// MayReplay lets a worked solution take the run's first steps again, if they went by unexplained.
	MayReplay bool
}

// Figures lists what a picture can hold.
var Figures = []string{"all", "gantt", jobsFigure, "convergence", "front"}

// jobsFigure is the Gantt chart with a lane a job.
const jobsFigure = "jobs"

// A Kind is one of the sorts of Content.
type Kind int

const (
	OfInstance Kind = iota
	OfSchedule
	OfRun
	OfStudy
)

// Extensions lists the formats that can hold a kind.
func (k Kind) Extensions() []string {
	switch k {
	case OfInstance:
		return []string{".csv", ".json", ".txt"}
	case OfSchedule:
		return []string{".xlsx", ".csv", ".svg", ".png", ".pdf"}
	case OfRun:
		return []string{".xlsx", ".csv", ".svg", ".png", ".pdf", ".gif", ".json", ".md", ".tex"}
	}
	return []string{".svg", ".png", ".pdf"}
}

func (c Content) kind() Kind {
	switch {
	case c.Study != nil:
		return OfStudy
	case c.Run != nil:
		return OfRun
	case c.Schedule != nil:
		return OfSchedule
	}
	return OfInstance
}

func (c Content) instance() *instances.Instance {
	if c.Schedule != nil {
		return c.Schedule.Problem.Instance
	}
	return c.Instance
}

// write takes one of the Extensions of the content's kind.
func (c Content) write(w io.Writer, extension string) error {
	if extension == ".csv" {
		if err := markEncoding(w, c.instance()); err != nil {
			return err
		}
	}
	switch {
	case c.kind() == OfInstance:
		return writeInstance(w, c.Instance, extension)
	case c.kind() == OfStudy:
		return c.studyPicture(w, pictureFormat(extension))
	case IsSolution(extension):
		return c.writeSolution(w, extension)
	case extension == ".json":
		return c.Run.SaveWith(w, c.HandWork)
	case extension == ".csv":
		return OperationsCSV(w, c.Schedule)
	case extension == ".xlsx":
		return c.workbook(w)
	case pictureFormat(extension) == animated:
		return c.animate(w)
	}
	return c.picture(w, pictureFormat(extension))
}

// writeInstance goes through memory, so that a layout's refusal is told from a failure to write.
func writeInstance(w io.Writer, in *instances.Instance, extension string) error {
	write := in.WriteTaillard
	switch extension {
	case ".csv":
		write = in.WriteCSV
	case ".json":
		write = in.WriteJSON
	}
	var text bytes.Buffer
	if err := write(&text); err != nil {
		return &engine.InputError{Err: err}
	}
	_, err := text.WriteTo(w)
	return err
}

// Check reports why a kind of content could not be written to a path, without changing what is there.
// The input is never overwritten.
func Check(path string, kind Kind, input string) error {
	if !slices.Contains(kind.Extensions(), extension(path)) {
		endings := strings.Join(kind.Extensions(), ", ")
		return fmt.Errorf("cannot tell what to write to %q; end its name in %s", path, endings)
	}
	if existing, err := os.Stat(path); err == nil {
		source, _ := os.Stat(input)
		switch {
		case source != nil && os.SameFile(existing, source):
			return fmt.Errorf("%q is the input, which is never overwritten; choose another name", path)
		case !existing.Mode().IsRegular():
			return fmt.Errorf("%q is not a plain file; choose another name", path)
		case existing.Mode().Perm()&0o200 == 0:
			return fmt.Errorf("%q is read-only; choose another name", path)
		}
	}
	return store.Writable(path)
}

// Write replaces the file at a path, or leaves it whole if anything fails.
func Write(path string, c Content, input string) error {
	if err := Check(path, c.kind(), input); err != nil {
		return err
	}
	return store.Atomically(path, func(w io.Writer) error { return c.write(w, extension(path)) })
}

// HoldsRun reports whether the file at a path gets the whole run, with its instance and the work by hand.
func (c Content) HoldsRun(path string) bool { return c.kind() == OfRun && extension(path) == ".json" }

// IsPicture reports whether a path's format is one that no order can be read back from.
func IsPicture(path string) bool {
	return slices.Contains(OfStudy.Extensions(), extension(path)) || pictureFormat(extension(path)) == animated
}

func extension(path string) string { return strings.ToLower(filepath.Ext(path)) }
