package study

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/objective"
	"github.com/schedtui/schedtui/instances"
)

// A roster spells out a plan, so that its runs can be recognised in another. A file holds one for each of its plans.
type roster struct {
	Plan      string           `json:"plan"` // the fingerprint
	Instances []listedInstance `json:"instances"`
	Entries   []Entry          `json:"entries"`
	Seeds     int              `json:"seeds"`
	SkipSeeds int              `json:"skip_seeds,omitempty"`
	// Commands has a fingerprint of each program's, by the entry's name. It tells programs apart, and cannot be run.
	Commands map[string]string `json:"commands,omitempty"`

	Objectives []string   `json:"objectives"` // several only where each instance has its default
	ByDefault  bool       `json:"default_objective,omitempty"`
	Budget     planBudget `json:"budget"`
}

type listedInstance struct {
	Name string `json:"name"`
	Data string `json:"data"` // a fingerprint of its numbers, which alone say what instance it is
}

// A planBudget is all that a plan says of a run's budget.
type planBudget struct {
	engine.Budget
	PerOperation time.Duration `json:"nanoseconds_per_operation,omitempty"`
}

// String gives the flags of bench.
func (b planBudget) String() string {
	var flags []string
	if b.Time != 0 {
		flags = append(flags, fmt.Sprint("--time ", b.Time))
	}
	if b.PerOperation != 0 {
		flags = append(flags, fmt.Sprint("--time-per-operation ", b.PerOperation))
	}
	if b.Iterations != 0 {
		flags = append(flags, fmt.Sprint("--iterations ", b.Iterations))
	}
	if b.Evaluations != 0 {
		flags = append(flags, fmt.Sprint("--evaluations ", b.Evaluations))
	}
	return cmp.Or(strings.Join(flags, " "), "each method's default")
}

func (p *Plan) budget() planBudget {
	return planBudget{Budget: p.Budget, PerOperation: p.TimePerOperation}
}

func (p *Plan) roster() *roster {
	r := &roster{
		Plan:       p.fingerprint(),
		Seeds:      p.Seeds,
		SkipSeeds:  p.SkipSeeds,
		Objectives: p.objectives(),
		ByDefault:  p.Objective == "",
		Budget:     p.budget(),
		Commands:   map[string]string{},
	}
	for _, in := range p.Instances {
		r.Instances = append(r.Instances, listedInstance{Name: in.Name, Data: dataFingerprint(in)})
	}
	for _, e := range p.Entries {
		e.Name = e.Title()
		e.Method = methodID(e.Method)
		r.Entries = append(r.Entries, e)
		if e.Program != "" {
			r.Commands[e.Name] = commandFingerprint(e.Program)
		}
	}
	return r
}

// objectives lists what the plan minimises, as results spell it.
func (p *Plan) objectives() (spelled []string) {
	for _, in := range p.Instances {
		expression := cmp.Or(p.Objective, objective.Default(in))
		if parsed, err := objective.Parse(expression); err == nil {
			expression = parsed.String()
		}
		spelled = appendNew(spelled, expression)
	}
	return spelled
}

func dataFingerprint(in *instances.Instance) string {
	hash := sha256.New()
	_ = in.WriteFingerprint(hash)
	return digest(hash)
}

func commandFingerprint(command string) string {
	hash := sha256.New()
	hash.Write([]byte(command))
	return digest(hash)
}

func (r *roster) shape() shape {
	return shape{Instances: len(r.Instances), Seeds: r.Seeds, Entries: len(r.Entries)}
}

func (r *roster) isDamaged() bool {
	return r == nil || !r.shape().valid() || r.SkipSeeds > math.MaxInt-r.Seeds
}

// differenceFrom says why the runs of two plans cannot be compared, as in "the budget is A, not B". It is empty if
// they can.
func (r *roster) differenceFrom(other *roster) string {
	if !r.sharesObjective(other) {
		return objectiveDifference(r.Objectives, other.Objectives)
	}
	if r.Budget != other.Budget {
		return fmt.Sprintf("the budget is %s, not %s", r.Budget, other.Budget)
	}
	return ""
}

func objectiveDifference(is, isNot []string) string {
	return fmt.Sprintf("the objective is %s, not %s", strings.Join(is, " and "), strings.Join(isNot, " and "))
}

// sharesObjective lets a plan that leaves the objective to its instances gain some that have another default.
func (r *roster) sharesObjective(other *roster) bool {
	within := containsAll(other.Objectives, r.Objectives)
	covers := containsAll(r.Objectives, other.Objectives)
	if r.ByDefault && other.ByDefault {
		return within || covers
	}
	return within && covers
}

// A key is the same for an instance, or an entry, in every plan that has it.
type key struct {
	identity string
	repeat   int // how many before it in the plan have the same identity
}

func keysOf[T any](all []T, identity func(T) string) []key {
	keys := make([]key, len(all))
	seen := map[string]int{}
	for i, one := range all {
		id := identity(one)
		keys[i] = key{identity: id, repeat: seen[id]}
		seen[id]++
	}
	return keys
}

func (r *roster) instanceKeys() []key {
	return keysOf(r.Instances, func(in listedInstance) string { return in.Data })
}

func (r *roster) entryKeys() []key {
	return keysOf(r.Entries, func(e Entry) string { return cmp.Or(r.Commands[e.Name], e.identity()) })
}

// identity is the same however the method and settings were typed. A preset's name is part of it.
func (e Entry) identity() string {
	name := e.Name
	if typed, err := ParseEntry(name); err == nil && typed.spelling() == e.spelling() {
		name = ""
	}
	return fmt.Sprintf("%q %s %v", name, e.spelling(), e.Budget)
}

// spelling is the entry's String, with every name as the catalogue has it.
func (e Entry) spelling() string {
	plain := Entry{Method: methodID(e.Method), Paper: e.Paper}
	for name, value := range e.Parameters {
		plain = plain.With(strings.ReplaceAll(name, "_", "-"), value)
	}
	return strings.ToLower(plain.String())
}

func methodID(typed string) string {
	if method, err := engine.FindMethod(typed); err == nil {
		return method.ID
	}
	return typed
}

// revisions gives the present revision of each entry's method.
func (p *Plan) revisions() []int {
	revisions := make([]int, len(p.Entries))
	for i, e := range p.Entries {
		method, _ := engine.FindMethod(e.Method) // the check reports an unknown one
		revisions[i] = method.Revision
	}
	return revisions
}

func appendNew[T comparable](all []T, more ...T) []T {
	for _, one := range more {
		if !slices.Contains(all, one) {
			all = append(all, one)
		}
	}
	return all
}

func containsAll[T comparable](all, some []T) bool {
	return !slices.ContainsFunc(some, func(one T) bool { return !slices.Contains(all, one) })
}

// indexOf maps each member of a list to its place.
func indexOf[T comparable](all []T) map[T]int {
	index := make(map[T]int, len(all))
	for i, one := range all {
		index[one] = i
	}
	return index
}
