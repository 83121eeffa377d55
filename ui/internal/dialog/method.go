package dialog

import (
	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// Method lets the person pick a method, which then runs with its defaults.
func Method(w *workspace.Workspace) {
	p := &picker{w: w, title: "Method", verb: "run", aboutRows: 3}
	var items []widget.Item
	for _, m := range engine.Methods() {
		items = append(items, widget.Item{
			Cells: []string{m.ID, m.Name, m.About}, About: m.About + " From " + m.Source + ".",
			Choose: func() {
				w.CloseIf(p, w.Restart(func(s *engine.Settings) { s.Method, s.Parameters, s.Budget = m.ID, nil, keptBudget(w, m) }))
			},
		})
	}
	p.List, p.rows = widget.NewList(items, w.Snapshot.Method.ID), len(items)
	w.Open(p)
}

// keptBudget lets two searches compare on the same budget. A method that ends by itself takes its own.
func keptBudget(w *workspace.Workspace, next engine.Method) engine.Budget {
	if next.Endless && w.Snapshot.Method.Endless {
		return w.Settings.Budget
	}
	return engine.Budget{}
}
