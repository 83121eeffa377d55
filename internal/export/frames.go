package export

import (
	"context"
	"slices"
	"sort"
	"time"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/figure"
)

// mostFrames bounds an animation, whatever the run's length.
const mostFrames = 48

// A frame is a moment of a run, with the schedule to draw for it.
type frame struct {
	*engine.Snapshot
	schedule *objective.Schedule
}

// framesOf chooses at most so many moments before a run's last snapshot. A method that builds a schedule, and a short
// run, go step by step. There are none if the run has no timeline and cannot be repeated.
func framesOf(run *engine.Run, last *engine.Snapshot, most int) []frame {
	isBuilding := last.Moments() == 0 && !last.Method.Endless
	if isBuilding || last.Iterations <= int64(most) {
		if frames := stepFrames(run, last, most); frames != nil {
			return frames
		}
	}
	if last.Moments() > 0 {
		return momentFrames(last, most)
	}
	replayed, err := run.Replay(context.Background(), last.Iterations, last.Iterations)
	if err != nil {
		return nil
	}
	return momentFrames(replayed, most)
}

// stepFrames runs again up to each step that it shows, since the log of a long run would not hold them all.
func stepFrames(run *engine.Run, last *engine.Snapshot, most int) (frames []frame) {
	const patience = 10 * time.Second
	affordable := int64(patience / max(last.Elapsed, 1))
	count := min(int64(most), last.Iterations, affordable)
	for k := range count {
		step := (k + 1) * last.Iterations / count
		replayed, err := run.Replay(context.Background(), step, step)
		if err != nil {
			return nil
		}
		if replayed.Steps() > 0 {
			then := replayed.AtStep(replayed.Steps() - 1)
			frames = append(frames, frame{Snapshot: then, schedule: then.Current})
		}
	}
	return frames
}

// momentFrames spreads half of the frames evenly along the curve. The others go where the best schedule changed,
// which is mostly early.
func momentFrames(s *engine.Snapshot, most int) (frames []frame) {
	clock := figure.ClockOf(s)
	var places []float64
	for k := range most / 2 {
		places = append(places, clock.Now(s)*float64(k)/float64(most/2))
	}
	gains := figure.NewConvergence(s, figure.Rivals{}, figure.Curve{Sum: figure.UsualCurve(s)}).Best
	gains = slices.CompactFunc(gains, func(a, b figure.Point) bool { return a.Y == b.Y })
	count := min(len(gains), most/2)
	for k := range count {
		places = append(places, gains[k*len(gains)/count].X)
	}

	var moments []int
	for _, place := range places {
		moment := sort.Search(s.Moments(), func(i int) bool { return clock.At(s.Moment(i)) >= place })
		if moment < s.Moments() {
			moments = append(moments, moment)
		}
	}
	slices.Sort(moments)
	for _, moment := range slices.Compact(moments) {
		then := s.At(moment)
		if schedule, err := s.Problem.Evaluate(then.Front[engine.Nearest(then.Front, nil)].Order); err == nil {
			frames = append(frames, frame{Snapshot: then, schedule: schedule})
		}
	}
	return frames
}
