package canvas

import "github.com/charmbracelet/x/ansi"

// reduce gives the nearest colour that a profile has.
func (p Profile) reduce(c Colour) Colour {
	switch {
	case c == 0 || p >= NoColour:
		return 0
	case p == TrueColour, c&isIndexed != 0 && (p == Colours256 || c&0xff < 16):
		return c
	case c&isIndexed != 0:
		r, g, b, _ := ansi.IndexedColor(c & 0xff).RGBA()
		return indexed(nearest16(int(r>>8), int(g>>8), int(b>>8)))
	}
	r, g, b := int(c>>16&0xff), int(c>>8&0xff), int(c&0xff)
	if p == Colours256 {
		return indexed(nearest256(r, g, b))
	}
	return indexed(nearest16(r, g, b))
}

// nearest256 takes the grey ramp for greys, and otherwise the cube of 0, 95, 135, 175, 215 and 255.
func nearest256(r, g, b int) int {
	if mean := (r + g + b) / 3; max(r, g, b)-min(r, g, b) < 32 && mean < 244 {
		return 232 + min(23, max(0, mean-3)/10)
	}
	level := func(v int) int {
		if v < 48 {
			return 0
		}
		return max(1, (v-35)/40)
	}
	return 16 + 36*level(r) + 6*level(g) + level(b)
}

// nearest16 goes by hue, because by distance every soft colour is a grey.
func nearest16(r, g, b int) int {
	const black, grey, white = 0, 8, 15
	low, high := min(r, g, b), max(r, g, b)
	switch {
	case high-low >= 40:
	case high < 48:
		return black
	case low > 224:
		return white
	default:
		return grey
	}
	index := 0
	for bit, channel := range [...]int{r, g, b} {
		if 2*channel > low+high {
			index |= 1 << bit
		}
	}
	return index
}
