package learn

import (
	"context"
	"slices"

	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/gantt"
	"github.com/schedtui/schedtui/internal/lesson"
	"github.com/schedtui/schedtui/internal/rearrange"
	"github.com/schedtui/schedtui/ui/internal/board"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// A page is a lesson with the person's work on it.
type page struct {
	*lesson.Lesson
	seed    int            // of a puzzle's jobs
	asked   bool           // the engine, for the numbers
	worked  *lesson.Worked // nil until it has answered
	watched workspace.Lesson

	moves     []move
	job, step int  // of the operation under the cursor
	revealed  bool // a puzzle's gap to the optimum
	whatIf    int  // the first in view

	drag     drag
	jobs     *board.JobTable
	graph    board.GraphPane
	criteria pane.CriteriaPane
}

// A move is one change of the schedule, to undo.
type move struct {
	schedule  *objective.Schedule
	job, step int // of what was moved
	isAnswer  bool
}

func (p *page) work(screen *workspace.Screen) {
	p.asked = true
	screen.Background(func() workspace.Callback {
		worked, err := p.Work(context.Background())
		if err != nil {
			return func() { screen.Report(err) }
		}
		return func() { p.begin(&worked) }
	})
}

func (p *page) begin(worked *lesson.Worked) {
	p.worked = worked
	p.watched.Text, p.watched.Task = worked.Text, worked.Task
	p.jobs = board.NewJobTable(worked.Start)
	p.pointAt(p.stops()[0])
}

func (p *page) hasRoutes() bool { return p.Instance.Operations != nil }

func (p *page) showsGap() bool { return p.revealed || !p.Puzzle }

// after gives the schedule after so many of the moves.
func (p *page) after(moves int) *objective.Schedule {
	if moves == 0 {
		return p.worked.Start
	}
	return p.moves[moves-1].schedule
}

func (p *page) yours() *objective.Schedule { return p.after(len(p.moves)) }

// before gives the schedule before the last move, or nil.
func (p *page) before() *objective.Schedule {
	if len(p.moves) == 0 {
		return nil
	}
	return p.after(len(p.moves) - 1)
}

func (p *page) add(moved *objective.Schedule) {
	p.moves = append(p.moves, move{schedule: moved, job: p.job, step: p.step})
}

func (p *page) undo() { p.moves = p.moves[:len(p.moves)-1] }

func (p *page) showAnswer() {
	p.revealed = true
	if p.yours() != p.worked.Goal.Answer {
		p.moves = append(p.moves, move{schedule: p.worked.Goal.Answer, isAnswer: true})
	}
}

// followsAnswer reports whether the schedule is the answer that was asked for, or was made from it.
func (p *page) followsAnswer() bool {
	return slices.ContainsFunc(p.moves, func(m move) bool { return m.isAnswer })
}

func (p *page) isSolved() bool {
	return len(p.moves) > 0 && !p.followsAnswer() && p.worked.Goal.MetBy(p.yours())
}

func (p *page) showNextWhatIf() { p.whatIf = widget.Cycle(p.whatIf, 1, len(p.worked.WhatIfs)) }

// operation is the one under the cursor.
func (p *page) operation() objective.Operation { return stepOf(p.yours(), p.job, p.step) }

func stepOf(s *objective.Schedule, job, step int) objective.Operation {
	route := s.OfJob(job)
	return route.At(rearrange.Place(route, objective.Operation{Job: job, Step: step}))
}

func (p *page) pointAt(o objective.Operation) {
	p.job = o.Job
	if p.hasRoutes() { // otherwise the whole job moves
		p.step = o.Step
	}
}

// stops are where the cursor goes, as the eye reads them: each job in its order, or each operation lane by lane.
func (p *page) stops() []objective.Operation {
	if !p.hasRoutes() {
		return slices.Collect(p.yours().OnMachine(0).All())
	}
	var stops []objective.Operation
	chart := gantt.Chart{Schedule: p.yours()}
	for lane := range chart.Lanes() {
		stops = slices.AppendSeq(stops, chart.Operations(lane).All())
	}
	return stops
}

func (p *page) moveCursor(direction int) {
	stops := p.stops()
	p.pointAt(stops[widget.Cycle(slices.Index(stops, p.operation()), direction, len(stops))])
}

// moveJob gives no schedule for a job that is at that end already.
func moveJob(s *objective.Schedule, o objective.Operation, direction int) (*objective.Schedule, error) {
	from, _ := s.Position(o.Job)
	to := widget.Clamp(from+direction, len(s.Sequence))
	if to == from {
		return nil, nil
	}
	return rearrange.JobOrder(s.Problem, pane.Moved(s.Sequence, from, to))
}
