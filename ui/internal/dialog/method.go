package dialog

import (
	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// Method lets the person pick a method, which then runs with its defaults.
func Method(w *workspace.Workspace) { pickMethod(w, "Method", nil) }

// Continue lets the person pick a method to go on from a sequence.
func Continue(w *workspace.Workspace, sequence []int) {
	pickMethod(w, "Go on from this schedule with", sequence)
}

// pickMethod lists the methods that suit the problem, and then the others by family.
func pickMethod(w *workspace.Workspace, title string, start []int) {
	p := &picker{w: w, title: title, verb: "run", aboutRows: 3}
	var suited, others []widget.Item
	for _, advice := range engine.Advise(w.Snapshot.Problem) {
		m := advice.Method
		if start != nil && !m.Starts {
			continue
		}
		item := widget.Item{Cells: []string{m.ID, m.Name, m.About}, Group: m.Family, About: m.About + " From " + m.Source + ".", Choose: func() {
			w.CloseIf(p, w.Restart(func(s *engine.Settings) {
				s.Method, s.Parameters, s.Sequence, s.Budget = m.ID, nil, start, keptBudget(w, m)
				s.Paper = s.Paper && start == nil && len(m.Papers) > 0
			}))
		}}
		if advice.Refusal != nil {
			item.Dim, item.About = true, words.Sentence(advice.Refusal.Error())
		}
		if advice.Suited {
			item.Group = "Suits this"
			suited = append(suited, item)
		} else {
			others = append(others, item)
		}
	}
	if start == nil {
		suited = append(presetItems(w, p), suited...)
	}
	p.List, p.rows = widget.NewList(append(suited, others...), w.Snapshot.Method.ID), len(suited)+len(others)
	w.Open(p)
}

// keptBudget lets two searches compare on the same budget. A method that ends by itself takes its own.
func keptBudget(w *workspace.Workspace, next engine.Method) engine.Budget {
	if next.Endless && w.Snapshot.Method.Endless {
		return w.Settings.Budget
	}
	return engine.Budget{}
}

func presetItems(w *workspace.Workspace, from workspace.Dialog) (items []widget.Item) {
	presets, err := w.Presets.List()
	w.Report(err)
	for _, preset := range presets {
		items = append(items, widget.Item{Cells: []string{preset.Name, preset.String()}, Group: "Presets", About: preset.String(), Choose: func() {
			w.CloseIf(from, w.Restart(func(s *engine.Settings) { *s = preset.Into(*s) }))
		}})
	}
	return items
}
