package dialog

import (
	"slices"

	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// Help lists the actions. It can be searched, and runs the one that is chosen.
func Help(w *workspace.Workspace, actions []workspace.Action) {
	p := &picker{w: w, title: "Keys and actions", verb: "do it"}
	var groups []string
	var items []widget.Item
	for _, action := range actions {
		if action.Help == "" {
			continue
		}
		if !slices.Contains(groups, action.Group) {
			groups = append(groups, action.Group)
		}
		items = append(items, widget.Item{
			Cells: []string{action.Key(), action.Help}, Group: action.Group, Dim: action.WhyNot != "",
			Choose: func() {
				w.Close(p)
				w.Dispatch([]workspace.Action{action}, action.Keys[0])
			},
		})
	}
	slices.SortStableFunc(items, func(a, b widget.Item) int { return slices.Index(groups, a.Group) - slices.Index(groups, b.Group) })
	p.List, p.rows = widget.NewList(items, ""), len(items)
	w.Open(p)
}
