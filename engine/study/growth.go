package study

import (
	"maps"
	"slices"
)

// A growth sets a plan against the plans that its file already has.
type growth struct {
	plan    *Plan
	roster  *roster
	earlier []*storedPlan // the plan itself is among them if it was begun before

	unwritten []*roster // those that the file lacks
	isNew     bool      // the file has nothing of this very plan
	rebuilt   bool      // the file lacks the roster of an earlier plan
}

// newGrowth refuses a file whose runs cannot be compared with the plan's.
func newGrowth(plan *Plan, earlier []*storedPlan) (*growth, error) {
	const remedy = "a study can gain methods, seeds and instances, and nothing else; " +
		"give its objective and budget, or write to a new file"
	g := &growth{plan: plan, roster: plan.roster(), earlier: earlier, isNew: true}
	for _, p := range earlier {
		isSame := p.fingerprint == g.roster.Plan && p.shape == plan.shape()
		g.isNew = g.isNew && !isSame
		if p.roster == nil {
			switch {
			case isSame:
				p.roster = g.roster
			case plan.Objective != "" && !containsAll(g.roster.Objectives, p.objectives):
				return nil, p.refusal("%s: %s", objectiveDifference(p.objectives, g.roster.Objectives), remedy)
			default:
				if err := p.rebuild(plan, plan.budget()); err != nil {
					return nil, p.refusal("an earlier release wrote this study, and %w: "+
						"begin with its instances in their former order and type its objective and budget as before, "+
						"or write to a new file", err)
				}
			}
			g.rebuilt = true
			g.unwritten = append(g.unwritten, p.roster)
		}
		if difference := p.roster.differenceFrom(g.roster); difference != "" {
			return nil, p.refusal("%s: %s", difference, remedy)
		}
	}
	if g.isNew {
		g.unwritten = append(g.unwritten, g.roster)
	}
	return g, nil
}

// done finds the plan's runs that the file has, and those that it has of another revision of their method.
func (g *growth) done() (done, outdated map[int]bool) {
	done, outdated = map[int]bool{}, map[int]bool{}
	instances, entries := indexOf(g.roster.instanceKeys()), indexOf(g.roster.entryKeys())
	revisions := g.plan.revisions()
	for _, p := range g.earlier {
		instanceKeys, entryKeys := p.roster.instanceKeys(), p.roster.entryKeys()
		for _, stored := range p.runs {
			i, seed, e := p.shape.locate(stored.run)
			instance, hasInstance := instances[instanceKeys[i]]
			entry, hasEntry := entries[entryKeys[e]]
			seed += p.roster.SkipSeeds - g.plan.SkipSeeds
			if !hasInstance || !hasEntry || seed < 1 || seed > g.plan.Seeds {
				continue
			}
			if stored.failed && g.plan.Entries[entry].Program != "" { // it may have been mended since
				continue
			}
			run := g.plan.shape().number(instance, seed, entry)
			if stored.revision == revisions[entry] {
				done[run] = true
			} else {
				outdated[run] = true
			}
		}
	}
	return done, outdated
}

// A trialKey is the same for an instance with a seed in every plan that has it.
type trialKey struct {
	instance key
	seed     int
}

// trialKeys lists a plan's trials in order.
func (r *roster) trialKeys() (trials []trialKey) {
	for _, instance := range r.instanceKeys() {
		for seed := 1; seed <= r.Seeds; seed++ {
			trials = append(trials, trialKey{instance: instance, seed: r.SkipSeeds + seed})
		}
	}
	return trials
}

// holder says which of the plan's runs fall to a shard. A trial stays with the shard that the first plan to have it
// gave it to. Each shard works that out from its own file, so that none makes a run that another's file has.
func (g *growth) holder(shard Shard) func(run int) bool {
	if shard.N <= 1 {
		return func(int) bool { return true }
	}
	held := map[trialKey]bool{}
	for _, p := range g.earlier {
		trials := p.roster.trialKeys()
		dealt := deal(trials, shard, held)
		isForeign := func(stored placedRun) bool { return !dealt[trials[stored.run/p.shape.Entries]] }
		if !slices.ContainsFunc(p.runs, isForeign) { // or else that plan was cut into other shards, or none
			held = dealt
		}
	}
	trials := g.roster.trialKeys()
	held = deal(trials, shard, held)
	return func(run int) bool { return held[trials[run/len(g.plan.Entries)]] }
}

// deal says of each trial whether the shard holds it. It keeps what was decided before, and deals the new trials in
// turn, so that the shards share them evenly.
func deal(trials []trialKey, shard Shard, before map[trialKey]bool) map[trialKey]bool {
	held := maps.Clone(before)
	for _, trial := range trials {
		if _, dealt := held[trial]; !dealt {
			held[trial] = shard.holdsTrial(len(held))
		}
	}
	return held
}

// needsRosters reports whether rosters that no new run has carried into the file deserve a line of their own: for a
// shard to remember how the trials were dealt, or for a report to match the plans of an earlier release.
func (g *growth) needsRosters(shard Shard, progress Progress) bool {
	isComplete := progress.Done == progress.Total
	if g.isNew && shard.N > 1 {
		return len(g.earlier) > 0 || isComplete
	}
	hasSeveralPlans := g.isNew || len(g.earlier) > 1
	return g.rebuilt && hasSeveralPlans && isComplete
}
