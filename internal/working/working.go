// Package working holds what a textbook writes beside a step: tables, a search tree or a disjunctive graph.
// A method fills it in, in the user's units and names; the screen and the exports only lay it out.
package working

// A Working belongs to one step. It never changes once the step is over.
type Working struct {
	Tables []Table
	Tree   *Tree
	Graph  *Graph
}

// IsEmpty reports whether the step has only its sentence.
func (w Working) IsEmpty() bool { return w.Tables == nil && w.Tree == nil && w.Graph == nil }

// Bytes is about the memory that the working holds by itself. A tree shares its nodes with those of earlier steps.
func (w Working) Bytes() (bytes int) {
	for _, table := range w.Tables {
		bytes += table.bytes()
	}
	if w.Tree != nil {
		bytes += w.Tree.bytes()
	}
	if w.Graph != nil {
		bytes += w.Graph.bytes()
	}
	return bytes
}

// A Carrier lets a public type hold a Working that only this module can take out.
type Carrier struct{ working Working }

// Carry wraps a working.
func Carry(w Working) Carrier { return Carrier{working: w} }

func (c Carrier) carried() Working { return c.working }

// Of gives the working of an engine.Step, which embeds a Carrier.
func Of(step interface{ carried() Working }) Working { return step.carried() }
