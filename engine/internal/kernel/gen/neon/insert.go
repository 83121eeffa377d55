package main

import "fmt"

// entryOf points into a table, at the job that a place in the sequence holds.
func entryOf(table, place, bytesAJob register) register {
	entry := newRegister()
	emit("MOVD (%v), %v", place, entry)
	emit("MADD %v, %v, %v, %[3]v", bytesAJob, table, entry)
	return entry
}

// reinsert evaluates every place for one job in each lane. The lane gives its own job zero times, which takes it out.
func reinsert(w width) {
	const signature = "times *uint32, sequence *int, n, m int, group, scratch, out *byte"
	function(fmt.Sprint("reinsert", w.bits), signature, func() {
		times := argument("times")
		place := argument("sequence")
		n := argument("n")
		m := argument("m")
		group := argument("group")
		heads := argument("scratch")
		out := argument("out")
		timesBytes := product(m, 4)
		rowBytes := product(m, vectorBytes)
		tails := offset(heads, rowBytes)
		emit("MADD %v, %v, %v, %[2]v", n, tails, rowBytes)
		ownLanes := func() vector {
			own := load(group, 0)
			scope(func() { w.equal(own, own, w.spread(place)) })
			return own
		}
		scope(func() {
			head, tail := copied(heads), copied(tails)
			none := w.constant(0)
			repeat("clear", m, func() {
				store(none, head, 0)
				store(none, tail, 0)
				advance(head, vectorBytes)
				advance(tail, vectorBytes)
			})
			store(w.constant(-1), out, 0)
			store(none, out, vectorBytes)
		})

		comment("Tails, from the last job back.")
		emit("ADD %v<<3, %v", n, place)
		repeat("back", n, func() {
			advance(place, -8)
			own := ownLanes()
			row := entryOf(times, place, timesBytes)
			advanceBy(row, timesBytes)
			later := offset(tails, rowBytes)
			t := zero()
			repeat("backMachine", m, func() {
				advance(tails, -vectorBytes)
				advance(later, -vectorBytes)
				advance(row, -4)
				w.max(t, t, load(later, 0))
				w.addUnless(own, t, w.spread(row))
				store(t, tails, 0)
			})
		})

		comment("Heads, and each place's makespan. The sequence has a spare job after its last.")
		here := w.constant(0)
		one := w.constant(1)
		advance(n, 1)
		repeat("forth", n, func() {
			own := ownLanes()
			row := entryOf(times, place, timesBytes)
			head := copied(heads)
			inserted := copied(group)
			t := zero()
			end := zero()
			makespan := zero()
			repeat("forthMachine", m, func() {
				scope(func() {
					free := load(head, 0)
					w.max(t, t, free)
					w.max(end, end, free)
				})
				w.addUnless(own, t, spreadNext(row))
				store(t, head, 0)
				w.add(end, end, load(inserted, vectorBytes))
				through := load(tails, 0)
				w.add(through, through, end)
				w.max(makespan, makespan, through)
				advance(head, vectorBytes)
				advance(inserted, vectorBytes)
				advance(tails, vectorBytes)
			})
			keepLeast(w, makespan, here, out)
			w.add(here, here, one)
			advance(place, 8)
		})
	})
}

// keepLeast updates the least makespans and their first places. They stay in memory, for want of registers.
func keepLeast(w width, makespan, here vector, out register) {
	best := load(out, 0)
	where := load(out, vectorBytes)
	unchanged := newVector()
	w.min(makespan, makespan, best)
	w.equal(unchanged, makespan, best)
	insertUnless(where, here, unchanged)
	store(makespan, out, 0)
	store(where, out, vectorBytes)
}

// suffixes runs n jobs behind a different prefix in each lane, and adds up weight × max(completion − due, 0).
func suffixes() {
	function("suffixes", "times *uint32, terms *int32, sequence *int, n, m int, state *int32", func() {
		times := argument("times")
		terms := argument("terms")
		place := argument("sequence")
		m := argument("m")
		state := argument("state")
		timesBytes := product(m, 4)
		termBytes := integer(8)
		cost := load(state, 0)
		skips := load(state, vectorBytes)
		none := lanes32.constant(0)
		one := lanes32.constant(1)
		count := lanes32.constant(0)
		repeat("job", argument("n"), func() {
			skipping := newVector()
			greater(skipping, skips, count)
			row := entryOf(times, place, timesBytes)
			free := copied(state)
			t := zero()
			repeat("machine", m, func() {
				maximum(t, t, load(free, 2*vectorBytes))
				lanes32.addUnless(skipping, t, spreadNext(row))
				store(t, free, 2*vectorBytes)
				advance(free, vectorBytes)
			})
			term := spreadFields(entryOf(terms, place, termBytes), 2)
			due, weight := term[0], term[1]
			subtract(t, t, due)
			maximum(t, t, none)
			multiply(t, t, weight)
			lanes32.addUnless(skipping, cost, t)
			add(count, count, one)
			advance(place, 8)
		})
		store(cost, state, 0)
	})
}
