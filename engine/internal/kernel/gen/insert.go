package main

import (
	"fmt"

	. "github.com/mmcloughlin/avo/build"   //nolint:staticcheck // avo is meant to read like assembly
	. "github.com/mmcloughlin/avo/operand" //nolint:staticcheck // likewise
	"github.com/mmcloughlin/avo/reg"
)

// rowOf points at the times of the job that a place in the sequence holds.
func rowOf(times, place, m reg.Register) reg.Register {
	row := GP64()
	MOVQ(at(place, 0), row)
	IMULQ(m, row)
	LEAQ(Mem{Base: times, Index: row, Scale: 4}, row)
	return row
}

// reinsert prices every place for one job in each lane. The lane gives its own job zero times, which takes it out.
//
// group holds a vector of jobs, then their times on each machine. scratch holds the heads, then n+1 rows of tails.
// out gets a vector of the least makespans, and one of their first places.
func reinsert(s isa) {
	TEXT(fmt.Sprint("reinsert", s.bits, s.name), NOSPLIT, "func(times *uint32, sequence *int, n, m int, group, scratch, out *byte)")
	Pragma("noescape")
	times, place, n, m, group, heads := argument("times"), argument("sequence"), argument("n"), argument("m"), argument("group"), argument("scratch")
	jobs, zero, rowBytes, tails := s.load(at(group, 0)), s.zero(), GP64(), GP64()
	others := func() Op {
		job := s.vector()
		map[int]func(...Op){16: VPBROADCASTW, 32: VPBROADCASTD}[s.bits](at(place, 0), job)
		return s.differing(job, jobs)
	}
	IMUL3Q(U32(s.bytes), m, rowBytes)
	LEAQ(at(n, 1), tails)
	IMULQ(rowBytes, tails)
	ADDQ(heads, tails)
	head, tail := copied(heads), copied(tails)
	repeat("clear", m, func() {
		s.move(zero, at(head, 0))
		s.move(zero, at(tail, 0))
		advance(head, s.bytes)
		advance(tail, s.bytes)
	})

	Comment("Tails, from the last job back.")
	LEAQ(Mem{Base: place, Index: n, Scale: 8}, place)
	repeat("back", n, func() {
		advance(place, -8)
		keep, row, t := others(), rowOf(times, place, m), s.zero()
		LEAQ(Mem{Base: row, Index: m, Scale: 4}, row)
		repeat("backMachine", m, func() {
			advance(tails, -s.bytes)
			advance(row, -4)
			s.max(Mem{Base: tails, Index: rowBytes, Scale: 1}, t, t)
			s.addWhere(keep, s.spread(at(row, 0)), t)
			s.move(t, at(tails, 0))
		})
	})

	Comment("Heads, and each place's makespan. The sequence has a spare job after its last.")
	best, where, here := s.constant(map[int]uint32{16: 1<<32 - 1, 32: 1<<31 - 1}[s.bits]), s.zero(), s.zero()
	one := s.constant(map[int]uint32{16: 1<<16 + 1, 32: 1}[s.bits])
	INCQ(n)
	repeat("forth", n, func() {
		keep, row, t, end, makespan, k := others(), rowOf(times, place, m), s.zero(), s.zero(), s.zero(), GP64()
		XORQ(k, k)
		Label("forthMachine")
		head, through := s.load(Mem{Base: heads, Index: k, Scale: 1}), s.vector()
		s.max(head, t, t)
		s.addWhere(keep, s.spread(at(row, 0)), t)
		s.move(t, Mem{Base: heads, Index: k, Scale: 1})
		s.max(head, end, end)
		s.add(Mem{Base: group, Index: k, Scale: 1, Disp: s.bytes}, end, end)
		s.add(Mem{Base: tails, Index: k, Scale: 1}, end, through)
		s.max(through, makespan, makespan)
		advance(row, 4)
		advance(k, s.bytes)
		CMPQ(k, rowBytes)
		JB(LabelRef("forthMachine"))

		s.min(best, makespan, makespan)
		if better := s.differing(best, makespan); s.wide() {
			map[int]func(...Op){16: VMOVDQU16, 32: VMOVDQU32}[s.bits](here, better, where)
		} else {
			VPBLENDVB(better, here, where, where)
		}
		s.move(makespan, best)
		s.add(one, here, here)
		ADDQ(rowBytes, tails)
		advance(place, 8)
	})
	out := argument("out")
	s.move(best, at(out, 0))
	s.move(where, at(out, s.bytes))
	finish()
}

// suffixes runs n jobs behind a different prefix in each lane, and adds up weight × max(completion − due, 0).
//
// state holds a vector of costs, one of how many jobs each lane skips, then when each machine is free.
// terms holds each job's due date and weight.
func suffixes(s isa) {
	TEXT("suffixes"+s.name, NOSPLIT, "func(times *uint32, terms *int32, sequence *int, n, m int, state *int32)")
	Pragma("noescape")
	times, terms, place, n, m, state := argument("times"), argument("terms"), argument("sequence"), argument("n"), argument("m"), argument("state")
	cost, skips, zero, one, count := s.load(at(state, 0)), s.load(at(state, s.bytes)), s.zero(), s.constant(1), s.zero()
	repeat("job", n, func() {
		s.add(one, count, count)
		runs, row, free, t, job := s.less(skips, count), rowOf(times, place, m), copied(state), s.zero(), GP64()
		repeat("machine", m, func() {
			s.max(at(free, 2*s.bytes), t, t)
			s.addWhere(runs, s.spread(at(row, 0)), t)
			s.move(t, at(free, 2*s.bytes))
			advance(row, 4)
			advance(free, s.bytes)
		})
		MOVQ(at(place, 0), job)
		VPSUBD(s.spread(Mem{Base: terms, Index: job, Scale: 8}), t, t)
		s.max(zero, t, t)
		VPMULLD(s.spread(Mem{Base: terms, Index: job, Scale: 8, Disp: 4}), t, t)
		s.addWhere(runs, t, cost)
		advance(place, 8)
	})
	s.move(cost, at(state, 0))
	finish()
}
