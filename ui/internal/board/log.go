package board

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/internal/plain"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/theme"
	"github.com/schedtui/schedtui/ui/internal/widget"
)

// A stepLog lists the steps so far, and scrolls only as far as it must to keep the one on show in view.
type stepLog struct {
	top int64 // the number of the first step in view, as last shown
}

// A logLine is a piece of a step, or of a remark between steps.
type logLine struct {
	canvas.Span
	step    int64 // zero for a remark
	isFirst bool
}

func (l *stepLog) draw(f pane.Frame, b *Board) {
	t, search := f.Theme, b.search
	c := f.Open("Steps", pane.Phrase{t.Muted.Span(b.snapshot.Method.Name)})
	if s := b.snapshot; s.Found && !b.isOver() && len(s.Best.Values()) == 1 {
		f.Foot(pane.Labelled(t, "best so far", s.Best.Values()[0].String()))
	}
	c.OnMouse(func(m canvas.Mouse) { b.moveInLog(m.Scroll()) })
	digits := len(strconv.FormatInt(search.Snapshot.Iterations, 10))
	indent := 1 + max(digits, 2) + 1
	lines := l.linesInView(logWriter{Board: b, theme: t, width: c.W - indent - 1, remarkWidth: c.W - 2}, c.H)
	for y, line := range lines {
		row := c.Row(y)
		if line.step == 0 {
			row.Text(1, 0, line.Span)
			continue
		}
		row.Text(indent, 0, line.Span)
		row.OnClick(func() { search.ShowStep(line.step) })
		if line.isFirst {
			row.Sub(0, 0, indent-1, 1).TextRight(0, t.Accent.Span(strconv.FormatInt(line.step, 10)))
		}
		switch {
		case line.step == b.step.Number && line.isFirst:
			widget.MarkRow(row, t)
		case line.step == b.step.Number:
			t.Select(row)
		}
	}
	for _, line := range lines {
		if line.step > 0 {
			c.OnShown(func() { l.top = line.step })
			break
		}
	}
}

// linesInView wraps only the steps around the one on show.
func (l *stepLog) linesInView(w logWriter, room int) (lines []logLine) {
	steps := &w.search.Steps
	shown, _ := steps.Find(w.step.Number)
	if w.step.Number == 0 && steps.Past == nil {
		shown = len(steps.Log)
	}
	lines = w.entry(shown)
	next := shown + 1
	if steps.Past == nil && shown < len(steps.Log) { // the end of the run belongs to its last step
		lines = append(lines, w.entry(len(steps.Log))...)
		next = len(steps.Log) + 1
	}
	if own := len(w.remarkBefore(shown)); len(lines) > room && shown < len(steps.Log) {
		lines = lines[own:]
		if w.isOver() {
			lines = lines[max(0, min(len(lines)-room, len(w.entry(shown))-own)):]
		}
	}
	earlier := shown - 1
	addEarlier := func(until int64) {
		for ; earlier >= 0 && len(lines) < room && steps.Log[earlier].Number >= until; earlier-- {
			lines = append(w.entry(earlier), lines...)
			lines = lines[max(0, len(lines)-room):]
		}
	}
	addEarlier(l.top)
	for ; next <= len(steps.Log) && len(lines) < room; next++ {
		lines = append(lines, w.entry(next)...)
	}
	addEarlier(0)
	return lines[:min(len(lines), room)]
}

// A logWriter puts the log into lines.
type logWriter struct {
	*Board
	theme              *theme.Theme
	width, remarkWidth int
}

// entry is a step of the log, after any remark on those before it. One past the last step is the log's end.
func (w logWriter) entry(index int) []logLine {
	log := w.search.Steps.Log
	lines := w.remarkBefore(index)
	if index == len(log) {
		return append(lines, w.ending()...)
	}
	step, style := log[index], w.theme.Text
	if w.search.Steps.Past != nil && step.Number > w.step.Number {
		style = w.theme.Faint
	}
	for i, text := range canvas.Wrap(step.Text, w.width) {
		lines = append(lines, logLine{Span: style.Span(text), step: step.Number, isFirst: i == 0})
	}
	return lines
}

func (w logWriter) remark(style canvas.Style, text string) (lines []logLine) {
	for _, line := range canvas.Wrap(text, w.remarkWidth) {
		lines = append(lines, logLine{Span: style.Span(line)})
	}
	return lines
}

// remarkBefore tells of the steps that the log lacks before one of its own, or after the last.
func (w logWriter) remarkBefore(index int) []logLine {
	steps := &w.search.Steps
	before, after := int64(0), w.search.Snapshot.Iterations+1
	if index > 0 {
		before = steps.Log[index-1].Number
	}
	if index < len(steps.Log) {
		after = steps.Log[index].Number
	} else if _, isRecent := w.search.LatestStep(); isRecent {
		return nil
	}
	if !steps.Skipped(before, after) {
		return nil
	}
	text := "… " + words.Count(after-before-1, "step") + " not shown"
	if steps.NoReplay != "" {
		text += ". " + steps.NoReplay
	} else if w.search.Snapshot.State == engine.Running && index == len(steps.Log) && !w.search.Paused() {
		text += ", as they go by too fast. Space pauses."
	}
	return w.remark(w.theme.Muted, text)
}

// ending is the run's conclusion or, before the first step, how to begin.
func (w logWriter) ending() []logLine {
	t, s := w.theme, w.search.Snapshot
	switch {
	case s.State != engine.Done && s.Iterations == 0:
		return w.remark(t.Muted, "None yet. Each will be listed here: . takes a step, and ; goes back.")
	case s.State != engine.Done && len(w.search.Steps.Log) == 0 && s.Iterations > 1:
		return w.remark(t.Muted, "No step has explained itself so far.")
	case s.State != engine.Done:
		return nil
	case !w.isOver():
		return w.remark(t.Faint, "■ The end")
	case s.Err != nil:
		return w.remark(t.Bad, "■ "+words.Sentence(s.Err.Error()))
	case !s.Found:
		return w.remark(t.Bad, "■ The run ended with no schedule.")
	}
	style := t.Text.Strong()
	if s.Status == engine.Optimal {
		style = t.Good.Strong()
	}
	lines := w.remark(style, "■ "+w.outcome())
	for _, note := range s.Notes {
		lines = append(lines, w.remark(t.Text, words.Sentence(note))...)
	}
	return lines
}

func (w logWriter) outcome() string {
	s := w.search.Snapshot
	var values []string
	for k, value := range s.Best.Values() {
		values = append(values, plain.Name(s.Axes[k])+" "+value.String())
	}
	found := strings.Join(values, ", ")
	if w.search.HasFront() {
		found = "a front of " + words.Count(len(s.Front), "schedule")
	}
	switch {
	case s.Status == engine.Optimal:
		return fmt.Sprintf("Optimal: %s.", found)
	case s.Stopped == engine.StopFinished:
		return fmt.Sprintf("Finished: %s, not proved optimal.", found)
	case s.Stopped == engine.StopAfter || s.Stopped == engine.StopCancelled:
		return fmt.Sprintf("Stopped early: %s.", found)
	}
	return fmt.Sprintf("Budget spent: %s.", found)
}
