package rules

import (
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/working"
)

// inUnits gives a time as the user knows it.
func inUnits(p *search.Problem, time int64) float64 { return float64(time) / math.Pow10(p.TimePlaces) }

// timeText writes a time exactly, in the user's units.
func timeText(p *search.Problem, time int64) string {
	return model.Decimal(big.NewInt(time), p.TimePlaces)
}

func weightText(p *search.Problem, weight int64) string {
	return model.Decimal(big.NewInt(weight), p.WeightPlaces)
}

func (s *builder) time(time int64) string { return timeText(s.run.Problem, time) }

func (s *builder) timeCell(time int64) working.Cell { return working.Text(s.time(time)) }

// jobName says "job 3" for a name that a sentence would make a number of.
func jobName(run *search.Run, job int) string {
	name := run.JobName(job)
	if strings.Trim(name, "0123456789.") == "" {
		return "job " + name
	}
	return name
}

func (s *builder) name(job int) string { return jobName(s.run, job) }

func itemName(run *search.Run, item int) string {
	if itemsAreJobs(run.Problem) {
		return jobName(run, item)
	}
	return run.Name(item)
}

func itemsAreJobs(p *search.Problem) bool { return !p.HasRoutes() && p.Items == p.N }

func countCell(count int) working.Cell { return working.Text(strconv.Itoa(count)) }

// chosenIf marks the row that a step takes.
func chosenIf(isChosen bool) working.Mark {
	if isChosen {
		return working.Chosen
	}
	return working.Unmarked
}
