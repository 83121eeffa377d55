package rules

import (
	"cmp"

	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// Ali and Hussein's heuristics. Each offers a few sequences; the run keeps the best, or their front.
var (
	EDDST = aliHussein("edd-st", "EDD, each job first",
		"Tries the EDD order with each job in turn brought to the front.",
		func(run *search.Run) { eachJobFirst(run, EDD) }, others)
	DRST       = drST()
	SPTEDDSCST = aliHussein("spt-edd-scst", "SPT and EDD, each job first",
		"Tries the SPT and the EDD order with each job in turn brought to the front.",
		func(run *search.Run) { eachJobFirst(run, SPT, EDD) }, others)
	DRSCST = aliHussein("dr-scst", "Two dominance orders",
		"By time and by due date, each with a shorter and earlier-due job first.",
		func(run *search.Run) { dominanceOrders(run, byTime, byDueDate) })

	others = &search.Parameter{
		Name: "others", Label: "others", Choices: []string{inOrder: "in-order", carried: "carried"}, Fixed: true,
		Help: "The other jobs stay in the rule's order, or each trial starts from the one before.",
	}
	orders = &search.Parameter{
		Name: "orders", Label: "orders", Choices: []string{allThree: "three", dueDateAlone: "due-date"}, Fixed: true,
		Help: "The best of the orders by time, by due date and by their sum, or the one by due date alone.",
	}
)

const (
	inOrder, carried       = 0, 1
	allThree, dueDateAlone = 0, 1
)

// drST as published is one sort by due date and then time: that reading gives the paper's Tables 1 and 2.
func drST() *search.Method {
	heuristic := func(run *search.Run) {
		if run.Int(orders) == dueDateAlone {
			dominanceOrders(run, byDueDate)
			return
		}
		dominanceOrders(run, byTime, byDueDate, byTimePlusDueDate)
	}
	method := aliHussein("dr-st", "Dominance orders",
		"The best of three orders that put a shorter and earlier-due job first.", heuristic, orders)
	method.Revision = 2
	method.Published[0].Settings = search.Always(search.Values{orders: dueDateAlone}, search.Effort{})
	return method
}

func aliHussein(id, name, about string, heuristic func(*search.Run), parameters ...*search.Parameter) *search.Method {
	return &search.Method{
		ID:           id,
		Name:         name,
		Supports:     feature.JobOrder,
		About:        about,
		Family:       search.Heuristics,
		Source:       search.AliHussein.Citation,
		Parameters:   parameters,
		Length:       search.Finite,
		IgnoresScore: true,
		Search:       heuristic,
		Published:    []search.Publication{{Paper: search.AliHussein, Settings: search.Always(nil, search.Effort{})}},
		Check: func(p *search.Problem, _ search.Values) error {
			if !p.HasDue {
				return noDueDates(id, p)
			}
			return nil
		},
	}
}

func eachJobFirst(run *search.Run, rules ...*Rule) {
	n := run.Problem.N
	var shown *search.Solution // a step keeps its chart until the next begins
	for i, rule := range rules {
		order := rule.Order(run)
		walk := run.Walk(order)
		if shown != nil {
			run.Follow(shown)
		}
		for place := 1; place < n && run.Step(); place++ {
			run.Done(float64(i*n+place) / float64(len(rules)*n))
			move := search.Move{From: place}
			shown = &walk.Solution
			if run.Explaining() {
				shown = explainJobFirst(run, rule, order, place)
			}
			run.Follow(shown)
			walk.Delta(move)
			if run.Int(others) == carried {
				walk.Apply(move)
			}
		}
	}
}

// A dominanceKey sorts so that p_i ≤ p_j and d_i ≤ d_j always puts i first, once ties go by p and then d.
type dominanceKey struct {
	name    string
	heading string // of its own column, if it needs one
	of      func(time, due int64) int64
}

var (
	byTime            = dominanceKey{name: "time", of: func(time, _ int64) int64 { return time }}
	byDueDate         = dominanceKey{name: "due date", of: func(_, due int64) int64 { return due }}
	byTimePlusDueDate = dominanceKey{
		name: "time plus due date", heading: "p + d", of: func(time, due int64) int64 { return time + due },
	}
)

func dominanceOrders(run *search.Run, keys ...dominanceKey) {
	p := run.Problem
	for i := 0; i < len(keys) && run.Step(); i++ {
		run.Done(float64(i+1) / float64(len(keys)))
		s := &search.Solution{Sequence: run.Order(func(a, b int) int {
			return cmp.Or(
				cmp.Compare(keys[i].of(p.Work[a], p.Due[a]), keys[i].of(p.Work[b], p.Due[b])),
				cmp.Compare(p.Work[a], p.Work[b]),
				cmp.Compare(p.Due[a], p.Due[b]))
		})}
		if run.Explaining() {
			explainDominanceOrder(run, keys[i], s.Sequence)
		}
		run.Evaluate(s)
		run.Follow(s)
	}
}
