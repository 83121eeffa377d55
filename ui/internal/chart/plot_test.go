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
	marks := []Mark{{X: 0, Label: "dropped"}, {X: 1, Label: "second"}, {X: 3, Label: "third"}, {X: 19, Label: "end"}}
	plot.Rules(marks)
	plot.Labels(marks, true)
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
