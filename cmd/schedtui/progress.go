package main

import (
	"fmt"
	"os"
	"strings"
	"time"

	"github.com/charmbracelet/x/ansi"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/ui"
)

const wipe = "\r" + ansi.EraseLineRight

func showsProgress() bool { return isTerminal(os.Stderr) && os.Getenv("TERM") != "dumb" }

func showStatus(text string) {
	fmt.Fprint(os.Stderr, wipe+ansi.Truncate(text, widthOf(os.Stderr)-1, ""))
}

// showProgress keeps one line of standard error up to date until the run ends. A short run shows nothing.
func showProgress(run *engine.Run, look ui.Look) {
	const quietTicks = 2
	p := newPage(look)
	ticker := time.NewTicker(100 * time.Millisecond)
	defer ticker.Stop()
	for tick := 0; ; tick++ {
		select {
		case <-run.Done():
			if tick > quietTicks {
				fmt.Fprint(os.Stderr, wipe)
			}
			return
		case <-ticker.C:
			// A snapshot is as old as the call before, so the quiet ticks ask too.
			if now := run.Snapshot(); tick >= quietTicks {
				showStatus(p.progress(now))
			}
		}
	}
}

func (p *page) bar(share float64) string {
	const cells = 20
	done := min(max(int(share*cells), 0), cells)
	return fmt.Sprintf("%s%s %3.0f%%", strings.Repeat(p.symbol("█", "#"), done), strings.Repeat(p.symbol("░", "-"), cells-done), 100*share)
}

func (p *page) progress(now *engine.Snapshot) string {
	found := now.Problem.Objective.Names()[0] + " " + now.Best.Values()[0].String()
	if now.Problem.Objective.Kind() == objective.Front {
		found = counted(len(now.Front), "schedule")
	}
	return p.join(p.bar(now.Progress), found,
		fmt.Sprintf("%.1f s", now.Elapsed.Seconds()), counted(now.Evaluations, "evaluation"))
}
