package canvas

import "testing"

func TestAComparisonStaysTrueInASCII(t *testing.T) {
	c := New(20, 1)
	c.Text(0, 0, Style{}.Span("29 ≥ best 29, 3 ≤ 3"))
	if got := c.Render(PlainText, true); got != "29 >=best 29, 3 <=3" {
		t.Errorf("it reads %q", got)
	}
}
