package canvas

// A Box is a rounded border with text set into it.
type Box struct {
	Border  Style
	Title   Line // top left
	Caption Line // top right; it gives way to the title
	Footer  Line // bottom right
}

// CaptionRoom gives the columns left for a caption beside a title, in a box of some width.
func CaptionRoom(width int, title Line) int { return width - title.Width() - 9 }

// Box blanks the view, draws a border at its edge and returns the inside.
func (c Canvas) Box(box Box) Canvas {
	c.Clear()
	w, h := c.Width(), c.Height()
	if w < 2 || h < 2 {
		return c.Sub(Rect{})
	}
	for _, y := range [...]int{0, h - 1} {
		c.Fill(Rect{1, y, w - 2, 1}, '─', box.Border)
	}
	for _, x := range [...]int{0, w - 1} {
		c.Fill(Rect{x, 1, 1, h - 2}, '│', box.Border)
	}
	c.Set(0, 0, '╭', box.Border)
	c.Set(w-1, 0, '╮', box.Border)
	c.Set(0, h-1, '╰', box.Border)
	c.Set(w-1, h-1, '╯', box.Border)

	c.inlay(3, 0, min(box.Title.Width(), w-6), box.Title)
	if width := min(box.Caption.Width(), CaptionRoom(w, box.Title)); width >= min(box.Caption.Width(), 6) {
		c.inlay(w-3-width, 0, width, box.Caption)
	}
	width := min(box.Footer.Width(), w-6)
	c.inlay(w-3-width, h-1, width, box.Footer)
	return c.Sub(c.Bounds().Inset(1, 1))
}

func (c Canvas) inlay(x, y, width int, line Line) {
	if width > 0 {
		c.Fill(Rect{x - 1, y, width + 2, 1}, ' ', Style{})
		c.Sub(Rect{x, y, width, 1}).Line(0, 0, line)
	}
}
