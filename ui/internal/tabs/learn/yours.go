package learn

import (
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/lesson"
	"github.com/schedtui/schedtui/internal/rearrange"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/theme"
)

// drawYours draws the chart that the person works on.
func (l *Tab) drawYours(f pane.Frame, p *page) {
	t, yours, title := f.Theme, p.yours(), "Yours"
	if p.followsAnswer() {
		title = "From the answer"
	}
	caption := withChanges(t, f.Values(title, yours), yours, p.before())
	inside := f.Open(title, append(caption, p.verdict(t)...)...).Inset(1, 0)
	chart := pane.Gantt{Schedule: yours, Thick: true, Until: p.horizon(), Cursor: new(p.operation())}
	chart.Folded = l.screen.Folds(p.Instance)
	_, inside = inside.SplitTop((inside.H - chart.Height(inside.H)) / 2)
	bars := chart.Draw(inside, t)
	f.Foot(append(p.delay(t), bars.Legend()...)...)
	l.attachDrag(p, bars)
}

// withChanges adds to each value how it differs from another schedule's, if there is one.
func withChanges(t *theme.Theme, values []pane.Phrase, s, from *objective.Schedule) []pane.Phrase {
	if from == nil {
		return values
	}
	for k, value := range s.Values() {
		values[k] = append(values[k], t.Text.Span(" "), pane.Change(t, value.Float()-from.Values()[k].Float()))
	}
	return values
}

// horizon is the time that all a lesson's charts show at least, so that a shorter schedule looks shorter.
func (p *page) horizon() float64 {
	horizon := max(p.worked.Start.Makespan(), p.yours().Makespan())
	for _, whatIf := range p.worked.WhatIfs {
		horizon = max(horizon, whatIf.Schedule.Makespan())
	}
	return horizon
}

// verdict says how the person's schedule stands to the goal.
func (p *page) verdict(t *theme.Theme) []pane.Phrase {
	goal := p.worked.Goal
	var phrases []pane.Phrase
	if lesson.HasKinds(p.Instance) {
		kind, _ := lesson.KindOf(p.yours())
		phrases = append(phrases, pane.Phrase{t.Mark.Span(kind.String())})
	}
	switch {
	case goal.Kind != lesson.SemiActive || !p.showsGap():
		return phrases
	case goal.Rival != nil && !goal.MetBy(p.yours()):
		return slices.Insert(phrases, 0, rivalPhrase(t, goal))
	}
	return slices.Insert(phrases, 0, p.gap(t))
}

func rivalPhrase(t *theme.Theme, goal lesson.Goal) pane.Phrase {
	verb := "to match: "
	if goal.Beat {
		verb = "to beat: "
	}
	return pane.Phrase{t.Warn.Span(verb + goal.Rival.Values()[0].String())}
}

// gap compares the person's schedule with the optimum, or the front.
func (p *page) gap(t *theme.Theme) pane.Phrase {
	optimum, isUnbeaten := p.worked.Optimum, p.worked.Goal.Unbeaten(p.yours())
	if p.Problem.Objective.Kind() == objective.Front {
		if isUnbeaten {
			return pane.Phrase{t.Good.Strong().Span("✓ on the front")}
		}
		return pane.Phrase{t.Warn.Span("another beats it")}
	}
	name := "optimum"
	if optimum.Status != engine.Optimal {
		name = "best found"
	}
	if isUnbeaten {
		return pane.Phrase{t.Good.Strong().Span("✓ the " + name)}
	}
	best, yours := optimum.Solutions[0].Values, p.yours().Values()
	k := 0
	for k < len(best)-1 && best[k] == yours[k] { // of priorities, the first that falls short
		k++
	}
	gap := yours[k].Float() - best[k].Float()
	return pane.Phrase{t.Muted.Span(name + " " + best[k].String()), t.Warn.Span(", gap " + words.Exact(gap))}
}

// delay names what keeps the schedule from the kind that the task asks for.
func (p *page) delay(t *theme.Theme) []pane.Phrase {
	if goal := p.worked.Goal; goal.Kind == lesson.SemiActive || goal.MetBy(p.yours()) {
		return nil
	}
	_, delay := lesson.KindOf(p.yours())
	in, o := p.Instance, delay.Operation
	text := fmt.Sprintf("%s could start on %s at %s", in.Jobs[o.Job], in.Machines[o.Machine], words.Exact(delay.From))
	return []pane.Phrase{{t.Warn.Span(text)}}
}

// drawMoves lists the last of them, each with what it gained.
func (l *Tab) drawMoves(f pane.Frame, p *page) {
	t := f.Theme
	c := f.Open("Your moves").Inset(1, 0)
	first := max(0, len(p.moves)+1-c.H)
	for count := first; count <= len(p.moves); count++ {
		s, what := p.after(count), "at the start"
		var values []pane.Phrase
		for _, value := range s.Values() {
			values = append(values, pane.Phrase{t.Text.Strong().Span(value.String())})
		}
		if count > 0 {
			what = fmt.Sprint(count, ". ", p.describe(p.moves[count-1]))
			values = withChanges(t, values, s, p.after(count-1))
		}
		row := c.Row(count - first)
		room := row.TextRight(0, pane.Join(t, row.W, values...)...)
		row.Sub(0, 0, room, 1).Text(0, 0, t.Muted.Span(what))
	}
	f.Links(pane.Link{Key: "G", Text: "hand out", Note: "with schedtui exercise and mark", Do: l.handOut})
}

func (p *page) describe(m move) string {
	if m.isAnswer {
		return "the answer"
	}
	o := stepOf(m.schedule, m.job, m.step)
	text := fmt.Sprint(p.Instance.Jobs[o.Job], " to place ", rearrange.Place(m.schedule.OnMachine(o.Machine), o)+1)
	if p.hasRoutes() {
		text += " on " + p.Instance.Machines[o.Machine]
	}
	return text
}
