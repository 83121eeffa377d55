package working

import "slices"

// A Graph is a job shop's disjunctive graph, with the arcs that have a direction so far.
// Each job's steps follow one another, and need no arc.
type Graph struct {
	Operations []Operation // by job, and then by step
	Arcs       []Arc       // between operations of one machine
	Path       []int       // a longest path, as indices into Operations
	Blocks     [][]int     // its runs of two operations or more on one machine
	Length     string      // of the path
	// Lateness says that each job's arc to the sink takes off its due date, so that Length is the maximum lateness.
	Lateness bool
	Caption  string // which graph it is, such as "before the move"; empty for that of the schedule on show
}

// An Operation is a node of a graph. Its head is the longest path before it, and its tail the longest after.
type Operation struct {
	Job, Step, Machine int
	Time, Head, Tail   string
}

// An Arc says that one operation goes before another.
type Arc struct{ From, To int }

// A MachineOrder is what the arcs say of one machine's operations.
type MachineOrder struct {
	Machine   int
	Ordered   []int // each goes before all that follow, here and in Unordered
	Unordered []int // their pairs have no direction yet
}

// MachineOrders lists the machines that have work.
func (g *Graph) MachineOrders() []MachineOrder {
	waitsFor := make([]int, len(g.Operations))
	successors := make([][]int, len(g.Operations))
	for _, arc := range g.Arcs {
		waitsFor[arc.To]++
		successors[arc.From] = append(successors[arc.From], arc.To)
	}
	var orders []MachineOrder
	for o, operation := range g.Operations {
		for len(orders) <= operation.Machine {
			orders = append(orders, MachineOrder{Machine: len(orders)})
		}
		if waitsFor[o] == 0 {
			orders[operation.Machine].Unordered = append(orders[operation.Machine].Unordered, o)
		}
	}
	orders = slices.DeleteFunc(orders, func(order MachineOrder) bool { return order.Unordered == nil })
	for i := range orders {
		order := &orders[i]
		for len(order.Unordered) == 1 {
			next := order.Unordered[0]
			order.Ordered = append(order.Ordered, next)
			order.Unordered = successors[next]
		}
	}
	return orders
}

func (g *Graph) bytes() int {
	const perOperation, perArc = 100, 16
	return perOperation*len(g.Operations) + perArc*len(g.Arcs)
}
