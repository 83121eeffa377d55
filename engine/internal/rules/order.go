// Package rules holds the dispatching rules, and the starting sequences that searches take from them.
package rules

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/scaled"
)

// SortedBy orders the jobs by a key. Ties keep the input order.
func SortedBy(shop *scaled.Shop, key func(job int) int64) []int {
	order := shop.InputOrder()
	slices.SortFunc(order, func(a, b int) int { return cmp.Or(cmp.Compare(key(a), key(b)), a-b) })
	return order
}

func fifo(p *scaled.Problem) []int {
	return SortedBy(p.Shop, func(j int) int64 { return p.Release[j] })
}
func spt(p *scaled.Problem) []int { return SortedBy(p.Shop, func(j int) int64 { return p.Work[j] }) }
func lpt(p *scaled.Problem) []int { return SortedBy(p.Shop, func(j int) int64 { return -p.Work[j] }) }
func edd(p *scaled.Problem) []int { return SortedBy(p.Shop, func(j int) int64 { return p.Due[j] }) }

func swpt(p *scaled.Problem) []int {
	order, weight := p.InputOrder(), p.Weights[scaled.C]
	slices.SortFunc(order, func(a, b int) int { return cmp.Or(CompareRatios(p.Work[a], weight[a], p.Work[b], weight[b]), a-b) })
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
