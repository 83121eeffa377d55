package dialog

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/study"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// Load opens an instance, a saved run or a study without holding up the screen. Where anything was inferred or is
// in doubt, the person sees how it was read first. From is the dialog that asked, if any.
func Load(w *workspace.Workspace, from workspace.Dialog, source workspace.Source) {
	w.Notice = workspace.Notice{Text: "Opening " + source.Title() + "…"}
	w.Background(func() workspace.Then {
		if study.IsFile(source.Name) {
			return loadStudy(w, source)
		}
		run, err := reopen(source)
		var in *instances.Instance
		if errors.Is(err, engine.ErrNotARun) {
			in, err = source.Open()
		}
		return func() {
			if from != nil && !slices.Contains(w.Dialogs, from) {
				return // the person has thought better of it
			}
			w.Notice = workspace.Notice{}
			question, asks := errors.AsType[*instances.Ambiguity](err)
			switch {
			case run != nil:
				Guard(w, "open it all the same", func() {
					w.Dialogs = nil
					w.Adopt(source, run)
					w.Preferences.Opened(source.Name)
				})
			case asks && question.Flag == "pick":
				pickInstance(w, source, question.Choices)
			case asks || err == nil && in.Reading != nil && in.Reading.Inferred:
				review(w, source, in, err)
			case w.Report(err):
				use(w, source, in)
			}
		}
	})
}

func loadStudy(w *workspace.Workspace, source workspace.Source) workspace.Then {
	report, err := study.Read(source.Name)
	return func() {
		if w.Notice = (workspace.Notice{}); w.Report(err) {
			w.Dialogs, w.Tab, w.StudyFile = nil, workspace.CompareTab, &workspace.StudyFile{Name: source.Title(), Report: report}
			if count, named := report.Missing(1); count > 0 {
				w.Say(fmt.Sprintf("%d of %d runs are missing or failed, such as %s", count, report.Planned, named[0]))
			}
		}
	}
}

func reopen(source workspace.Source) (*engine.Run, error) {
	const largest = 1 << 30
	if info, err := os.Stat(source.Name); err != nil || !info.Mode().IsRegular() || source.Options != (instances.ReadOptions{}) {
		return nil, engine.ErrNotARun
	}
	file, err := os.Open(source.Name)
	if err != nil {
		return nil, engine.ErrNotARun
	}
	defer func() { _ = file.Close() }()
	return engine.Reopen(io.LimitReader(file, largest))
}

func use(w *workspace.Workspace, source workspace.Source, in *instances.Instance) {
	Guard(w, "open it all the same", func() {
		if w.Report(w.Load(source, in)) {
			w.Dialogs = nil
		}
	})
}

func pickInstance(w *workspace.Workspace, source workspace.Source, names []string) {
	p := &picker{w: w, title: source.Title() + " holds several", verb: "open", rows: len(names)}
	var items []widget.Item
	for _, name := range names {
		items = append(items, widget.Item{Cells: []string{name}, Choose: func() {
			source.Options.Pick = name
			Load(w, p, source)
		}})
	}
	p.List = widget.NewList(items, "")
	w.Open(p)
}
