package disjunctive

// A choice is an arc on a branch of the tree.
type choice struct {
	arc arc
	// forced says that the reverse has been searched in vain, under the free choices before this one.
	forced bool
	before mark
}

func (c *choice) reverse() {
	c.arc = c.arc.reversed()
	c.forced = true
}

// applyNogoods keeps the search out of what a branch had behind it at a restart: wherever its free choices hold, so
// must the forced ones after them. It is false if one does not. Lecoutre, Saïs, Tabary and Vidal, "Nogood recording
// from restarts".
func (w *windows) applyNogoods(branch []choice) bool {
	const none arc = -1
	open := none // the one free choice so far that does not hold yet
	for _, c := range branch {
		broken := w.chosen[c.arc.reversed()]
		switch {
		case w.chosen[c.arc]:
		case !c.forced && (broken || open != none):
			return true
		case !c.forced:
			open = c.arc
		case open == none && broken:
			w.culprit, _ = w.ends(c.arc)
			w.cause = searchedBefore
			return false
		case open == none:
			w.choose(c.arc)
		case broken:
			w.choose(open.reversed())
			return true
		}
	}
	return true
}
