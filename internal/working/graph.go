package working

// A Graph is a job shop's disjunctive graph, with the arcs that have a direction so far.
// Each job's steps follow one another, and need no arc.
type Graph struct {
	Operations []Operation // by job, and then by step
	Arcs       []Arc       // between operations of one machine
	Path       []int       // a longest path, as indices into Operations
	Blocks     [][]int     // its runs of two operations or more on one machine
	Length     string      // of the path
}

// An Operation is a node of a graph. Its head is the longest path before it, and its tail the longest after.
type Operation struct {
	Job, Step, Machine int
	Time, Head, Tail   string
}

// An Arc says that one operation goes before another.
type Arc struct{ From, To int }

func (g *Graph) bytes() int {
	const perOperation, perArc = 100, 16
	return perOperation*len(g.Operations) + perArc*len(g.Arcs)
}
