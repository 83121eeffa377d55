package main

import "fmt"

// The layout of kernel.Stage and kernel.End.
const (
	stageBytes, endBytes                = 24, 12
	timeField, beyondField, placedField = 0, 1, 2
)

// A block is a vector's worth of jobs.
type block struct {
	times   register // on its first machine
	lanesAt register // its offset in an array of 32 bits a job
	bitsAt  register // its offset in a set
	members register // a bit a job
}

// eachBlock runs a body for each block that has jobs in a set, and, before that, prepare for every block.
// The times are block by block, machine by machine.
func eachBlock(set, m register, prepare, body func(block)) {
	b := block{times: argument("times"), lanesAt: integer(0), bitsAt: integer(0), members: newRegister()}
	blockBytes := product(m, vectorBytes)
	repeat("block", argument("blocks"), func() {
		emit("MOVHU (%v)(%v), %v", set, b.bitsAt, b.members)
		prepare(b)
		emit("CBZ %v, next", b.members)
		body(b)
		label("next")
		advanceBy(b.times, blockBytes)
		advance(b.lanesAt, vectorBytes)
		advance(b.bitsAt, vectorBytes/32)
	})
}

// keep stores a block's values, and puts in a set its members whose value is below a limit.
func (b block) keep(values, limit vector, isGreater operation, out, set register) {
	store(values, offset(out, b.lanesAt), 0)
	isGreater(values, limit, values)
	below := bitsOf(values)
	emit("AND %v, %v", b.members, below)
	emit("MOVH %v, (%v)(%v)", below, set, b.bitsAt)
}

// bounds gives the lower bound of each free job at both ends of a node, and the sets of those below the limit.
func bounds() {
	const signature = "times *int32, blocks, m int, stages *int32, free *uint64, limit, out *int32, alive *uint64"
	function("bounds", signature, func() {
		m := argument("m")
		blocks := argument("blocks")
		limit := lanes32.spread(argument("limit"))
		// Each pair is for the front, and then for the back, which starts from the last machine.
		out := [2]register{argument("out"), product(blocks, vectorBytes)}
		advanceBy(out[1], out[0])
		alive := [2]register{argument("alive"), product(blocks, vectorBytes/32)}
		advanceBy(alive[1], alive[0])
		firstStage := [2]register{argument("stages"), product(m, stageBytes)}
		advanceBy(firstStage[1], firstStage[0])
		advance(firstStage[1], endBytes-stageBytes)
		firstRow := [2]register{integer(0), product(m, vectorBytes)}
		advance(firstRow[1], -vectorBytes)

		noneAlive := func(b block) {
			for _, set := range alive {
				emit("MOVH ZR, (%v)(%v)", set, b.bitsAt)
			}
		}
		eachBlock(argument("free"), m, noneAlive, func(b block) {
			for end, way := range []int{1, -1} {
				scope(func() {
					row := offset(b.times, firstRow[end])
					stage := copied(firstStage[end])
					t := zero()
					bound := zero()
					repeat(fmt.Sprint("machineAtEnd", end), m, func() {
						fields := spreadFields(stage, beyondField+1)
						through := newVector()
						maximum(t, t, fields[timeField])
						add(through, t, fields[beyondField])
						maximum(bound, bound, through)
						add(t, t, load(row, 0))
						advance(row, way*vectorBytes)
						advance(stage, way*stageBytes)
					})
					b.keep(bound, limit, greater, out[end], alive[end])
				})
			}
		})
	})
}

// guides rates the jobs of a set at one end: see kernel.Guide.
func guides() {
	const signature = "times *int32, blocks, m int, first *int32, way int, bounds *int32, " +
		"guide, out *float32, set *uint64"
	function("guides", signature, func() {
		m := argument("m")
		way := argument("way")
		set := argument("set")
		rowStep := product(way, vectorBytes)
		endStep := product(way, stageBytes)
		one := lanes32.constant(1)
		g := argument("guide")
		idleSoFar := spreadNext(g)
		perBound := spreadNext(g)
		perIdle := spreadNext(g)
		perGap := spreadNext(g)
		limit := spreadNext(g)
		cutoff := spreadNext(g)
		eachBlock(set, m, func(block) {}, func(b block) {
			row := copied(b.times)
			end := argument("first")
			t := zero()
			idle := duplicate(idleSoFar)
			repeat("machine", m, func() {
				fields := spreadFields(end, placedField+1)
				waited, length := newVector(), newVector()
				maximum(t, t, fields[timeField])
				subtract(waited, t, fields[placedField])
				add(t, t, load(row, 0))
				maximum(length, t, one)
				toFloat(waited)
				toFloat(length)
				floatDivide(waited, waited, length)
				floatAdd(idle, idle, waited)
				advanceBy(row, rowStep)
				advanceBy(end, endStep)
			})
			bound := load(offset(argument("bounds"), b.lanesAt), 0)
			gap := newVector()
			subtract(gap, limit, bound)
			toFloat(bound)
			toFloat(gap)
			floatDivide(gap, perGap, gap)
			floatMultiply(idle, idle, perIdle)
			floatAdd(idle, idle, perBound)
			floatAdd(idle, idle, gap)
			floatMultiply(idle, idle, bound)
			b.keep(idle, cutoff, floatGreater, argument("out"), set)
		})
	})
}

// forwardGuides rates the jobs of a set behind a prefix: see kernel.ForwardGuide.
func forwardGuides() {
	const signature = "times *int32, blocks, m int, free *int32, perIdle, guide, out *float32, set *uint64"
	function("forwardGuides", signature, func() {
		m := argument("m")
		set := argument("set")
		g := argument("guide")
		base := spreadNext(g)
		perCompletion := spreadNext(g)
		cutoff := spreadNext(g)
		eachBlock(set, m, func(block) {}, func(b block) {
			row := copied(b.times)
			front := argument("free")
			perIdle := argument("perIdle")
			t := zero()
			guide := duplicate(base)
			repeat("machine", m, func() {
				free := spreadNext(front)
				idle := newVector()
				maximum(t, t, free)
				subtract(idle, t, free)
				add(t, t, load(row, 0))
				toFloat(idle)
				floatMultiply(idle, idle, spreadNext(perIdle))
				floatAdd(guide, guide, idle)
				advance(row, vectorBytes)
			})
			toFloat(t)
			floatMultiply(t, t, perCompletion)
			floatAdd(guide, guide, t)
			b.keep(guide, cutoff, floatGreater, argument("out"), set)
		})
	})
}
