// Package learn is the tab of lessons.
package learn

import (
	"slices"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/lesson"
	"github.com/schedtui/schedtui/ui/internal/settings"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// A Tab lists the lessons by chapter, and after them a page for teachers and one about the problem being solved.
type Tab struct {
	screen *workspace.Screen
	search *workspace.Search
	edits  *workspace.Edits
	solved *settings.Solved

	pages  []*page
	at     int    // the open page
	latest int    // the lesson that was open last
	advice advice // on the problem being solved, once its page is open
	list   list
	pager  widget.Pager
}

// The pages that follow the lessons.
const (
	teachersPage = iota
	problemPage
	otherPages
)

// New returns the tab, open at the lesson with that index.
func New(
	screen *workspace.Screen, search *workspace.Search, edits *workspace.Edits,
	lessons []*lesson.Lesson, first int, solved *settings.Solved,
) *Tab {
	l := &Tab{screen: screen, search: search, edits: edits, solved: solved}
	ordered := byChapter(lessons)
	for _, one := range ordered {
		l.pages = append(l.pages, &page{Lesson: one, seed: 1})
	}
	l.list.rows = rowsOf(ordered)
	l.open(slices.Index(ordered, lessons[first]))
	if screen.Tab == workspace.LearnTab { // the lesson was asked for
		l.list.stepAside()
	}
	return l
}

// Title names the tab.
func (l *Tab) Title() string { return "Learn" }

// Shown is nil: a lesson's schedule belongs to another instance.
func (l *Tab) Shown() *objective.Schedule { return nil }

// Scope is the problem on the page about it. A lesson has a problem of its own.
func (l *Tab) Scope() workspace.Scope {
	if l.isAt(problemPage) {
		return workspace.ShowsProblem
	}
	return workspace.ShowsNothing
}

// Back brings the list back, or leaves the page for teachers for the lesson that it is about.
func (l *Tab) Back() bool {
	switch {
	case l.list.isHidden():
		l.list.wish = listShown
	case l.isAt(teachersPage):
		l.open(l.latest)
	default:
		return false
	}
	return true
}

// page gives the open lesson, or nil for the other pages.
func (l *Tab) page() *page {
	if l.at >= len(l.pages) {
		return nil
	}
	return l.pages[l.at]
}

func (l *Tab) isAt(otherPage int) bool { return l.at == len(l.pages)+otherPage }

// open shows a page from its top.
func (l *Tab) open(index int) {
	l.at = widget.Clamp(index, len(l.pages)+otherPages)
	l.pager = widget.Pager{}
	if l.page() != nil {
		l.latest = l.at
	}
	if l.page() == nil || l.list.wish == listAside {
		l.list.wish = listShown
	}
}

// Update has a lesson's numbers worked out on first sight.
func (l *Tab) Update() {
	if p := l.page(); p != nil && !p.asked {
		p.work(l.screen)
	}
	if problem := l.search.Snapshot.Problem; l.isAt(problemPage) && l.advice.problem != problem {
		l.advice = adviceOn(problem)
	}
}

func (l *Tab) dealNewJobs(p *page) {
	next, err := p.WithSeed(p.seed + 1)
	if err != nil {
		l.screen.Report(err)
		return
	}
	l.pages[l.at] = &page{Lesson: next, seed: p.seed + 1}
}

// watch opens the lesson's method on the board, with its text.
func (l *Tab) watch(p *page) {
	source := workspace.Source{Name: p.Source, Options: p.Read}
	setup := workspace.Setup{Source: source, Instance: p.Instance, Settings: p.Settings}
	p.watched.Title = p.Title
	l.screen.GoToOrReport(workspace.ExploreTab, l.search.Watch(setup, &p.watched))
}

func (l *Tab) solve() {
	err := l.search.Restart(func(s *engine.Settings) {
		*s = engine.Settings{Objective: s.Objective, Method: l.advice.solver, Seed: s.Seed}
	})
	l.screen.GoToOrReport(workspace.ExploreTab, err)
}
