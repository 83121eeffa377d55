package beams

// Rows holds a fixed number of values for each node, end to end.
type Rows[T any] struct {
	Values []T
	size   int
}

// Of gives a node's values.
func (r *Rows[T]) Of(node int) []T { return r.Values[node*r.size:][:r.size] }

// Count counts the nodes.
func (r *Rows[T]) Count() int { return len(r.Values) / r.size }

// Resize makes room for so many nodes, whose values are then undefined.
func (r *Rows[T]) Resize(nodes, size int) {
	r.size = size
	if cap(r.Values) < nodes*size {
		r.Values = make([]T, nodes*size, nodes*size*5/4)
	}
	r.Values = r.Values[:nodes*size]
}
