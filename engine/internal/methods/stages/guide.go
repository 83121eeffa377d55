package stages

import "math"

// A guide rates a partial schedule by its stages' bounds. It adds up the eighth powers of how far they are above a
// base, so that the highest count most. Its factors were tuned on generated shops.
type guide struct{ base, perTime float64 }

// guideAt minds more stages the more jobs are left, as any may yet become the bottleneck.
func (l *layer) guideAt(depth, end int) guide {
	const reachAtTheEnd, addedAtTheStart = 3.5, 6 // in mean times
	jobs := l.run.Problem.N
	left := float64(jobs-depth-1) / float64(jobs)
	reach := float64(l.meanTime * (reachAtTheEnd + float64(addedAtTheStart*math.Sqrt(left))))
	l.setOthers(0, end)
	var highest float64
	for i, st := range l.passages[end].stations {
		highest = max(highest, st.share*float64(l.others[i]+total(st.machinesIn(l.now.end(0, end)))))
	}
	return guide{base: highest - reach, perTime: 1 / reach}
}

// rate gives the guide of the child that has a job more at one end, or any number from the cutoff up.
//
// A stage's bound is its work and idle time, shared among its machines. A machine that lags will be idle too, which no
// placed job shows yet. So the bound adds the idle time that one more round of mean jobs would bring, and a little
// more where the stage has too small a backlog. The conversions forbid fused operations, which round differently.
func (l *layer) rate(before []int64, p *passage, job int, g guide, cutoff float64) (rating float64) {
	const safeBacklog, ofAShortfall = 2.2, 0.28 // the first in mean times
	var end int64
	var finishBefore float64
	child, others := l.child, l.others
	for i, time := range p.timesOf(job) {
		st := &p.stations[i]
		after := st.machinesIn(child)
		end = put(after, st.machinesIn(before), end, time)
		var busy, afterARound int64
		for machine, feeder := range st.feeders {
			busy += after[machine]
			after[machine] = max(after[machine], child[feeder]+st.lead)
			afterARound += after[machine]
		}
		finish := float64(st.share * float64(busy))
		shortfall := positive(finishBefore + float64(safeBacklog*st.meanTime) - finish)
		finishBefore = finish
		bound := float64(st.share*float64(afterARound+others[i]-time)) + float64(ofAShortfall*shortfall)
		rating += eighthPower(positive(bound-g.base) * g.perTime)
		if rating >= cutoff {
			break
		}
	}
	return rating
}

// positive is max(x, 0), without its care for zeros and NaNs, which is slow.
func positive(x float64) float64 { return float64((x + math.Abs(x)) / 2) }

func eighthPower(x float64) float64 {
	square := x * x
	fourth := square * square
	return float64(fourth * fourth)
}
