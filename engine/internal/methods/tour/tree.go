package tour

// A tree is a branch and bound on the assignment, after Carpaneto and Toth, "Some new branching and bounding criteria
// for the asymmetric travelling salesman problem". A tour lacks some arc of each subtour. So the k-th child of a node
// forbids the k-th arc of one subtour, and fixes those before it.
type tree struct {
	*augmenter
	// visit is told of each node, with the subtour that it branches on, or nil for a tour. It may end the search.
	visit func(node *assignment, bound int64, subtour []int) (goOn bool)
	// best is the length to beat.
	best func() int64

	levels  []*assignment
	isFixed []bool // by node: the arc out of it
	seen    []bool
}

func newTree(d *distances, count func(operations int)) *tree {
	t := &tree{augmenter: newAugmenter(d, count), isFixed: make([]bool, d.nodes), seen: make([]bool, d.nodes)}
	t.forbidden = make([]int16, len(d.table))
	return t
}

// explore reports whether it got through all below a node.
func (t *tree) explore(node *assignment, bound int64, depth int) (finished bool) {
	const deepest = 1000 // among many equal arcs a dive could fill the memory
	subtour := t.tightestSubtour(node)
	if depth > deepest || !t.visit(node, bound, subtour) {
		return false
	}
	if depth == len(t.levels) {
		t.levels = append(t.levels, &assignment{})
	}
	child := t.levels[depth]
	finished = true
	fixed := 0
	for ; fixed < len(subtour) && finished && bound < t.best(); fixed++ {
		from := subtour[fixed]
		to := node.successor[from]
		child.set(node)
		child.successor[from], child.predecessor[to] = none, none
		t.forbidden[from*t.nodes+to]++
		if rise, ok := t.augment(child, from, t.best()-bound); ok {
			finished = t.explore(child, bound+rise, depth+1)
		}
		t.forbidden[from*t.nodes+to]--
		t.fix(from, to, +1)
	}
	for _, from := range subtour[:fixed] {
		t.fix(from, node.successor[from], -1)
	}
	return finished
}

// fix forbids all other arcs into a node, or with −1 allows them again.
func (t *tree) fix(from, to int, change int16) {
	t.isFixed[from] = change > 0
	for other := range t.nodes {
		if other != from {
			t.forbidden[other*t.nodes+to] += change
		}
	}
}

// tightestSubtour lists the nodes whose arcs are not fixed, of the subtour that has the fewest. It is nil for a tour.
func (t *tree) tightestSubtour(a *assignment) []int {
	clear(t.seen)
	tightest, fewest := none, t.nodes+1
	for start := range t.nodes {
		size, free := 0, 0
		for node := start; !t.seen[node]; node = a.successor[node] {
			t.seen[node] = true
			size++
			if !t.isFixed[node] {
				free++
			}
		}
		if size == t.nodes {
			return nil
		}
		if size > 0 && free < fewest {
			tightest, fewest = start, free
		}
	}
	nodes := make([]int, 0, fewest)
	for node := tightest; len(nodes) < fewest; node = a.successor[node] {
		if !t.isFixed[node] {
			nodes = append(nodes, node)
		}
	}
	return nodes
}
