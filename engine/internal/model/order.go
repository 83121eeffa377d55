package model

import (
	"cmp"
	"math/bits"
	"slices"
)

// InputOrder returns the jobs as the instance lists them.
func (s *Shop) InputOrder() []int {
	order := make([]int, s.N)
	for job := range order {
		order[job] = job
	}
	return order
}

// OrderBy sorts the jobs by a key. Ties keep the input order.
func (s *Shop) OrderBy(key func(job int) int64) []int {
	const fewestForRadix = 500
	keys := make([]int64, s.N)
	for job := range keys {
		keys[job] = key(job)
	}
	if s.N < fewestForRadix {
		return s.Order(func(a, b int) int { return cmp.Compare(keys[a], keys[b]) })
	}
	return radixSorted(s.InputOrder(), keys)
}

// radixSorted is a stable sort in linear time, so that a rule on 100,000 jobs fits a short budget.
func radixSorted(jobs []int, keys []int64) []int {
	const digitBits = 11
	least := slices.Min(keys)
	width := bits.Len64(uint64(slices.Max(keys) - least))
	sorted := make([]int, len(jobs))
	for shift := 0; shift < width; shift += digitBits {
		digit := func(job int) uint64 { return uint64(keys[job]-least) >> shift % (1 << digitBits) }
		var next [1<<digitBits + 1]int // by digit: where its next job goes
		for _, job := range jobs {
			next[digit(job)+1]++
		}
		for d := 1; d < len(next); d++ {
			next[d] += next[d-1]
		}
		for _, job := range jobs {
			sorted[next[digit(job)]] = job
			next[digit(job)]++
		}
		jobs, sorted = sorted, jobs
	}
	return jobs
}

// Order sorts the jobs by a comparison. Ties keep the input order.
func (s *Shop) Order(compare func(a, b int) int) []int {
	order := s.InputOrder()
	slices.SortFunc(order, func(a, b int) int { return cmp.Or(compare(a, b), a-b) })
	return order
}

// CompareRatios compares p/w with q/v exactly. A zero time comes first, and otherwise a zero weight last.
func CompareRatios(p, w, q, v int64) int {
	if p == 0 || q == 0 {
		return cmp.Compare(p, q)
	}
	leftHigh, leftLow := bits.Mul64(uint64(p), uint64(v))
	rightHigh, rightLow := bits.Mul64(uint64(q), uint64(w))
	return cmp.Or(cmp.Compare(leftHigh, rightHigh), cmp.Compare(leftLow, rightLow))
}
