package local

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/internal/working"
)

// tabuNotes explain a step of tabu search: add for each move, explain before the best is made, and show after.
type tabuNotes struct {
	moveNotes
	tabu       *tabuList
	candidates []tabuCandidate
	moves      working.Table
}

type tabuCandidate struct {
	weighedMove
	tabuSteps int // from this one on
	allowed   bool
}

func (n *tabuNotes) add(move search.Move, delta float64, allowed bool) {
	n.candidates = append(n.candidates, tabuCandidate{
		weighedMove: n.weighed(move, delta), tabuSteps: n.tabu.stepsLeft(n.walk.Sequence, move), allowed: allowed,
	})
}

// explain takes the best score so far, which a tabu move must beat.
func (n *tabuNotes) explain(best bestMove, isWhole bool, record float64) {
	weighed := words.Count(len(n.candidates), "random move")
	title := "A sample of " + weighed
	if isWhole {
		weighed = "all " + words.Count(len(n.candidates), "move")
		title = "Every move, the best first"
	}
	slices.SortStableFunc(n.candidates, func(a, b tabuCandidate) int { return cmp.Compare(a.delta, b.delta) })
	taken := slices.IndexFunc(n.candidates, func(c tabuCandidate) bool { return best.ties > 0 && c.move == best.move })
	n.moves = n.table(title, working.Words("Tabu"))
	n.moves.Note += " A tabu move aspires, and is allowed, if it beats " + n.recordText(record) + "."
	n.moves.Fill(len(n.candidates), max(taken, 0), func(i int) working.Row { return n.candidateRow(i, taken) })
	if taken < 0 {
		n.run.Explain(fmt.Sprintf("of %s, each is tabu and none beats %s · nothing moves, and the list ages",
			weighed, n.recordText(record)))
		return
	}

	text, items := n.describeChange(n.candidates[taken].weighedMove)
	text += " · the best allowed of " + weighed
	if best.ties > 1 {
		text += fmt.Sprintf(", drawn from %d that tie", best.ties)
	}
	if n.candidates[taken].tabuSteps > 0 {
		text += " · it is tabu, but beats " + n.recordText(record)
	} else if first := n.candidates[0]; first.delta < best.delta {
		text += fmt.Sprintf(" · one of %s %s is tabu", n.deltaName(), n.run.DeltaText(first.delta))
	}
	n.run.Explain(text, items...)
}

func (n *tabuNotes) recordText(record float64) string {
	if n.run.Problem.HasOneSum() {
		return "the best visited, " + n.run.ScoreText(record)
	}
	return "the best score visited"
}

func (n *tabuNotes) candidateRow(index, taken int) working.Row {
	c := n.candidates[index]
	status, mark := "", working.Unmarked
	if c.tabuSteps > 0 {
		status = "for " + words.Count(c.tabuSteps, "step")
	}
	if c.tabuSteps > 0 && c.allowed {
		status += ", but aspires"
	}
	if index == taken {
		mark = working.Chosen
	} else if !c.allowed {
		mark = working.RuledOut
	}
	return n.row(c.weighedMove, mark, status)
}

func (n *tabuNotes) show() {
	byStepsLeft := map[int][]int{}
	for item, until := range n.tabu.until {
		if left := until - n.tabu.step; left > 0 {
			byStepsLeft[left] = append(byStepsLeft[left], item)
		}
	}
	list := working.Table{
		Title:   "Tabu list after the step",
		Columns: []working.Column{working.Words("May not move"), working.Numbers("Steps")},
	}
	steps := slices.Sorted(maps.Keys(byStepsLeft))
	list.Fill(len(steps), 0, func(i int) working.Row {
		items := n.listedCell(byStepsLeft[steps[i]])
		return working.Row{Cells: []working.Cell{items, working.Text(fmt.Sprint(steps[i]))}}
	})
	n.run.ShowTables(n.moves, list)
	n.candidates = n.candidates[:0]
}

// listedCell gives places too where names do not tell items apart.
func (n *tabuNotes) listedCell(items []int) working.Cell {
	if n.itemsAreJobs() {
		return n.itemsCell(items...)
	}
	names := make([]string, len(items))
	for i, item := range items {
		names[i] = n.nameAt(slices.Index(n.walk.Sequence, item))
	}
	return working.Text(strings.Join(names, ", "))
}
