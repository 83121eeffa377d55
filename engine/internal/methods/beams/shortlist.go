package flowshop

import "math"

type child struct {
	guide float32
	link
}

// A shortlist keeps the children of least guide. It lets them pile up to twice its width before it selects.
type shortlist struct {
	width    int
	children []child
	cutoff   float32 // the guide value that a child must beat to enter the beam
	dropped  bool    // some child of this pass was lost for lack of width
}

func (s *shortlist) reset() {
	s.children = s.children[:0]
	s.cutoff = float32(math.Inf(1))
}

func (s *shortlist) add(guide float32, parent int, job int32) {
	s.children = append(s.children, child{guide: guide, link: link{parent: int32(parent), job: job}})
	if len(s.children) > 2*s.width {
		s.best()
	}
}

// best cuts the list down to its width, by Hoare's selection.
func (s *shortlist) best() []child {
	all, last := s.children, s.width-1
	if len(all) <= s.width {
		return all
	}
	for low, high := 0, len(all)-1; low < high; {
		pivot := all[(low+high)/2].guide
		i := low
		j := high
		for i <= j {
			for all[i].guide < pivot {
				i++
			}
			for all[j].guide > pivot {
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
	s.children = all[:s.width]
	s.cutoff = all[last].guide
	s.dropped = true
	return s.children
}
