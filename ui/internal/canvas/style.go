package canvas

import (
	"image/color"
	"strings"
)

// A Colour is true colour or one of the terminal's palette. Zero is the terminal's default.
type Colour uint32

const (
	isRGB Colour = 1 << (24 + iota)
	isIndexed
)

// RGB makes a colour from 0xRRGGBB.
func RGB(hex uint32) Colour { return isRGB | Colour(hex&0xffffff) }

// FromRGBA makes a colour. A transparent one is the terminal's default.
func FromRGBA(c color.RGBA) Colour {
	if c.A == 0 {
		return 0
	}
	return RGB(uint32(c.R)<<16 | uint32(c.G)<<8 | uint32(c.B))
}

// Hex gives 0xRRGGBB, if the colour was made from it.
func (c Colour) Hex() (hex uint32, ok bool) { return uint32(c & 0xffffff), c&isRGB != 0 }

func indexed(i int) Colour { return isIndexed | Colour(i&0xff) }

// Attributes are a set of text effects. They survive where colour does not.
type Attributes uint8

const (
	Bold Attributes = 1 << iota
	Faint
	Italic
	Underline
	Reverse
)

// A Style is how a cell is drawn. The zero Style is the terminal's own.
type Style struct {
	Fg, Bg     Colour
	Attributes Attributes
}

// With adds attributes.
func (s Style) With(attributes Attributes) Style {
	s.Attributes |= attributes
	return s
}

// A Profile says how much colour a terminal has.
type Profile int

const (
	TrueColour Profile = iota
	Colours256
	Colours16
	NoColour // attributes alone
	Plain    // no escape sequence at all, for a file or a pipe
)

// A Terminal says what a frame may hold.
type Terminal struct {
	Profile Profile
	ASCII   bool
}

// DetectProfile reads a terminal's profile from its environment, such as os.Getenv.
func DetectProfile(getenv func(string) string) Profile {
	term, depth := getenv("TERM"), strings.ToLower(getenv("COLORTERM"))
	switch {
	case term == "dumb":
		return Plain
	case getenv("NO_COLOR") != "":
		return NoColour
	case depth == "truecolor" || depth == "24bit" || strings.HasSuffix(term, "-direct") || getenv("WT_SESSION") != "":
		return TrueColour
	case strings.Contains(term, "256color") || strings.Contains(term, "kitty") || strings.Contains(term, "ghostty") || term == "alacritty":
		return Colours256
	}
	return Colours16
}
