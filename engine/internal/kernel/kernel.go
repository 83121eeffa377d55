// Package kernel holds the flow shop's inner loops, in vector instructions and in portable Go.
// Both give the same results to the bit, so a seed repeats on every processor.
package kernel

import (
	"math"
	"os"
	"slices"
	"strings"
	"unsafe"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/internal/feature"
)

//go:generate go run ./gen -out kernel_amd64.s -stubs stubs_amd64.go -pkg kernel
//go:generate go run ./gen/neon

// A Set is the kernels of one instruction set. The portable one has none.
type Set struct {
	Name  string
	bytes int // in a vector, which may be several registers

	reinsert16, reinsert32 func(times *uint32, sequence *int, n, m int, group, scratch, out *byte)
	suffixes               func(times *uint32, terms *int32, sequence *int, n, m int, state *int32)

	bounds func(times *int32, blocks, m int, stages *int32, free *uint64, limit, out *int32, alive *uint64)
	guides func(times *int32, blocks, m int, first *int32, way int, bounds *int32, guide, out *float32, set *uint64)

	forwardGuides func(times *int32, blocks, m int, free *int32, perIdle, guide, out *float32, set *uint64)
}

// Available lists what this processor can run, the fastest last.
func Available() []*Set { return append([]*Set{{Name: "portable"}}, vectorSets()...) }

// Chosen is the fastest set, or the one that SCHEDTUI_KERNEL names if the processor has it.
func Chosen() *Set {
	sets := Available()
	for _, set := range sets {
		if strings.EqualFold(set.Name, os.Getenv("SCHEDTUI_KERNEL")) {
			return set
		}
	}
	return sets[len(sets)-1]
}

func (s *Set) portable() bool { return s.bytes == 0 }

// Fits reports whether the kernels support the shop's features, every time in a schedule fits a 32-bit lane, and the
// tables a few dozen megabytes.
func Fits(shop *model.Shop) bool {
	const mostOperations = 500_000
	if !shop.Features.Within(feature.OneMachine | feature.FlowShop) {
		return false
	}
	return len(shop.P) <= mostOperations && horizon(shop) < math.MaxInt32
}

// horizon is the length of the longest path that any sequence could have.
func horizon(shop *model.Shop) (total int64) {
	longest := int64(0)
	for job, work := range shop.Work {
		total += work
		longest = max(longest, slices.Max(shop.Times(job)))
	}
	if total/int64(shop.N+shop.M) > longest {
		return longest * int64(shop.N+shop.M)
	}
	return total
}

// aligned returns zeroed memory that begins on a cache line, where whole vectors load fastest.
func aligned[T any](count int) []T {
	var zero T
	const line = 64
	size := int(unsafe.Sizeof(zero))
	memory := make([]T, count+line/size)
	skip := int(-uintptr(unsafe.Pointer(&memory[0]))%line) / size
	return memory[skip : skip+count : skip+count]
}

func narrowed(times []int64, convert func(int64) uint32) []uint32 {
	narrow := make([]uint32, len(times))
	for i, p := range times {
		narrow[i] = convert(p)
	}
	return narrow
}
