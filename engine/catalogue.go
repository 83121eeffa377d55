package engine

import (
	"github.com/schedtui/schedtui/engine/internal/methods/auto"
	"github.com/schedtui/schedtui/engine/internal/methods/blockmoves"
	"github.com/schedtui/schedtui/engine/internal/methods/bottleneck"
	"github.com/schedtui/schedtui/engine/internal/methods/carlier"
	"github.com/schedtui/schedtui/engine/internal/methods/exact"
	"github.com/schedtui/schedtui/engine/internal/methods/flowshop"
	"github.com/schedtui/schedtui/engine/internal/methods/front"
	"github.com/schedtui/schedtui/engine/internal/methods/hybrid"
	"github.com/schedtui/schedtui/engine/internal/methods/jobshop"
	"github.com/schedtui/schedtui/engine/internal/methods/local"
	"github.com/schedtui/schedtui/engine/internal/methods/onemachine"
	"github.com/schedtui/schedtui/engine/internal/methods/parallel"
	"github.com/schedtui/schedtui/engine/internal/methods/population"
	"github.com/schedtui/schedtui/engine/internal/methods/program"
	"github.com/schedtui/schedtui/engine/internal/methods/queues"
	"github.com/schedtui/schedtui/engine/internal/methods/rules"
	"github.com/schedtui/schedtui/engine/internal/methods/shopgraph"
	"github.com/schedtui/schedtui/engine/internal/methods/stages"
	"github.com/schedtui/schedtui/engine/internal/methods/tour"
	"github.com/schedtui/schedtui/engine/internal/methods/vshape"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// catalogue lists every method, family by family.
var catalogue = []*search.Method{
	local.SA, flowshop.IG, jobshop.BlockTabu,
	shopgraph.GraphSA,
	onemachine.Dynasearch, front.PLS, local.Tabu, local.Descent, local.Random,
	blockmoves.ILS, vshape.Method,
	parallel.Ejection, parallel.PairSplit, queues.QueueSA, stages.TwoWay,

	population.ES, population.PSO, population.GA, population.NSGA2, population.ACO, population.Bees, population.Bat,

	auto.Auto, flowshop.Beam, flowshop.Windows, tour.Method,
	hybrid.HESSA, hybrid.IMA, hybrid.HIMSA, hybrid.HSAIM, population.BeesPSO,

	exact.CEM, exact.BAB, exact.BABDR, exact.DP, exact.Lagrange, exact.Decomposition, exact.Deadlines,
	carlier.Method,

	&rules.FIFO.Method, &rules.SPT.Method, &rules.LPT.Method, &rules.SWPT.Method,
	&rules.EDD.Method, &rules.MST.Method, &rules.MDD.Method, &rules.ATC.Method, &rules.Lawler.Method,
	&rules.Moore.Method, &rules.MWKR.Method, &rules.CR.Method, &rules.ATCS.Method, &rules.SST.Method,
	&rules.Johnson.Method, &rules.Palmer.Method, &rules.CDS.Method, &rules.NEH.Method,
	&rules.Jackson.Method, &rules.LAPT.Method, &rules.Multifit.Method, &rules.Assignment.Method,

	rules.EDDST, rules.DRST, rules.SPTEDDSCST, rules.DRSCST, bottleneck.Method,

	program.Method,
}

var defaultMethod = auto.Auto
