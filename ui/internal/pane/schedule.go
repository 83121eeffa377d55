package pane

import (
	"fmt"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/gantt"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/theme"
)

// Schedule draws a Gantt chart of the run, with its values above and the last step below.
func Schedule(f Frame, s *engine.Snapshot, which string, g Gantt) GanttArea {
	area := ScheduleWithLegend(f, s, which, g)
	if text := s.LastStep.Text; text != "" {
		f.Foot(append([]Phrase{{f.Theme.Second.Span(shortenedStep(text, f.W-6))}}, area.prefixLegend()...)...)
	}
	return area
}

// ScheduleWithLegend is Schedule, for where the step has a place of its own.
func ScheduleWithLegend(f Frame, s *engine.Snapshot, which string, g Gantt) GanttArea {
	t := f.Theme
	title := f.ScheduleTitle(which, g.Schedule)
	caption := f.Values(title, g.Schedule)
	switch {
	case len(g.Schedule.Sequence) == 0:
		caption = []Phrase{{t.Muted.Span(placedText(g.Schedule))}}
	case !g.Schedule.Complete():
		caption = append(caption, Phrase{t.Muted.Span(placedText(g.Schedule))})
	case g.Schedule == s.Best && s.Found:
		caption = append(caption, quality(t, s)...)
	}
	if !g.Schedule.Complete() && phrasesWidth(caption) > f.captionRoom(title) { // how much is placed matters more
		title = strings.ToUpper(which[:1]) + which[1:]
	}
	area := g.Draw(f.Open(title, caption...).Inset(1, 0), t)
	f.Foot(area.Legend()...)
	return area
}

// placedText counts a partial schedule's jobs or, in a shop with routes, its operations.
func placedText(s *objective.Schedule) string {
	in := s.Problem.Instance
	if in.Operations == nil {
		return fmt.Sprintf("%d of %d placed", len(s.Sequence), len(in.Jobs))
	}
	placed, all := 0, 0
	for job, route := range in.Operations {
		placed += s.OfJob(job).Len()
		all += len(route)
	}
	return fmt.Sprintf("%d of %d operations", placed, all)
}

// shortenedStep gives up a step's figures, the last first, and keeps what was tried and how it ended.
func shortenedStep(text string, width int) string {
	const separator = " · "
	if canvas.Width(text) > width {
		text = strings.NewReplacer("Δ ", "Δ", "from place ", "").Replace(text)
	}
	parts := strings.Split(text, separator)
	for len(parts) > 2 && canvas.Width(strings.Join(parts, separator)) > width {
		parts = slices.Delete(parts, len(parts)-2, len(parts)-1)
	}
	return strings.Join(parts, separator)
}

// quality says how far the best schedule may be from the optimum.
func quality(t *theme.Theme, s *engine.Snapshot) (phrases []Phrase) {
	if s.Problem.Objective.Kind() == objective.Front {
		return nil
	}
	if s.Status == engine.Optimal {
		return []Phrase{{t.Good.Strong().Span("optimal")}}
	}
	value := s.Best.Values()[0].Float()
	against := func(label string, reference objective.Value) Phrase {
		phrase := Phrase{t.Muted.Span(label + " " + reference.String())}
		if base := reference.Float(); base > 0 && value < 2*base {
			phrase = append(phrase, t.Text.Span(fmt.Sprintf(" %+.1f%%", 100*(value/base-1))))
		}
		return phrase
	}
	if s.BestKnown != nil {
		phrases = append(phrases, against("best known", *s.BestKnown))
	}
	return append(phrases, against("bound", s.LowerBounds[0]))
}

// Legend explains the chart's marks.
func (a GanttArea) Legend() (phrases []Phrase) {
	t := a.theme
	phrases = a.prefixLegend()
	if a.lanesInView() < a.Lanes() {
		phrases = append(phrases, Phrase{t.Muted.Span(fmt.Sprint(a.lanesInView(), " of ", a.Lanes(), " lanes"))})
	}
	phrases = slices.Concat(phrases, a.badgeLegend(), a.pauseLegend(), a.timeLegend())
	if a.traced != gantt.Idle {
		number := canvas.Style{FG: t.Ink, BG: t.Job(a.traced), Bold: true}.Span(numberWithin(1, 3))
		phrases = append(phrases, Key(t, number, "the job's route"))
	}
	late := words.Count(int(a.Schedule.Criterion("sumU").Float()), "late job")
	if a.crowded {
		a.emphasis = nil // the key is in full colour
		r, style := a.summaryGlyph(&gantt.Cell{Busy: gantt.Eighths})
		phrases = append(phrases, Key(t, style.Span(string(r)), "busy"))
	}
	switch {
	case a.Schedule.Problem.Instance.Due == nil:
	case a.hidesDates:
		phrases = append(phrases, Phrase{t.Muted.Span(late)})
	case a.ByJob:
		phrases = append(phrases, Phrase{t.Muted.Span("◆ due")}, Key(t, t.Bad.Span("─"), late))
	case a.datesCrowded():
		phrases = append(phrases, Key(t, t.Bad.Span("━"), late))
	default:
		phrases = append(phrases, Phrase{t.Muted.Span("▲ due")}, Key(t, t.Bad.Span("━"), late))
	}
	if a.Schedule.Problem.Instance.Release != nil && !a.hidesDates {
		phrases = append(phrases, Phrase{t.Muted.Span("▷ release")})
	}
	if a.crowded {
		phrases = append(phrases, Phrase{t.Faint.Span("too many jobs to draw each")})
	}
	return phrases
}
