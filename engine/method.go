package engine

import (
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/suggest"
)

// A Method describes one way to search.
type Method struct {
	ID         string      `json:"id"`
	Name       string      `json:"name"`
	Family     string      `json:"family"`
	About      string      `json:"about"` // one line
	Source     string      `json:"source"`
	Revision   int         `json:"revision"`         // from 1; it goes up when the method's results change
	Endless    bool        `json:"endless"`          // it spends whatever budget it is given
	Starts     bool        `json:"starts"`           // it can start from a given schedule
	Shops      []string    `json:"shops"`            // the classes that it supports; it may still refuse a problem
	Papers     []string    `json:"papers,omitempty"` // the IDs of the papers that have settings for it
	Parameters []Parameter `json:"parameters"`
	Gauges     []Gauge     `json:"gauges"`

	// External says that it runs the command in Settings.Program, and is refused without one.
	External bool `json:"external,omitempty"`
}

// A Parameter describes one setting of a method: a choice if it has Choices, and otherwise a number.
type Parameter struct {
	Name      string             `json:"name"`  // as in --set NAME=VALUE
	Label     string             `json:"label"` // its name on the screen: at most 10 characters
	Help      string             `json:"help"`
	Default   Setting            `json:"default"`
	Published map[string]Setting `json:"published,omitempty"` // by paper, for 20 jobs
	Choices   []string           `json:"choices,omitempty"`
	Min       float64            `json:"min"` // the least and greatest numbers allowed
	Max       float64            `json:"max"`
	Whole     bool               `json:"whole,omitempty"`
	Scale     Scale              `json:"scale,omitempty"`
	Auto      bool               `json:"auto,omitempty"` // "auto" derives it from the problem and budget
	Live      bool               `json:"live"`           // it can change during a run
}

// A Scale says how to space a parameter's values on a slider or in a sweep.
type Scale string

const (
	Linear  = Scale(search.Linear)
	Log     = Scale(search.Log)     // evenly in log x; where Min is zero, from a thousandth of Max
	NearOne = Scale(search.NearOne) // evenly in log(1−x), as for 0.9, 0.99, 0.999
)

// A Gauge describes a reading that explains a method's behaviour.
type Gauge struct {
	Name    string `json:"name"`
	Help    string `json:"help"`
	Percent bool   `json:"percent,omitempty"` // a share from 0 to 1, shown as a percentage
}

// Methods lists the catalogue.
func Methods() []Method {
	all := make([]Method, len(catalogue))
	for i, m := range catalogue {
		all[i] = describe(m)
	}
	return all
}

// FindMethod returns the method with the ID, or the default method for an empty one.
func FindMethod(id string) (Method, error) {
	m, err := find(id)
	if err != nil {
		return Method{}, &InputError{Err: err}
	}
	return describe(m), nil
}

func find(id string) (*search.Method, error) {
	if id == "" {
		return defaultMethod, nil
	}
	var ids []string
	for _, m := range catalogue {
		if search.SameName(m.ID, id) {
			return m, nil
		}
		ids = append(ids, m.ID)
	}
	return nil, fmt.Errorf("there is no method %.40q: did you mean %s?", id, suggest.Nearest(id, ids))
}

func describe(m *search.Method) Method {
	described := Method{
		ID:         m.ID,
		Name:       m.Name,
		Family:     string(m.Family),
		About:      m.About,
		Source:     m.Source,
		Revision:   max(m.Revision, 1),
		Starts:     slices.Contains(m.Parameters, rules.StartParameter),
		Endless:    m.Length == search.Endless,
		External:   m.External,
		Shops:      m.Supports.Classes(),
		Parameters: []Parameter{},
		Gauges:     []Gauge{},
	}
	for _, p := range m.Parameters {
		described.Parameters = append(described.Parameters, Parameter{
			Name: p.Name, Label: p.Label, Help: p.Help, Default: Setting(p.Format(m.Default(p))),
			Choices: append([]string(nil), p.Choices...), Min: p.Min, Max: p.Max, Whole: p.Whole,
			Scale: Scale(p.Scale), Auto: p.HasAuto(), Live: !p.Fixed,
		})
	}
	for _, publication := range m.Published {
		const jobs = 20
		described.Papers = append(described.Papers, publication.Paper.ID)
		values, _ := publication.Settings(jobs)
		for i, p := range m.Parameters {
			if value, set := values[p]; set {
				if described.Parameters[i].Published == nil {
					described.Parameters[i].Published = map[string]Setting{}
				}
				described.Parameters[i].Published[publication.Paper.ID] = Setting(p.Format(value))
			}
		}
	}
	for _, g := range m.Gauges {
		described.Gauges = append(described.Gauges, Gauge{Name: g.Name, Help: g.Help, Percent: g.Percent})
	}
	return described
}
