//go:build !purego

package kernel

import "golang.org/x/sys/cpu"

func vectorSets() (sets []*Set) {
	if cpu.X86.HasAVX2 {
		sets = append(sets, &Set{"avx2", 32, reinsert16AVX2, reinsert32AVX2, suffixesAVX2, boundsAVX2, guidesAVX2, forwardGuidesAVX2})
	}
	// VBMI2 leaves out the first processors with AVX-512, which slow their clock to run it.
	if cpu.X86.HasAVX512F && cpu.X86.HasAVX512BW && cpu.X86.HasAVX512VL && cpu.X86.HasAVX512VBMI2 {
		sets = append(sets, &Set{"avx512", 64, reinsert16AVX512, reinsert32AVX512, suffixesAVX512, boundsAVX512, guidesAVX512, forwardGuidesAVX512})
	}
	return sets
}
