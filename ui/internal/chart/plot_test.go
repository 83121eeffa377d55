package chart

import (
	"slices"
	"strings"
	"testing"

	"github.com/schedtui/schedtui/ui/internal/canvas"
)

func TestNoLabelOfAMarkCoversAnother(t *testing.T) {
	plot := Plot{Area: canvas.New(20, 6)}
	plot.X.Fit(0, 19)
	plot.Y.Fit(0, 1)
	plot.Marks([]Mark{{0, "dropped"}, {1, "second"}, {3, "third"}, {19, "end"}}, true, canvas.Style{})
	var rows []string
	for y := range 3 {
		var row strings.Builder
		for x := range plot.Area.W {
			row.WriteRune(max(plot.Area.Rune(x, y), ' '))
		}
		rows = append(rows, row.String())
	}
	want := []string{
		"┊┊ ┊third       end┊",
		"┊┊second           ┊",
		"┊┊ ┊               ┊",
	}
	if !slices.Equal(rows, want) {
		t.Errorf("got\n%s", strings.Join(rows, "\n"))
	}
}
