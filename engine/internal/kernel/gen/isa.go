// Gen writes the amd64 kernels. Each is described once, for AVX2 and AVX-512 and any lane width.
package main

import (
	. "github.com/mmcloughlin/avo/build"   //nolint:staticcheck // avo is meant to read like assembly
	. "github.com/mmcloughlin/avo/operand" //nolint:staticcheck // likewise
	"github.com/mmcloughlin/avo/reg"
)

func main() {
	ConstraintExpr("!purego")
	for _, set := range []isa{{name: "AVX2", bytes: 32, bits: 32}, {name: "AVX512", bytes: 64, bits: 32}} {
		reinsert(isa{name: set.name, bytes: set.bytes, bits: 16})
		reinsert(set)
		suffixes(set)
		bounds(set)
		guides(set)
		forwardGuides(set)
	}
	Generate()
}

// An isa is an instruction set with a lane width.
type isa struct {
	name        string
	bytes, bits int
}

func (s isa) wide() bool { return s.bytes == 64 }

// byWidth picks the instruction or the constant for the width of a lane.
func byWidth[T any](s isa, for16, for32 T) T {
	if s.bits == 16 {
		return for16
	}
	return for32
}

func (s isa) vector() reg.VecVirtual {
	if s.wide() {
		return ZMM()
	}
	return YMM()
}

func (s isa) zero() reg.VecVirtual {
	v := s.vector()
	VPXOR(v.AsX(), v.AsX(), v.AsX())
	return v
}

func (s isa) move(from, to Op) { VMOVUPS(from, to) }

func (s isa) load(from Op) reg.VecVirtual {
	v := s.vector()
	s.move(from, v)
	return v
}

// spread repeats 32 bits of memory, which costs only a load. A 16-bit value is stored twice for it.
func (s isa) spread(from Mem) reg.VecVirtual {
	v := s.vector()
	VPBROADCASTD(from, v)
	return v
}

func (s isa) constant(value uint32) reg.VecVirtual {
	r, v := GP32(), s.vector()
	MOVL(U32(value), r)
	VMOVD(r, v.AsX())
	VPBROADCASTD(v.AsX(), v)
	return v
}

// add saturates in 16 bits, so that a sum too large is seen to be, and never wraps.
func (s isa) add(operands ...Op) { byWidth(s, VPADDUSW, VPADDD)(operands...) }

func (s isa) max(operands ...Op) { byWidth(s, VPMAXUW, VPMAXSD)(operands...) }

func (s isa) min(operands ...Op) { byWidth(s, VPMINUW, VPMINSD)(operands...) }

// differing returns a mask of the lanes in which two vectors differ.
func (s isa) differing(a, b Op) Op {
	if s.wide() {
		k := K()
		byWidth(s, VPCMPW, VPCMPD)(U8(4), a, b, k)
		return k
	}
	same, ones := s.vector(), s.vector()
	byWidth(s, VPCMPEQW, VPCMPEQD)(a, b, same)
	VPCMPEQD(same, same, ones)
	VPXOR(ones, same, same)
	return same
}

// less returns a mask of the 32-bit lanes in which a is below b.
func (s isa) less(a, b Op) Op {
	var mask Op = s.vector()
	if s.wide() {
		mask = K()
	}
	VPCMPGTD(a, b, mask)
	return mask
}

// addWhere adds in the lanes of a mask. It may overwrite the addend.
func (s isa) addWhere(mask, addend, sum Op) {
	if s.wide() {
		s.add(addend, sum, mask, sum)
		return
	}
	VPAND(mask, addend, addend)
	s.add(addend, sum, sum)
}

// bitsOf puts a mask of 32-bit lanes in a register.
func (s isa) bitsOf(mask Op) reg.GPVirtual {
	r := GP32()
	if s.wide() {
		KMOVW(mask, r)
	} else {
		VMOVMSKPS(mask, r)
	}
	return r
}

// loadBits and storeBits move a set of jobs, one vector's worth.
func (s isa) loadBits(from Mem) reg.GPVirtual {
	r := GP32()
	if s.wide() {
		MOVWLZX(from, r)
	} else {
		MOVBLZX(from, r)
	}
	return r
}

func (s isa) storeBits(r reg.GPVirtual, to Mem) {
	if s.wide() {
		MOVW(r.As16(), to)
	} else {
		MOVB(r.As8(), to)
	}
}

func argument(name string) reg.Register { return Load(Param(name), GP64()) }

func at(base reg.Register, offset int) Mem { return Mem{Base: base, Disp: offset} }

func advance(pointer reg.Register, bytes int) { LEAQ(at(pointer, bytes), pointer) }

func copied(r reg.Register) reg.Register {
	c := GP64()
	MOVQ(r, c)
	return c
}

// repeat runs a body at least once, counting down.
func repeat(label string, count reg.Register, body func()) {
	left := copied(count)
	Label(label)
	body()
	DECQ(left)
	JNZ(LabelRef(label))
}

func finish() {
	VZEROUPPER()
	RET()
}
