package beams

import "slices"

// A Link is how a node came from its parent.
type Link struct {
	Parent int32
	Move   int32
}

// EndNames are the words for the two ends.
var EndNames = [2]string{"front", "back"}

// Encode packs a job and its end into one move: the job, complemented at the back.
func Encode(job, end int) (move int32) { return int32(job ^ -end) }

// Decode undoes Encode.
func Decode(move int32) (job, end int) {
	end = int(uint32(move) >> 31)
	return int(move) ^ -end, end
}

// A Trail is each level's nodes.
type Trail [][]Link

// Record adds a level, in the memory of an earlier pass if it can.
func (t *Trail) Record(chosen []Child) {
	var links []Link
	if depth := len(*t); depth < cap(*t) {
		links = (*t)[:depth+1][depth][:0]
	}
	if cap(links) < len(chosen) {
		links = make([]Link, 0, len(chosen))
	}
	for _, c := range chosen {
		links = append(links, c.Link)
	}
	*t = append(*t, links)
}

// Ends follows a node of the last level back to the root, and gives its prefix and its suffix.
func (t Trail) Ends(node int) (front, back []int) {
	for _, level := range slices.Backward(t) {
		if job, end := Decode(level[node].Move); end == 0 {
			front = append(front, job)
		} else {
			back = append(back, job)
		}
		node = int(level[node].Parent)
	}
	slices.Reverse(front)
	return front, back
}
