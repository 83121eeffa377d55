package local

import (
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/search"
)

// A tabuList forbids moving again what has just been moved.
type tabuList struct {
	until []int // by item: the last step in which it is tabu
	step  int
}

// stepsLeft counts the steps, from this one on, in which a move is tabu. It is below one if the move is free.
func (t *tabuList) stepsLeft(sequence []int, move search.Move) int {
	until := 0
	for _, item := range sequence[move.From:][:move.Length()] {
		until = max(until, t.until[item])
	}
	if move.Swap {
		until = max(until, t.until[sequence[move.To]])
	}
	return until - t.step + 1
}

// add makes the items of a move that is about to be made tabu, for so many steps after this one.
func (t *tabuList) add(sequence []int, move search.Move, tenure int) {
	for _, item := range sequence[move.From:][:move.Length()] {
		t.until[item] = t.step + tenure
	}
	if move.Swap {
		t.until[sequence[move.To]] = t.step + tenure
	}
}

func (t *tabuList) picture() search.Inside {
	rows := make([]search.InsideRow, search.MostRows)
	for item, until := range t.until {
		if left := until - t.step + 1; left > 0 && left <= len(rows) {
			rows[left-1] = search.InsideRow{
				Label: fmt.Sprint("for ", left, " more"), Jobs: append(rows[left-1].Jobs, item),
			}
		}
	}
	rows = slices.DeleteFunc(rows, func(row search.InsideRow) bool { return row.Jobs == nil })
	return search.Inside{Title: "Tabu list", Named: true, Rows: rows}
}
