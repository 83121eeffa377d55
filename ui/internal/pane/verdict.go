package pane

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/engine/study"
	"github.com/schedtui/schedtui/internal/figure"
	"github.com/schedtui/schedtui/internal/statistics"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui/internal/canvas"
	"github.com/schedtui/schedtui/ui/internal/theme"
)

// A Verdict says in plain words whether the leading entry is really better, and by how much.
type Verdict struct {
	Text  string
	clear bool
}

// Span is green only for a lead that is unlikely to be chance.
func (v Verdict) Span(t *theme.Theme) canvas.Span {
	if v.clear {
		return t.Good.Span(v.Text)
	}
	return t.Text.Span(v.Text)
}

// NewVerdict says how the leader stands against the others.
func NewVerdict(r *figure.Race, name func(entry int) string) Verdict {
	judged := judgedEntries(r.Report)
	fewest := statistics.FewestBlocks(len(judged))
	sometimesLoses := func(e study.Standing) bool { return e.Wins < r.Trials }
	switch {
	case len(judged) == 1:
		return Verdict{Text: "There is nothing to compare it with."}
	case r.Trials == 0:
		return Verdict{}
	case r.Trials < fewest:
		const early = "After %s, any difference could be chance: it takes %d or more."
		return Verdict{Text: fmt.Sprintf(early, words.Count(r.Trials, "trial"), fewest)}
	case !slices.ContainsFunc(judged, sometimesLoses):
		return Verdict{Text: "All end alike in every trial: lower the budget, or take a harder instance."}
	}
	l := newLeader(r.Report, name)
	sentences := slices.Concat(l.sayLosses(), l.sayTies(), l.sayWins(), l.sayLeads(), l.sayMeanGap())
	if !r.ByInstance && len(r.Instances) > 1 {
		sentences = append(sentences, fmt.Sprintf("This covers only these %d instances.", len(r.Instances)))
	}
	return Verdict{Text: strings.Join(sentences, " "), clear: l.wins != nil && l.ties == nil && l.losses == nil}
}

func judgedEntries(r *study.Report) []study.Standing {
	return slices.DeleteFunc(slices.Clone(r.Entries), func(e study.Standing) bool { return e.LeftOut })
}

// A leader is the entry that the tests put first, with its pairs by their outcome.
type leader struct {
	report *study.Report
	entry  int
	name   func(entry int) string

	wins, leads []study.Pair // significant, and not
	ties        []study.Pair
	losses      []study.Pair // tests need not agree on an order, so even the leader may lose one
}

func newLeader(r *study.Report, name func(entry int) string) leader {
	entry, pairs := r.Pairs()
	l := leader{report: r, entry: entry, name: name}
	for _, pair := range pairs[:len(judgedEntries(r))-1] {
		switch {
		case pair.Level:
			l.ties = append(l.ties, pair)
		case pair.Second == entry:
			l.losses = append(l.losses, pair)
		case pair.P < study.Significance:
			l.wins = append(l.wins, pair)
		default:
			l.leads = append(l.leads, pair)
		}
	}
	return l
}

// others names the leader's opponents in some pairs.
func (l leader) others(pairs []study.Pair) string {
	var names []string
	for _, pair := range pairs {
		other := pair.First
		if other == l.entry {
			other = pair.Second
		}
		names = append(names, l.name(other))
	}
	return strings.Join(names, ", ")
}

func leadText(pair study.Pair) string { return words.Lead(pair.Lead, pair.Low, pair.High) }

func (l leader) sayLosses() (sentences []string) {
	for _, pair := range l.losses {
		sentences = append(sentences, fmt.Sprintf("%s is ahead of %s by %s: %s.",
			l.name(pair.First), l.name(pair.Second), leadText(pair), words.Chance(pair.P < study.Significance)))
	}
	return sentences
}

func (l leader) sayTies() []string {
	if l.ties == nil {
		return nil
	}
	return []string{fmt.Sprintf("%s ties with %s.", l.name(l.entry), l.others(l.ties))}
}

// sayWins gives the largest p, and the size of the narrowest win.
func (l leader) sayWins() []string {
	if l.wins == nil {
		return nil
	}
	p := slices.MaxFunc(l.wins, func(a, b study.Pair) int { return cmp.Compare(a.P, b.P) }).P
	narrowest := slices.MinFunc(l.wins, func(a, b study.Pair) int { return cmp.Compare(a.Lead, b.Lead) })
	return []string{
		fmt.Sprintf("%s beats %s: %s (p = %.2g).", l.name(l.entry), l.others(l.wins), words.Chance(true), p),
		fmt.Sprintf("It leads %s by %s.", l.name(narrowest.Second), leadText(narrowest)),
	}
}

func (l leader) sayLeads() []string {
	if l.leads == nil {
		return nil
	}
	more := "seeds"
	if l.report.ByInstance { // seeds would only sharpen each instance's mean
		more = "instances"
	}
	nearest := l.leads[0]
	sentences := []string{fmt.Sprintf("%s leads %s by %s, but that %s (p = %.2g).",
		l.name(l.entry), l.name(nearest.Second), leadText(nearest), words.Chance(false), nearest.P)}
	if nearest.Low > 0 && len(l.report.Entries) > 2 {
		sentences = append(sentences, "The range is for that pair alone, while p allows for all the pairs.")
	}
	if len(l.leads) > 1 {
		sentences = append(sentences, fmt.Sprintf("Its lead over %s could be chance too.", l.others(l.leads[1:])))
	}
	return append(sentences, "More "+more+" may tell.")
}

// sayMeanGap explains a table that seems to contradict a win.
func (l leader) sayMeanGap() []string {
	for _, pair := range l.wins {
		if l.report.Entries[pair.Second].Gap < l.report.Entries[l.entry].Gap {
			return []string{l.name(pair.Second) + " owes its lower mean gap to a few large wins."}
		}
	}
	return nil
}
