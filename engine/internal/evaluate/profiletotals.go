package evaluate

import "slices"

// HeadTotals writes, for each of the jobs, the sum of the head that it would leave if it came next.
func (p *Profiler) HeadTotals(totals, head []int64, before int, jobs []int32) {
	if p.blocking {
		blockedTotals(totals, head, p.shop.P, jobs)
		return
	}
	for i, job := range jobs {
		totals[i] = setupHeadTotal(head, p.shop.Times(int(job)), p.between(before, int(job), 0))
	}
}

// TailTotals writes the sum of the tail that each would have, if it came before another.
func (p *Profiler) TailTotals(totals, tail []int64, after int, jobs []int32) {
	if !p.blocking {
		for i, job := range jobs {
			totals[i] = setupTailTotal(tail, p.shop.Times(int(job)), p.between(int(job), after, 0))
		}
		return
	}
	if p.mirrored == nil {
		p.mirrored = slices.Clone(p.shop.P)
		for times := range slices.Chunk(p.mirrored, p.shop.M) {
			slices.Reverse(times)
		}
	}
	head := p.gathered[0] // in the mirrored shop
	copy(head, tail)
	slices.Reverse(head)
	blockedTotals(totals, head, p.mirrored, jobs)
}

func setupTailTotal(tail, times, setups []int64) (total int64) {
	tail, setups = tail[:len(times)], setups[:len(times)]
	var length int64
	for k := len(times) - 1; k >= 0; k-- {
		length = max(length, tail[k]+setups[k]) + times[k]
		total += length
	}
	return total
}

func setupHeadTotal(head, times, setups []int64) (total int64) {
	head, setups = head[:len(times)], setups[:len(times)]
	var now int64
	for k, time := range times {
		now = max(now, head[k]+setups[k]) + time
		total += now
	}
	return total
}

// blockedTotals takes two jobs at a time, so that neither's chain of maxima leaves the processor waiting.
func blockedTotals(totals, head, times []int64, jobs []int32) {
	m := len(head)
	for i := 0; i < len(jobs); i += 2 {
		j := min(i+1, len(jobs)-1)
		totals[i], totals[j] = blockedPair(head, times[int(jobs[i])*m:], times[int(jobs[j])*m:])
	}
}

// blockedPair runs out of registers if it is inlined.
//
//go:noinline
func blockedPair(head, a, b []int64) (totalA, totalB int64) {
	a, b = a[:len(head)], b[:len(head)]
	var nowA, nowB int64
	for k, free := range head {
		nowA, nowB = max(nowA, free), max(nowB, free)
		totalA += nowA
		totalB += nowB
		nowA += a[k]
		nowB += b[k]
	}
	return totalA + nowA - head[0], totalB + nowB - head[0]
}
