package board

import (
	"cmp"
	"fmt"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/internal/figure"
	"github.com/schedtui/schedtui/internal/working"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// A diagram draws the tree or the graph of a working. The step's tables get a pane of their own beside it.
type diagram interface {
	// Update takes the step on show. It is called before each frame.
	Update(w working.Working, s *engine.Snapshot)
	// Draw opens the frame, and fills it.
	Draw(f pane.Frame)
	// Actions are its keys while it has the focus: arrows, page keys, enter.
	Actions() []workspace.Action
}

// diagram chooses what draws the step's working. It is nil where there are only tables, or nothing.
func (b *Board) diagram() diagram {
	switch {
	case b.graph.isOnShow():
		return &b.graph
	case b.working.Tree != nil:
		return &b.tree
	}
	return nil
}

// workingKinds are those that a run has shown. Each keeps its pane through a step that has none.
type workingKinds struct{ diagram, tree, picture, tables bool }

func (b *Board) updateWorking() {
	b.graph.follow(b.working, b.gantt.schedule)
	if d := b.diagram(); d != nil {
		d.Update(b.working, b.snapshot)
		b.seen.diagram = true
	}
	b.seen.picture = b.seen.picture || b.snapshot.Parts == nil && pane.HasPicture(b.snapshot)
	b.seen.tree = b.seen.tree || b.working.Tree != nil
	b.seen.tables = b.seen.tables || b.working.Tables != nil
}

func (b *Board) drawWorking(f pane.Frame) {
	d := b.diagram()
	switch {
	case d != nil:
		d.Draw(f)
	case b.working.Tables != nil && !b.hasPane(tablesPane):
		b.drawTables(f)
	case b.showsPicture():
		b.drawPicture(f)
	default:
		b.drawSentence(f)
	}
}

func (b *Board) drawTables(f pane.Frame) {
	if b.working.Tables == nil {
		f.Open("Working").Inset(1, 0).Paragraph(0, f.Theme.Muted.Span("This step has no table."))
		return
	}
	b.tables.draw(f, b.working.Tables, b.snapshot.Problem.Instance.Jobs)
}

func (b *Board) workingActions() []workspace.Action {
	if d := b.diagram(); d != nil {
		return d.Actions()
	}
	return b.tables.actions()
}

// showsPicture is for a method that has one or writes no working, and for steps that go by too fast to have one.
func (b *Board) showsPicture() bool {
	if b.snapshot.Iterations == 0 {
		return false
	}
	return b.step.Number == 0 || b.seen.picture || b.seen == workingKinds{}
}

// drawPicture shows the method's own picture or state or, if it has neither, its curve.
func (b *Board) drawPicture(f pane.Frame) {
	s := cmp.Or(b.search.Steps.Pictured, b.search.Snapshot)
	switch {
	case pane.HasPicture(s):
		pane.Picture(f, s)
	case s.Inside.Title != "" && len(s.Inside.Rows) > 0:
		pane.Inside(f, s)
	case s.Found:
		pane.Convergence(f, s, figure.Rivals{}, figure.Curve{Sum: figure.UsualCurve(s), Slow: b.search.Slow()})
	default:
		b.drawSentence(f)
		return
	}
	if s.Iterations != b.snapshot.Iterations && b.search.Steps.NoPicture {
		text := fmt.Sprint("as at step ", s.Iterations, ", since this run cannot be repeated")
		f.Foot(pane.Phrase{f.Theme.Warn.Span(text)})
	}
}

// drawSentence says what the method does, before its first step, and what a step did that has no working.
func (b *Board) drawSentence(f pane.Frame) {
	t, method := f.Theme, b.snapshot.Method
	c := f.Open(method.Name).Inset(1, 0)
	paragraphs := []canvas.Span{t.Text.Span(method.About)}
	switch {
	case b.step.Text != "":
		paragraphs = []canvas.Span{t.Text.Strong().Span(b.step.Text), t.Muted.Span(method.About)}
	case b.snapshot.Iterations == 0 && !b.isOver():
		paragraphs = append(paragraphs, t.Accent.Span("Press . for the first step. Its working will stand here."))
	}
	y := 0
	for _, paragraph := range append(paragraphs, t.Muted.Span(method.Source)) {
		y = c.Paragraph(y, paragraph) + 1
	}
}
