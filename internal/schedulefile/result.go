package schedulefile

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"math"

	"github.com/schedtui/schedtui/internal/tradeoff"
	"github.com/schedtui/schedtui/internal/words"
)

// A result is what matters here of the JSON of solve, of eval, of a saved run, or of a study's line.
type result struct {
	solution         // eval has its one at the top
	Format           int
	Solutions        []solution
	ByHand           []string    `json:"by_hand"`
	OperationsByHand []Operation `json:"operations_by_hand"`
	Chosen           []float64
	Settings         struct{ Sequence []int }
}

type solution struct {
	Values     []float64
	Sequence   []string
	Operations []Operation
	Order      []int // a study's short form of the operations
}

func planOfResult(text []byte, point Point) (plan, error) {
	r, err := parseResult(text)
	if err != nil {
		return plan{}, err
	}
	chosen, which, err := r.choose(point)
	if err != nil {
		return plan{}, err
	}
	p, err := chosen.plan()
	p.which = which
	return p, err
}

func parseResult(text []byte) (r result, _ error) {
	const newestFormat = 2
	decoder := json.NewDecoder(bytes.NewReader(text))
	err := decoder.Decode(&r)
	lineAt := func(offset int64) int { return 1 + bytes.Count(text[:min(int(offset), len(text))], []byte("\n")) }
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return r, fmt.Errorf("line %d: %w; mend the JSON, or save the result again", lineAt(syntax.Offset), err)
	}
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return r, fmt.Errorf("line %d: %s cannot be this %s; write it as solve --format json does",
			lineAt(wrong.Offset), wrong.Field, wrong.Value)
	}
	switch {
	case err != nil:
		return r, errors.New("the JSON ends too soon; save the result again")
	case r.Format > newestFormat:
		return r, fmt.Errorf("format %d is newer than this schedtui: upgrade it", r.Format)
	case decoder.More():
		return r, errors.New("it holds several results, as a study does: copy one line to a file of its own")
	}
	return r, nil
}

func (r result) choose(point Point) (chosen solution, which string, err error) {
	switch {
	case point == Start && r.Settings.Sequence != nil:
		return solution{Order: r.Settings.Sequence}, "the run's first schedule", nil
	case point == Preferred && r.ByHand != nil:
		return solution{Sequence: r.ByHand, Operations: r.OperationsByHand}, "the schedule arranged by hand", nil
	case len(r.Solutions) == 0:
		_, _, err = choose([][]float64{r.Values}, point)
		return r.solution, "", err
	}
	values := make([][]float64, len(r.Solutions))
	for i, s := range r.Solutions {
		values[i] = s.Values
	}
	index, which, err := choose(values, point)
	if err == nil && point == Preferred && r.Chosen != nil && len(values) > 1 {
		index = tradeoff.Nearest(values, func(v []float64) []float64 { return v }, r.Chosen)
		which = onFront("the chosen", index, len(values))
	}
	return r.Solutions[index], which, err
}

// plan goes by the order of the list, whatever its times say.
func (s solution) plan() (p plan, _ error) {
	if len(s.Operations)+len(s.Order)+len(s.Sequence) == 0 {
		return p, errors.New("it holds no schedule: give a result of solve, or a table of operations")
	}
	p = planOfOperations(s.Operations)
	p.sequence = words.CommaList(s.Sequence)
	if len(s.Order) > 0 {
		p.order = s.Order
	}
	return p, nil
}

func orNaN(x *float64) float64 {
	if x == nil {
		return math.NaN()
	}
	return *x
}
