package workspace

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/ui/internal/canvas"
)

// An Action is one row of the key table, which drives dispatch, the footer and help.
type Action struct {
	Keys   []string // as bubbletea names them
	Shown  string   // the keys as people see them, if not just the first
	Name   string   // a word or two, for the footer; empty keeps it out of there
	Help   string
	Group  string
	WhyNot string // set while it cannot run
	Do     func(key string)
}

// Key is how the keys are shown.
func (a Action) Key() string {
	if a.Shown != "" {
		return a.Shown
	}
	return a.Keys[0]
}

// On makes the action of one key.
func On(key, name, help string, do func()) Action {
	return Action{Keys: []string{key}, Name: name, Help: help, Do: func(string) { do() }}
}

// Either makes the action of two opposite keys, which pass −1 and 1.
func Either(less, more, shown, name, help string, do func(direction int)) Action {
	return Action{Keys: []string{more, less}, Shown: shown, Name: name, Help: help, Do: func(key string) {
		if key == less {
			do(-1)
		} else {
			do(1)
		}
	}}
}

// Or adds keys that do the same as the first.
func (a Action) Or(keys ...string) Action {
	a.Keys = append(a.Keys, keys...)
	return a
}

// Unless disables the action with a reason, if the condition holds.
func (a Action) Unless(condition bool, reason string) Action {
	if condition && a.WhyNot == "" {
		a.WhyNot = reason
	}
	return a
}

// Group files actions under a heading of the help.
func Group(heading string, actions ...Action) []Action {
	for i := range actions {
		actions[i].Group = heading
	}
	return actions
}

// Dispatch runs the first action that has the key, or says why it cannot. It reports whether there was one.
func (w *Workspace) Dispatch(actions []Action, key string) bool {
	i := slices.IndexFunc(actions, func(a Action) bool { return slices.Contains(a.Keys, key) })
	switch {
	case i < 0:
		return false
	case actions[i].WhyNot != "":
		w.Notice = Notice{Text: actions[i].WhyNot, Bad: true}
	default:
		actions[i].Do(key)
	}
	return true
}

// A Tab is one of the screen's pages.
type Tab interface {
	Title() string
	Draw(canvas.Canvas)
	Actions() []Action
	// Shown is the whole schedule that the tab is about.
	Shown() *objective.Schedule
	// Hint is for the status line, while there is nothing else to say.
	Hint() string
}

// A Dialog floats over the tab, and has the keys while it is open. Escape closes it.
type Dialog interface {
	Title() string
	Size() (width, height int) // inside its border; it may get less
	Draw(canvas.Canvas)
	Actions() []Action
	// Update takes the keys that no action has, and the messages of its components.
	Update(tea.Msg)
}

// Open shows a dialog, above any other.
func (w *Workspace) Open(d Dialog) { w.Dialogs = append(w.Dialogs, d) }

// Close closes a dialog, and those above it.
func (w *Workspace) Close(d Dialog) {
	if i := slices.Index(w.Dialogs, d); i >= 0 {
		w.Dialogs = slices.Delete(w.Dialogs, i, len(w.Dialogs))
	}
}

// CloseIf closes a dialog whose work is done, and otherwise shows the error and keeps what was typed.
func (w *Workspace) CloseIf(d Dialog, err error) {
	if w.Report(err) {
		w.Close(d)
	}
}
