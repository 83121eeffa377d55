package workspace

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"

	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui/internal/settings"
	"github.com/schedtui/schedtui/ui/internal/theme"
)

// A Screen is what is on show, and the way to the program that shows it.
type Screen struct {
	Theme       *theme.Theme
	Terminal    theme.Terminal // as detected, before the person's preferences
	Preferences *settings.Settings
	Tab         TabID
	JobLanes    bool // the Gantt charts of the run have a lane for each job
	Notice      Notice
	Dialogs     []Dialog        // the last has the keys
	KeyTable    func() []Action // the actions of the moment; the shell sets it

	pending []tea.Cmd
	folds   *bool // nil until the person has chosen
}

// NewScreen returns the screen of a terminal.
func NewScreen(terminal theme.Terminal, preferences *settings.Settings) *Screen {
	// Components draw in full colour, and the canvas reduces that to what the terminal has.
	lipgloss.SetColorProfile(termenv.TrueColor)
	lipgloss.SetHasDarkBackground(true)

	s := &Screen{Preferences: preferences}
	s.SetTerminal(terminal)
	return s
}

// SetTerminal makes the theme, of what is known of the terminal and what the person prefers.
func (s *Screen) SetTerminal(terminal theme.Terminal) {
	s.Terminal = terminal
	if s.Preferences.Theme != settings.AutoTheme {
		terminal.Light = s.Preferences.Theme == settings.LightTheme
	}
	terminal.Safe = s.Preferences.Palette == settings.ColourBlindPalette
	s.Theme = theme.New(terminal)
}

// A Notice is a message in the status line. It stays until the next key.
type Notice struct {
	Text string
	Bad  bool
}

// Say shows a message, as a sentence.
func (s *Screen) Say(text string) { s.Notice = Notice{Text: words.Sentence(text)} }

// withoutFlags gives the screen's remedy where an error names a flag.
var withoutFlags = strings.NewReplacer(
	"leave out --idle", "switch idle time off in Setup",
	"give it with --program, as in --program 'python3 mine.py'", "choose program with m, and type it",
)

// Report shows an error, if there is one.
func (s *Screen) Report(err error) {
	if err != nil {
		s.Notice = Notice{Text: words.Sentence(withoutFlags.Replace(err.Error())), Bad: true}
	}
}

// Open shows a dialog, above any other.
func (s *Screen) Open(d Dialog) { s.Dialogs = append(s.Dialogs, d) }

// TopDialog is the dialog that has the keys, or nil.
func (s *Screen) TopDialog() Dialog {
	if len(s.Dialogs) == 0 {
		return nil
	}
	return s.Dialogs[len(s.Dialogs)-1]
}

// Close closes a dialog, and those above it.
func (s *Screen) Close(d Dialog) {
	if i := slices.Index(s.Dialogs, d); i >= 0 {
		s.Dialogs = slices.Delete(s.Dialogs, i, len(s.Dialogs))
	}
}

// CloseAll closes every dialog, but for one that awaits an answer whatever is opened meanwhile.
func (s *Screen) CloseAll() {
	s.Dialogs = slices.DeleteFunc(s.Dialogs, func(d Dialog) bool {
		_, stays := d.(interface{ AwaitsAnswer() })
		return !stays
	})
}

// CloseOrReport closes a dialog whose work is done, and otherwise shows the error and keeps what was typed.
func (s *Screen) CloseOrReport(d Dialog, err error) {
	if err != nil {
		s.Report(err)
		return
	}
	s.Close(d)
}

// GoToOrReport goes to the tab that shows some work, unless that failed.
func (s *Screen) GoToOrReport(tab TabID, err error) {
	if err != nil {
		s.Report(err)
		return
	}
	s.Tab = tab
}

// Press runs the first action of the key table that has the key. It reports whether there was one.
func (s *Screen) Press(name string) bool {
	for _, action := range s.KeyTable() {
		if key.Matches(keyName(name), action.Binding) {
			s.Perform(action, name)
			return true
		}
	}
	return false
}

type keyName string

func (k keyName) String() string { return string(k) }

// Perform runs an action as if for one of its keys, or says why it cannot.
func (s *Screen) Perform(action Action, pressed string) {
	if action.WhyNot != "" {
		s.Notice = Notice{Text: action.WhyNot, Bad: true}
		return
	}
	action.Do(pressed)
}

// Do has the program run a command.
func (s *Screen) Do(cmd tea.Cmd) { s.pending = append(s.pending, cmd) }

// TakeCommands hands over what Do has collected.
func (s *Screen) TakeCommands() tea.Cmd {
	cmds := s.pending
	s.pending = nil
	return tea.Batch(cmds...)
}

// Quit ends the program.
func (s *Screen) Quit() { s.Do(tea.Quit) }

// A Callback is a message that the program calls on its own goroutine.
type Callback func()

// Background does slow work off the screen's goroutine, and then calls what the work returns.
func (s *Screen) Background(work func() Callback) {
	s.Do(func() (callback tea.Msg) {
		defer func() {
			if cause := recover(); cause != nil { // bubbletea would end the program; the shell shows it and goes on
				callback = Callback(func() { panic(cause) })
			}
		}()
		return work()
	})
}
