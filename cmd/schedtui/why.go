package main

import (
	"encoding/csv"
	"fmt"
	"os"

	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/analysis"
	"github.com/schedtui/schedtui/internal/plain"
	"github.com/schedtui/schedtui/internal/words"
)

// A chainLink is one stretch of what holds a job up, as JSON.
type chainLink struct {
	Cause   string  `json:"cause"`
	Start   float64 `json:"start"`
	End     float64 `json:"end"`
	Job     string  `json:"job"`
	Step    int     `json:"step"`
	Machine string  `json:"machine"`
}

var causeNames = map[analysis.Cause]string{
	analysis.OwnWork:     "own-work",
	analysis.Queue:       "queue",
	analysis.Predecessor: "predecessor",
	analysis.KeptFirst:   "first",
	analysis.Setup:       "setup",
	analysis.Closed:      "closed",
	analysis.Downtime:    "downtime",
	analysis.Release:     "release",
	analysis.Blocked:     "blocked",
	analysis.NoWait:      "no-wait",
	analysis.Idle:        "idle",
	analysis.Kept:        "kept",
}

func linksOf(chain analysis.Chain) (links []chainLink) {
	in := chain.Schedule.Problem.Instance
	for _, l := range chain.Links {
		links = append(links, chainLink{
			Cause: causeNames[l.Cause], Start: l.Start, End: l.End,
			Job: in.Jobs[l.Job], Step: l.Step + 1, Machine: in.Machines[l.Machine],
		})
	}
	return links
}

func printWhy(chain analysis.Chain, output format, p *page) error {
	switch output {
	case jsonFormat:
		e := evaluationOf(chain.Schedule)
		e.Why = linksOf(chain)
		return printJSON(e)
	case csvFormat:
		in := chain.Schedule.Problem.Instance
		rows := [][]string{{"cause", "start", "end", "job", "step", "machine"}}
		for _, l := range linksOf(chain) {
			rows = append(rows, []string{
				l.Cause, plain.FullMoment(l.Start, in), plain.FullMoment(l.End, in),
				instances.Guard(l.Job), fmt.Sprint(l.Step), instances.Guard(l.Machine),
			})
		}
		return csv.NewWriter(os.Stdout).WriteAll(rows)
	}
	return p.why(chain)
}

// why prints what the time until a job's end goes on: in all, and then link by link.
func (p *page) why(chain analysis.Chain) error {
	const mostLinks = 60
	in := chain.Schedule.Problem.Instance
	p.title(in)
	p.line(p.bold(chain.Question()))
	p.hanging("", chain.Outcome())
	var totals, links [][]string
	for _, total := range chain.Totals() {
		totals = append(totals, []string{plain.Length(total.Time, in.Calendar), chain.Name(total)})
	}
	p.gap()
	p.table([]string{"In all", "Goes on"}, totals)

	skipped := max(len(chain.Links)-mostLinks, 0)
	for _, link := range chain.Links[skipped:] {
		links = append(links, []string{
			plain.Moment(link.Start, in.Calendar), plain.Length(link.Length(), in.Calendar), chain.Describe(link),
		})
	}
	p.gap()
	if skipped > 0 {
		p.line(p.faint("After " + words.Count(skipped, "earlier link") + ", which --format csv or json gives too:"))
	}
	p.table([]string{"From", "For", "What happens"}, links)
	return p.err
}
