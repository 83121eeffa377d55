package export

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"image/gif"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/gantt"
	"github.com/schedtui/schedtui/instances"
)

func runToTheEnd(t *testing.T, in *instances.Instance, settings engine.Settings) Content {
	t.Helper()
	run := must(engine.Start(t.Context(), in, settings))
	run.Resume()
	must(run.Wait())
	return Content{Run: run, Schedule: run.Snapshot().Best}
}

// played gives what a viewer shows after each frame.
func played(data []byte) (screens []*image.RGBA) {
	file := must(gif.DecodeAll(bytes.NewReader(data)))
	screen := image.NewRGBA(file.Image[0].Rect)
	for _, frame := range file.Image {
		screen = &image.RGBA{Pix: slices.Clone(screen.Pix), Stride: screen.Stride, Rect: screen.Rect}
		draw.Draw(screen, frame.Rect, frame, frame.Rect.Min, draw.Over)
		screens = append(screens, screen)
	}
	return screens
}

func animationOf(c Content) []*image.RGBA {
	var file bytes.Buffer
	if err := c.animate(&file); err != nil {
		panic(err)
	}
	return played(file.Bytes())
}

func pixelsOf(screen *image.RGBA, colour color.RGBA) (count int) {
	for y := range screen.Rect.Dy() {
		for x := range screen.Rect.Dx() {
			if screen.RGBAAt(x, y) == colour {
				count++
			}
		}
	}
	return count
}

func TestARuleIsAnimatedAJobAFrame(t *testing.T) {
	t.Parallel()
	screens := animationOf(runToTheEnd(t, workshop(), engine.Settings{Method: "edd"}))
	if len(screens) != 4 || screens[0].Rect != image.Rect(0, 0, 1280, 720) {
		t.Fatalf("there are %d frames of %v", len(screens), screens[0].Rect)
	}
	const moreThanASwatch = 2000
	for i, screen := range screens {
		for place, job := range workshopOrder { // which is by due date
			if isDrawn := pixelsOf(screen, gantt.JobColour(job)) > moreThanASwatch; isDrawn != (place <= i) {
				t.Errorf("in frame %d, job %d is drawn: %v", i+1, job, isDrawn)
			}
		}
	}
}

func TestALongSearchHasFewFramesThatFollowItsCurve(t *testing.T) {
	t.Parallel()
	in := must(instances.Open("ta011", instances.ReadOptions{}))
	c := runToTheEnd(t, in, engine.Settings{Method: "sa", Budget: engine.Budget{Evaluations: 50_000}})
	var saved bytes.Buffer
	if err := c.Run.Save(&saved); err != nil {
		t.Fatal(err)
	}
	for _, run := range []*engine.Run{c.Run, must(engine.Reopen(&saved))} {
		frames := framesOf(run, run.Snapshot(), mostFrames)
		if len(frames) < mostFrames/2 || len(frames) > mostFrames {
			t.Fatalf("there are %d frames", len(frames))
		}
		for i, f := range frames[1:] {
			if f.Evaluations <= frames[i].Evaluations || f.schedule.Makespan() > frames[i].schedule.Makespan() {
				t.Errorf("frame %d goes back", i+2)
			}
		}
		first, last := frames[0], frames[len(frames)-1]
		if first.schedule.Makespan() <= last.schedule.Makespan() || last.Evaluations < 45_000 {
			t.Errorf("the frames end at %d evaluations, with %v", last.Evaluations, last.schedule.Values())
		}
	}
}

func TestTheCurveGrowsFromFrameToFrame(t *testing.T) {
	t.Parallel()
	in := must(instances.Open("ta011", instances.ReadOptions{}))
	c := runToTheEnd(t, in, engine.Settings{Method: "tabu", Budget: engine.Budget{Iterations: 5}})
	c.Figure = "convergence"
	screens := animationOf(c)
	if first, last := pixelsOf(screens[0], blue), pixelsOf(screens[len(screens)-1], blue); last <= first {
		t.Errorf("the best has %d pixels at first, and %d at last", first, last)
	}
}

func TestAnAnimationOfOneFrameSaysWhy(t *testing.T) {
	t.Parallel()
	in := must(instances.Open("ta011", instances.ReadOptions{}))
	c := runToTheEnd(t, in, engine.Settings{Method: "sa", Budget: engine.Budget{Time: time.Hour}, StopAfter: 100})
	if warning := c.Warning("run.gif"); warning != "" {
		t.Errorf("a run with a timeline gets %q", warning)
	}
	var saved bytes.Buffer
	if err := c.Run.Save(&saved); err != nil {
		t.Fatal(err)
	}
	c.Run = must(engine.Reopen(&saved))
	if warning := c.Warning("run.gif"); len(animationOf(c)) != 1 || !strings.Contains(warning, "one frame") {
		t.Errorf("the warning is %q", warning)
	}
}

func TestFramesComeBackAsTheyWereAdded(t *testing.T) {
	var encoder gifEncoder
	var frames []*image.RGBA
	for _, area := range []image.Rectangle{image.Rect(1, 1, 4, 4), image.Rect(3, 2, 9, 5), image.Rect(3, 2, 9, 5)} {
		frame := image.NewRGBA(image.Rect(0, 0, 10, 6))
		draw.Draw(frame, frame.Rect, image.White, image.Point{}, draw.Src)
		draw.Draw(frame, area, image.NewUniform(red), image.Point{}, draw.Src)
		encoder.add(frame, time.Second)
		frames = append(frames, frame)
	}
	var file bytes.Buffer
	if err := encoder.writeTo(&file); err != nil {
		t.Fatal(err)
	}
	screens := played(file.Bytes())
	if !slices.Equal(encoder.file.Delay, []int{100, 200}) {
		t.Fatalf("the delays are %v", encoder.file.Delay)
	}
	for i, screen := range screens {
		if !bytes.Equal(screen.Pix, frames[i].Pix) {
			t.Errorf("frame %d differs", i+1)
		}
	}
}
