package engine

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"math"
	"slices"
	"time"

	"github.com/schedtui/schedtui/engine/internal/pareto"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
)

// shopRunFormat numbers a saved run whose instance needs format 2. A release that cannot read the instance then asks
// for a newer one, and does not take the run for damaged.
const shopRunFormat = 2

func needsFormat2(in *instances.Instance) bool {
	return in.Operations != nil || in.Families != nil || in.HasConstraints()
}

// A savedRun is a Result with all that it takes to show the run again, or to repeat it.
type savedRun struct {
	Result
	Settings         Settings          `json:"settings"`
	NoRepeat         string            `json:"no_repeat,omitempty"`
	Data             json.RawMessage   `json:"instance_data"`
	Progress         float64           `json:"progress"`
	Derived          map[string]number `json:"derived"` // what each parameter came to
	Gauges           []string          `json:"gauges"`
	History          []savedSample     `json:"history"`
	Marks            []Mark            `json:"marks"`
	Turns            []Mark            `json:"turns,omitempty"`
	Visited          [][]float64       `json:"visited"`
	ByHand           []string          `json:"by_hand,omitempty"` // job names
	OperationsByHand []Operation       `json:"operations_by_hand,omitempty"`
	Chosen           []float64         `json:"chosen,omitempty"`
}

type savedSample struct {
	Iterations  int64     `json:"iterations"`
	Evaluations int64     `json:"evaluations"`
	Seconds     float64   `json:"seconds"`
	Best        []float64 `json:"best"`
	Current     []float64 `json:"current"`
	Bound       []float64 `json:"bound"`
	Hypervolume number    `json:"hypervolume"`
	Gauges      []number  `json:"gauges"`
	Finder      string    `json:"finder,omitempty"`
}

// A number is null in JSON where there is no reading.
type number float64

func (n number) MarshalJSON() ([]byte, error) {
	if math.IsNaN(float64(n)) || math.IsInf(float64(n), 0) {
		return []byte("null"), nil
	}
	return json.Marshal(float64(n))
}

func (n *number) UnmarshalJSON(data []byte) error {
	*n = number(math.NaN())
	return json.Unmarshal(data, (*float64)(n))
}

// Result gives what the run has found so far, as if it had been cancelled now. After its end, it is Wait.
func (r *Run) Result() (*Result, error) {
	_, result, err := r.moment()
	return result, err
}

func (r *Run) moment() (*search.Frame, *Result, error) {
	latest, parked := r.control.Frame()
	if latest.Stop != "" {
		result, err := r.Wait()
		return latest, result, err
	}
	if latest.Version == 0 {
		return nil, nil, errors.New("the method has no whole schedule yet: let it run on")
	}
	frame := *latest
	frame.Stop = search.StopCancelled
	frame.MidStep = !parked
	result, err := r.report(&frame)
	return &frame, result, err
}

// Save writes the result so far as JSON, with its instance, settings and history. Reopen reads it.
func (r *Run) Save(w io.Writer) error { return r.SaveWith(w, r.handWork) }

// SaveWith is Save, with a person's work on the result.
func (r *Run) SaveWith(w io.Writer, work HandWork) error {
	if err := work.check(r.problem); err != nil {
		return &InputError{Err: err}
	}
	frame, result, err := r.moment()
	if result == nil {
		return err
	}
	if len(result.Solutions) == 0 {
		return errors.New("the program gave no schedule, so there is no run to save")
	}
	var data bytes.Buffer
	if err := r.problem.Instance.WriteJSON(&data); err != nil {
		return err
	}
	saved := savedRun{
		Result:   *result,
		Settings: result.Repeat,
		NoRepeat: result.NoRepeat,
		Data:     data.Bytes(),
		Progress: frame.Progress,
		Derived:  map[string]number{},
		Gauges:   convert(r.method.Gauges, func(g Gauge) string { return g.Name }),
		Marks:    convert(frame.Annotations, func(m search.Annotation) Mark { return Mark(m) }),
		Turns:    convert(frame.Turns, func(m search.Annotation) Mark { return Mark(m) }),
		Visited:  frame.Visited,
		Chosen:   work.Point,
	}
	if needsFormat2(r.problem.Instance) {
		saved.Format = shopRunFormat
	}
	if work.Order != nil {
		schedule, _ := r.problem.Evaluate(work.Order) // it was checked
		byHand := SolutionOf(schedule)
		saved.ByHand = byHand.Sequence
		saved.OperationsByHand = byHand.Operations
	}
	for i, reading := range frame.Parameters {
		saved.Derived[r.method.Parameters[i].Name] = number(reading.InUse)
	}
	for _, s := range append(frame.Samples, frame.Now) {
		gauges := convert(s.Gauges, func(x float64) number { return number(x) })
		saved.History = append(saved.History, savedSample{
			Iterations:  s.Iterations,
			Evaluations: s.Evaluations,
			Seconds:     s.Seconds,
			Best:        s.Best,
			Current:     s.Current,
			Bound:       s.Bound,
			Hypervolume: number(s.Hypervolume),
			Gauges:      gauges,
			Finder:      s.Finder,
		})
	}
	return json.NewEncoder(w).Encode(saved)
}

// ErrNotARun is Reopen's error for a file that Save did not write.
var ErrNotARun = errors.New("the file is no saved run")

// Reopen returns a saved run as one that is Done. Every schedule in it is evaluated again.
func Reopen(file io.Reader) (*Run, error) {
	var raw json.RawMessage
	var outline struct {
		Format int
		Data   json.RawMessage `json:"instance_data"`
	}
	if json.NewDecoder(file).Decode(&raw) != nil || json.Unmarshal(raw, &outline) != nil || outline.Data == nil {
		return nil, ErrNotARun
	}
	if outline.Format > shopRunFormat {
		return nil, &InputError{
			Err: fmt.Errorf("the run has format %d and this schedtui reads format %d: use a newer one",
				outline.Format, shopRunFormat),
		}
	}
	var saved savedRun
	var run *Run
	err := json.Unmarshal(raw, &saved)
	if err == nil {
		run, err = saved.restore()
	}
	if err != nil {
		return nil, &InputError{
			Err: fmt.Errorf("the saved run is damaged (%w): solve can still read its instance", err),
		}
	}
	return run, nil
}

func (saved *savedRun) restore() (*Run, error) {
	in, err := instances.Read(bytes.NewReader(saved.Data), saved.Instance, instances.ReadOptions{})
	if err != nil {
		return nil, err
	}
	r, err := prepare(in, saved.Settings, true)
	if err != nil {
		return nil, err
	}
	if len(saved.Solutions) == 0 || len(saved.History) == 0 || saved.Stopped == "" {
		return nil, errors.New("it has no result")
	}
	frame := &search.Frame{
		Spent:    search.Effort{Steps: saved.Iterations, Evaluations: saved.Evaluations, Time: seconds(saved.Seconds)},
		Progress: min(max(saved.Progress, 0), 1), Stop: search.Stop(saved.Stopped), Notes: saved.Notes, Version: 1,
	}
	if err := saved.restoreSolutions(r, frame); err != nil {
		return nil, err
	}
	if err := saved.restoreHandWork(r); err != nil {
		return nil, err
	}
	saved.restoreHistory(r, frame)
	result := saved.Result
	result.Format = resultFormat
	result.History = history(frame)
	result.Problem = r.problem
	result.Repeat = saved.Settings
	result.NoRepeat = saved.NoRepeat
	r.result = &result
	r.reference, r.idealVolume = search.NewDriver(r.plan, search.NewControl()).Box()
	r.control = search.Ended(frame)
	close(r.done)
	return r, nil
}

func (saved *savedRun) restoreSolutions(r *Run, frame *search.Frame) error {
	problem := r.plan.Problem
	whole := problem.NewEvaluator()
	for i := range saved.Solutions {
		s := &saved.Solutions[i]
		schedule, err := s.Schedule(r.problem)
		if err != nil || !schedule.Complete() || !slices.Equal(schedule.Values(), s.Values) {
			return fmt.Errorf("solution %d does not have the values that it claims", i+1)
		}
		s.Order = schedule.Order()
		sequence := sequenceOf(schedule)
		if i == 0 {
			frame.Best = search.Solution{Sequence: sequence}
		}
		if r.problem.Objective.Kind() == objective.Front {
			frame.Front = append(frame.Front, pareto.Member[[]int]{Vector: whole.Evaluate(sequence), Item: sequence})
		}
	}
	for k, bound := range saved.History[len(saved.History)-1].Bound {
		if k < len(problem.Sums) {
			frame.Bound[k] = int64(math.Round(bound * problem.Sums[k].Unit()))
		}
	}
	return nil
}

// restoreHistory matches gauges and parameters by name, as a later version's method may have others.
func (saved *savedRun) restoreHistory(r *Run, frame *search.Frame) {
	sums := len(r.plan.Problem.Sums)
	fitting := func(values []float64) []float64 {
		if len(values) != sums {
			return nil
		}
		return values
	}
	for _, s := range saved.History {
		frame.Samples = append(frame.Samples, search.Sample{
			Iterations:  s.Iterations,
			Evaluations: s.Evaluations,
			Seconds:     s.Seconds,
			Hypervolume: float64(s.Hypervolume),
			Finder:      s.Finder,
			Best:        fitting(s.Best),
			Current:     fitting(s.Current),
			Bound:       fitting(s.Bound),
			Gauges: convert(r.method.Gauges, func(g Gauge) float64 {
				if i := slices.Index(saved.Gauges, g.Name); i >= 0 && i < len(s.Gauges) {
					return float64(s.Gauges[i])
				}
				return math.NaN()
			}),
		})
	}
	frame.Samples, frame.Now = frame.Samples[:len(frame.Samples)-1], frame.Samples[len(frame.Samples)-1]
	frame.Annotations = convert(saved.Marks, func(m Mark) search.Annotation { return search.Annotation(m) })
	frame.Turns = convert(saved.Turns, func(m Mark) search.Annotation { return search.Annotation(m) })
	frame.Visited = slices.DeleteFunc(saved.Visited, func(point []float64) bool { return len(point) != max(sums, 2) })
	values := maps.Clone(r.plan.Values)
	for _, change := range r.plan.Changes {
		values[change.Parameter] = change.Value
	}
	for _, p := range r.plan.Method.Parameters {
		frame.Parameters = append(frame.Parameters, search.ParameterValue{
			Value: values[p], InUse: float64(saved.Derived[p.Name]),
		})
	}
}

func seconds(s float64) time.Duration { return time.Duration(s * float64(time.Second)) }
