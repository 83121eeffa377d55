package jobshop

// A segment sums up operations that follow one another in a chain, so that a move of any length is estimated in
// constant time. A path may enter and leave it at its two ends, or across: by the operations' other chains.
type segment struct {
	time    int64 // from end to end
	end     int64 // the longest path that enters across and leaves at the end
	tail    int64 // that enters at the start and leaves across
	through int64 // that enters and leaves across
}

func alone(u *node, across chain) segment {
	end, tail := u.before[across].end+u.time, u.after[across].tail
	return segment{time: u.time, end: end, tail: u.time + tail, through: end + tail}
}

// then joins two segments. As no time is negative, the zero value serves as an empty one.
func (s segment) then(next segment) segment {
	return segment{
		time:    s.time + next.time,
		end:     max(s.end+next.time, next.end),
		tail:    max(s.tail, s.time+next.tail),
		through: max(s.through, next.through, s.end+next.tail),
	}
}

// between gives the longest path through the segment, when its own chain has this end before it and this tail after.
func (s segment) between(end, tail int64) int64 {
	return max(s.through, end+s.tail, max(s.end, end+s.time)+tail)
}
