package lagrange

import (
	"fmt"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/internal/working"
)

func (p *proof) explainProof() {
	if p.run.Explaining() {
		p.run.Explain(fmt.Sprintf("stage %d · no path that is left can beat %s, so it is optimal",
			p.stage, p.run.Describe(p.run.Best())))
	}
}

func (p *proof) explainEnumeration(visits int) {
	if p.run.Explaining() {
		p.run.Explain(fmt.Sprintf("stage %d · the paths with each job once are too many to list: stopped after %s",
			p.stage, words.Count(visits, "partial schedule")))
	}
}

func (p *proof) explainPath(bound int64) {
	run := p.run
	if !run.Explaining() {
		return
	}
	run.Explain(fmt.Sprintf("stage %d · the cheapest path gives the bound %s, against best %s · %s left",
		p.stage, run.Describe(model.Vector{bound}), run.Describe(run.Best()), words.Count(p.size(), "state")))
	table := working.Table{
		Title:   "The path " + run.JobsCell(p.path...).Text,
		Columns: []working.Column{working.Words("job"), working.Numbers("times on it"), working.Numbers("multiplier")},
		Note: "A path may repeat jobs or miss them. The bound is its cost, plus each multiplier × (1 − times), " +
			"rounded up. Multipliers are shown rounded.",
	}
	missing := p.missing()
	table.Fill(p.n, 0, func(job int) working.Row {
		multiplier := float64(p.whole[job]) / float64(p.resolution) / run.Problem.Sums[0].Unit()
		return working.Row{Cells: []working.Cell{
			run.JobsCell(job), working.Text(fmt.Sprint(1 - missing[job])), working.Text(search.Short(multiplier)),
		}}
	})
	run.ShowTables(table)
}
