package dialog

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// The readingDialog shows how a file was read, and lets the person answer questions and change roles.
type readingDialog struct {
	w       *workspace.Workspace
	form    widget.Form
	source  workspace.Source
	in      *instances.Instance
	err     error
	reading instances.Reading
	asked   []string // the flags that the reader has asked about, or guessed at
	reads   int      // started; an older one's result is dropped
	busy    bool
}

var roleNames = map[string]string{
	"skip": "ignore", "job": "job name", "p": "time", "r": "release date", "d": "due date", "w": "weight", "step": "step number", "machine": "machine name",
}

func review(w *workspace.Workspace, source workspace.Source, in *instances.Instance, err error) {
	d := &readingDialog{w: w, source: source, asked: []string{"jobs-in"}}
	d.take(in, err)
	w.Open(d)
}

func (d *readingDialog) take(in *instances.Instance, err error) {
	d.in, d.err, d.busy = in, err, false
	if question, asks := errors.AsType[*instances.Ambiguity](err); asks {
		if question.Reading != nil {
			d.reading = *question.Reading
		}
		if question.Flag != "columns" && !slices.Contains(d.asked, question.Flag) {
			d.asked = append(d.asked, question.Flag)
		}
		if d.form.At = slices.Index(d.asked, question.Flag); d.form.At < 0 {
			d.form.At = len(d.asked)
		}
	} else if err == nil && in.Reading != nil {
		d.reading = *in.Reading
	}
	if err == nil && !slices.Contains(d.asked, "encoding") && strings.Contains(strings.Join(in.Notes, ""), "--encoding") {
		d.asked = append(d.asked, "encoding")
	}
}

func (d *readingDialog) reread() {
	d.reads++
	d.busy = true
	source, read := d.source, d.reads
	d.w.Background(func() workspace.Then {
		in, err := source.Open()
		return func() {
			if read == d.reads {
				d.take(in, err)
			}
		}
	})
}

func (d *readingDialog) Title() string    { return "How " + d.source.Title() + " is read" }
func (d *readingDialog) Size() (int, int) { return 88, 7 + len(d.asked) + len(d.reading.Columns) }
func (d *readingDialog) Update(tea.Msg)   {}

func (d *readingDialog) fields() (fields []widget.Field) {
	options := d.source.Options.List()
	for _, flag := range d.asked {
		option := options[slices.IndexFunc(options, func(o instances.Option) bool { return o.Flag == flag })]
		set := func(value string) {
			if *option.Value = value; flag == "jobs-in" {
				d.source.Options.Columns, d.reading.Columns = "", nil
			}
			d.reread()
		}
		value, help := *option.Value, strings.ReplaceAll(option.Help, "`", "")
		if flag == "jobs-in" && value == "" && (d.err == nil || d.reading.Columns != nil) {
			value = d.reading.JobsIn
		}
		field := widget.Choice(strings.ReplaceAll(flag, "-", " "), help, option.Choices, cmp.Or(value, "?"), set)
		if option.Choices == nil {
			field.Adjust = func(int) {
				Prompt(d.w, flag, words.Sentence(help), value, func(text string) error {
					set(strings.TrimSpace(text))
					return nil
				})
			}
		}
		fields = append(fields, field)
	}
	var names []string
	for _, role := range instances.Roles() {
		names = append(names, cmp.Or(roleNames[role], role))
	}
	for i, column := range d.reading.Columns {
		label := []rune(cmp.Or(column.Header, fmt.Sprint("column ", i+1)))
		fields = append(fields, widget.Choice(string(label[:min(len(label), 20)]), strings.Join(column.Sample, "   "), names, cmp.Or(roleNames[column.Role], column.Role), func(name string) {
			d.reading.Columns[i].Role = instances.Roles()[slices.Index(names, name)]
			d.fixRoles()
		}))
	}
	return fields
}

// fixRoles makes the roles on show the ones to read with.
func (d *readingDialog) fixRoles() {
	var roles []string
	for _, column := range d.reading.Columns {
		roles = append(roles, cmp.Or(column.Role, "skip"))
	}
	d.source.Options.Columns, d.source.Options.JobsIn = strings.Join(roles, ","), d.reading.JobsIn
	d.reread()
}

func (d *readingDialog) Draw(c canvas.Canvas) {
	t, fields := d.w.Theme, d.fields()
	top, form := c.SplitTop(6)
	top, _ = top.SplitBottom(1)
	if d.err != nil {
		top.Paragraph(0, t.Warn.Span(words.Sentence(d.err.Error())))
	} else {
		top.Text(0, 0, t.Good.Strong().Span(words.Size(len(d.in.Jobs), len(d.in.Machines))))
		top.Paragraph(1, t.Text.Span(words.Sentence(strings.Join(d.in.Notes, "; "))))
	}
	left, right := form.SplitLeft(42)
	d.form.Draw(left, t, fields, true)
	for y := range min(right.H, len(fields)-d.form.Top()) {
		right.Text(2, y, t.Faint.Span(fields[d.form.Top()+y].Help))
	}
}

func (d *readingDialog) Actions() []workspace.Action {
	fields := d.fields()
	accept := workspace.On("enter", "use it", "", func() { use(d.w, d.source, d.in) })
	if question, asks := errors.AsType[*instances.Ambiguity](d.err); asks && question.Flag == "columns" {
		accept = workspace.On("enter", "these roles are right", "", d.fixRoles)
	} else if asks {
		accept = workspace.On("enter", "answer", "", func() { d.form.Chosen(fields).Adjust(1) })
	} else {
		accept = accept.Unless(d.err != nil, "It cannot be read this way: change a role, or mend the file.")
	}
	return append(d.form.Actions(fields), accept.Unless(d.busy, "Still reading."), workspace.On("q", "", "", func() { Guard(d.w, "quit all the same", d.w.Quit) }))
}
