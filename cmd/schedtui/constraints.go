package main

import (
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/internal/analysis"
	"github.com/schedtui/schedtui/internal/plain"
)

// constraints names those in force, if there are any.
func (p *page) constraints(in *instances.Instance) { p.phrases("Constraints", plain.InForce(in)) }

// constraintTables prints in full the constraints that belong to no one job.
func (p *page) constraintTables(in *instances.Instance) {
	if !in.HasConstraints() {
		return
	}
	p.gap()
	p.constraints(in)
	p.phrases("Holidays", in.Holidays)
	for _, setup := range in.Setups {
		p.gap()
		p.setupTable(in, setup)
	}
	if len(in.Downtime) > 0 {
		p.gap()
		rows := plain.DowntimeRows(in)
		p.table(rows[0], rows[1:])
	}
}

// setupTable only gives the range of a matrix that is too large to read.
func (p *page) setupTable(in *instances.Instance, setup instances.Setup) {
	const mostFamilies = 12
	title := plain.SetupTitle(in, setup)
	if count := len(setup.Families); count > mostFamilies {
		p.line(fmt.Sprintf("%s: up to %s, between %d families; --format json gives them all",
			title, analysis.HowLong(in, slices.Max(slices.Concat(setup.Times...))), count))
		return
	}
	rows := plain.SetupRows(setup)
	p.line(title)
	p.table(rows[0], rows[1:])
}
