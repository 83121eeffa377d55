package search

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// SumName gives one of the objective's sums as the user wrote it, for an explanation.
func (r *Run) SumName(sum int) string { return r.plan.SumNames[sum] }

// Quotient writes a ratio, an index or a score: in full if four decimals hold it, and otherwise to four digits or
// to one decimal, whichever is finer.
func Quotient(x float64) string {
	const noise = 1e-13
	rounded := math.Round(x*1e4) / 1e4
	switch {
	case math.IsInf(x, 1):
		return "∞"
	case math.IsInf(x, -1):
		return "-∞"
	case x == 0:
		return "0"
	case math.Abs(x-rounded) <= noise*math.Abs(x):
		return strconv.FormatFloat(rounded, 'f', -1, 64)
	case math.Abs(x) >= 100:
		return strconv.FormatFloat(x, 'f', 1, 64)
	}
	return strconv.FormatFloat(x, 'g', 4, 64)
}

// ScoreFormula says how Score makes one number of a front's or a priority order's sums just now.
func (r *Run) ScoreFormula() string {
	s := &r.scalarisation
	term := func(factor float64, k int) string {
		unit := r.Problem.Sums[k].Unit()
		name, times := r.SumName(k), Quotient(factor*unit)
		switch target := s.target[k] / unit; {
		case target > 0:
			name = fmt.Sprintf("(%s − %s)", name, Quotient(target))
		case target < 0:
			name = fmt.Sprintf("(%s + %s)", name, Quotient(-target))
		case strings.Contains(name, "+"):
			name = "(" + name + ")"
		}
		if times == "1" {
			return name
		}
		return times + " × " + name
	}
	var weighted, penalties []string
	for k := range s.sums {
		weighted = append(weighted, term(s.weight[k], k))
		if s.penalty[k] > 0 {
			penalties = append(penalties, term(s.penalty[k], k))
		}
	}
	if penalties != nil {
		if s.floor == 0 {
			penalties = append(penalties, "0")
		}
		weighted = append(weighted, "max("+strings.Join(penalties, ", ")+")")
	}
	return "score = " + strings.Join(weighted, " + ")
}
