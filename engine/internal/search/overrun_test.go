package search

import (
	"testing"
	"time"

	"github.com/schedtui/schedtui/engine/internal/model"
)

// runWithAnHour has used so much of it.
func runWithAnHour(jobs int, used time.Duration) *Run {
	r := &Run{Problem: &Problem{Problem: &model.Problem{Shop: &model.Shop{N: jobs, M: 1}}}}
	r.startMeter(Effort{Time: time.Hour})
	r.began = time.Now().Add(-used)
	return r
}

func TestARunEndsRatherThanFillMemoryPastItsBudget(t *testing.T) {
	const tenMinutesOfBytes = 300e9
	ends := func(used time.Duration) (ended bool) {
		defer func() { ended = recover() == StopTime }()
		runWithAnHour(1, used).BeforeFilling(tenMinutesOfBytes)
		return false
	}
	if early, late := ends(40*time.Minute), ends(55*time.Minute); early || !late {
		t.Errorf("with 20 minutes left it ends: %v; with 5: %v", early, late)
	}
}

func TestOnlyAHugeProblemKeepsTimeForItsLongestStretch(t *testing.T) {
	for _, c := range []struct {
		jobs          int
		stretch, want time.Duration
	}{
		{jobs: 1000, stretch: 10 * time.Minute, want: 0},
		{jobs: 100_000, stretch: 2 * time.Minute, want: 0},
		{jobs: 100_000, stretch: 10 * time.Minute, want: 7 * time.Minute},
		{jobs: 100_000, stretch: 40 * time.Minute, want: 15 * time.Minute},
	} {
		r := runWithAnHour(c.jobs, 0)
		r.longestStretch = c.stretch
		if got := r.reserve(); got != c.want {
			t.Errorf("%d jobs and a stretch of %v keep %v, not %v", c.jobs, c.stretch, got, c.want)
		}
	}
}
