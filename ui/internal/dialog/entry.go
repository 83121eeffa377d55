package dialog

import (
	"strings"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/study"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// EditEntry lets a method's settings be typed, or a program's command.
func EditEntry(screen *workspace.Screen, e study.Entry, accept func(study.Entry) error) {
	if e.Program != "" {
		askCommand(screen, e.Program, func(command string) error {
			return accept(study.Entry{Method: e.Method, Program: command})
		})
		return
	}
	help := "A method, and after each colon NAME=VALUE or paper."
	if method, err := engine.FindMethod(e.Method); err == nil && len(method.Parameters) > 0 {
		var names []string
		for _, p := range method.Parameters {
			names = append(names, p.Label)
		}
		help += " " + method.ID + " has " + strings.Join(names, ", ") + "."
	}
	input := widget.NewInput("", "sa:cooling=0.99")
	input.SetValue(workspace.EntryText(e))
	screen.Open(&prompt{screen: screen, title: "Entry", help: help, input: input, accept: func(text string) error {
		edited, err := workspace.ParseEntry(text)
		if err != nil {
			return err
		}
		return accept(edited)
	}})
}

// AddEntry offers the present settings, the logged runs, the presets and every method to the race.
func AddEntry(screen *workspace.Screen, search *workspace.Search, studies *workspace.Studies) {
	p := &picker{screen: screen, title: "Add to the race", verb: "add"}
	var items []widget.Item
	offer := func(group string, e study.Entry, about string) {
		pin := func() { screen.CloseOrReport(p, studies.Pin(e)) }
		items = append(items, widget.Item{Cells: []string{workspace.EntryTitle(e), about}, Group: group, Choose: pin})
	}
	offer("Explore", search.Entry(), "as it is set now")
	for _, run := range search.Log {
		offer("Log", run.Entry, run.Outcome+" on "+run.Detail())
	}
	presets, err := studies.Presets.List()
	screen.Report(err)
	for _, preset := range presets {
		offer("Presets", preset, workspace.EntryText(preset))
	}
	for _, advice := range engine.Advise(search.Snapshot.Problem) {
		switch m := advice.Method; {
		case m.External:
			pin := func(command string) error { return studies.Pin(study.Entry{Method: m.ID, Program: command}) }
			ask := func() { askCommand(screen, search.LastCommand, pin) }
			items = append(items, widget.Item{Cells: []string{m.ID, m.Name}, Group: "Methods", Choose: ask})
		case advice.Refusal == nil:
			offer("Methods", study.Entry{Method: m.ID}, m.Name)
		}
	}
	p.open(items, "")
}
