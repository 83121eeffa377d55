package evaluate

import "github.com/schedtui/schedtui/engine/internal/model"

// A shop with routes has schedules that its decoder cannot express. So wherever a sequence of items is evaluated or
// kept, a listed sequence may stand in: alternatives, each after those that precede it on its machine and in its job.
// Its entries are negative, which tells them from items.

// Listed gives the listed sequence of an order of alternatives.
func Listed(order []int) []int { return complements(order) }

// SequenceOf gives a sequence that stands for just the schedule that has this order in the plain evaluator.
func SequenceOf(shop *model.Shop, order []int) []int {
	if !shop.HasRoutes() {
		return order
	}
	sequence := make([]int, len(order))
	for i, entry := range order {
		sequence[i] = ListedEntry(entry - shop.N)
	}
	return sequence
}

// ListedEntry gives one alternative's entry in a listed sequence, which an explanation takes as it takes an item.
func ListedEntry(alternative int) int { return ^alternative }

// ListedAlternative undoes ListedEntry.
func ListedAlternative(entry int) int { return ^entry }

// IsListed reports whether a sequence lists alternatives, and not items.
func IsListed(sequence []int) bool { return len(sequence) > 0 && sequence[0] < 0 }

func complements(numbers []int) []int {
	flipped := make([]int, len(numbers))
	for i, number := range numbers {
		flipped[i] = ^number
	}
	return flipped
}
