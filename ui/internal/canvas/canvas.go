// Package canvas is the grid of cells that a frame is drawn on. Drawing code uses any glyph and
// any colour: the canvas brings them down to what the terminal has when it becomes a string.
package canvas

// A Canvas is a clipped view of a grid, with its own origin. Copies share the grid.
// Drawing outside the view does nothing, so any size is safe.
type Canvas struct {
	grid       *grid
	area, clip Rect // in the grid's coordinates
}

type grid struct {
	terminal Terminal
	width    int
	cells    []cell
	clusters []string // glyphs of several code points, kept apart so that cells hold no pointer
}

type cell struct {
	glyph rune // 0 is blank, and −1−i is clusters[i]
	style Style
	part  part
}

// A part says which half of a wide glyph a cell holds.
type part uint8

const (
	whole part = iota
	head
	tail
)

// New returns a blank canvas.
func New(width, height int, terminal Terminal) Canvas {
	all := Rect{W: max(0, width), H: max(0, height)}
	return Canvas{&grid{terminal: terminal, width: all.W, cells: make([]cell, all.W*all.H)}, all, all}
}

// Terminal says what the canvas will be shown on.
func (c Canvas) Terminal() Terminal { return c.grid.terminal }

// Width is in columns.
func (c Canvas) Width() int { return c.area.W }

// Height is in rows.
func (c Canvas) Height() int { return c.area.H }

// Bounds is the view in its own coordinates, so it starts at 0, 0.
func (c Canvas) Bounds() Rect { return Rect{W: c.area.W, H: c.area.H} }

// Area is the view in the coordinates of the whole frame, which are the mouse's.
func (c Canvas) Area() Rect { return c.area }

// Sub returns a view of a rectangle of this one.
func (c Canvas) Sub(r Rect) Canvas {
	area := Rect{c.area.X + r.X, c.area.Y + r.Y, max(0, r.W), max(0, r.H)}
	return Canvas{c.grid, area, area.intersect(c.clip)}
}

// Row returns a view of one row.
func (c Canvas) Row(y int) Canvas { return c.Sub(Rect{0, y, c.area.W, 1}) }

// Set draws a glyph that is one column wide. Text takes any other.
func (c Canvas) Set(x, y int, glyph rune, style Style) {
	if i, ok := c.index(x, y); ok {
		c.grid.put(i, cell{glyph: glyph, style: style})
	}
}

// Fill draws a glyph that is one column wide all over a rectangle.
func (c Canvas) Fill(r Rect, glyph rune, style Style) {
	r = r.intersect(c.Bounds())
	for y := r.Y; y < r.Y+r.H; y++ {
		for x := r.X; x < r.X+r.W; x++ {
			c.Set(x, y, glyph, style)
		}
	}
}

// Clear blanks the view.
func (c Canvas) Clear() { c.Fill(c.Bounds(), ' ', Style{}) }

// Blank reports whether a rectangle is inside the view and shows no glyph.
func (c Canvas) Blank(r Rect) bool {
	for y := r.Y; y < r.Y+r.H; y++ {
		for x := r.X; x < r.X+r.W; x++ {
			if i, ok := c.index(x, y); !ok || c.grid.cells[i].glyph != 0 && c.grid.cells[i].glyph != ' ' {
				return false
			}
		}
	}
	return true
}

// Dim puts the whole view into one quiet style, as behind a dialog. Solid areas become a light shade.
func (c Canvas) Dim(style Style) {
	for y := c.clip.Y; y < c.clip.Y+c.clip.H; y++ {
		row := c.grid.cells[y*c.grid.width+c.clip.X:]
		for x := range c.clip.W {
			at := &row[x]
			if at.glyph >= '▀' && at.glyph <= '▓' || at.glyph == ' ' && at.style.Bg != 0 {
				at.glyph = '░'
			}
			at.style = style
		}
	}
}

func (c Canvas) index(x, y int) (int, bool) {
	x, y = x+c.area.X, y+c.area.Y
	return y*c.grid.width + x, c.clip.Contains(x, y)
}

// put blanks the other half of a wide glyph that it overwrites.
func (g *grid) put(i int, next cell) {
	switch g.cells[i].part {
	case head:
		g.cells[i+1] = cell{style: g.cells[i+1].style}
	case tail:
		g.cells[i-1] = cell{style: g.cells[i-1].style}
	}
	g.cells[i] = next
}
