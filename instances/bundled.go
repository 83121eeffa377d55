package instances

import (
	"fmt"
	"strings"
)

// An Entry describes a bundled instance, which Open builds from its Name.
type Entry struct {
	Name           string
	Jobs, Machines int
	About          string
}

// Bundled lists the instances that need no file: the demo, then Taillard's 120 flow shops.
func Bundled() []Entry {
	entries := []Entry{{demoName, len(demoOrders), len(demoMachines), "A furniture workshop, with due dates and weights"}}
	for i, t := range taillardSet {
		about := fmt.Sprintf("Taillard's flow shop, best known Cmax %d", t.best.Cmax)
		entries = append(entries, Entry{taillardName(i), t.jobs, t.machines, about})
	}
	return entries
}

// openBundled returns nil for a name that is not bundled.
func openBundled(name string) *Instance {
	name = strings.ToLower(name)
	if name == demoName {
		return demo()
	}
	for i, t := range taillardSet {
		if name == taillardName(i) {
			return t.build(name)
		}
	}
	return nil
}
