package blockmoves

import (
	"math"

	"github.com/schedtui/schedtui/engine/internal/search"
)

const (
	reach        = 64 // the places that a move or a kick may span from a job
	longestBlock = 12 // of a kick
	noFilter     = math.MaxInt64
)

// A move puts the block of places [j, k) before the block [i, j), or else swaps the jobs at i and j.
type move struct {
	i, j, k            int
	isSwap             bool
	change, addedSetup int64
}

// A descent makes moves that gain. It looks only at the jobs whose neighbours have changed since it last did.
type descent struct {
	*line
	run     *search.Run
	waiting []int
	waits   []bool // by job

	mostAdded int64   // moves that add more set-up than this are skipped
	lessons   []int64 // the set-up that each move added while there was no filter
	best      move    // of those tried for a job; zero if none gains
	moves     int
	judged    int // moves that the run has yet to count
}

func newDescent(run *search.Run) *descent {
	return &descent{line: newLine(run), run: run, waits: make([]bool, run.Problem.N+1), mostAdded: noFilter}
}

// wake queues the jobs on both sides of the set-up before each place.
func (d *descent) wake(places ...int) {
	for _, place := range places {
		for _, job := range d.order[place-1 : place+1] {
			if !d.waits[job] {
				d.waits[job] = true
				d.waiting = append(d.waiting, job)
			}
		}
	}
}

func (d *descent) wakeAll() {
	for place := 1; place <= d.n+1; place++ {
		d.wake(place)
	}
}

// descend looks at waiting jobs, in random order, until none is left or it has looked at so many.
func (d *descent) descend(most int) {
	for ; most > 0 && len(d.waiting) > 0; most-- {
		last := len(d.waiting) - 1
		drawn := d.run.Rand.IntN(last + 1)
		job := d.waiting[drawn]
		d.waiting[drawn] = d.waiting[last]
		d.waiting = d.waiting[:last]
		d.waits[job] = false
		d.best = move{}
		d.tryExchanges(d.placeOf[job])
		if job != d.n {
			d.trySwaps(d.placeOf[job])
		}
		if d.best != (move{}) {
			d.apply(d.best)
		}
		d.run.Count(max(d.judged, 1), d.work+10*d.judged)
		d.judged, d.work = 0, 0
	}
}

// tryExchanges tries the exchanges of two neighbouring blocks that cut the line before place x.
// An exchange has three cuts x, y and z, in cyclic order: y comes to follow x−1, z to follow y−1, and x to follow z−1.
// From one of them, the first change adds at most a third of the set-up, and the first two at most two thirds.
// So x need only try the exchanges in which it is that one.
func (d *descent) tryExchanges(x int) {
	low, high := max(1, x-reach), min(d.n+1, x+reach)
	places := d.places[:high+1]
	var closing [2*reach + 1]int64 // what it adds to put x after z−1, in place of z
	for z := low; z <= high; z++ {
		closing[z-low] = d.setup(z-1, x) - places[z].setup
	}
	d.work += 4 * (high - low)
	afterX, mostFirst := d.row(places[x-1].family), d.mostAdded/3
	mostSecond := d.mostAdded - mostFirst
	for y := low; y <= high; y++ {
		first := afterX[places[y].family] - places[x].setup
		if first > mostFirst || y == x {
			continue
		}
		afterY := d.row(places[y-1].family)
		opened := first - places[y].setup
		from, to := y+1, x-1
		if y > x {
			to = high
			for z := low; z < x; z++ {
				second := opened + afterY[places[z].family]
				if added := second + closing[z-low]; added <= d.mostAdded && second <= mostSecond {
					d.tryExchange(z, x, y, added)
				}
			}
		}
		for z := from; z <= to; z++ {
			second := opened + afterY[places[z].family]
			if added := second + closing[z-low]; added <= d.mostAdded && second <= mostSecond {
				if y > x {
					d.tryExchange(x, y, z, added)
				} else {
					d.tryExchange(y, z, x, added)
				}
			}
		}
		d.work += high - low
	}
}

// cutoff is the most that a move may change the cost, to beat the best. Ties go to less set-up, which makes slack.
func (d *descent) cutoff(addedSetup int64) int64 {
	if addedSetup < d.best.addedSetup {
		return d.best.change
	}
	return d.best.change - 1
}

func (d *descent) tryExchange(i, j, k int, addedSetup int64) {
	d.judged++
	cutoff := d.cutoff(addedSetup)
	if excess := d.exchangeExcess(i, j, k, addedSetup, cutoff); excess <= 0 {
		d.best = move{i: i, j: j, k: k, change: cutoff + excess, addedSetup: addedSetup}
	}
}

// trySwaps tries the swaps of the job at place x. That with a neighbour is an exchange.
func (d *descent) trySwaps(x int) {
	for y := max(1, x-reach); y <= min(d.n, x+reach); y++ {
		i, j := min(x, y), max(x, y)
		if j-i < 2 {
			continue
		}
		added := d.setup(i-1, j) + d.setup(j, i+1) + d.setup(j-1, i) + d.setup(i, j+1) -
			d.places[i].setup - d.places[i+1].setup - d.places[j].setup - d.places[j+1].setup
		if added > d.mostAdded {
			continue
		}
		d.judged++
		cutoff := d.cutoff(added)
		if excess := d.swapExcess(i, j, added, cutoff); excess <= 0 {
			d.best = move{i: i, j: j, isSwap: true, change: cutoff + excess, addedSetup: added}
		}
	}
}

func (d *descent) apply(m move) {
	if m.isSwap {
		d.order[m.i], d.order[m.j] = d.order[m.j], d.order[m.i]
		d.wake(m.i, m.i+1, m.j, m.j+1)
	} else {
		d.exchange(m.i, m.j, m.k)
		d.wake(m.i, m.i+m.k-m.j, m.k)
	}
	d.timeFrom(m.i)
	d.moves++
	if d.mostAdded == noFilter {
		d.lessons = append(d.lessons, m.addedSetup)
	}
}

// kick moves some random blocks, all within one stretch of the line.
func (d *descent) kick(blocks int) {
	random, span := d.run.Rand, min(d.n, reach)
	if span < 2 {
		return
	}
	first := 1 + min(max(random.IntN(d.n+span)-span, 0), d.n-span) // so that the ends get their share
	for range blocks {
		length := 1 + random.IntN(min(longestBlock, span-1))
		passed := 1 + random.IntN(span-length)
		i := first + random.IntN(span-length-passed+1)
		j, k := i+length, i+length+passed
		if random.IntN(2) == 0 {
			j = i + passed
		}
		d.exchange(i, j, k)
		d.wake(i, i+k-j, k)
	}
	d.timeFrom(first)
}
