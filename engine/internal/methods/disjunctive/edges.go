package disjunctive

import (
	"math"
	"slices"
)

// An edgeFinder is the memory that edge finding keeps between calls.
type edgeFinder struct {
	sorted [2][][]int // by side, then resource: its operations by margin, as they last were
	tasks  []task
}

type task struct {
	release, time, deadline int64
	later                   int64 // when the tasks of the set that are released no earlier can all be done
	raised                  int64 // its new release
}

func newEdgeFinder(g *graph) (f edgeFinder) {
	for s := range f.sorted {
		for _, operations := range g.resources {
			f.sorted[s] = append(f.sorted[s], slices.Clone(operations))
		}
	}
	f.tasks = make([]task, g.largestResource())
	return f
}

// findEdges: an operation that cannot be done with a set of others by their last deadline comes after them all.
// Carlier and Pinson, "An algorithm for solving the job-shop problem", in the quadratic form of Nuijten, "Time and
// resource constrained scheduling". It is false if a set does not fit even alone.
func (w *windows) findEdges(resource int, s side) bool {
	operations := w.finder.sorted[s][resource]
	releases := w.margin[s]
	sortAgain(operations, releases)
	w.count(3 * len(operations) * len(operations))
	tasks := w.finder.tasks[:len(operations)]
	for i, o := range operations {
		deadline := w.limit - w.margin[s.opposite()][o]
		tasks[i] = task{release: releases[o], time: w.times[o], deadline: deadline, raised: releases[o]}
	}
	for i := range tasks {
		if !raiseAfterSet(tasks, tasks[i].deadline) {
			w.culprit = operations[i]
			w.cause = overload
			if resource != w.uses[w.culprit][0] {
				w.cause = jobOverload
			}
			return false
		}
	}
	for i, o := range operations {
		w.raise(s, o, tasks[i].raised, 1)
	}
	return true
}

// raiseAfterSet takes the set of tasks that must end by a deadline. The tasks are in order of release.
func raiseAfterSet(tasks []task, deadline int64) bool {
	const never = math.MinInt64 / 2
	work, end := int64(0), int64(never)
	var longest int64 // of the tasks outside the set
	for i := len(tasks) - 1; i >= 0; i-- {
		t := &tasks[i]
		inside, outside, release := t.time, int64(0), t.release
		if t.deadline > deadline { // only values change, so it takes no branch
			inside, outside, release = 0, inside, never
		}
		work += inside
		end = max(end, release+work)
		longest = max(longest, outside)
		t.later = end
	}
	if end > deadline {
		return false
	}
	if end+longest <= deadline {
		return true
	}
	earlier := int64(never) // the latest end of a subset that begins with an earlier release
	for i := range tasks {
		t := &tasks[i]
		switch {
		case t.deadline <= deadline:
			earlier = max(earlier, t.release+work)
			work -= t.time
		case earlier+t.time > deadline:
			t.raised = max(t.raised, end)
		case t.release+work+t.time > deadline:
			t.raised = max(t.raised, t.later)
		}
	}
	return true
}

// sortAgain is insertion sort, as few keys have changed since the last time.
func sortAgain(operations []int, keys []int64) {
	for i := range operations {
		for j := i; j > 0 && keys[operations[j]] < keys[operations[j-1]]; j-- {
			operations[j], operations[j-1] = operations[j-1], operations[j]
		}
	}
}
