// Package learn is the tab of lessons.
package learn

import (
	"fmt"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/lesson"
	"github.com/schedtui/schedtui/ui/internal/dialog"
	"github.com/schedtui/schedtui/ui/internal/keys"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// A Tab lists the lessons, and after them a page about the problem being solved.
type Tab struct {
	screen *workspace.Screen
	search *workspace.Search
	edits  *workspace.Edits

	pages  []*page
	advice advice // on the problem being solved, once its page is open
	cursor widget.Cursor
	grip   pane.Grip
	pager  widget.Pager
	paged  int // the page that the pager was scrolled on
}

// New returns the tab, open at the lesson with that index.
func New(
	screen *workspace.Screen, search *workspace.Search, edits *workspace.Edits, lessons []*lesson.Lesson, first int,
) *Tab {
	l := &Tab{screen: screen, search: search, edits: edits, cursor: widget.Cursor{At: first}}
	for _, one := range lessons {
		l.pages = append(l.pages, newPage(one, 1))
	}
	return l
}

// Title names the tab.
func (l *Tab) Title() string { return "Learn" }

// Shown is nil: a lesson's schedule belongs to another instance.
func (l *Tab) Shown() *objective.Schedule { return nil }

// Scope is the problem on the page about it. A lesson has a problem of its own.
func (l *Tab) Scope() workspace.Scope {
	if l.page() == nil {
		return workspace.ShowsProblem
	}
	return workspace.ShowsNothing
}

// Back has nothing to leave.
func (l *Tab) Back() bool { return false }

// page gives the open lesson, or nil for the page about the problem.
func (l *Tab) page() *page {
	if l.cursor.At >= len(l.pages) {
		return nil
	}
	return l.pages[l.cursor.At]
}

// Update opens a page at its top, and has a lesson's numbers worked out on first sight.
func (l *Tab) Update() {
	if l.paged != l.cursor.At {
		l.paged = l.cursor.At
		l.pager = widget.Pager{}
	}
	if p := l.page(); p != nil && !p.asked {
		p.work(l.screen)
	}
	if problem := l.search.Snapshot.Problem; l.page() == nil && l.advice.problem != problem {
		l.advice = adviceOn(problem)
	}
}

// Actions gives the tab's keys.
func (l *Tab) Actions() []workspace.Action {
	actions := []workspace.Action{
		workspace.OnPair(keys.UpDown, "lesson", "go to the next lesson", func(direction int) {
			l.cursor.Move(direction, len(l.pages)+1)
		}),
		l.pager.Action(),
	}
	if p := l.page(); p != nil {
		actions = append(actions, l.lessonActions(p)...)
	} else {
		const help = "run the method that solves this problem"
		actions = append(actions, workspace.On(keys.Enter, "solve it", help, l.solve))
	}
	return workspace.Group("Learn", actions...)
}

func (l *Tab) lessonActions(p *page) []workspace.Action {
	return []workspace.Action{
		workspace.OnPair(keys.LeftRight, "job", "choose a job", p.moveCursor),
		workspace.OnPair(keys.MoveJob, "move it", "move the job earlier or later; or drag it", p.moveJob),
		workspace.OnPair(keys.MoveAcross, "", "", p.moveJob),
		workspace.On(keys.Enter, "watch", "watch the lesson's method at work in Explore", func() {
			dialog.ConfirmIfUnsaved(l.screen, l.edits, "go on without them", func() { l.watch(p) })
		}),
		workspace.On(keys.Gap, "gap", "show your gap to the optimum", func() { p.revealed = true }).
			Unless(p.revealed, "The gap is on show, above the chart."),
		workspace.On(keys.NewJobs, "new jobs", "deal new jobs", func() { l.dealNewJobs(p) }).
			Unless(!p.Puzzle, "Only a puzzle has other jobs to deal."),
		workspace.On(keys.Undo, "", "undo your moves, and put the jobs back as listed", func() {
			p.arrange(p.Problem.InputOrder(), 0)
		}),
		workspace.On(keys.Best, "best", "show an optimal order", p.showAnswer).
			Unless(p.worked == nil, "The solver is still at work."),
	}
}

func (l *Tab) dealNewJobs(p *page) {
	next, err := p.WithSeed(p.seed + 1)
	if err != nil {
		l.screen.Report(err)
		return
	}
	l.pages[l.cursor.At] = newPage(next, p.seed+1)
}

// watch opens the lesson's method on the board, with its text.
func (l *Tab) watch(p *page) {
	setup := workspace.Setup{Source: workspace.Source{Name: p.Source}, Instance: p.Instance, Settings: p.Settings}
	p.watched.Title = p.Title
	l.screen.GoToOrReport(workspace.ExploreTab, l.search.Watch(setup, &p.watched))
}

func (l *Tab) solve() {
	err := l.search.Restart(func(s *engine.Settings) {
		*s = engine.Settings{Objective: s.Objective, Method: l.advice.solver, Seed: s.Seed}
	})
	l.screen.GoToOrReport(workspace.ExploreTab, err)
}

// Hint says how to work on the chart.
func (l *Tab) Hint() string {
	p := l.page()
	if p == nil {
		return "This page follows the instance and objective: i and o change them."
	}
	method, _ := engine.FindMethod(p.Settings.Method)
	return fmt.Sprintf("←→ choose a job, and < > move it, or drag it. Enter watches %s at work.", method.ID)
}
