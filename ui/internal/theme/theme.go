// Package theme gives each meaning on the screen its style, on a dark or a light background.
package theme

import (
	"fmt"
	"io"

	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"

	"github.com/schedtui/schedtui/ui/internal/canvas"
)

// A Theme is a set of styles. None paints the background, so the terminal's own shows through.
type Theme struct {
	Text, Strong canvas.Style // body text, and titles and values
	Muted, Faint canvas.Style // labels, and what should barely be seen
	Accent       canvas.Style // keys, and what can be changed
	Selected     canvas.Style // the chosen row or tab; it shows without colour too

	Good, Warn, Bad       canvas.Style
	Border, FocusedBorder canvas.Style

	Series [6]canvas.Style // curves that must be told apart

	renderer *lipgloss.Renderer
}

// New returns the theme for a dark or a light background.
func New(dark bool) *Theme {
	ink := func(onDark, onLight uint32) canvas.Style {
		if dark {
			return canvas.Style{Fg: canvas.RGB(onDark)}
		}
		return canvas.Style{Fg: canvas.RGB(onLight)}
	}
	var (
		cyan   = ink(0x62c6e8, 0x0b6fb8)
		amber  = ink(0xe8b866, 0xa86a00)
		violet = ink(0xc49af0, 0x8a45c4)
		green  = ink(0x86d08e, 0x23833a)
		red    = ink(0xf0717a, 0xc9303e)
		blue   = ink(0x7f96f5, 0x4350d0)
	)
	// The canvas reduces colours, so lipgloss must pass them on whole, and need ask the terminal nothing.
	renderer := lipgloss.NewRenderer(io.Discard)
	renderer.SetColorProfile(termenv.TrueColor)
	renderer.SetHasDarkBackground(dark)
	return &Theme{
		Strong: canvas.Style{Attributes: canvas.Bold},
		Muted:  ink(0x8d96a8, 0x646c7a), Faint: ink(0x566072, 0xa4abb8),
		Accent: cyan, Selected: cyan.With(canvas.Reverse | canvas.Bold),
		Good: green, Warn: amber, Bad: red,
		Border: ink(0x454d5e, 0xb8bec9), FocusedBorder: cyan.With(canvas.Bold),
		Series:   [...]canvas.Style{cyan, amber, violet, green, red, blue},
		renderer: renderer,
	}
}

// Box returns a pane's border with its title.
func (t *Theme) Box(title string, focused bool) canvas.Box {
	if focused {
		return canvas.Box{Border: t.FocusedBorder, Title: canvas.Line{{Text: title, Style: t.Accent.With(canvas.Bold | canvas.Underline)}}}
	}
	return canvas.Box{Border: t.Border, Title: canvas.Line{{Text: title, Style: t.Strong}}}
}

// Lipgloss converts a style for a bubbles component whose view goes through Canvas.Blit.
func (t *Theme) Lipgloss(s canvas.Style) lipgloss.Style {
	has := func(a canvas.Attributes) bool { return s.Attributes&a != 0 }
	return t.renderer.NewStyle().Foreground(colour(s.Fg)).Background(colour(s.Bg)).
		Bold(has(canvas.Bold)).Faint(has(canvas.Faint)).Italic(has(canvas.Italic)).
		Underline(has(canvas.Underline)).Reverse(has(canvas.Reverse))
}

func colour(c canvas.Colour) lipgloss.TerminalColor {
	if hex, ok := c.Hex(); ok {
		return lipgloss.Color(fmt.Sprintf("#%06x", hex))
	}
	return lipgloss.NoColor{}
}
