// Package beams holds what the beam searches share: the choice of children, their trail, and the width of a pass.
package beams

import (
	"cmp"
	"math"
	"slices"
)

// A Child is a node that may enter the beam. A lower guide is better.
type Child struct {
	Guide float32
	Link
}

// ByGuide puts the better child first.
func ByGuide(a, b Child) int { return cmp.Compare(a.Guide, b.Guide) }

// A Shortlist keeps the children of least guide. It lets them pile up to twice its width before it selects.
type Shortlist struct {
	Width    int
	Children []Child
	Cutoff   float32 // the guide value that a child must beat to enter the beam
	Dropped  bool    // some child of this pass was lost for lack of width
}

// Reset empties the list for the next level.
func (s *Shortlist) Reset() {
	s.Children = s.Children[:0]
	s.Cutoff = float32(math.Inf(1))
}

// Add takes a child whose guide is below the cutoff.
func (s *Shortlist) Add(guide float32, parent int, move int32) {
	s.Children = append(s.Children, Child{Guide: guide, Link: Link{Parent: int32(parent), Move: move}})
	if len(s.Children) > 2*s.Width {
		s.Best()
	}
}

// Leader gives the index of the first child of least guide.
func (s *Shortlist) Leader() int {
	return slices.Index(s.Children, slices.MinFunc(s.Children, ByGuide))
}

// Best cuts the list down to its width, by Hoare's selection.
func (s *Shortlist) Best() []Child {
	all, last := s.Children, s.Width-1
	if len(all) <= s.Width {
		return all
	}
	for low, high := 0, len(all)-1; low < high; {
		pivot := all[(low+high)/2].Guide
		i := low
		j := high
		for i <= j {
			for all[i].Guide < pivot {
				i++
			}
			for all[j].Guide > pivot {
				j--
			}
			if i <= j {
				all[i], all[j] = all[j], all[i]
				i, j = i+1, j-1
			}
		}
		if j < last {
			low = i
		}
		if i > last {
			high = j
		}
	}
	s.Children = all[:s.Width]
	s.Cutoff = all[last].Guide
	s.Dropped = true
	return s.Children
}
