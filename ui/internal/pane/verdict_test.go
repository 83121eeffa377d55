package pane

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/study"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/figure"
)

func TestAVerdictGivesItsSizeItsCoverAndAdviceThatCanHelp(t *testing.T) {
	for _, c := range []struct {
		instances, seeds int
		methods          []string
		want             string
	}{
		{
			instances: 6, seeds: 3, methods: []string{"random", "sa", "spt"},
			want: `^sa beats random, spt: .* It leads random by [\d.]+ points \(.* only these 6 instances\.$`,
		},
		{instances: 8, seeds: 1, methods: []string{"sa", "sa:reach=12"}, want: `could be chance .* More instances may tell\.$`},
		{instances: 1, seeds: 8, methods: []string{"sa", "sa:reach=12"}, want: `could be chance .* More seeds may tell\.$`},
		{instances: 1, seeds: 6, methods: []string{"sa", "es", "spt"}, want: `it takes 7 or more\.$`},
	} {
		plan := study.Plan{Seeds: c.seeds, Budget: engine.Budget{Evaluations: 1500}}
		for i := range c.instances {
			in, err := instances.Open(fmt.Sprint("ta0", 11+i), instances.ReadOptions{})
			if err != nil {
				t.Fatal(err)
			}
			plan.Instances = append(plan.Instances, in)
		}
		for _, method := range c.methods {
			entry, _ := study.ParseEntry(method)
			plan.Entries = append(plan.Entries, entry)
		}
		live, err := study.Start(t.Context(), plan, study.Options{})
		if err != nil {
			t.Fatal(err)
		}
		verdict := NewVerdict(figure.NewRace(live.Wait()), func(entry int) string { return c.methods[entry] })
		if !regexp.MustCompile(c.want).MatchString(verdict.Text) {
			t.Errorf("%v: %s", c.methods, verdict.Text)
		}
	}
}

func TestARangeAboveZeroIsExplainedWhereTheLeadCouldBeChance(t *testing.T) {
	for low, isExplained := range map[float64]bool{0.2: true, -0.2: false} {
		l := leader{
			report: &study.Report{Entries: make([]study.Standing, 3)},
			name:   func(entry int) string { return fmt.Sprint("entry ", entry) },
			leads:  []study.Pair{{Second: 1, P: 0.09, Lead: 1, Low: low, High: 2}},
		}
		if text := strings.Join(l.sayLeads(), " "); strings.Contains(text, "that pair alone") != isExplained {
			t.Errorf("from %v: %s", low, text)
		}
	}
}
