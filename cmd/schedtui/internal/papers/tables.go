package papers

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/schedtui/schedtui/engine/study"
	"github.com/schedtui/schedtui/internal/words"
)

// A Table's first row is its header.
type Table struct {
	Title string
	Rows  [][]string
}

// value is how the papers score a run: its objective or, of a front, the mean point with its sums added up.
func value(o *study.Outcome) (total float64) {
	for _, point := range o.Front {
		for _, x := range point {
			total += x
		}
	}
	return total / float64(len(o.Front))
}

func nodes(o *study.Outcome) float64 { return float64(o.Evaluations) }

func (s size) means(of func(*study.Outcome) float64) (means figures) {
	for _, runs := range s.runs {
		total := 0.0
		for _, o := range runs {
			total += of(o)
		}
		means = append(means, total/float64(len(runs)))
	}
	return means
}

func (s size) label() string {
	if s.Machines > 0 {
		return fmt.Sprintf("%dx%d", s.Jobs, s.Machines)
	}
	return strconv.Itoa(s.Jobs)
}

func known(x float64) bool { return !math.IsNaN(x) && x != absent }

// Tables sets our means under the published ones: the values, and whatever else the paper gives.
func (r *Result) Tables() (tables []Table) {
	if len(r.sizes) == 0 {
		return nil
	}
	tables = append(tables, r.values())
	for _, measure := range []struct {
		title     string
		published func(Row) figures
		ours      func(*study.Outcome) float64
	}{
		{"points on the front", func(row Row) figures { return row.Points }, func(o *study.Outcome) float64 { return float64(len(o.Front)) }},
		{"nodes; ours count every child priced", func(row Row) figures { return row.Nodes }, nodes},
		{"seconds, on different machines", func(row Row) figures { return row.Seconds }, func(o *study.Outcome) float64 { return o.Seconds }},
	} {
		t := r.table(measure.title)
		for _, s := range r.sizes {
			if published := measure.published(s.Row); published != nil {
				cell := func(_ int, x float64) string { return words.Compact(x) }
				t.Rows = append(t.Rows, r.row(s.label(), "paper", published, cell), r.row(s.label(), "ours", s.means(measure.ours), cell))
			}
		}
		if len(t.Rows) > 1 {
			tables = append(tables, t)
		}
	}
	return tables
}

func (r *Result) table(measure string) Table {
	return Table{fmt.Sprintf("%s, %s: mean %s", r.Name, r.Objective, measure), [][]string{slices.Concat([]string{"size", "from"}, r.Methods, []string{"auto"})}}
}

func (r *Result) row(label, from string, values figures, cell func(column int, x float64) string) []string {
	row := append([]string{label, from}, slices.Repeat([]string{"-"}, len(r.Methods)+1)...)
	for column, x := range values {
		if known(x) {
			row[2+column] = cell(column, x)
		}
	}
	return row
}

// values gives each mean with its gap to the best known value or else the best of the paper's methods in that row, and ends with the mean gaps.
func (r *Result) values() Table {
	t := r.table("value, and percent above the best of the paper's methods")
	if r.sizes[0].bestKnown > 0 {
		t = r.table("value, and percent above the best known")
	}
	sources := []string{"paper", "ours"}
	var gaps [2][][]float64
	for _, s := range r.sizes {
		for i, values := range []figures{s.Values, s.means(value)} {
			if gaps[i] == nil {
				gaps[i] = make([][]float64, len(values))
			}
			least := cmp.Or(s.bestKnown, slices.Min(slices.DeleteFunc(slices.Clone(values[:len(r.Methods)]), math.IsNaN)))
			t.Rows = append(t.Rows, r.row(s.label(), sources[i], values, func(column int, x float64) string {
				gap := 100 * (x - least) / cmp.Or(least, 1)
				gaps[i][column] = append(gaps[i][column], gap)
				return fmt.Sprintf("%.1f (%+.2f)", x, gap)
			}))
		}
	}
	for i, columns := range gaps {
		var means figures
		for _, column := range columns {
			means = append(means, mean(column))
		}
		t.Rows = append(t.Rows, r.row("mean gap", sources[i], means, func(_ int, x float64) string { return fmt.Sprintf("%+.2f", x) }))
	}
	return t
}

func mean(values []float64) (total float64) {
	for _, x := range values {
		total += x
	}
	return total / float64(len(values))
}

// Conclusions tests each claim on our runs: its words, the sizes, the mean lead, p and the verdict.
func (r *Result) Conclusions() (rows [][]string) {
	for _, claim := range r.Claims {
		measure, text := value, claim.Better+" beats "+claim.Worse
		switch {
		case claim.Equal:
			text = claim.Better + " equals " + claim.Worse
		case claim.InNodes:
			measure, text = nodes, text+" in nodes"
		case claim.InVolume:
			measure, text = func(o *study.Outcome) float64 { return -o.Value }, text+" in hypervolume"
		}
		var leads []float64
		var jobs []int
		for _, s := range r.sizes {
			better, worse := s.runs[slices.Index(r.Methods, claim.Better)], s.runs[slices.Index(r.Methods, claim.Worse)]
			for i := 0; i < min(len(better), len(worse)) && s.Jobs >= claim.From && s.Jobs <= cmp.Or(claim.To, s.Jobs); i++ {
				leads = append(leads, 100*(measure(worse[i])-measure(better[i]))/cmp.Or(math.Abs(measure(worse[i])), 1))
				jobs = append(jobs, s.Jobs)
			}
		}
		if leads != nil {
			p := study.Wilcoxon(leads)
			rows = append(rows, []string{r.Name + ": " + text, fmt.Sprint(jobs[0], " to ", jobs[len(jobs)-1]), fmt.Sprintf("%+.2f%%", mean(leads)), strconv.FormatFloat(p, 'g', 2, 64), claim.verdict(leads, p)})
		}
	}
	return rows
}

func (c Claim) verdict(leads []float64, p float64) string {
	same := slices.Min(leads) == 0 && slices.Max(leads) == 0
	switch {
	case c.Equal && same:
		return "held"
	case c.Equal:
		return "did not hold"
	case same:
		return "no difference"
	case p >= study.Significance:
		return words.Chance(false)
	case mean(leads) > 0:
		return "held"
	}
	return "reversed"
}
