package engine

import (
	"errors"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/pareto"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/feature"
)

// A search handles sequences of items, and the plain evaluator takes orders. With one job order and no
// constraints they are the same.

// orderOf gives the order that a search's sequence stands for.
func (r *Run) orderOf(sequence []int) []int {
	if sequence == nil {
		return nil
	}
	if shop := r.plan.Problem.Shop; shop.IsConstrained() && !shop.HasRoutes() {
		return model.NewAdmitter(shop).Admit(sequence)
	} else if !shop.HasRoutes() {
		return sequence
	}
	r.decoding.Lock()
	defer r.decoding.Unlock()
	if r.decoding.evaluator == nil {
		r.decoding.evaluator = r.plan.Problem.NewEvaluator().(evaluate.RouteEvaluator)
	}
	order := r.decoding.evaluator.Order(sequence)
	for i := range order {
		order[i] += r.plan.Problem.N
	}
	return order
}

// sequenceOf gives a sequence that stands for just this schedule.
func sequenceOf(schedule *objective.Schedule) []int {
	return evaluate.SequenceOf(model.Of(schedule.Problem).Shop, schedule.Order())
}

// givenSequence checks an order to start from, which may be nil.
func givenSequence(problem *objective.Problem, order []int) ([]int, error) {
	if order == nil {
		return nil, nil
	}
	schedule, err := problem.Evaluate(order)
	if err != nil || !schedule.Complete() {
		return nil, errors.New("the sequence to start from must hold each job once")
	}
	return sequenceOf(schedule), nil
}

// frontOrders is orderOf for each member. Most were in the front before, and a member's sequence never changes.
func (r *Run) frontOrders(members []pareto.Member[[]int]) [][]int {
	orders := convert(members, func(member pareto.Member[[]int]) []int { return member.Item })
	if r.plan.Problem.Features.Within(feature.JobOrder) {
		return orders
	}
	r.decoding.Lock()
	before := r.decoding.front
	r.decoding.Unlock()
	now := make(map[*int][]int, len(members))
	for i, member := range members {
		key := &member.Item[0]
		orders[i] = before[key]
		if orders[i] == nil {
			orders[i] = r.orderOf(member.Item)
		}
		now[key] = orders[i]
	}
	r.decoding.Lock()
	r.decoding.front = now
	r.decoding.Unlock()
	return orders
}
