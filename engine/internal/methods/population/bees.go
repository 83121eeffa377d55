package population

import (
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/engine/internal/methods/local"
	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/search"
	"github.com/schedtui/schedtui/internal/feature"
)

// Bees is the bees algorithm.
var Bees = &search.Method{
	ID:       "ba",
	Name:     "Bees algorithm",
	Family:   search.Population,
	Supports: feature.Any,
	About: "Bees search around the best sites, most around the elite ones, " +
		"while the other scouts try random orders.",
	Source: `Pham, Ghanbarzadeh, Koç, Otri, Rahim and Zaidi, "The bees algorithm: ` +
		`a novel tool for complex optimisation problems"`,
	Parameters: slices.Concat([]*search.Parameter{scouts}, foraging, []*search.Parameter{
		Reach, Restart, rules.StartParameter,
	}),
	Dormancies: foragingDormancies,
	Gauges:     []*search.Gauge{Success, Diversity},
	Batch:      20,
	Published:  publishedBees,
	Check: func(p *search.Problem, values search.Values) error {
		return checkSites(values, scouts, checkSize(p, values[scouts], 1))
	},
	Search: beesAlgorithm,
}

var (
	scouts = &search.Parameter{
		Name: "scouts", Label: "scouts", Default: 6, Min: 1, Max: 10_000, Whole: true, Scale: search.Log, Fixed: true,
		Help: "n, the number of sites. Those that are not selected are replaced by random orders at every step.",
	}
	sites = &search.Parameter{
		Name: "sites", Label: "sites", Default: 5, Min: 1, Max: 10_000, Whole: true, Scale: search.Log,
		Help: "m, the best sites, which are searched.",
	}
	eliteSites = &search.Parameter{
		Name: "elite", Label: "elite", Default: 2, Min: 0, Max: 10_000, Whole: true,
		Help: "e, the very best of those.",
	}
	eliteBees = &search.Parameter{
		Name: "elite-bees", Label: "elite bees", Default: 8, Min: 1, Max: 10_000, Whole: true, Scale: search.Log,
		Help: "nep, the neighbours tried at an elite site in a step.",
	}
	otherBees = &search.Parameter{
		Name: "other-bees", Label: "other bees", Default: 2, Min: 1, Max: 10_000, Whole: true, Scale: search.Log,
		Help: "nsp, the neighbours tried at another selected site.",
	}
	beeMove = &search.Parameter{
		Name: "move", Label: "move", Choices: search.Neighbourhoods,
		Help: "How a bee makes a neighbour of its site.",
	}
	foraging = []*search.Parameter{sites, eliteSites, eliteBees, otherBees, beeMove}
)

var foragingDormancies = []search.Dormancy{
	local.WithinOnePlace(beeMove),
	eliteSites.WhileZero(eliteBees),
	{
		Parameters: []*search.Parameter{otherBees},
		While:      func(r search.Readings) bool { return r[eliteSites].Value >= r[sites].Value },
		Waker:      eliteSites, Until: "is below " + sites.Label,
	},
}

func checkSites(values search.Values, all *search.Parameter, otherwise error) error {
	if values[sites] > values[all] {
		return fmt.Errorf("%.0f sites cannot be selected with %s = %.0f: lower sites, or raise %[2]s",
			values[sites], all.Name, values[all])
	}
	return otherwise
}

func beesAlgorithm(run *search.Run) {
	members := firstPopulation(run, rules.Start(run), run.Int(scouts))
	hive := newHive(run)
	stall := newStall(run, beesAt(run, 0))
	run.Follow(members[0])
	hive.picture = showHive(run, &members)

	for run.Step() {
		gains := 0
		for rank, site := range members {
			if rank >= run.Int(sites) {
				site.Sequence = run.RandomOrder()
				run.Evaluate(site)
				continue
			}
			if move, found := hive.forage(site, rank); found {
				if hive.best.Score < site.Score {
					gains++
				}
				move.Apply(site.Sequence)
				site.Vector = hive.best.Vector
				site.Score = hive.best.Score
			}
		}
		rank(members)
		hive.picture.record(members)
		if run.Explaining() {
			searched := min(run.Int(sites), len(members))
			run.ExplainScores(fmt.Sprintf("bees improved %d of %d sites · random orders replaced %d · the sites are %s",
				gains, searched, len(members)-searched, scores(run, members)))
		}
		if stall.stalled(members[0].Score) {
			members = firstPopulation(run, perturbed(run, run.Incumbent()), len(members))
		}
		run.Follow(members[0])
	}
}

// A hive sends bees to sites.
type hive struct {
	run       *search.Run
	bee, best search.Solution
	success   search.Rate
	picture   *hivePicture // nil where the swarm is on show
}

func newHive(run *search.Run) *hive {
	h := &hive{run: run}
	run.Watch(Success, h.success.Share)
	return h
}

// beesAt counts the bees that go to the site of a rank.
func beesAt(run *search.Run, rank int) int {
	if rank < run.Int(eliteSites) {
		return run.Int(eliteBees)
	}
	return run.Int(otherBees)
}

// forage finds the best of some moves from a site, if that is no worse than the site. Its value is in h.best.
func (h *hive) forage(site *search.Solution, rank int) (best search.Move, found bool) {
	h.best.Score = site.Score
	for range beesAt(h.run, rank) {
		move := randomMove(h.run, site.Sequence, search.Neighbourhood(h.run.Int(beeMove)))
		h.bee.Set(site)
		move.Apply(h.bee.Sequence)
		h.run.Evaluate(&h.bee)
		h.picture.flight(site, &h.bee)
		h.success.Add(h.bee.Score < site.Score)
		if h.bee.Score <= h.best.Score {
			best = move
			found = true
			h.best.Vector = h.bee.Vector
			h.best.Score = h.bee.Score
		}
	}
	return best, found
}
