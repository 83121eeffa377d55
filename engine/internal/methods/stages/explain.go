package stages

import (
	"fmt"

	"github.com/schedtui/schedtui/engine/internal/evaluate"
	"github.com/schedtui/schedtui/engine/internal/methods/beams"
	"github.com/schedtui/schedtui/engine/internal/model"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/words"
)

func (t *twoWay) explainList(s *schedule, moves int, heat float64) {
	direction := "forward"
	if s.reversed {
		direction = "in reversed time"
	}
	t.run.Explain(fmt.Sprintf("try %d moves in the list of all jobs, %s, at temperature %s: its best makespan is %s",
		moves, direction, search.Short(heat/t.times().Unit()), t.times().Text(s.makespan)))
}

func (t *twoWay) explainLevel(width int, trail beams.Trail) {
	job, end := beams.Decode(trail[len(trail)-1][0].Move)
	t.run.Explain(fmt.Sprintf("width %d · the beam's best partial schedule has %s: job %s joins its %s", width,
		words.Count(len(trail), "job"), t.run.JobName(job), beams.EndNames[end]), t.firstEntryOf(job))
}

func (t *twoWay) explainPass(joined int, before int64) {
	t.run.Explain(fmt.Sprintf("join the two ends of the beam's best %s: from %s, the makespan is %s",
		words.Count(joined, "node"), t.times().Text(before), t.times().Text(t.current.makespan)))
}

// explainEnd comes before the candidate replaces the current schedule.
func (t *twoWay) explainEnd(jobs []int, accepted bool) {
	end := "end"
	if t.current.reversed {
		end = "start"
	}
	entries := make([]int, len(jobs))
	for i, job := range jobs {
		entries[i] = t.firstEntryOf(job)
	}
	t.run.Explain(fmt.Sprintf("list %d jobs afresh at the %s of the schedule: makespan %s against %s, %s",
		len(jobs), end, t.times().Text(t.candidate.makespan), t.times().Text(t.current.makespan),
		search.Verdict(accepted)), entries...)
}

func (t *twoWay) firstEntryOf(job int) int {
	return evaluate.ListedEntry(t.run.Problem.Route(job)[0].Alternatives[0].ID)
}

// times writes the shop's times in the user's units.
func (t *twoWay) times() model.Sum { return model.Sum{Places: t.run.Problem.TimePlaces} }
