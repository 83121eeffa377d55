package dialog

import (
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

type dueDialog struct {
	numberForm
	due       instances.DueDates
	objective string
}

// DueDates draws due dates for the instance, and then runs on an objective.
func DueDates(w *workspace.Workspace, objective string) {
	d := &dueDialog{due: instances.DueDates{TF: 0.4, RDD: 0.6}, objective: objective}
	if drawn := w.Source.Options.Due; drawn != nil {
		d.due = *drawn
	}
	d.numberForm = numberForm{
		w: w, fields: func() []widget.Field { return d.dueFields(&d.due) },
		build: func() (*instances.Instance, error) { return w.Instance.WithDueDates(d.due.TF, d.due.RDD, 1) },
	}
	w.Open(d)
}

func (d *dueDialog) Title() string    { return "Draw due dates for " + d.w.Instance.Name }
func (d *dueDialog) Size() (int, int) { return 88, 18 }

func (d *dueDialog) Actions() []workspace.Action {
	return append(d.Form.Actions(d.fields()), workspace.On("enter", "use them", "", func() {
		setup, due := d.w.Setup, d.due
		in, err := d.build()
		if err == nil {
			setup.Instance, setup.Source.Options.Due, setup.Settings.Objective = in, &due, d.objective
			err = d.w.StartKeepingHand(setup)
		}
		if d.w.Report(err) {
			d.w.Dialogs = nil
		}
	}))
}
