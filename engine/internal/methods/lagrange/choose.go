package lagrange

import (
	"math"
	"slices"
)

// candidates marks, with a number other than zero, the jobs to choose the next split from: those that the path lacks
// or repeats. Under idle time many of those only fill the time before a release date, as any other job could. A split
// of one would double the network and gain nothing, so they come last.
func (p *proof) candidates(split []int) []float64 {
	missing := p.missing()
	if !p.idles() {
		return missing
	}
	telling := slices.Repeat([]float64{1}, p.n)
	for _, job := range slices.Concat(split, p.fillers()) {
		telling[job] = 0
	}
	both := slices.Clone(telling)
	for job := range both {
		both[job] *= missing[job]
	}
	switch {
	case norm(both) > 0:
		return both
	case norm(telling) > 0:
		return telling
	}
	return missing
}

// fillers are the jobs that cost nothing in the incumbent, and whose multipliers pay only the usual price of time.
func (p *proof) fillers() (jobs []int) {
	const tolerance = 0.01
	price := func(job int) float64 { return p.multipliers[job] / float64(p.p[job]) }
	var prices []float64
	sequence := p.run.Incumbent()
	for place, end := range p.ends(sequence) {
		if job := sequence[place]; p.cost(job, end) == 0 {
			jobs = append(jobs, job)
			prices = append(prices, price(job))
		}
	}
	slices.Sort(prices)
	return slices.DeleteFunc(jobs, func(job int) bool {
		usual := prices[len(prices)/2]
		return math.Abs(price(job)-usual) > tolerance*math.Abs(usual)
	})
}
