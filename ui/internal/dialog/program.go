package dialog

import (
	"errors"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/keys"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// askCommand has a program's command typed, and closes the dialogs under it once that is accepted.
// What it offers was typed before, or given on the command line.
func askCommand(screen *workspace.Screen, offered string, accept func(command string) error) {
	const help = `The command that runs your program, with no shell. It reads the problem as one line of JSON, ` +
		`and prints a line such as {"sequence": ["B", "A"]} for each schedule.`
	input := widget.NewInput(offered, "python3 mine.py")
	screen.Open(&prompt{screen: screen, title: "Your own program", help: help, input: input,
		accept: func(text string) error {
			command := strings.TrimSpace(text)
			if command == "" {
				return errors.New("give the command, such as python3 mine.py")
			}
			err := accept(command)
			if err == nil {
				screen.CloseAll()
			}
			return err
		},
	})
}

type failure struct {
	screen *workspace.Screen
	search *workspace.Search
	edits  *workspace.Edits
	text   string
}

// ProgramFailure shows why a program's run failed, which takes more lines than a notice has.
func ProgramFailure(screen *workspace.Screen, search *workspace.Search, edits *workspace.Edits, err error) {
	screen.Open(&failure{screen: screen, search: search, edits: edits, text: FailureText(err.Error())})
}

// FailureText makes a sentence of a failure's first line, and leaves the program's own words under it as they are.
func FailureText(failure string) string {
	summary, _, _ := strings.Cut(failure, "\n")
	return words.Sentence(summary) + strings.TrimPrefix(failure, summary)
}

func (d *failure) Title() string        { return "The program failed" }
func (d *failure) Draw(c canvas.Canvas) { c.Paragraph(0, d.screen.Theme.Text.Span(d.text)) }
func (d *failure) Update()              {}
func (d *failure) Type(tea.KeyMsg)      {}

// Size has rows enough for a screen of 80 columns.
func (d *failure) Size() (int, int) {
	const width = 74
	return width, len(canvas.Wrap(d.text, width))
}

func (d *failure) Actions() []workspace.Action {
	return []workspace.Action{
		workspace.On(keys.Again, "run it again", "", func() {
			d.screen.CloseOrReport(d, d.search.Restart(func(*engine.Settings) {}))
		}),
		workspace.On(keys.Enter, "", "", func() { d.screen.Close(d) }),
		workspace.On(keys.Quit, "", "", func() { Quit(d.screen, d.edits) }),
	}
}
