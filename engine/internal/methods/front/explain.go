package front

import (
	"fmt"

	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/words"
)

func explainExplored(run *search.Run, walk *search.Walk, reach int) {
	moves := "every insertion and swap"
	if !run.HasBudget() {
		moves = "until the budget ran out, each insertion and swap"
	}
	run.Explain(fmt.Sprintf("from the point (%s), %s within %s was tried · %s",
		run.Describe(walk.Vector), moves, words.Count(min(reach, len(walk.Sequence)-1), "place"), frontSize(run)))
}

func explainKick(run *search.Run, walk *search.Walk) {
	run.Explain(fmt.Sprintf("no point was left to explore · a random move takes one to (%s), "+
		"and the moves near its ends are tried · %s", run.Describe(walk.Vector), frontSize(run)))
}

func frontSize(run *search.Run) string {
	return "the front has " + words.Count(len(run.Front()), "point")
}
