//go:build !purego

package kernel

import "testing"

// The other tests try whichever sets are available, and so would pass without NEON.
func TestNEONIsChosenOnEveryARM64(t *testing.T) {
	t.Setenv("SCHEDTUI_KERNEL", "")
	if set := Chosen(); set.Name != "neon" || set.portable() {
		t.Fatalf("got %s, with vectors of %d bytes; want neon", set.Name, set.bytes)
	}
}
