package board

import (
	"strings"

	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/internal/working"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/pane"
	"github.com/schedtui/schedtui/ui/internal/theme"
)

// treeWords writes a node: its head is the decision and its bound, and its tail what became of it.
type treeWords struct {
	theme *theme.Theme
	names []string // of the jobs
}

// A lone > or < would be false of equal numbers.
var asciiComparisons = strings.NewReplacer("≥", ">=", "≤", "<=")

func (w treeWords) span(style canvas.Style, text string) canvas.Span {
	if w.theme.ASCII {
		text = asciiComparisons.Replace(text)
	}
	return style.Span(text)
}

func (w treeWords) headWidth(n *treeNode, sideways bool) int {
	return canvas.SpansWidth(w.head(n, sideways))
}

func (w treeWords) tailWidth(n *treeNode) int { return canvas.SpansWidth(w.tail(n)) }

func (w treeWords) head(n *treeNode, sideways bool) pane.Phrase {
	style := w.theme.Text
	switch {
	case n.onBranch:
		style = style.Strong()
	case n.State == working.Pruned || n.State == working.Leaf || n.isRest:
		style = w.theme.Muted
	}
	_, reasonHasBound := boundComparison(n)
	var bound string
	switch {
	case n.Bound == "" || reasonHasBound:
	case n.State == working.Leaf || n.State == working.BestLeaf:
		bound = " =" + n.Bound
	default:
		bound = " ≥" + n.Bound
	}
	if n.parent == nil && sideways && bound != "" { // to leave room for the leaves
		return pane.Phrase{w.span(style, bound[1:])}
	}
	return append(w.label(n, style), w.span(style, bound))
}

// label colours the names of the jobs, which come in the order of the node's list.
func (w treeWords) label(n *treeNode, style canvas.Style) (spans pane.Phrase) {
	rest := n.Label
	for _, job := range n.Jobs {
		at := strings.Index(" "+rest+" ", " "+w.names[job]+" ")
		if at < 0 {
			continue
		}
		chip := pane.JobChip(w.theme, w.names, job)
		if n.State == working.Pruned && !n.onBranch && w.theme.Mixes() {
			chip.Style = canvas.Style{FG: w.theme.Muted.FG, BG: w.theme.Fade(chip.Style.BG, 0.7)}
		}
		chip.Style.Bold = style.Bold
		spans = append(spans, style.Span(rest[:at]), chip)
		rest = rest[at+len(chip.Text):]
	}
	return append(spans, style.Span(rest))
}

// boundComparison shortens a reason that begins with the node's bound.
func boundComparison(n *treeNode) (comparison string, found bool) {
	if n.Bound == "" || !strings.HasPrefix(n.Reason, "bound "+n.Bound+" ") {
		return n.Reason, false
	}
	return strings.TrimPrefix(n.Reason, "bound "), true
}

func (w treeWords) tail(n *treeNode) pane.Phrase {
	t := w.theme
	switch {
	case n.folded && n.bestBelow != "":
		return pane.Phrase{w.foldMark(n), t.Good.Strong().Span(" ★ " + n.bestBelow)}
	case n.folded:
		return pane.Phrase{w.foldMark(n)}
	case n.State == working.Pruned:
		reason, _ := boundComparison(n)
		return pane.Phrase{t.Bad.Span(" ✗ "), w.span(t.Muted, reason)}
	case n.State == working.BestLeaf:
		return pane.Phrase{t.Good.Strong().Span(" ★")}
	case n.State == working.Open && !n.isRest:
		return pane.Phrase{t.Second.Span(" ○")}
	}
	return nil
}

func (w treeWords) foldMark(n *treeNode) canvas.Span {
	return w.theme.Accent.Span(" [+" + words.Count(n.below, "node") + "]")
}

// legend explains the marks, or gives the whole reason of a node that the user has chosen.
func (w treeWords) legend(chosen *treeNode) []pane.Phrase {
	t := w.theme
	if chosen != nil && chosen.Reason != "" {
		return []pane.Phrase{{t.Bad.Span("✗ "), w.span(t.Text, chosen.Reason)}}
	}
	return []pane.Phrase{
		pane.Key(t, w.span(t.Text, "≥"), "bound"),
		pane.Key(t, t.Second.Span("○"), "open"),
		pane.Key(t, t.Bad.Span("✗"), "pruned"),
		pane.Key(t, t.Good.Span("★"), "new best"),
	}
}
