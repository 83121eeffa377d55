package instances

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"strings"
)

// A Scheme is a published way to draw random instances.
type Scheme struct {
	ID, About string
	Machines  int     // the default number
	UsesTFRDD bool    // whether TF and RDD set its due dates
	TF, RDD   float64 // their defaults
	MaxWeight int     // the default largest weight; zero where it draws none by default
	Shop      bool    // whether it draws Operations, with due dates and weights on request
	Stages    int     // the default number; zero where it has none
}

type generator struct {
	Scheme
	fill func(*Instance, Recipe)
	// choices is the most machines that can do a flexible operation; zero where a job lists each machine once.
	choices int
	// maxSetup is the default longest set-up, half the longest processing time; zero means usualMaxSetup.
	maxSetup int
}

const usualMaxSetup = 50

var generators = []generator{
	{fill: fillTaillard, Scheme: Scheme{
		ID: "taillard", About: "Flow shop, times 1 to 99, no due dates (Taillard)",
		Machines: 5, UsesTFRDD: false, TF: 0.4, RDD: 0.6,
	}},
	{fill: fillMotair, Scheme: Scheme{
		ID: "motair", About: "Times 1 to 99, due dates by TF and RDD (Motair)",
		Machines: 1, UsesTFRDD: true, TF: 0.4, RDD: 0.6,
	}},
	{fill: fillAli, maxSetup: 5, Scheme: Scheme{
		ID: "ali", About: "Times 1 to 10, early due dates (Ali and Hussein)",
		Machines: 1, UsesTFRDD: false, TF: 0.4, RDD: 0.6,
	}},
	{fill: fillPenta, maxSetup: 5, Scheme: Scheme{
		ID: "penta", About: "Times 1 to 10, due dates by TF and RDD, five weights (Ibrahim, Ali and Chachan)",
		Machines: 1, UsesTFRDD: true, TF: 0.4, RDD: 0.6, MaxWeight: 10,
	}},
	{fill: fillJobShop, Scheme: Scheme{
		ID: "jobshop", About: "Job shop: each job visits every machine, by a route of its own",
		Machines: 5, Shop: true, TF: 0.4, RDD: 0.6,
	}},
	{fill: fillOpenShop, Scheme: Scheme{
		ID: "openshop", About: "Open shop: each job visits every machine, in any order",
		Machines: 5, Shop: true, TF: 0.4, RDD: 0.6,
	}},
	{fill: fillFlexible, choices: flexibleChoices, Scheme: Scheme{
		ID: "flexible", About: "Flexible job shop: one to three machines can do each operation",
		Machines: 5, Shop: true, TF: 0.4, RDD: 0.6,
	}},
	{fill: fillHybrid, Scheme: Scheme{
		ID: "hybrid", About: "Hybrid flow shop: stages in series, each of identical machines",
		Machines: 6, Shop: true, TF: 0.4, RDD: 0.6, Stages: 3,
	}},
	{fill: fillIdentical, Scheme: Scheme{
		ID: "identical", About: "Parallel machines, all alike",
		Machines: 3, Shop: true, TF: 0.4, RDD: 0.6,
	}},
	{fill: fillUniform, Scheme: Scheme{
		ID: "uniform", About: "Parallel machines of three speeds",
		Machines: 3, Shop: true, TF: 0.4, RDD: 0.6,
	}},
	{fill: fillUnrelated, Scheme: Scheme{
		ID: "unrelated", About: "Parallel machines, with a time for each job on each",
		Machines: 3, Shop: true, TF: 0.4, RDD: 0.6,
	}},
}

// Schemes lists the generators.
func Schemes() []Scheme {
	schemes := make([]Scheme, len(generators))
	for i, g := range generators {
		schemes[i] = g.Scheme
	}
	return schemes
}

func findScheme(id string) (generator, error) {
	var ids []string
	for _, g := range generators {
		if strings.EqualFold(g.ID, id) {
			return g, nil
		}
		ids = append(ids, g.ID)
	}
	if closest, near := nearest(id, ids); near {
		return generator{}, fmt.Errorf("there is no generator %q; did you mean %s?", id, closest)
	}
	return generator{}, fmt.Errorf("there is no generator %q; choose from %s", id, strings.Join(ids, ", "))
}

// Generate draws an instance. The same recipe always gives the same one.
func Generate(recipe Recipe) (*Instance, error) {
	g, err := findScheme(recipe.Scheme)
	if err != nil {
		return nil, err
	}
	n, m := recipe.Jobs, cmp.Or(recipe.Machines, g.Machines)
	if err := checkSize(n, m); err != nil {
		return nil, err
	}
	if g.UsesTFRDD {
		if err := checkDueFactors(recipe.TF, recipe.RDD); err != nil {
			return nil, err
		}
	}
	recipe.MaxWeight = cmp.Or(recipe.MaxWeight, g.MaxWeight)
	if err := g.checkMaxWeight(recipe.MaxWeight); err != nil {
		return nil, err
	}
	if err := g.checkStages(recipe.Stages, m); err != nil {
		return nil, err
	}
	recipe.Stages = cmp.Or(recipe.Stages, min(g.Stages, m))
	if err := checkOperations(n * m * min(g.choices, m)); err != nil {
		return nil, err
	}
	if err := recipe.checkConstraints(); err != nil {
		return nil, err
	}
	newInstance := blank
	if g.Shop {
		newInstance = blankShop
	}
	in := newInstance(fmt.Sprintf("%s-%dx%d", g.ID, n, m), n, m)
	g.fill(in, recipe)
	if g.Shop && recipe.MaxWeight > 0 {
		in.drawWeights(recipe)
	}
	if recipe.hasSetups() {
		in.drawSetups(recipe, cmp.Or(g.maxSetup, usualMaxSetup))
	}
	if recipe.After > 0 {
		in.drawPredecessors(recipe)
	}
	if recipe.Dated && !g.UsesTFRDD {
		return in.WithDueDates(recipe.TF, recipe.RDD, recipe.Seed)
	}
	return in, nil
}

func (s Scheme) checkMaxWeight(weight int) error {
	const most = 1000
	switch {
	case s.MaxWeight == 0 && !s.Shop && weight != 0:
		return fmt.Errorf("generator %s draws no weights: leave out max-weight, or use penta or a shop with routes", s.ID)
	case weight < 0 || weight > most:
		return fmt.Errorf("max-weight is %d; give a whole number from 1 to %d", weight, most)
	}
	return nil
}

func (s Scheme) checkStages(stages, machines int) error {
	switch {
	case s.Stages == 0 && stages != 0:
		return fmt.Errorf("generator %s has no stages: leave them out, or use hybrid", s.ID)
	case stages < 0 || stages > machines:
		return fmt.Errorf("%d machines in all cannot fill %d stages; give 1 to %d stages, or more machines",
			machines, stages, machines)
	}
	return nil
}

func fillMotair(in *Instance, recipe Recipe) {
	in.drawTimes(newRandom(recipe.Seed, jobStream), 99)
	in.drawDueDates(recipe.TF, recipe.RDD, recipe.Seed)
}

// fillAli draws each due date between the job's own time and a ceiling that grows with n.
func fillAli(in *Instance, recipe Recipe) {
	random := newRandom(recipe.Seed, jobStream)
	in.drawTimes(random, 10)
	var ceiling int64
	switch n := len(in.Jobs); {
	case n < 30:
		ceiling = 30
	case n < 100:
		ceiling = 40
	case n < 1000:
		ceiling = 50
	default:
		ceiling = 70
	}
	for _, times := range in.P {
		p := int64(sum(times))
		in.Due = append(in.Due, uniform(random, p, max(p, ceiling)))
	}
}

// fillPenta takes the range of its weights from the recipe, as the paper gives none.
func fillPenta(in *Instance, recipe Recipe) {
	random := newRandom(recipe.Seed, jobStream)
	in.drawTimes(random, 10)
	in.drawDueDates(recipe.TF, recipe.RDD, recipe.Seed)
	for _, weights := range []*[]float64{&in.Alpha, &in.Beta, &in.Theta, &in.Gamma, &in.Omega} {
		for range in.Jobs {
			*weights = append(*weights, uniform(random, 1, int64(recipe.MaxWeight)))
		}
	}
}

func (in *Instance) drawTimes(random *rand.Rand, longest int64) {
	for _, times := range in.P {
		for k := range times {
			times[k] = uniform(random, 1, longest)
		}
	}
}

// What is added to the times has a stream of its own, so that it is independent of them.
const (
	jobStream    = 0x9e3779b97f4a7c15
	dueStream    = 0xd1b54a32d192ed03
	weightStream = 0x94d049bb133111eb
	choiceStream = 0xbf58476d1ce4e5b9
	setupStream  = 0x2545f4914f6cdd1d
	familyStream = 0xda942042e4dd58b5
	afterStream  = 0xa0761d6478bd642f
)

func newRandom(seed int64, stream uint64) *rand.Rand {
	return rand.New(rand.NewPCG(uint64(seed), stream))
}

// uniform draws a whole number from low to high, both included.
func uniform(random *rand.Rand, low, high int64) float64 {
	return float64(low + random.Int64N(high-low+1))
}

func sum(values []float64) (total float64) {
	for _, x := range values {
		total += x
	}
	return total
}
