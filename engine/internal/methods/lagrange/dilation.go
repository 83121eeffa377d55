package lagrange

import "math"

// A metric is a linear map from a stretched space to that of the multipliers, as a matrix by rows.
type metric [][]float64

func newMetric(n int) metric {
	m := make(metric, n)
	for i := range m {
		m[i] = make([]float64, n)
		m[i][i] = 1
	}
	return m
}

// steepest gives the unit vector along a gradient in the stretched space, and its image among the multipliers.
func (m metric) steepest(gradient []float64) (unit, image []float64) {
	unit = make([]float64, len(m))
	image = make([]float64, len(m))
	for i, row := range m {
		if gradient[i] != 0 {
			addMultiple(unit, gradient[i], row)
		}
	}
	length := math.Sqrt(norm(unit))
	if length == 0 {
		return unit, image
	}
	for i := range unit {
		unit[i] /= length
	}
	for i, row := range m {
		image[i] = dot(row, unit)
	}
	return unit, image
}

// dilate stretches the space across a ridge, which is the difference of the gradients on its two sides.
func (m metric) dilate(ridge []float64) {
	const dilation = 3.0
	unit, image := m.steepest(ridge)
	for i, row := range m {
		addMultiple(row, (1/dilation-1)*image[i], unit)
	}
}

// climb improves the multipliers by the r-algorithm of Shor, "Minimization methods for non-differentiable functions".
// Idle time gives the bound long, narrow ridges, on which plain subgradient steps stall.
// It prunes as it goes, and is false once there is no more to do.
func (p *proof) climb() bool {
	patience, mostRounds := 2*p.n, 40*p.n
	value, open := p.solve()
	if !open {
		return false
	}
	peak := p.newPeak()
	peak.note(value)
	space := newMetric(p.n)
	gradient := p.missing()
	_, direction := space.steepest(gradient)
	step := float64(p.limit()+p.resolution-value) / math.Sqrt(max(norm(gradient), 1))
	for round, strides := 1, 1; round <= mostRounds; round++ {
		addMultiple(p.multipliers, step, direction)
		if value, open = p.solve(); !open {
			return false
		}
		peak.note(value)
		if round%patience == 0 && peak.stalled() {
			break
		}
		next := p.missing()
		if dot(next, direction) > 0 { // still uphill
			if strides++; strides > 2 {
				step *= 1.2
			}
			continue
		}
		if strides == 1 {
			step *= 0.95
		}
		p.run.Count(0, 4*p.n*p.n)
		addMultiple(gradient, -1, next)
		space.dilate(gradient)
		gradient, strides = next, 1
		_, direction = space.steepest(gradient)
	}
	return peak.settle()
}

func addMultiple(to []float64, factor float64, values []float64) {
	for i, value := range values {
		to[i] += float64(factor * value)
	}
}

func dot(a, b []float64) (total float64) {
	for i := range a {
		total += float64(a[i] * b[i])
	}
	return total
}
