//go:build !purego

package kernel

// vectorSets asks the processor nothing, as every arm64 has NEON.
func vectorSets() []*Set {
	return []*Set{{
		Name:          "neon",
		bytes:         64,
		reinsert16:    reinsert16NEON,
		reinsert32:    reinsert32NEON,
		suffixes:      suffixesNEON,
		bounds:        boundsNEON,
		guides:        guidesNEON,
		forwardGuides: forwardGuidesNEON,
	}}
}
