package rules

import (
	"strconv"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/working"
)

// A method compares schedules by the objective's one sum or, if there are several, by their score.

func hasScore(run *search.Run) bool { return len(run.Problem.Sums) > 1 }

// scoreText has the digits to show a sum that only breaks ties.
func scoreText(run *search.Run, v *model.Vector) string {
	return strconv.FormatFloat(run.Score(v), 'f', 4, 64)
}

// ValueText names the number that is compared, and gives it.
func ValueText(run *search.Run, s *search.Solution) string {
	if hasScore(run) {
		return "score " + scoreText(run, &s.Vector)
	}
	return run.SumName(0) + " " + run.Problem.Sums[0].Text(s.Vector[0])
}

// ValueColumns head the ValueCells.
func ValueColumns(run *search.Run) []working.Column {
	if hasScore(run) {
		return append(sumColumns(run), working.Numbers("score"))
	}
	return sumColumns(run)
}

// ValueCells give each sum, and end with the number that is compared.
func ValueCells(run *search.Run, v *model.Vector) []working.Cell {
	if hasScore(run) {
		return append(sumCells(run, v), working.Text(scoreText(run, v)))
	}
	return sumCells(run, v)
}

// ScoreNote gives the score's formula, if there is a score.
func ScoreNote(run *search.Run) string {
	if hasScore(run) {
		return run.ScoreFormula() + "."
	}
	return ""
}

func sumColumns(run *search.Run) (columns []working.Column) {
	for k := range run.Problem.Sums {
		columns = append(columns, working.Numbers(run.SumName(k)))
	}
	return columns
}

func sumCells(run *search.Run, v *model.Vector) (cells []working.Cell) {
	for k, sum := range run.Problem.Sums {
		cells = append(cells, working.Text(sum.Text(v[k])))
	}
	return cells
}
