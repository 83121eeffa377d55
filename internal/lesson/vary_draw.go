package lesson

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/feature"
)

// redrawn gives an instance with the same jobs, machines and constraints, and with new numbers of about the same sizes.
// A job shop gets new routes too.
func redrawn(original *instances.Instance, random *rand.Rand) *instances.Instance {
	in := original.Clone()
	in.Reading, in.Notes, in.Warnings = nil, nil, nil
	in.ExtraNames, in.Extra = nil, nil
	in.BestKnown = instances.BestKnown{}

	redrawTimes(in, random)
	redrawSetups(in, random)
	for _, weights := range [][]float64{in.Weight, in.Alpha, in.Beta, in.Theta, in.Gamma, in.Omega} {
		urnOf(weights, random).fill(weights)
	}
	stretch := 1.0
	if before := totalWork(original); before > 0 {
		stretch = totalWork(in) / before
	}
	redrawDates(in, original, stretch, random)
	return in
}

func fingerprint(in *instances.Instance) string {
	var text strings.Builder
	_ = in.WriteFingerprint(&text) // a Builder cannot fail
	return text.String()
}

// An urn gives numbers from a range, and none twice while others are left, so that ties are few.
type urn struct {
	low, high int64   // in units
	perOne    float64 // units: 1 for whole numbers, 10 for tenths
	drawn     map[int64]bool
	random    *rand.Rand
}

// urnOf spans some numbers, with as many decimal places as they have.
func urnOf(numbers []float64, random *rand.Rand) *urn {
	const finest = 1e6
	u := &urn{perOne: 1, drawn: map[int64]bool{}, random: random}
	hasFraction := func(x float64) bool { return math.Abs(x*u.perOne-math.Round(x*u.perOne)) > 1/finest }
	for u.perOne < finest && slices.ContainsFunc(numbers, hasFraction) {
		u.perOne *= 10
	}
	if len(numbers) > 0 {
		u.low, u.high = u.units(slices.Min(numbers)), u.units(slices.Max(numbers))
	}
	return u
}

func (u *urn) units(x float64) int64 { return int64(math.Round(x * u.perOne)) }

// widen makes the range hold at least so many numbers.
func (u *urn) widen(count int) *urn {
	u.high = max(u.high, u.low+int64(count)-1)
	return u
}

func (u *urn) stretch(factor float64) *urn {
	u.low = int64(math.Round(float64(u.low) * factor))
	u.high = int64(math.Round(float64(u.high) * factor))
	return u
}

func (u *urn) draw() float64 {
	size := u.high - u.low + 1
	if int64(len(u.drawn)) == size {
		clear(u.drawn)
	}
	for {
		if units := u.low + u.random.Int64N(size); !u.drawn[units] {
			u.drawn[units] = true
			return float64(units) / u.perOne
		}
	}
}

func (u *urn) fill(numbers []float64) {
	for i := range numbers {
		numbers[i] = u.draw()
	}
}

// refill gives a copy with new numbers. A zero stays, as it means that there is nothing to do.
func (u *urn) refill(numbers []float64) []float64 {
	numbers = slices.Clone(numbers)
	for i := range numbers {
		if numbers[i] != 0 {
			numbers[i] = u.draw()
		}
	}
	return numbers
}

func withoutZeros(numbers []float64) []float64 {
	return slices.DeleteFunc(numbers, func(x float64) bool { return x == 0 })
}

func timesOf(operations ...instances.Operation) (times []float64) {
	for _, alternative := range slices.Concat(operations...) {
		times = append(times, alternative.Time)
	}
	return times
}

// choicesPerJob is how many times there are to draw from, at least, so that two students seldom draw the same.
const choicesPerJob = 3

func redrawTimes(in *instances.Instance, random *rand.Rand) {
	class := feature.Of(in).Class()
	if class == feature.UniformMachines {
		redrawWork(in, random)
		return
	}
	var all []float64
	for job := range in.Jobs {
		all = append(all, timesOf(in.Route(job)...)...)
	}
	times := urnOf(withoutZeros(all), random).widen(choicesPerJob * len(in.Jobs))
	for job := range in.P {
		in.P[job] = times.refill(in.P[job])
	}
	for job, route := range in.Operations {
		route = slices.Clone(route)
		for step, operation := range route {
			route[step] = redrawnOperation(operation, times)
		}
		hasFamilyByStep := in.Families != nil && len(in.Families[job]) > 1
		if class.Within(feature.JobShop|feature.FlexibleJobShop) && !hasFamilyByStep {
			random.Shuffle(len(route), func(i, j int) { route[i], route[j] = route[j], route[i] })
		}
		in.Operations[job] = route
	}
}

// redrawnOperation keeps alike the machines that took the same time.
func redrawnOperation(operation instances.Operation, times *urn) instances.Operation {
	replaced := map[float64]float64{0: 0}
	operation = slices.Clone(operation)
	for i, a := range operation {
		if _, isDrawn := replaced[a.Time]; !isDrawn {
			replaced[a.Time] = times.draw()
		}
		operation[i].Time = replaced[a.Time]
	}
	return operation
}

// redrawWork keeps the speeds of uniform machines: each job is a multiple of the least with the first job's ratios.
func redrawWork(in *instances.Instance, random *rand.Rand) {
	first := timesOf(in.Operations[0]...)
	grid := urnOf(first, random)
	divisor := int64(0)
	for _, time := range first {
		divisor = greatestCommonDivisor(divisor, grid.units(time))
	}
	divisor = max(divisor, 1)
	multiples := urnOf([]float64{1}, random).widen(choicesPerJob * len(in.Jobs))
	model := in.Operations[0][0]
	for job := range in.Jobs {
		operation, multiple := slices.Clone(model), multiples.draw()
		for i, a := range model {
			operation[i].Time = multiple * float64(grid.units(a.Time)/divisor) / grid.perOne
		}
		in.Operations[job] = []instances.Operation{operation}
	}
}

func greatestCommonDivisor(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

func redrawSetups(in *instances.Instance, random *rand.Rand) {
	for i := range in.Setups {
		setup := &in.Setups[i]
		times := urnOf(withoutZeros(append(slices.Concat(setup.Times...), setup.First...)), random)
		setup.First = times.refill(setup.First)
		setup.Times = slices.Clone(setup.Times)
		for from, row := range setup.Times {
			setup.Times[from] = times.refill(row)
		}
	}
}

// redrawDates keeps the dates as tight as they were, for work that has grown by a factor.
func redrawDates(in, original *instances.Instance, stretch float64, random *rand.Rand) {
	if in.Release != nil {
		urnOf(original.Release, random).stretch(stretch).fill(in.Release)
		in.Release[random.IntN(len(in.Jobs))] = slices.Min(original.Release)
	}
	if in.Due == nil {
		return
	}
	urnOf(original.Due, random).stretch(stretch).fill(in.Due)
	if eachCanBeOnTime(original) {
		for job := range in.Jobs {
			in.Due[job] = max(in.Due[job], math.Ceil(earliestEnd(in, job)))
		}
	}
}

func leastWork(in *instances.Instance, job int) (work float64) {
	for _, operation := range in.Route(job) {
		work += slices.Min(timesOf(operation))
	}
	return work
}

func totalWork(in *instances.Instance) (work float64) {
	for job := range in.Jobs {
		work += leastWork(in, job)
	}
	return work
}

func earliestEnd(in *instances.Instance, job int) float64 {
	if in.Release == nil {
		return leastWork(in, job)
	}
	return in.Release[job] + leastWork(in, job)
}

func eachCanBeOnTime(in *instances.Instance) bool {
	for job, due := range in.Due {
		if due < earliestEnd(in, job) {
			return false
		}
	}
	return true
}
