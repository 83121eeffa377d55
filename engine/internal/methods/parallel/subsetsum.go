package parallel

// A share is some of the jobs of two machines, which are to go on the first.
type share struct {
	jobs uint32 // a bit for each
	// first is their time on the first machine, and second is what they would take on the second.
	first, second int64
}

func (s share) plus(other share) share {
	return share{jobs: s.jobs | other.jobs, first: s.first + other.first, second: s.second + other.second}
}

// A splitter solves subset sum by meeting in the middle, so its work does not grow with the size of the times:
// Horowitz and Sahni, "Computing partitions with applications to the knapsack problem".
type splitter struct{ left, right, scratch []share }

// split gives the share of the jobs that ends the two machines soonest, and that end. The loads are those with all of
// the jobs on the second. The times on the two must be in proportion, or the share may not be the best.
func (s *splitter) split(jobs []share, firstLoad, secondLoad int64) (best share, end int64) {
	s.left = s.subsets(s.left, jobs[:len(jobs)/2])
	s.right = s.subsets(s.right, jobs[len(jobs)/2:])
	end = max(firstLoad, secondLoad)
	for l, r := 0, len(s.right)-1; l < len(s.left) && r >= 0; {
		both := s.left[l].plus(s.right[r])
		first, second := firstLoad+both.first, secondLoad-both.second
		if max(first, second) < end {
			best, end = both, max(first, second)
		}
		if first > second {
			r--
		} else {
			l++
		}
	}
	return best, end
}

// subsets lists one subset of the jobs for each total time, in order of that, in the memory of a former list.
func (s *splitter) subsets(list, jobs []share) []share {
	list = append(list[:0], share{})
	for _, job := range jobs {
		merged := s.scratch[:0]
		without := list
		for _, subset := range list {
			with := subset.plus(job)
			for len(without) > 0 && without[0].first <= with.first {
				merged = append(merged, without[0])
				without = without[1:]
			}
			if merged[len(merged)-1].first < with.first {
				merged = append(merged, with)
			}
		}
		list, s.scratch = merged, list
	}
	return list
}
