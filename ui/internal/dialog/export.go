package dialog

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/export"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/keys"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

type exportChoice struct {
	kind                  export.Kind
	figure, ending, about string
}

const stepsEnding, runEnding, instanceEnding = "-steps.md", "-run.json", "-jobs.csv"

var exportChoices = []exportChoice{
	{kind: export.OfRun, ending: "-schedule.xlsx", about: "Workbook: operations, summary, front and machines' lists"},
	{kind: export.OfRun, ending: "-schedule.csv", about: "Table: a row for each operation"},
	{kind: export.OfRun, figure: "all", ending: ".png", about: "Picture of all three charts (or .svg, .pdf)"},
	{kind: export.OfRun, figure: "gantt", ending: "-gantt.png", about: "Picture of the Gantt chart"},
	{kind: export.OfRun, figure: "jobs", ending: "-jobs.png", about: "Picture of the Gantt chart, a lane a job"},
	{kind: export.OfRun, figure: "convergence", ending: "-convergence.png", about: "Picture of the convergence curve"},
	{kind: export.OfRun, figure: "front", ending: "-front.png", about: "Picture of the front"},
	{kind: export.OfRun, ending: ".gif", about: "Animation of the run, for a slide"},
	{kind: export.OfRun, ending: stepsEnding, about: "Worked solution: the steps with their tables (or .tex)"},
	{kind: export.OfRun, ending: runEnding, about: "The run, to open again with your plan as it is now"},
	{kind: export.OfInstance, ending: instanceEnding, about: "The instance (or .json, or .txt for Taillard's layout)"},
}

type exportDialog struct {
	screen   *workspace.Screen
	search   *workspace.Search
	edits    *workspace.Edits
	schedule *objective.Schedule
	path     *widget.Input
	cursor   widget.Cursor
	offered  int // the choice that the path was made for
}

// Export writes a schedule with its run, or the instance, to a file.
func Export(screen *workspace.Screen, search *workspace.Search, edits *workspace.Edits, s *objective.Schedule) {
	d := &exportDialog{screen: screen, search: search, edits: edits, schedule: s}
	if !search.Snapshot.Found {
		d.choose(stepsEnding)
	}
	d.offerPath()
	screen.Open(d)
}

// Save asks where to write the run if the person has a plan that only a run holds, and otherwise the instance.
func Save(screen *workspace.Screen, search *workspace.Search, edits *workspace.Edits) {
	d := &exportDialog{screen: screen, search: search, edits: edits, schedule: search.Chosen(nil)}
	ending := instanceEnding
	holdsAll := !search.Instance.HasConstraints() || filepath.Ext(search.Source.Name) == ".json"
	hasOwnFile := search.Source.SavedHere && holdsAll
	if !hasOwnFile && (edits.HasPlan() || search.Source.IsRun) {
		ending = runEnding
		hasOwnFile = search.Source.IsRun
	}
	d.choose(ending)
	d.offerPath()
	if hasOwnFile {
		d.path.Offer(search.Source.Name)
	}
	screen.Open(d)
}

func (d *exportDialog) choose(ending string) {
	d.cursor.At = slices.IndexFunc(exportChoices, func(c exportChoice) bool { return c.ending == ending })
}

func (d *exportDialog) Title() string       { return "Export" }
func (d *exportDialog) Size() (int, int)    { return 64, len(exportChoices) + 2 }
func (d *exportDialog) Type(key tea.KeyMsg) { d.path.Type(key) }

func (d *exportDialog) Update() {
	if d.offered != d.cursor.At {
		d.offerPath()
	}
}

func (d *exportDialog) offerPath() {
	d.offered = d.cursor.At
	name := fileName(d.schedule.Problem.Instance.Name) + exportChoices[d.offered].ending
	if exportChoices[d.offered].kind == export.OfInstance && d.schedule.Problem.Instance.HasConstraints() {
		name = strings.TrimSuffix(name, ".csv") + ".json" // a table cannot hold them all
	}
	d.path = widget.NewInput(name, "a file name")
}

// fileName makes a name safe as part of a file's.
func fileName(name string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(`/\:*?"<>|# `, r) {
			return '-'
		}
		return r
	}, name)
}

func (d *exportDialog) Draw(c canvas.Canvas) {
	t := d.screen.Theme
	rows, path := c.SplitBottom(1)
	rows, _ = rows.SplitTop(len(exportChoices))
	d.cursor.Draw(rows, t, len(exportChoices), true, func(row canvas.Canvas, i int) {
		row.Text(0, 0, t.Text.Span(exportChoices[i].about))
	})
	d.path.Draw(path, t, "File ")
}

func (d *exportDialog) Actions() []workspace.Action {
	return append(d.cursor.Actions(len(exportChoices), ""), workspace.On(keys.Enter, "write", "", d.save))
}

// save writes the file, after asking if that would overwrite one.
func (d *exportDialog) save() {
	choice := exportChoices[d.cursor.At]
	path := expandPath(d.path.Value())
	if filepath.Ext(path) == ".txt" {
		choice.kind = export.OfInstance
	}
	if choice.kind == export.OfRun && !d.hasSchedule() && !export.IsSolution(path) {
		d.screen.Say("There is no whole schedule yet, so only the steps or the instance can be written.")
		return
	}
	protected := d.search.Source.Name
	content := d.content(choice)
	if export.IsSolution(path) { // it is of the search, whatever has been edited since
		content = export.Content{Schedule: d.search.Snapshot.Best, Run: d.search.Run(), MayReplay: true}
	}
	isOwnInstance := d.search.Source.SavedHere && choice.kind == export.OfInstance
	isOwnRun := d.search.Source.IsRun && content.HoldsRun(path)
	if isOwnInstance || isOwnRun {
		protected = ""
	}
	if err := export.Check(path, choice.kind, protected); err != nil {
		d.screen.Report(err)
		return
	}
	write := func() { d.write(path, content, protected) }
	if _, err := os.Stat(path); err == nil {
		Confirm(d.screen, path+" exists.", "overwrite it", write)
	} else {
		write()
	}
}

func (d *exportDialog) hasSchedule() bool { return d.search.Snapshot.Found || d.edits.HasPlan() }

func (d *exportDialog) content(choice exportChoice) export.Content {
	content := export.Content{Instance: d.schedule.Problem.Instance}
	if choice.kind == export.OfRun {
		content.Schedule, content.Figure = d.schedule, choice.figure
		if d.schedule.Problem == d.search.Snapshot.Problem {
			content.Run = d.search.Run()
			content.HandWork = d.edits.HandWork()
		}
	}
	return content
}

// write works in the background, and never replaces the protected file.
func (d *exportDialog) write(path string, content export.Content, protected string) {
	d.screen.Notice = workspace.Notice{Text: "Writing " + path + "…"}
	d.screen.Background(func() workspace.Callback {
		if err := export.Write(path, content, protected); err != nil {
			return func() { d.screen.Report(err) }
		}
		done := "Wrote " + path + "."
		if warning := content.Warning(path); warning != "" {
			done += " Warning: " + warning + "."
		}
		return func() {
			d.screen.Close(d)
			d.markSaved(path, content)
			d.screen.Notice = workspace.Notice{Text: done}
		}
	})
}

// markSaved counts as saved only what the file holds.
func (d *exportDialog) markSaved(path string, content export.Content) {
	switch {
	case content.Schedule == nil:
		d.edits.MarkInstanceSaved(content.Instance, path)
	case content.HoldsRun(path):
		d.edits.MarkRunSaved(content.Instance, content.HandWork, path)
	case !export.IsPicture(path) && !export.IsSolution(path):
		d.edits.MarkScheduleSaved(content.Schedule.Order())
	}
}
