package engine

import (
	"fmt"
	"testing"
	"time"
)

// excess gives the mean percentage above the best known value, over every so-manieth Taillard instance.
func excess(b *testing.B, settings Settings, every int) float64 {
	total, count := 0.0, 0.0
	for number := 1; number <= 120; number += every {
		result := solve(b, open(b, fmt.Sprintf("ta%03d", number)), settings)
		total += 100 * (result.Solutions[0].Values[0].Float()/result.BestKnown.Float() - 1)
		count++
	}
	return total / count
}

func BenchmarkAnnealingOnTaillard(b *testing.B) {
	for b.Loop() {
		b.ReportMetric(excess(b, Settings{Method: "sa", Seed: 1, Budget: Budget{Time: time.Second}}, 10), "%excess")
	}
}

func BenchmarkAnnealingMoves(b *testing.B) {
	const moves = 5_000_000
	in := open(b, "penta:jobs=100,tf=0.6,rdd=0.4,seed=1")
	b.ReportAllocs()
	for b.Loop() {
		result := solve(b, in, Settings{Method: "sa", Objective: "sumwT", Seed: 1, Budget: Budget{Iterations: moves}})
		b.ReportMetric(float64(result.Iterations)/result.Seconds/1e6, "Mmoves/s")
	}
}
