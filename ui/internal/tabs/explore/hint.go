package explore

import (
	"strings"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/figure"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui/internal/pane"
)

// Hint says why a run ended and what to try next, and until then explains what has focus.
func (e *Tab) Hint() string {
	s := e.search.Snapshot
	if e.search.OnBoard() {
		return e.board.Hint()
	}
	if e.past != nil {
		return "Looking back: { and } move, c goes on from this schedule, esc goes back."
	}
	if hint := e.flipHint(); hint != "" && s.Err == nil {
		return hint
	}
	if s.State == engine.Done && e.form.At == e.cursorAtEnd {
		if e.diagnosis != "" && s.Err == nil && s.Status != engine.Optimal {
			return "▸ " + e.diagnosis + " r runs it again."
		}
		return ending(s)
	}
	if field := e.form.Chosen(e.fields()); field.Dormant && e.focus == setupPane {
		return field.Help
	}
	if s.Hint != "" {
		return "▸ " + s.Hint
	}
	switch e.focus {
	case schedulePane:
		return "A lane for each machine, or by L for each job. A job keeps its colour; z fills the screen."
	case convergencePane:
		if e.curve.Sum == len(s.LowerBounds) {
			return figure.HypervolumeMeaning
		}
		return "The line is the best value so far; the dots are where the search stood."
	case frontPane:
		if e.search.HasFront() {
			return "No schedule found so far beats one of these in every objective."
		}
		return "Where the search has been, against a criterion that it is not minimising."
	case insidePane:
		if e.showsPicture() {
			return pane.PictureHelp(s)
		}
		return s.Method.About
	case gaugePane:
		return s.Method.About
	}
	return e.settingHelp()
}

func (e *Tab) settingHelp() string { return e.form.Chosen(e.fields()).Help }

func ending(s *engine.Snapshot) string {
	switch {
	case s.Err != nil && !s.Found:
		return "The program failed, and gave no schedule. r runs it again; m changes its command."
	case s.Err != nil && s.Method.External:
		return "The program failed, and its best schedule is kept. r runs it again; m changes its command."
	case s.Err != nil:
		return words.Sentence(s.Err.Error()) + " The best schedule is kept."
	case len(s.Problem.Instance.Warnings) > 0: // they outweigh even a proof
		return "Warning: " + strings.Join(s.Problem.Instance.Warnings, "; ") + "."
	case s.Status == engine.Optimal && s.Problem.Objective.Kind() == objective.Front:
		return "Proved: this front is complete. Try another objective (o) or instance (i)."
	case s.Status == engine.Optimal && s.Budget == (engine.Budget{}) && len(s.Notes) > 0:
		return words.Sentence(s.Notes[0]) + " Try another objective (o)."
	case s.Status == engine.Optimal:
		return "Proved optimal: nothing better exists. Try another objective (o) or instance (i)."
	case s.Stopped == engine.StopFinished:
		return "The method has finished: . shows its steps. c goes on from here with a search; m tries another."
	case s.Stopped == engine.StopAfter || s.Stopped == engine.StopCancelled:
		return "Stopped early, as asked. r runs it to the end."
	case stillImproving(s):
		return "The budget ran out while it was still improving. Raise the budget, or r runs again."
	}
	return "Budget spent. Adjust and r restart, n new seed, or c go on from the best."
}

func stillImproving(s *engine.Snapshot) bool {
	last := s.History[len(s.History)-1]
	for _, sample := range s.History {
		inLastTenth := 10*sample.Evaluations >= 9*last.Evaluations
		if inLastTenth && sample.Best != nil {
			return sample.Best[0] > last.Best[0]
		}
	}
	return false
}
