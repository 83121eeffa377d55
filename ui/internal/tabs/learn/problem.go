package learn

import (
	"fmt"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/lesson"
	"github.com/schedtui/schedtui/internal/plain"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/theme"
	"github.com/schedtui/schedtui/ui/internal/widget"
)

// describeProblem explains the problem that the other tabs are solving.
func describeProblem(p *objective.Problem, advice advice, t *theme.Theme, width int) *widget.Text {
	const roomForOthers = 70
	text := &widget.Text{Width: width}
	term := func(symbol string) canvas.Span { return t.Mark.Span(fmt.Sprintf("%-*s", termWidth, symbol)) }
	if shop, rules, known := plain.Fields(p.Notation()); known {
		text.Line(t.Mark.Strong().Span(p.Notation()), t.Faint.Span("  shop|rules|objective"))
		if rules == nil {
			rules = []plain.Symbol{{Text: "–", Meaning: "no constraints"}}
		}
		for _, symbol := range append([]plain.Symbol{shop}, rules...) {
			for _, line := range canvas.Wrap(symbol.Meaning, width-termWidth) {
				text.Line(term(symbol.Text), t.Text.Span(line))
				symbol.Text = ""
			}
		}
	}
	for _, criterion := range p.Objective.Criteria() {
		name := plain.Name(string(criterion))
		text.Line(term(string(criterion)), t.Text.Span(name), t.Muted.Span("   "+criterion.Formula()))
	}
	text.Line()
	describeComplexity(text, p, t)
	text.Line()
	method, _ := engine.FindMethod(advice.solver)
	text.Paragraph(t.Second.Span(fmt.Sprintf("Enter runs %s. %s", method.ID, method.About)))
	if len(advice.suited) > 0 {
		suited := strings.Join(advice.suited, ", ")
		text.Paragraph(t.Muted.Span("These methods suit it, and m lists them first: " + suited + "."))
	}
	if width >= roomForOthers {
		text.Line()
		describeOtherCriteria(text, p, t)
	}
	return text
}

const termWidth = 8

// advice is which methods to run on a problem. It is too slow to work out for each frame.
type advice struct {
	problem *objective.Problem
	solver  string
	suited  []string // the methods' IDs
}

func adviceOn(p *objective.Problem) advice {
	a := advice{problem: p, solver: solver(p)}
	for _, judged := range engine.Advise(p) {
		if judged.Suited {
			a.suited = append(a.suited, judged.Method.ID)
		}
	}
	return a
}

func describeComplexity(text *widget.Text, p *objective.Problem, t *theme.Theme) {
	result, known := complexity(shopOf(p.Instance), p.Objective)
	if !known {
		text.Paragraph(t.Text.Span("Its complexity is not among the results that schedtui knows."))
		return
	}
	if result.class == polynomial {
		text.Paragraph(t.Good.Strong().Span("Polynomial: it can be solved exactly at any size."))
	} else {
		claim := string(result.class) + ": no method is known that is always quick and exact."
		text.Paragraph(t.Bad.Strong().Span(claim))
	}
	text.Paragraph(t.Muted.Span(result.source + "."))
}

func describeOtherCriteria(text *widget.Text, p *objective.Problem, t *theme.Theme) {
	text.Line(t.Muted.Span("Others (C: end, r: release, d: due date)"))
	for _, criterion := range plain.Distinct(p) {
		if !slices.Contains(p.Objective.Criteria(), criterion) {
			name := fmt.Sprintf("%-26s%-7s", plain.Name(string(criterion)), criterion)
			text.Line(t.Muted.Span(name), t.Faint.Span(criterion.Formula()))
		}
	}
}

// solver is the rule that is optimal for the problem; else an exact method for one job order while the problem is
// small; and else empty, for the default.
func solver(p *objective.Problem) string {
	const small = 14
	takes := func(method string) bool { return engine.Check(p, engine.Settings{Method: method}) == nil }
	if result, _ := complexity(shopOf(p.Instance), p.Objective); result.method != "" && takes(result.method) {
		return result.method
	}
	if p.Instance.Operations == nil && len(p.Instance.Jobs) <= small && takes(lesson.ExactMethod) {
		return lesson.ExactMethod
	}
	return ""
}
