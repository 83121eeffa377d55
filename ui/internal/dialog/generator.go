package dialog

import (
	"errors"
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/instances"
	"github.com/schedtui/schedtui/ui/internal/widget"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

type generatorPage struct {
	numberForm
	load   func(workspace.Source)
	scheme instances.Scheme
	recipe instances.Recipe
	due    instances.DueDates
}

func newGeneratorPage(w *workspace.Workspace, load func(workspace.Source)) *generatorPage {
	p := &generatorPage{load: load, recipe: instances.Recipe{Jobs: 20, Seed: 1}}
	p.numberForm = numberForm{w: w, fields: p.recipeFields, build: func() (*instances.Instance, error) {
		if p.recipe.Jobs*p.recipe.Machines > 500_000 {
			return nil, errors.New("this is too large to preview as you type; enter generates it")
		}
		return instances.Generate(p.whole())
	}}
	p.choose(instances.Schemes()[0].ID)
	return p
}

func (p *generatorPage) choose(id string) {
	schemes := instances.Schemes()
	p.scheme = schemes[slices.IndexFunc(schemes, func(s instances.Scheme) bool { return s.ID == id })]
	p.recipe.Scheme, p.recipe.Machines, p.due = id, p.scheme.Machines, instances.DueDates{TF: p.scheme.TF, RDD: p.scheme.RDD}
	p.preview, p.err = nil, nil
}

func (p *generatorPage) whole() instances.Recipe {
	recipe := p.recipe
	recipe.TF, recipe.RDD = p.due.TF, p.due.RDD
	return recipe
}

func (p *generatorPage) recipeFields() []widget.Field {
	var ids []string
	for _, s := range instances.Schemes() {
		ids = append(ids, s.ID)
	}
	r, counts := &p.recipe, func(most float64) widget.Dial { return widget.NewDial(1, most, engine.Log, true) }
	fields := []widget.Field{
		widget.Choice("scheme", fmt.Sprintf("%s: %s", p.scheme.ID, p.scheme.About), ids, p.scheme.ID, p.choose),
		p.number("jobs", "Use the arrows, or type a number.", counts(100_000), float64(r.Jobs), func(x float64) { r.Jobs = int(x) }),
		p.number("machines", "One machine, or more for a flow shop.", counts(1000), float64(r.Machines), func(x float64) { r.Machines = int(x) }),
		p.number("seed", "The same seed gives the same instance.", widget.NewDial(1, 40, engine.Linear, true), float64(r.Seed), func(x float64) { r.Seed = int64(x) }),
	}
	if p.scheme.UsesTFRDD {
		fields = append(fields, p.dueFields(&p.due)...)
	}
	return fields
}

func (p *generatorPage) Actions() []workspace.Action {
	generate := workspace.On("enter", "generate", "", func() { p.load(workspace.Source{Name: p.whole().String()}) })
	return append(p.Form.Actions(p.fields()), generate)
}
