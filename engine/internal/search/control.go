package search

import (
	"sync"
	"sync/atomic"
	"time"
)

// A Pace slows a run down. The zero Pace is full speed.
type Pace struct {
	StepsPerSecond float64
	Lasting        time.Duration
}

// A Control is how other goroutines steer and watch a run. None of its methods waits for the search.
type Control struct {
	hasCommands atomic.Bool   // there are commands to take
	wake        chan struct{} // ends a wait
	wanted      atomic.Bool   // someone would like a newer frame
	looked      atomic.Bool   // someone has asked for a frame
	frame       atomic.Pointer[Frame]

	mu       sync.Mutex
	commands commands
	parked   bool // paused, with every command carried out and the frame published
}

type commands struct {
	paused      bool
	steps       int // to take while paused
	pace        Pace
	explained   StepRange
	changes     []Change
	cancelledAt time.Time
}

// NewControl returns the control of a run that has yet to start.
func NewControl() *Control { return &Control{wake: make(chan struct{}, 1)} }

// Ended returns the control of a run that is over, such as one read from a file.
func Ended(last *Frame) *Control {
	c := NewControl()
	c.frame.Store(last)
	return c
}

func (c *Control) command(change func(*commands)) {
	c.mu.Lock()
	change(&c.commands)
	c.parked = false
	c.hasCommands.Store(true)
	c.mu.Unlock()
	select {
	case c.wake <- struct{}{}:
	default:
	}
}

// Pause holds the run before its next step, or lets it go on.
func (c *Control) Pause(paused bool) { c.command(func(o *commands) { o.paused = paused }) }

// Step pauses the run after one more step.
func (c *Control) Step() { c.command(func(o *commands) { o.paused, o.steps = true, o.steps+1 }) }

// SetPace takes effect at once, even during a wait.
func (c *Control) SetPace(pace Pace) { c.command(func(o *commands) { o.pace = pace }) }

// Explain makes some steps explain themselves at any pace.
func (c *Control) Explain(steps StepRange) { c.command(func(o *commands) { o.explained = steps }) }

// Set changes a parameter before the next step.
func (c *Control) Set(p *Parameter, value float64) {
	c.command(func(o *commands) { o.changes = append(o.changes, Change{Parameter: p, Value: value}) })
}

// Cancel ends the run.
func (c *Control) Cancel() {
	c.command(func(o *commands) {
		if o.cancelledAt.IsZero() {
			o.cancelledAt = time.Now()
		}
	})
}

// Frame returns the latest frame and asks for a newer one. While the run is parked there will be none.
func (c *Control) Frame() (frame *Frame, parked bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.wanted.Store(true)
	c.looked.Store(true)
	return c.frame.Load(), c.parked
}

// takeCommands is the search's side.
func (r *Run) takeCommands() {
	c := r.control
	c.mu.Lock()
	defer c.mu.Unlock()
	c.hasCommands.Store(false)
	taken := c.commands
	c.commands.steps = 0
	c.commands.changes = nil
	if taken.pace != r.pace || taken.paused != r.paused {
		r.nextStep = time.Time{}
	}
	taken.changes = append(r.changes, taken.changes...)
	taken.steps += r.steps
	if !taken.paused {
		taken.steps = 0
	}
	r.commands = taken
}

// park tells the watchers that nothing will change, unless a command has just come.
func (c *Control) park() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.parked = !c.hasCommands.Load()
}
