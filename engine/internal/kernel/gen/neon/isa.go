package main

import (
	"fmt"
	"strings"
)

// An operation sets each lane of its first operand from those of the other two.
type operation func(to, a, b vector)

// named is an instruction that Go's assembler knows.
func named(mnemonic, arrangement string) operation {
	return func(to, a, b vector) {
		for i := range to.parts() {
			emit("%s V%d.%s, V%d.%[3]s, V%[5]d.%[3]s", mnemonic, b[i], arrangement, a[i], to[i])
		}
	}
}

// encoded is one that it lacks, given by its word with all registers zero. Its comment is in Arm's own notation.
func encoded(mnemonic, arrangement string, word uint32) operation {
	return func(to, a, b vector) {
		for i := range to.parts() {
			emit("WORD $0x%08x // %s v%d.%s, v%d.%[4]s, v%[6]d.%[4]s",
				word|uint32(b[i]<<16|a[i]<<5|to[i]), mnemonic, to[i], arrangement, a[i], b[i])
		}
	}
}

// On bits.
var (
	or           = named("VORR", "B16")
	andNot       = encoded("bic", "16b", 0x4e601c00)
	insertUnless = named("VBIF", "B16") // to = a, where b is clear
)

// On signed 32-bit integers, and on floats. A comparison gives a mask, which is all ones where it holds.
var (
	add      = named("VADD", "S4")
	subtract = named("VSUB", "S4")
	multiply = encoded("mul", "4s", 0x4ea09c00)
	maximum  = encoded("smax", "4s", 0x4ea06400)
	greater  = encoded("cmgt", "4s", 0x4ea03400)

	floatAdd      = encoded("fadd", "4s", 0x4e20d400)
	floatMultiply = encoded("fmul", "4s", 0x6e20dc00)
	floatDivide   = encoded("fdiv", "4s", 0x6e20fc00)
	floatGreater  = encoded("fcmgt", "4s", 0x6ea0e400)
)

func toFloat(v vector) {
	for _, r := range v[:v.parts()] {
		emit("WORD $0x%08x // scvtf v%d.4s, v%[2]d.4s", 0x4e21d800|r<<5|r, r)
	}
}

// A width is the operations on unsigned lanes of one size.
type width struct {
	bits                 int
	arrangement          string
	add, max, min, equal operation
}

func newWidth(bits int, arrangement string, add operation) width {
	return width{
		bits:        bits,
		arrangement: arrangement,
		add:         add,
		max:         named("VUMAX", arrangement),
		min:         named("VUMIN", arrangement),
		equal:       named("VCMEQ", arrangement),
	}
}

var (
	// Addition saturates in 16 bits, so that a sum too large is seen to be, and never wraps.
	lanes16 = newWidth(16, "H8", encoded("uqadd", "8h", 0x6e600c00))
	lanes32 = newWidth(32, "S4", add)
)

// addUnless adds in the lanes outside a mask.
func (w width) addUnless(mask, sum, addend vector) {
	scope(func() {
		kept := newVector()
		andNot(kept, addend, mask)
		w.add(sum, sum, kept)
	})
}

func (w width) constant(value int) vector { return repeated(value, w.arrangement) }

func repeated(value int, arrangement string) vector {
	v := newAlike()
	scope(func() { emit("VDUP %v, V%d.%s", integer(value), v[0], arrangement) })
	return v
}

func zero() vector {
	v := newVector()
	for _, r := range v {
		emit("VMOVI $0, V%d.B16", r)
	}
	return v
}

func duplicate(from vector) vector {
	v := newVector()
	or(v, from, from)
	return v
}

func load(pointer register, bytes int) vector {
	v := newVector()
	for i := 0; i < len(v); i += 2 {
		emit("FLDPQ %d(%v), (F%d, F%d)", bytes+16*i, pointer, v[i], v[i+1])
	}
	return v
}

func store(v vector, pointer register, bytes int) {
	for i := 0; i < len(v); i += 2 {
		emit("FSTPQ (F%d, F%d), %d(%v)", v[i], v[i+1], bytes+16*i, pointer)
	}
}

// spread repeats one lane's worth of memory.
func (w width) spread(pointer register) vector {
	v := newAlike()
	emit("VLD1R (%v), [V%d.%s]", pointer, v[0], w.arrangement)
	return v
}

// spreadNext repeats 32 bits of memory, and moves the pointer past them. A 16-bit value is stored twice for it.
func spreadNext(pointer register) vector {
	v := newAlike()
	emit("VLD1R.P 4(%v), [V%d.S4]", pointer, v[0])
	return v
}

// spreadFields repeats each of the first 32-bit fields of a struct, up to four.
func spreadFields(pointer register, count int) (fields []vector) {
	var names []string
	for range count {
		v := newAlike()
		fields = append(fields, v)
		names = append(names, fmt.Sprintf("V%d.S4", v[0]))
	}
	emit("VLD%dR (%v), [%s]", count, pointer, strings.Join(names, ", "))
	return fields
}

// bitsOf puts a mask of 32-bit lanes in a register, and overwrites it. NEON has no one instruction for that: each
// lane is narrowed to a byte, which keeps only its own bit, and each eight bytes are added up.
func bitsOf(mask vector) register {
	bits := newRegister()
	low, high := alike(mask[0]), alike(mask[2])
	named("VUZP1", "H8")(low, low, alike(mask[1]))
	named("VUZP1", "H8")(high, high, alike(mask[3]))
	named("VUZP1", "B16")(low, low, high)
	scope(func() {
		const allButOwnBit = 0x7fbfdfeff7fbfdfe
		andNot(low, low, repeated(allButOwnBit, "D2"))
	})
	for range 3 {
		named("VADDP", "B16")(low, low, low)
	}
	emit("VMOV V%d.H[0], %v", low[0], bits)
	return bits
}
