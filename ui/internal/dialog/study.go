package dialog

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/study"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// Allowance asks for the budget of each run in a race or a sweep.
func Allowance(w *workspace.Workspace) {
	const help = "What each run may spend, in Compare and Tune alike: 0.2 s, or 60k evals. Only a time is fair to different methods."
	Prompt(w, "Budget of a run", help, workspace.BudgetText(w.Allowance), func(text string) error {
		budget, err := workspace.ParseBudget(text)
		if err == nil && budget == (engine.Budget{}) {
			return errors.New("give every run the same budget, such as 0.2 s")
		} else if err == nil {
			w.Allowance = budget
		}
		return err
	})
}

// Seeds asks how many runs each entry gets.
func Seeds(w *workspace.Workspace, seeds *int) {
	const most = 100
	Prompt(w, "Seeds", "How many runs each entry gets. With fewer than six, any difference could be chance.", strconv.Itoa(*seeds), func(text string) error {
		count, err := strconv.Atoi(strings.TrimSpace(text))
		if err != nil || count < 1 || count > most {
			return fmt.Errorf("give a whole number from 1 to %d", most)
		}
		*seeds = count
		return nil
	})
}

// EditEntry lets a method's settings be typed.
func EditEntry(w *workspace.Workspace, e study.Entry, accept func(study.Entry) error) {
	help := "A method, and after each colon NAME=VALUE or paper."
	if method, err := engine.FindMethod(e.Method); err == nil && len(method.Parameters) > 0 {
		var names []string
		for _, p := range method.Parameters {
			names = append(names, p.Name)
		}
		help += " " + method.ID + " has " + strings.Join(names, ", ") + "."
	}
	input := widget.NewInput("", "sa:cooling=0.99")
	input.SetValue(e.String())
	w.Open(&prompt{w, "Entry", help, input, func(text string) error {
		edited, err := study.ParseEntry(text)
		if err != nil {
			return err
		}
		return accept(edited)
	}})
}

// AddEntry offers the present settings, the logged runs, the presets and every method to the race.
func AddEntry(w *workspace.Workspace) {
	p := &picker{w: w, title: "Add to the race", verb: "add"}
	var items []widget.Item
	offer := func(group string, e study.Entry, about string) {
		items = append(items, widget.Item{Cells: []string{e.Title(), about}, Group: group, Choose: func() { w.CloseIf(p, w.Pin(e)) }})
	}
	offer("Explore", w.Entry(), "as it is set now")
	for _, run := range w.Log {
		offer("Log", run.Entry, run.Outcome+" on "+run.Detail())
	}
	presets, err := w.Presets.List()
	w.Report(err)
	for _, preset := range presets {
		offer("Presets", preset, preset.String())
	}
	for _, advice := range engine.Advise(w.Snapshot.Problem) {
		if advice.Refusal == nil {
			offer("Methods", study.Entry{Method: advice.Method.ID}, advice.Method.Name)
		}
	}
	p.List, p.rows = widget.NewList(items, ""), len(items)
	w.Open(p)
}

// SavePreset asks for a name for the settings.
func SavePreset(w *workspace.Workspace, e study.Entry) {
	Prompt(w, "Save a preset", "A name for "+e.String()+". It then stands among the methods (m), and works as --preset NAME.", "", func(name string) error {
		e.Name = strings.TrimSpace(name)
		if err := w.Presets.Check(e.Name); err != nil {
			return err
		}
		save := func() {
			if w.Report(w.Presets.Save(e)) {
				w.Dialogs = nil
				w.Say("Saved: m lists it, and commands take --preset " + e.Name)
			}
		}
		if old, err := w.Presets.Find(e.Name); err == nil {
			w.Background(func() workspace.Then { // once this prompt has closed
				return func() { Confirm(w, "The preset "+old.Name+" exists: "+old.String()+".", "replace it", save) }
			})
		} else {
			save()
		}
		return nil
	})
}

// Parameter lets the person pick one of the method's parameters by index, or −1 for none.
func Parameter(w *workspace.Workspace, title string, now int, orNone bool, choose func(index int)) {
	p := &picker{w: w, title: title, verb: "sweep it", aboutRows: 2}
	var items []widget.Item
	offer := func(index int, name, value, about string) {
		items = append(items, widget.Item{Cells: []string{name, value}, About: about, Choose: func() {
			w.Close(p)
			choose(index)
		}})
	}
	if orNone {
		offer(-1, "none", "", "Sweep one parameter, as a curve.")
	}
	chosen := ""
	for i, parameter := range w.Snapshot.Method.Parameters {
		setting, _ := w.Setting(i)
		if offer(i, parameter.Name, string(setting), parameter.Help); i == now {
			chosen = parameter.Name
		}
	}
	p.List, p.rows = widget.NewList(items, chosen), len(items)
	w.Open(p)
}
