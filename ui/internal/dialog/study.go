package dialog

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui/internal/keys"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// RunBudget asks for the budget of each run in a race or a sweep.
func RunBudget(screen *workspace.Screen, studies *workspace.Studies, now workspace.RunBudget) {
	const help = "What each run may spend, in Compare and Tune alike: 0.2 s, or 60k evals. " +
		"Only a time is fair to different methods. With auto, each tab chooses one at which the results still differ."
	present := "auto"
	if now.Ready() {
		present = workspace.BudgetText(now.Budget)
	}
	Prompt(screen, "Budget of a run", help, present, func(text string) error {
		typed, err := workspace.ParseBudget(text)
		if err != nil {
			return err
		}
		studies.SetBudget(typed)
		return nil
	})
}

// Seeds asks how many runs each entry gets.
func Seeds(screen *workspace.Screen, seeds *int) {
	const most = 100
	const help = "How many runs each entry gets. With fewer than six, any difference could be chance."
	Prompt(screen, "Seeds", help, strconv.Itoa(*seeds), func(text string) error {
		count, err := strconv.Atoi(strings.TrimSpace(text))
		if err != nil || count < 1 || count > most {
			return fmt.Errorf("give a whole number from 1 to %d", most)
		}
		*seeds = count
		return nil
	})
}

// StudyLinks show a study's budget and seeds on a pane's border, and ask for others when clicked.
func StudyLinks(
	screen *workspace.Screen, studies *workspace.Studies, budget workspace.RunBudget, seeds *int,
) []pane.Link {
	link := pane.Link{Key: keys.Budget.Shown, Do: func() { RunBudget(screen, studies, budget) }}
	amount := workspace.BudgetText(budget.Budget)
	switch budget.Origin {
	case workspace.BeingChosen:
		link.Text = "choosing…"
	case workspace.Given:
		link.Text = amount + " a run"
	case workspace.ChosenToDiffer:
		link.Text, link.Note = amount+" a run, chosen", "so that results differ"
	case workspace.ForAProgram:
		link.Text, link.Note = amount+" a run, chosen", "since a program needs a time budget"
	case workspace.ChosenInVain:
		link.Text, link.Note = amount+" a run, chosen", "as no budget tells them apart"
	}
	askSeeds := func() { Seeds(screen, seeds) }
	return []pane.Link{link, {Key: keys.Seeds.Shown, Text: words.Count(*seeds, "seed"), Do: askSeeds}}
}
