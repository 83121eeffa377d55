package main

import (
	"fmt"
	"os"
	"strings"
	"time"

	"github.com/charmbracelet/x/ansi"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/engine/study"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui"
)

// A statusLine is one line of standard error that is kept up to date, where that is a terminal.
type statusLine struct {
	*page
	on    bool
	shown time.Time
}

const (
	eraseLine   = "\r" + ansi.EraseLineRight
	statusEvery = 100 * time.Millisecond
)

func newStatusLine(look ui.Look) *statusLine {
	return &statusLine{page: newPage(look), on: isTerminal(os.Stderr) && !dumbTerminal()}
}

func (s *statusLine) show(phrases ...string) {
	if s.on && time.Since(s.shown) >= statusEvery/2 {
		s.shown = time.Now()
		fmt.Fprint(os.Stderr, eraseLine+ansi.Truncate(s.join(phrases...), widthOf(os.Stderr)-1, ""))
	}
}

func (s *statusLine) clear() {
	if !s.shown.IsZero() {
		fmt.Fprint(os.Stderr, eraseLine)
	}
}

// follow shows a run until it ends. A short one shows nothing.
func (s *statusLine) follow(run *engine.Run) {
	const quietTicks = 2
	defer s.clear()
	ticker := time.NewTicker(statusEvery)
	defer ticker.Stop()
	for tick := 0; s.on; tick++ {
		select {
		case <-run.Done():
			return
		case <-ticker.C:
			// A snapshot is as old as the call before, so the quiet ticks ask too.
			now := run.Snapshot()
			if tick >= quietTicks {
				s.show(s.progress(now))
			}
		}
	}
}

// study shows the runs made, and guesses the time left.
func (s *statusLine) study(label string) func(study.Progress) {
	began := time.Now()
	return func(now study.Progress) {
		share := float64(now.Done) / float64(max(now.Total, 1))
		phrases := []string{label + s.bar(share), fmt.Sprintf("%d of %d runs", now.Done, now.Total)}
		if fresh := now.Done - now.Resumed; fresh > 0 {
			left := time.Since(began) / time.Duration(fresh) * time.Duration(now.Total-now.Done)
			phrases = append(phrases, fmt.Sprint("about ", left.Round(time.Second), " left"))
		}
		s.show(phrases...)
	}
}

func (p *page) bar(share float64) string {
	const cells = 20
	done := min(max(int(share*cells), 0), cells)
	full := strings.Repeat(p.symbol("█", "#"), done)
	empty := strings.Repeat(p.symbol("░", "-"), cells-done)
	return fmt.Sprintf("%s%s %3.0f%%", full, empty, 100*share)
}

func (p *page) progress(now *engine.Snapshot) string {
	found := now.Problem.Objective.Names()[0] + " " + now.Best.Values()[0].String()
	if now.Problem.Objective.Kind() == objective.Front {
		found = words.Count(len(now.Front), "schedule")
	}
	if now.Method.External && !now.Found {
		found = "no schedule yet"
	}
	return p.join(p.bar(now.Progress), found,
		fmt.Sprintf("%.1f s", now.Elapsed.Seconds()), words.Count(now.Evaluations, "evaluation"))
}
