package learn

import (
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/feature"
	"github.com/schedtui/schedtui/internal/rearrange"
	"github.com/schedtui/schedtui/ui/internal/dialog"
	"github.com/schedtui/schedtui/ui/internal/keys"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// Actions gives the tab's keys.
func (l *Tab) Actions() []workspace.Action {
	actions := []workspace.Action{
		workspace.OnPair(keys.UpDown, "lesson", "go to the next lesson", func(direction int) { l.open(l.at + direction) }),
		workspace.OnPair(keys.Ends, "", "", func(direction int) { l.open(direction * (len(l.pages) + otherPages)) }),
		workspace.OnPair(keys.Page, "", "scroll the text, and a graph's lists", l.scroll),
	}
	if p := l.page(); p != nil {
		actions = slices.Concat(actions, l.onceWorked(p, l.moveActions(p)...), l.lessonActions(p))
	}
	if l.isAt(problemPage) {
		const help = "run the method that solves this problem"
		actions = append(actions, workspace.On(keys.Enter, "solve it", help, l.solve))
	}
	return workspace.Group("Learn", actions...)
}

func (l *Tab) scroll(direction int) {
	const graphLines = 3
	l.pager.Page(direction)
	if p := l.page(); p != nil {
		p.graph.Scroll(direction * graphLines)
	}
}

// onceWorked is for the keys of the chart. They wait for the numbers, and on a narrow screen put the list aside.
func (l *Tab) onceWorked(p *page, actions ...workspace.Action) []workspace.Action {
	for i, action := range actions {
		actions[i] = action.Unless(p.worked == nil, "The solver is still at work.")
		actions[i].Do = func(pressed string) {
			l.list.stepAside()
			action.Do(pressed)
		}
	}
	return actions
}

// A nudge moves an operation by one place.
type nudge func(s *objective.Schedule, o objective.Operation, direction int) (*objective.Schedule, error)

func (l *Tab) moveActions(p *page) []workspace.Action {
	by := func(move nudge) func(int) {
		return func(direction int) {
			moved, err := move(p.yours(), p.operation(), direction)
			l.screen.Report(err)
			if moved != nil {
				p.add(moved)
				l.noticeSolved(p)
			}
		}
	}
	if !p.hasRoutes() {
		return []workspace.Action{
			workspace.OnPair(keys.LeftRight, "job", "choose a job", p.moveCursor),
			workspace.OnPair(keys.MoveJob, "move it", "move the job earlier or later; or drag it", by(moveJob)),
			workspace.OnPair(keys.MoveAcross, "", "", by(moveJob)),
		}
	}
	across := ""
	if p.hasChoiceOfMachines() {
		across = "machine"
	}
	return []workspace.Action{
		workspace.OnPair(keys.LeftRight, "choose", "go along the machine, and on to the next", p.moveCursor),
		workspace.OnPair(keys.MoveJob, "move it", "move it along its machine; or drag it", by(rearrange.AlongMachine)),
		workspace.OnPair(keys.MoveAcross, across, "move it to another machine", by(rearrange.ToNextMachine)),
		workspace.OnPair(keys.MoveInJob, "in job", "move it earlier or later within its job", by(rearrange.AlongJob)).
			Unless(!p.Instance.OpenRoutes, "A job's steps keep their order, except in an open shop."),
	}
}

func (l *Tab) lessonActions(p *page) []workspace.Action {
	const untouched = "You have moved nothing yet."
	zoom := "fill"
	if l.list.isHidden() {
		zoom = "list"
	}
	return slices.Concat(
		[]workspace.Action{
			workspace.On(keys.Enter, "watch", "watch the lesson's method at work in Explore", func() {
				dialog.ConfirmIfUnsaved(l.screen, l.edits, "go on without them", func() { l.watch(p) })
			}),
			workspace.On(keys.NewJobs, "new jobs", "deal new jobs", func() { l.dealNewJobs(p) }).
				Unless(!p.Puzzle, "Only a puzzle has other jobs to deal."),
		},
		l.onceWorked(p,
			workspace.On(keys.View, "what if", "show the next change to the instance", p.showNextWhatIf).
				Unless(p.worked != nil && len(p.worked.WhatIfs) < 2, "This lesson has no other what-if to show."),
			workspace.On(keys.Gap, "gap", "show your gap to the optimum", func() { p.revealed = true }).
				Unless(p.showsGap(), "The gap is on show, above the chart."),
			workspace.On(keys.Undo, "undo", "undo your last move", p.undo).Unless(len(p.moves) == 0, untouched),
			workspace.On(keys.Best, "answer", "show an answer, which earns no tick", p.showAnswer),
			workspace.On(keys.Reset, "", "start again", func() { p.moves = nil }).Unless(len(p.moves) == 0, untouched),
		),
		[]workspace.Action{
			workspace.On(keys.HandOut, "hand out", "show the commands that set this lesson and mark it", l.handOut),
			workspace.On(keys.Zoom, zoom, "fill the screen with the lesson, or show the list", l.list.toggle),
		},
	)
}

func (l *Tab) handOut() { l.open(len(l.pages) + teachersPage) }

// noticeSolved ticks a lesson whose task the person's last move has solved.
func (l *Tab) noticeSolved(p *page) {
	if !p.isSolved() {
		return
	}
	p.revealed = true
	l.screen.Say("✓ Solved. ↓ goes on to the next lesson.")
	if err := l.solved.Add(p.ID(), p.Title); err != nil {
		l.screen.Report(fmt.Errorf("solved, but the tick cannot be saved: %w", err))
	}
}

// Hint says how to work on the chart.
func (l *Tab) Hint() string {
	p := l.page()
	switch {
	case l.isAt(problemPage):
		return "This page follows the instance and objective: i and o change them."
	case p == nil:
		return "G, on any lesson, opens this page with that lesson's name filled in."
	case p.followsAnswer():
		return "The answer earns no tick: backspace starts again."
	}
	how := "←→ choose a job, and < > move it, or drag it."
	if p.hasChoiceOfMachines() {
		how = "←→ choose, < > move it, K J change its machine; or drag it."
	} else if p.hasRoutes() {
		how = "←→ choose an operation, and < > move it, or drag it."
	}
	method, _ := engine.FindMethod(p.Settings.Method)
	return fmt.Sprintf("%s Enter watches %s.", how, method.ID)
}

func (p *page) hasChoiceOfMachines() bool {
	const fixed = feature.JobShop | feature.OpenShop
	return p.hasRoutes() && feature.Of(p.Instance)&fixed == 0
}
