package canvas

import "testing"

func TestTextKeepsToItsRectangle(t *testing.T) {
	for text, want := range map[string]string{
		"abcd": "|abcd|", "abcde": "|abc…|", "漢字": "|漢字|", "a漢字": "|a漢…|", "漢字a": "|漢 …|", "a\x1b\nb": "|ab  |", "e\u0301": "|e\u0301   |",
	} {
		c := New(6, 1)
		c.Fill('|', Style{})
		c.Inset(1, 0).Fill(' ', Style{})
		c.Inset(1, 0).Text(0, 0, Span{Text: text})
		if got := c.Render(PlainText, false); got != want {
			t.Errorf("%q is drawn as %q; want %q", text, got, want)
		}
	}
}

func TestRenderSuitsTheTerminal(t *testing.T) {
	c := New(3, 1)
	c.Blit("\x1b[1;38;2;255;0;0mé━\x1b[0mx")
	for depth, want := range map[Depth]string{
		TrueColour: "\x1b[0;1;38;2;255;0;0me=\x1b[0mx", Colours256: "\x1b[0;1;38;5;196me=\x1b[0mx",
		Colours16: "\x1b[0;1;91me=\x1b[0mx", NoColour: "\x1b[0;1me=\x1b[0mx", PlainText: "e=x",
	} {
		if got := c.Render(depth, true); got != want {
			t.Errorf("depth %d: got %q; want %q", depth, got, want)
		}
	}
}
