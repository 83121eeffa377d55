package lagrange

// A label holds the two cheapest ways to a state that come by different jobs.
type label struct {
	best, second int64
	by           int32 // the job of the best
}

var noWay = label{best: unreachable, second: unreachable, by: -1}

// without gives the cheapest way that does not come by a job.
func (l *label) without(job int32) int64 {
	if l.by == job {
		return l.second
	}
	return l.best
}

func (l *label) offer(cost int64, by int32) {
	switch {
	case cost >= l.second:
	case cost < l.best && by != l.by:
		*l = label{best: cost, second: l.best, by: by}
	case cost < l.best:
		l.best = cost
	case by != l.by:
		l.second = cost
	}
}

// plus adds to both ways, where there are any.
func (l label) plus(cost int64) label {
	if l.best < unreachable/2 {
		l.best += cost
	}
	if l.second < unreachable/2 {
		l.second += cost
	}
	return l
}
