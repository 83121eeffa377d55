package dialog

import (
	"slices"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/internal/store"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// Method lets the person pick a preset, or a method which then runs with its defaults.
func Method(screen *workspace.Screen, search *workspace.Search, presets store.Presets) {
	p := &picker{screen: screen, title: "Method", verb: "run", aboutRows: 3}
	items := slices.Concat(presetItems(p, search, presets), methodItems(p, search, nil))
	p.open(items, search.Snapshot.Method.ID)
}

// Continue lets the person pick a method to go on from a schedule's Order.
func Continue(screen *workspace.Screen, search *workspace.Search, order []int) {
	p := &picker{screen: screen, title: "Go on from this schedule with", verb: "run", aboutRows: 3}
	p.open(methodItems(p, search, order), search.Snapshot.Method.ID)
}

// methodItems lists the methods that suit the problem, and then the others by family.
func methodItems(p *picker, search *workspace.Search, start []int) []widget.Item {
	var suited, others []widget.Item
	for _, advice := range engine.Advise(search.Snapshot.Problem) {
		m := advice.Method
		if start != nil && !m.Starts {
			continue
		}
		item := widget.Item{
			Cells:  []string{m.ID, m.Name, m.About},
			Group:  m.Family,
			About:  m.About + " From " + m.Source + ".",
			Choose: func() { p.screen.CloseOrReport(p, switchMethod(search, m, start, "")) },
		}
		if m.External {
			item.About = m.About + " You type the command next."
			item.Choose = func() {
				askCommand(p.screen, search.LastCommand, func(command string) error {
					return switchMethod(search, m, nil, command)
				})
			}
		} else if advice.Refusal != nil {
			item.Dim = true
			item.About = words.Sentence(advice.Refusal.Error())
		}
		if advice.Suited {
			item.Group = "Suits this"
			suited = append(suited, item)
		} else {
			others = append(others, item)
		}
	}
	return append(suited, others...)
}

func switchMethod(search *workspace.Search, next engine.Method, start []int, command string) error {
	return search.Restart(func(s *engine.Settings) {
		s.Method = next.ID
		s.Program = command
		s.Parameters = nil
		s.Sequence = start
		s.Paper = s.Paper && start == nil && len(next.Papers) > 0
		// Two searches compare on the same budget. A method that ends by itself takes its own.
		if !next.Endless || !search.Snapshot.Method.Endless {
			s.Budget = engine.Budget{}
		}
	})
}

func presetItems(p *picker, search *workspace.Search, presets store.Presets) (items []widget.Item) {
	saved, err := presets.List()
	p.screen.Report(err)
	for _, preset := range saved {
		apply := func(s *engine.Settings) { *s = preset.Into(*s) }
		items = append(items, widget.Item{
			Cells:  []string{preset.Name, workspace.EntryText(preset)},
			Group:  "Presets",
			About:  workspace.EntryText(preset),
			Choose: func() { p.screen.CloseOrReport(p, search.Restart(apply)) },
		})
	}
	return items
}
