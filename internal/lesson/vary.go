package lesson

import (
	"cmp"
	"context"
	"errors"
	"math/rand/v2"
	"slices"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/feature"
)

// A Variant is a lesson's problem with other numbers, solved.
type Variant struct {
	Problem *objective.Problem
	Method  *engine.Result // of the lesson's method
	Optimum *engine.Result // proved, unless its Status says otherwise
}

// A flaw makes a variant less worth doing. Each outweighs all those before it together.
type flaw int

const (
	missesThePoint flaw = 1 << iota // the method is optimal and is not on the lesson's instance, or the other way round
	hasTies                         // a rule's schedule depends on how the jobs are listed
	isTrivial                       // the listed order has the method's value or the best, or nothing need be late
	isUnfit                         // it is not of the lesson's kind, or someone else has it
)

// The search for a variant without flaws ends at either limit. Both are counted, so that it repeats.
const (
	mostDraws = 300
	mostWork  = 100_000_000 // evaluations times operations
)

// A Dealer draws variants of one lesson, and none twice.
type Dealer struct {
	lesson   *Lesson
	original Variant
	dealt    map[string]bool
	work     int64 // on the variant under way
}

// Dealer solves the lesson's own instance, to see what its variants should be like.
func (l *Lesson) Dealer(ctx context.Context) (*Dealer, error) {
	d := &Dealer{lesson: l, original: Variant{Problem: l.Problem}, dealt: map[string]bool{}}
	d.Exclude(l.Instance)
	var err error
	if d.original.Method, err = d.solve(ctx, l.Instance, l.Repeatable()); err != nil {
		return nil, err
	}
	d.original.Optimum, err = d.solve(ctx, l.Instance, l.settingsFor(optimum))
	return d, err
}

// Repeatable gives the settings of the lesson's run, with a budget that gives the same result every time.
func (l *Lesson) Repeatable() engine.Settings {
	settings := l.settingsFor(l.Settings.Method)
	settings.Parameters = l.Settings.Parameters
	settings.Threads = 1
	return settings
}

// GoalKind is the kind of schedule that the task asks for. It is SemiActive where the task is about the value.
func (l *Lesson) GoalKind() Kind { return l.goal.kind }

// Exclude keeps an instance from being dealt.
func (d *Dealer) Exclude(in *instances.Instance) { d.dealt[fingerprint(in)] = true }

// Deal draws until it has a variant that is worth doing, or else takes the one with the least flaw.
func (d *Dealer) Deal(ctx context.Context, name string, random *rand.Rand) (Variant, error) {
	var best Variant
	least := isUnfit
	d.work = 0
	for draws := 0; draws < mostDraws && least > 0 && d.work < mostWork; draws++ {
		in := redrawn(d.lesson.Instance, random)
		in.Name = name
		variant, flaws, err := d.judge(ctx, in, least)
		if err != nil {
			return Variant{}, err
		}
		if flaws < least {
			best, least = variant, flaws
		}
	}
	if least == isUnfit {
		return Variant{}, errors.New("no other instance of the lesson's kind was found; give it more jobs, or no locks")
	}
	d.Exclude(best.Problem.Instance)
	return best, nil
}

// judge stops as soon as the flaws reach a limit, as the later tests cost more.
func (d *Dealer) judge(ctx context.Context, in *instances.Instance, limit flaw) (v Variant, flaws flaw, err error) {
	v.Problem, err = objective.NewProblem(in, d.lesson.Settings.Objective)
	if err != nil || !d.fits(v.Problem) {
		return v, isUnfit, nil
	}
	if v.Method, err = d.solve(ctx, in, d.lesson.Repeatable()); err != nil {
		return v, isUnfit, err
	}
	mayDeviate := !d.takesTheList() || in.HasPrecedence()
	if mayDeviate && v.listedOrderReaches(v.Method) {
		flaws |= isTrivial
	}
	if goal := d.lesson.GoalKind(); goal != SemiActive && v.listedKind() >= goal {
		flaws |= isTrivial
	}
	if d.lesson.Settings.Method == "moore" && v.needsNoExchange() {
		flaws |= isTrivial
	}
	if flaws < limit && d.dependsOnTheList(ctx, v) {
		flaws |= hasTies
	}
	if flaws >= limit {
		return v, flaws, nil
	}
	if v.Optimum, err = d.solve(ctx, in, d.lesson.settingsFor(optimum)); err != nil {
		return v, isUnfit, err
	}
	if v.listedOrderReaches(v.Optimum) || isZero(v.Optimum) && !isZero(d.original.Optimum) {
		flaws |= isTrivial
	}
	if v.methodIsBest() != d.original.methodIsBest() {
		flaws |= missesThePoint
	}
	return v, flaws, nil
}

func (d *Dealer) fits(p *objective.Problem) bool {
	own := d.lesson.Problem
	isAlike := feature.Of(p.Instance) == feature.Of(own.Instance) && p.Notation() == own.Notation()
	return isAlike && !d.dealt[fingerprint(p.Instance)] && engine.Check(p, d.lesson.Repeatable()) == nil
}

func (d *Dealer) solve(ctx context.Context, in *instances.Instance, settings engine.Settings) (*engine.Result, error) {
	result, err := engine.Solve(ctx, in, settings)
	if err != nil {
		return nil, err
	}
	d.work += (1 + result.Evaluations) * int64(len(in.Jobs)*len(in.Machines))
	return result, ctx.Err()
}

// takesTheList is true of the rule whose priority, without release dates, is the place in the list.
func (d *Dealer) takesTheList() bool {
	return d.original.Method.Method == "fifo" && d.lesson.Instance.Release == nil
}

// dependsOnTheList runs a rule on the jobs in reverse, which breaks its ties the other way.
func (d *Dealer) dependsOnTheList(ctx context.Context, v Variant) bool {
	method, _ := engine.FindMethod(v.Method.Method)
	if method.Endless || method.Family == "Exact" || d.takesTheList() {
		return false
	}
	jobs := v.Problem.InputOrder()
	slices.Reverse(jobs)
	other, err := d.solve(ctx, v.Problem.Instance.WithJobs(jobs), d.lesson.Repeatable())
	if err != nil {
		return true
	}
	first, firstErr := v.Method.Solutions[0].Schedule(v.Problem)
	second, secondErr := other.Solutions[0].Schedule(v.Problem)
	return firstErr != nil || secondErr != nil || !SameTimes(first, second)
}

// SameTimes reports whether each operation runs at the same time in two schedules. Alike machines may be exchanged.
func SameTimes(a, b *objective.Schedule) bool {
	return slices.EqualFunc(a.Sequence, b.Sequence, func(job, _ int) bool {
		return slices.EqualFunc(slices.Collect(a.OfJob(job).All()), slices.Collect(b.OfJob(job).All()),
			func(x, y objective.Operation) bool { return x.Step == y.Step && x.Start == y.Start && x.End == y.End })
	})
}

// listedOrderReaches reports whether the jobs as they are listed have the value of one of a result's schedules.
func (v Variant) listedOrderReaches(result *engine.Result) bool {
	listed, err := v.Problem.Evaluate(v.Problem.InputOrder())
	return err == nil && hasValues(result, listed.Values())
}

// needsNoExchange reports whether leaving out each job that would be late, by due date, does as well as Moore's rule.
// Its point is that an earlier, longer job may have to go instead.
func (v Variant) needsNoExchange() bool {
	in := v.Problem.Instance
	if in.Operations != nil || len(in.Machines) > 1 {
		return false
	}
	order := v.Problem.InputOrder()
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(in.Due[a], in.Due[b]) })
	var now, late float64
	for _, job := range order {
		if end := now + in.P[job][0]; end <= in.Due[job] {
			now = end
		} else {
			late++
		}
	}
	schedule, err := v.Problem.Evaluate(v.Method.Solutions[0].Order)
	return err == nil && late <= schedule.Criterion("sumU").Float()
}

func (v Variant) listedKind() Kind {
	listed, _ := v.Problem.Evaluate(v.Problem.InputOrder()) // any problem can take its own jobs
	kind, _ := KindOf(listed)
	return kind
}

func (v Variant) methodIsBest() bool { return hasValues(v.Optimum, v.Method.Solutions[0].Values) }

func hasValues(result *engine.Result, values []objective.Value) bool {
	return slices.ContainsFunc(result.Solutions, func(s engine.Solution) bool { return slices.Equal(s.Values, values) })
}

func isZero(result *engine.Result) bool { return result.Solutions[0].Values[0].Float() == 0 }
