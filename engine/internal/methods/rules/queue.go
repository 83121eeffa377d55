package rules

import "cmp"

// A queue holds the tasks that wait for one machine, or for a whole line. Its entrants are numbered. Those of one
// family need the same set-up, so each family has a tournament, and only their winners are compared.
type queue struct {
	priority *priority
	families []familyQueue
	seats    []seat // by entrant
	size     int
}

type familyQueue struct {
	*tournament
	entrants []int
}

type seat struct{ family, number int }

// newQueue takes each entrant's family, which it heeds only if the priority does.
func newQueue(priority *priority, entrants int, familyOf func(entrant int) int) *queue {
	q := &queue{priority: priority, seats: make([]seat, entrants)}
	known := map[int]int{}
	for entrant := range entrants {
		family := 0
		if priority.withSetup != nil {
			family = familyOf(entrant)
		}
		k, isKnown := known[family]
		if !isKnown {
			k = len(q.families)
			known[family] = k
			q.families = append(q.families, familyQueue{})
		}
		q.seats[entrant] = seat{family: k, number: len(q.families[k].entrants)}
		q.families[k].entrants = append(q.families[k].entrants, entrant)
	}
	for k := range q.families {
		q.families[k].tournament = newTournament(len(q.families[k].entrants))
	}
	return q
}

func (q *queue) has(entrant int) bool {
	s := q.seats[entrant]
	return q.families[s.family].has(s.number)
}

func (q *queue) enter(entrant int, x index) {
	if !q.has(entrant) {
		q.size++
	}
	s := q.seats[entrant]
	q.families[s.family].enter(s.number, x)
}

func (q *queue) withdraw(entrant int) {
	if q.has(entrant) {
		q.size--
	}
	s := q.seats[entrant]
	q.families[s.family].withdraw(s.number)
}

// A choice is the first of a queue.
type choice struct {
	entrant int
	index   float64
	own     float64 // the index without the set-up, which breaks a tie
}

// first ranks a queue that is not empty.
func (q *queue) first(now int64, setupOf func(entrant int) int64) choice {
	best := choice{entrant: nobody}
	for _, family := range q.families {
		winner := family.winner(now)
		if winner == nobody {
			continue
		}
		c := choice{entrant: family.entrants[winner], own: family.value(winner)}
		c.index = c.own
		if q.priority.withSetup != nil {
			c.index = q.priority.withSetup(c.own, setupOf(c.entrant))
		}
		if best.entrant == nobody || c.precedes(best) {
			best = c
		}
	}
	return best
}

func (c choice) precedes(other choice) bool {
	if c.index != other.index {
		return c.index < other.index
	}
	return cmp.Or(cmp.Compare(c.own, other.own), c.entrant-other.entrant) < 0
}

// now gives the time of the last ranking.
func (q *queue) now() int64 { return int64(q.families[0].now) }

// effort is about the operations of one ranking, for Run.Count.
func (q *queue) effort() int { return 20 * len(q.families) }
