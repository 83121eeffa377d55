package engine

import (
	"github.com/schedtui/schedtui/engine/internal/scaled"
	"github.com/schedtui/schedtui/engine/objective"
)

// Advice says how a method fits a problem.
type Advice struct {
	Method  Method
	Suited  bool  // it is a good first choice: made for the problem, or a strong general search
	Refusal error // why it cannot run, if it cannot
}

// Advise judges every method of the catalogue, at its defaults.
func Advise(problem *objective.Problem) []Advice {
	all := make([]Advice, len(catalogue))
	for i, m := range catalogue {
		all[i] = Advice{Method: describe(m), Refusal: Check(problem, Settings{Method: m.ID})}
		if all[i].Suited = m.Studied(scaled.Of(problem)); m.Suits != nil {
			all[i].Suited = m.Suits(scaled.Of(problem))
		}
		all[i].Suited = all[i].Suited && all[i].Refusal == nil
	}
	return all
}
