package carlier

import (
	"cmp"
	"math"
	"math/bits"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/bound"
)

// An edgeFinder finds the tasks that must follow a whole set of others, in O(n log n): Vilím, "Global constraints in
// scheduling". The zero value is ready.
type edgeFinder struct {
	byHead, byTail []int
	leaf           []int  // by task
	spans          []span // a binary tree from 1, whose leaves are the tasks by head
}

// A span sums up a range of tasks. Each is in the set, or a candidate to follow it, or neither.
type span struct {
	work, end         int64 // of the set; the end is its earliest
	workWith, endWith int64 // the most that they can be with one candidate
}

const never = math.MinInt64 / 2

var emptySpan = span{end: never, endWith: never}

func (left span) join(right span) span {
	return span{
		work:     left.work + right.work,
		end:      max(left.end+right.work, right.end),
		workWith: max(left.workWith+right.work, left.work+right.workWith),
		endWith:  max(left.endWith+right.work, left.end+right.workWith, right.endWith),
	}
}

// raiseHeads changes the tasks as delivering by the limit requires. It is false if that cannot be done.
func (f *edgeFinder) raiseHeads(tasks []bound.Task, limit int64) bool {
	f.load(tasks)
	all := &f.spans[1]
	for _, last := range f.byTail { // the set is this task and those with longer tails
		deadline := limit - tasks[last].Tail
		if all.end > deadline {
			return false
		}
		for all.endWith > deadline {
			follower := f.latestCandidate()
			tasks[follower].Head = max(tasks[follower].Head, all.end)
			f.set(follower, emptySpan)
		}
		candidate := f.spans[f.leaf[last]]
		candidate.work, candidate.end = 0, never
		f.set(last, candidate)
	}
	return true
}

// load puts every task in the set.
func (f *edgeFinder) load(tasks []bound.Task) {
	if len(f.leaf) != len(tasks) {
		f.leaf = make([]int, len(tasks))
		f.byHead = make([]int, len(tasks))
		for i := range tasks {
			f.byHead[i] = i
		}
		f.byTail = slices.Clone(f.byHead)
		f.spans = slices.Repeat([]span{emptySpan}, 2<<bits.Len(uint(len(tasks))))
	}
	slices.SortFunc(f.byHead, func(a, b int) int { return cmp.Compare(tasks[a].Head, tasks[b].Head) })
	slices.SortFunc(f.byTail, func(a, b int) int { return cmp.Compare(tasks[a].Tail, tasks[b].Tail) })
	firstLeaf := len(f.spans) / 2
	for place, i := range f.byHead {
		time, end := tasks[i].Time, tasks[i].Head+tasks[i].Time
		f.leaf[i] = firstLeaf + place
		f.spans[f.leaf[i]] = span{work: time, end: end, workWith: time, endWith: end}
	}
	for v := firstLeaf - 1; v > 0; v-- {
		f.spans[v] = f.spans[2*v].join(f.spans[2*v+1])
	}
}

func (f *edgeFinder) set(task int, to span) {
	f.spans[f.leaf[task]] = to
	for v := f.leaf[task] / 2; v > 0; v /= 2 {
		f.spans[v] = f.spans[2*v].join(f.spans[2*v+1])
	}
}

// latestCandidate finds the candidate with which the set ends latest. That must be later than the set's own end.
func (f *edgeFinder) latestCandidate() int {
	v, firstLeaf := 1, len(f.spans)/2
	byWork := false // whether it adds its time to an end that begins further left
	for v < firstLeaf {
		here, left, right := f.spans[v], f.spans[2*v], f.spans[2*v+1]
		switch {
		case byWork && here.workWith == left.workWith+right.work:
			v = 2 * v
		case byWork || here.endWith == right.endWith:
			v = 2*v + 1
		case here.endWith == left.end+right.workWith:
			v, byWork = 2*v+1, true
		default:
			v = 2 * v
		}
	}
	return f.byHead[v-firstLeaf]
}
