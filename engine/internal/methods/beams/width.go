package beams

// NextWidth gives the width of the pass after one that took the budget's progress from one share to another. It grows
// by a factor, but the last pass is sized to end with the budget.
func NextWidth(width, growth, began, ended float64) float64 {
	const margin = 0.85
	room := margin * float64(int(width)) * (1 - ended) / max(ended-began, 1e-9)
	next := max(width*growth, width+1)
	if room < next*(1+growth) {
		next = room
	}
	return max(next, 1)
}

// Widest is the most nodes of a level that one of so many threads has memory for. A node has two generations, a link
// at each level, and its place in the shortlist.
func Widest(nodeBytes, levels, threads int) float64 {
	const memory = 150 << 20
	return max(1, float64(memory/max(threads/2, 1)/(2*nodeBytes+8*levels+48)))
}
