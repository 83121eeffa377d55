package dialog

import (
	"slices"

	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// Load opens an instance without holding up the screen, and closes the dialog that asked for it.
func Load(w *workspace.Workspace, from workspace.Dialog, source workspace.Source) {
	w.Notice = workspace.Notice{Text: "Opening " + source.Name + "…"}
	w.Background(func() workspace.Then {
		in, err := instances.Open(source.Name, source.Options)
		return func() {
			if !slices.Contains(w.Dialogs, from) {
				return // the person has thought better of it
			}
			if err == nil {
				err = w.Load(source, in)
			}
			w.CloseIf(from, err)
		}
	})
}
