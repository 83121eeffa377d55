package main

import (
	"fmt"
	"log"
)

// A register is a general one.
type register int

func (r register) String() string { return fmt.Sprint("R", int(r)) }

// usable leaves out the registers of the linker (R16, R17), the system (R18), the assembler (R27) and Go (R28 on).
var usable = []register{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 19, 20, 21, 22, 23, 24, 25, 26}

// A vector is four 128-bit registers. A step on one machine waits for the step before, so it takes four independent
// ones to fill four vector pipes. A vector whose lanes are all alike names one register four times.
type vector [4]int

const vectorBytes = 64

func alike(v int) vector { return vector{v, v, v, v} }

// parts is how many registers a vector takes.
func (v vector) parts() int { return v[len(v)-1] - v[0] + 1 }

// taken counts the registers in use, which are handed out as from a stack.
var taken struct{ general, vector int }

// scope frees the registers that its body took.
func scope(body func()) {
	before := taken
	body()
	taken = before
}

func newRegister() register {
	if taken.general == len(usable) {
		log.Fatal("out of general registers: free some with scope")
	}
	taken.general++
	return usable[taken.general-1]
}

// takeVectorRegisters returns the first of so many in a row.
func takeVectorRegisters(count int) int {
	taken.vector += count
	if taken.vector > 32 {
		log.Fatal("out of vector registers: free some with scope")
	}
	return taken.vector - count
}

func newVector() vector {
	first := takeVectorRegisters(len(vector{}))
	return vector{first, first + 1, first + 2, first + 3}
}

func newAlike() vector { return alike(takeVectorRegisters(1)) }

func copied(r register) register {
	c := newRegister()
	emit("MOVD %v, %v", r, c)
	return c
}

func integer(value int) register {
	r := newRegister()
	emit("MOVD $%d, %v", value, r)
	return r
}

func product(r register, factor int) register {
	p := integer(factor)
	emit("MUL %v, %v", r, p)
	return p
}

// offset returns a new pointer, so many bytes on.
func offset(pointer, bytes register) register {
	r := newRegister()
	emit("ADD %v, %v, %v", bytes, pointer, r)
	return r
}

func advance(pointer register, bytes int) {
	if bytes < 0 {
		emit("SUB $%d, %v", -bytes, pointer)
	} else {
		emit("ADD $%d, %v", bytes, pointer)
	}
}

func advanceBy(pointer, bytes register) { emit("ADD %v, %v", bytes, pointer) }
