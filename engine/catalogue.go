package engine

import (
	"github.com/schedtui/schedtui/engine/internal/local"
	"github.com/schedtui/schedtui/engine/internal/population"
	"github.com/schedtui/schedtui/engine/internal/search"
)

// catalogue lists every method, family by family.
var catalogue = []*search.Method{
	local.SA,

	population.ES,
	population.PSO,
}

var defaultMethod = local.SA
