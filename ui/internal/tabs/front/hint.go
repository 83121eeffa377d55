package front

import (
	"cmp"
	"math"
	"strings"

	"github.com/schedtui/schedtui/internal/plain"
	"github.com/schedtui/schedtui/internal/words"
)

// Hint says what the selected schedule trades.
func (f *Tab) Hint() string {
	switch {
	case !f.search.HasFront() || f.search.IsBuilding():
		return ""
	case len(f.rows) == 0:
		return "No schedule found so far is within the limits: loosen one."
	case f.focus == preferencePane:
		return f.form.Chosen(f.fields()).Help
	case f.focus == criteriaPane:
		return f.criteria.Hint(f.problem)
	case f.kneeMissed:
		return "This front has no knee, so the most balanced schedule is selected."
	case f.explaining:
		return plain.Meaning(f.search.Snapshot.Axes[f.sortedBy-1])
	}
	shown, other, against := f.comparison()
	if other == nil {
		return "The front has one schedule so far."
	}
	var changes []string
	for k, value := range shown.Values() {
		change := value.Float() - other.Values()[k].Float()
		direction := " up "
		if change < 0 {
			direction = " down "
		}
		if change != 0 {
			axis := f.search.Snapshot.Axes[k]
			amount := words.Exact(math.Abs(change)) + plain.Unit(axis, f.problem.Instance.Calendar)
			changes = append(changes, plain.Short(axis)+direction+amount)
		}
	}
	return words.Sentence(cmp.Or(strings.Join(changes, ", "), "no change")+", "+against) + " e exports it."
}
