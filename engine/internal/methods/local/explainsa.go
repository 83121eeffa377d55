package local

import (
	"fmt"
	"math"

	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/working"
)

// explainAnneal comes before the move is made.
func explainAnneal(run *search.Run, walk *search.Walk, move search.Move, tried triedMove, draw float64) {
	notes := moveNotes{run: run, walk: walk}
	weighed := notes.weighed(move, tried.delta)
	temperature, probability, drawn := search.Short(tried.temperature), "1", "none"
	if tried.delta > 0 {
		probability = fmt.Sprintf("%.3f", math.Exp(-tried.delta/tried.temperature))
	}
	verdict, mark := search.Verdict(tried.accepted), working.RuledOut
	if tried.accepted {
		mark = working.Chosen
	}
	if draw != search.NoDraw {
		drawn = fmt.Sprintf("%.3f", draw)
		verdict = fmt.Sprintf("draw %s · %s", drawn, verdict)
	}
	text, items := notes.describeChange(weighed)
	run.Explain(fmt.Sprintf("%s · T %s · P %s · %s", text, temperature, probability, verdict), items...)

	table := notes.table("The move is "+search.Verdict(tried.accepted),
		working.Numbers("T"), working.Numbers("P"), working.Numbers("Draw"))
	table.Rows = []working.Row{notes.row(weighed, mark, temperature, probability, drawn)}
	table.Note += " A loss is accepted if a draw from 0 to 1 is below P = exp(−Δ/T)."
	run.ShowTables(table)
}
