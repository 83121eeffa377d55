// Package rules holds the dispatching rules, and the starting sequences that searches take from them.
package rules

import "github.com/schedtui/schedtui/engine/internal/scaled"

func fifo(p *scaled.Problem) []int { return p.OrderBy(func(j int) int64 { return p.Release[j] }) }
func spt(p *scaled.Problem) []int  { return p.OrderBy(func(j int) int64 { return p.Work[j] }) }
func lpt(p *scaled.Problem) []int  { return p.OrderBy(func(j int) int64 { return -p.Work[j] }) }
func edd(p *scaled.Problem) []int  { return p.OrderBy(func(j int) int64 { return p.Due[j] }) }

func swpt(p *scaled.Problem) []int {
	weight := p.Weights[scaled.C]
	return p.Order(func(a, b int) int { return scaled.CompareRatios(p.Work[a], weight[a], p.Work[b], weight[b]) })
}
