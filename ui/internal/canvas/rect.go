package canvas

// A Rect is a rectangle of cells. One with no width or no height is empty.
type Rect struct{ X, Y, W, H int }

// Empty reports whether the rectangle holds no cell.
func (r Rect) Empty() bool { return r.W <= 0 || r.H <= 0 }

// Contains reports whether the cell is inside.
func (r Rect) Contains(x, y int) bool { return x >= r.X && x < r.X+r.W && y >= r.Y && y < r.Y+r.H }

// Inset takes dx columns from both sides, and dy rows from the top and the bottom.
func (r Rect) Inset(dx, dy int) Rect {
	return Rect{r.X + dx, r.Y + dy, max(0, r.W-2*dx), max(0, r.H-2*dy)}
}

// CutTop splits off the first rows, or as many as there are.
func (r Rect) CutTop(rows int) (top, rest Rect) {
	rows = max(0, min(rows, r.H))
	return Rect{r.X, r.Y, r.W, rows}, Rect{r.X, r.Y + rows, r.W, r.H - rows}
}

// CutLeft splits off the first columns, or as many as there are.
func (r Rect) CutLeft(columns int) (left, rest Rect) {
	columns = max(0, min(columns, r.W))
	return Rect{r.X, r.Y, columns, r.H}, Rect{r.X + columns, r.Y, r.W - columns, r.H}
}

func (r Rect) intersect(o Rect) Rect {
	x, y := max(r.X, o.X), max(r.Y, o.Y)
	return Rect{x, y, max(0, min(r.X+r.W, o.X+o.W)-x), max(0, min(r.Y+r.H, o.Y+o.H)-y)}
}
