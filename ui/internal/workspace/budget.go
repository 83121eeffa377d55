package workspace

import (
	"errors"
	"math"
	"strings"
	"time"

	"github.com/dustin/go-humanize"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/internal/words"
)

// BudgetAmount gives a budget's main limit, with its unit.
func BudgetAmount(budget engine.Budget) (amount float64, unit string) {
	switch {
	case budget.Evaluations > 0:
	case budget.Iterations > 0:
		return float64(budget.Iterations), "steps"
	case budget.Time > 0:
		return budget.Time.Seconds(), "s"
	}
	return float64(budget.Evaluations), "evals"
}

// BudgetText writes a budget as ParseBudget reads it.
func BudgetText(budget engine.Budget) string {
	if amount, unit := BudgetAmount(budget); amount > 0 {
		return words.Compact(amount) + " " + unit
	}
	return "none"
}

// ParseBudget reads 60k evals, 500 steps, 2 s or auto.
func ParseBudget(text string) (budget engine.Budget, _ error) {
	text = strings.NewReplacer(" ", "", ",", "", "K", "k").Replace(text)
	if duration, err := time.ParseDuration(text); text == "auto" || text == "none" || err == nil && duration > 0 {
		return engine.Budget{Time: duration}, nil
	}
	count := &budget.Evaluations
	if strings.HasSuffix(text, "steps") {
		count = &budget.Iterations
	}
	amount, unit, err := humanize.ParseSI(strings.TrimSuffix(strings.TrimSuffix(text, "steps"), "evals"))
	if err != nil || unit != "" || amount < 1 || amount > 1e18 {
		return budget, errors.New("a budget is a count or a time, such as 60k evals, 500 steps or 2 s")
	}
	*count = int64(math.Round(amount))
	return budget, nil
}
