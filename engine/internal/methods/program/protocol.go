package program

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"strconv"

	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/internal/process"
	"github.com/schedtui/schedtui/internal/schedulefile"
	"github.com/schedtui/schedtui/internal/words"
)

// request is the one line that the program is given.
func (t Task) request() ([]byte, error) {
	const format = 1
	var instance, line bytes.Buffer
	if err := t.Problem.Instance.WriteJSON(&instance); err != nil {
		return nil, err
	}
	err := json.NewEncoder(&line).Encode(struct {
		Format    int             `json:"format"`
		Instance  json.RawMessage `json:"instance"`
		Objective string          `json:"objective"`
		Seed      uint64          `json:"seed"`
		Seconds   float64         `json:"seconds"`
	}{
		Format:    format,
		Instance:  instance.Bytes(),
		Objective: t.Problem.Objective.String(),
		Seed:      t.Seed,
		Seconds:   t.Time.Seconds(),
	})
	return line.Bytes(), err
}

// A reply is a line that the program prints. Any other field is ignored, such as a value of its own.
type reply struct {
	Sequence   []name
	Operations []operation
	Say        string
}

type operation struct {
	Job, Machine name
	Step         int
	Start, End   *float64
}

// A name may be written as a number.
type name string

func (n *name) UnmarshalJSON(data []byte) error {
	if _, err := strconv.ParseFloat(string(data), 64); err == nil {
		*n = name(data)
		return nil
	}
	return json.Unmarshal(data, (*string)(n))
}

type printedSchedule struct {
	schedulefile.Reading
	say string
}

const replyRemedy = `print one line such as {"sequence": ["B", "A"]} for each schedule, and all else on standard error`

// longestLine has room for every operation with all its fields.
func longestLine(problem *objective.Problem) int {
	const least, perOperation = 1 << 20, 400
	operations := 0
	for job := range problem.Instance.Jobs {
		operations += len(problem.Instance.Route(job))
	}
	return least + perOperation*operations
}

// readLine refuses a schedule that is not whole or not feasible. Of operations and a sequence it takes the former.
func readLine(line process.Line, problem *objective.Problem) (printed printedSchedule, err error) {
	const longestSay = 200
	if line.TooLong {
		return printed, errors.New("it is too long for a schedule; end each with a newline")
	}
	var r reply
	err = json.Unmarshal(bytes.TrimPrefix(line.Text, []byte("\uFEFF")), &r)
	wrong, isWrong := errors.AsType[*json.UnmarshalTypeError](err)
	switch {
	case isWrong && wrong.Field != "":
		err = fmt.Errorf("%s cannot hold this %s; write it as solve --format json does", wrong.Field, wrong.Value)
	case err != nil:
		err = errors.New("it is no JSON object; " + replyRemedy)
	case len(r.Operations) > 0:
		printed.Reading, err = schedulefile.ReadOperations(r.operations(), problem)
	case len(r.Sequence) > 0:
		printed.Reading, err = schedulefile.ReadSequence(r.sequence(), problem)
	default:
		err = errors.New(`it has no "sequence" and no "operations"; ` + replyRemedy)
	}
	printed.say = excerpt(r.Say, longestSay)
	return printed, err
}

func (r reply) sequence() string {
	names := make([]string, len(r.Sequence))
	for i, job := range r.Sequence {
		names[i] = string(job)
	}
	return words.CommaList(names)
}

func (r reply) operations() []schedulefile.Operation {
	operations := make([]schedulefile.Operation, len(r.Operations))
	for i, o := range r.Operations {
		operations[i] = schedulefile.Operation{
			Job: string(o.Job), Machine: string(o.Machine), Step: o.Step, Start: o.Start, End: o.End,
		}
	}
	return operations
}
