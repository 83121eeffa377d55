package search

import (
	"math"
	"strconv"
)

// Short writes a number for an explanation: whole from 100 on, and otherwise to three digits.
func Short(x float64) string {
	if math.Abs(x) >= 100 {
		return strconv.FormatFloat(x, 'f', 0, 64)
	}
	return strconv.FormatFloat(x, 'g', 3, 64)
}

// Signed is Short for a change.
func Signed(x float64) string {
	if x > 0 {
		return "+" + Short(x)
	}
	return Short(x)
}
