package shell

import (
	"slices"
	"strings"
	"testing"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/ui/internal/keys"
	"github.com/schedtui/schedtui/ui/internal/workspace"
)

// keyStates lead to each state of a tab that has other keys than the rest. An empty objective has no front.
var keyStates = []struct{ objective, keys string }{
	{"", "1"}, {"", "1 z"}, {"", "1 V"}, {"Cmax,sumT", "1 ; z"}, {"Cmax,sumT", "1 { v"},
	{"", "2"}, {"Cmax,sumT,sumE", "2 right v"}, {"Cmax,sumT", "2 P"}, {"Cmax,sumT", "2 P right P"},
	{"", "3"}, {"", "3 > ] z"},
	{"", "4"}, {"Cmax,sumT,sumE", "4"},
	{"", "5"}, {"", "5 W end-t enter"}, {"", "5 A enter"}, {"", "m spt enter 5"},
	{"", "6"}, {"", "6 end up up"}, {"", "6 G"}, {"", "6 end"},
}

// inEveryState visits each state with the focus on each of its panes, and then leaves by esc.
func inEveryState(t *testing.T, visit func(d *driver)) {
	const mostPanes = 7
	for _, state := range keyStates {
		t.Run(state.objective+" "+state.keys, func(t *testing.T) {
			settings := engine.Settings{Method: "sa", Objective: state.objective}
			settings.Budget.Evaluations = 2000
			d := counted(solved(t, "demo", settings))
			d.press(strings.Fields(state.keys)...)
			for range mostPanes {
				visit(d)
				d.press("tab")
			}
			for range 5 { // more than any tab has to leave
				d.press("esc")
			}
			if d.Screen.Tab != workspace.ExploreTab || d.tab().Back() {
				t.Errorf("esc has led to:\n%s", d.screen())
			}
		})
	}
}

// mustKeepToTheMap holds the key table of the moment against the map, and returns its meanings.
func (d *driver) mustKeepToTheMap() (meanings []string) {
	d.Helper()
	answers := []string{keys.Yes.Meaning, keys.No.Meaning, keys.Tick.Meaning}
	var names []string
	for _, action := range d.actions() {
		if d.Screen.TopDialog() != nil && slices.Contains(answers, action.Meaning) {
			continue
		}
		for _, name := range action.Binding.Keys() {
			if k, _ := keys.Named(name); k.Meaning == "" || k.Meaning != action.Meaning {
				d.Errorf("%q is to %q in the map, and here to %q", name, k.Meaning, action.Meaning)
			}
			if slices.Contains(names, name) {
				d.Errorf("%q has two actions on:\n%s", name, d.screen())
			}
			names = append(names, name)
		}
		meanings = append(meanings, action.Meaning)
	}
	return meanings
}

func TestAKeyHasOneMeaningAndEscapeEndsInExplore(t *testing.T) {
	var used []string
	inEveryState(t, func(d *driver) { used = append(used, d.mustKeepToTheMap()...) })
	for _, source := range []string{"garage", "laundry"} { // shops with routes have keys of their own
		d := solved(t, source, engine.Settings{Method: "sa", Budget: engine.Budget{Evaluations: 100}})
		for _, key := range []string{"3", "tab", "right"} {
			d.press(key)
			used = append(used, d.mustKeepToTheMap()...)
		}
	}
	for _, k := range keys.All {
		if !slices.Contains(used, k.Meaning) {
			t.Errorf("no state has %s, to %s: drop it from the map, or add its state", k.Shown, k.Meaning)
		}
	}
}

func TestDialogsKeepToTheMapAndEscapeClosesThem(t *testing.T) {
	for _, s := range dialogScenes {
		t.Run(s.name, func(t *testing.T) {
			d := s.play(t)
			d.mustKeepToTheMap()
			open := len(d.Screen.Dialogs)
			d.press("esc")
			if len(d.Screen.Dialogs) != open-1 {
				t.Errorf("esc left %d of %d dialogs", len(d.Screen.Dialogs), open)
			}
		})
	}
}

func TestKeysLeaveAHiddenRunAlone(t *testing.T) {
	d := counted(drive(t, "ta021", engine.Settings{Method: "sa", Budget: engine.Budget{Evaluations: 1e12}}))
	d.press("f")
	run, pace := d.Search.Run(), d.Search.PaceText()
	for _, tab := range []string{"2", "4", "5", "6"} { // this run has no front
		d.press(tab)
		for _, key := range []string{".", " ", "-", "f", "r", "n", "c", "e"} {
			d.press(key)
			steered := d.Search.Run() != run || d.Search.Paused() || d.Search.PaceText() != pace
			if steered || d.Screen.TopDialog() != nil {
				t.Fatalf("%q acted on the run from:\n%s", key, d.screen())
			}
		}
		d.see("Nothing here for the e key (export")
	}
}

func TestKeysLeaveAPaneBehindTheZoomAlone(t *testing.T) {
	d := solved(t, "demo", engine.Settings{Method: "sa", Budget: engine.Budget{Evaluations: 2000}})
	for _, zoom := range []struct{ in, hidden string }{{"1 z", "b l ] {"}, {"3 tab z", "v ] }"}} {
		d.press(strings.Fields(zoom.in)...)
		for _, key := range strings.Fields(zoom.hidden) {
			d.press(key)
			d.see("the zoom hides")
		}
	}
}

func TestAChoiceThatATabCannotShowLeadsToExplore(t *testing.T) {
	d := counted(drive(t, "ta001", engine.Settings{Method: "sa"}))
	for _, c := range []struct {
		keys string
		want workspace.TabID
	}{
		{"6 i ta002 enter", workspace.ExploreTab},
		{"4 i ta003 enter", workspace.CompareTab},
		{"4 m es enter", workspace.ExploreTab},
		{"5 m pso enter", workspace.TuneTab},
	} {
		run := d.Search.Run()
		d.press(strings.Fields(c.keys)...)
		d.until("new run", func() bool { return d.Search.Run() != run })
		if d.Screen.Tab != c.want {
			t.Errorf("%s led to tab %s", c.keys, d.Screen.Tab.Key())
		}
	}
}

func TestEscapeGoesBackOneStepAtATime(t *testing.T) {
	d := solved(t, "demo", engine.Settings{Method: "spt"})
	d.press("3")
	var screens []string
	for _, key := range []string{"]", "tab", "z", "?"} {
		screens = append(screens, d.View())
		d.press(key)
	}
	for _, want := range slices.Backward(screens) {
		d.press("esc")
		if d.View() != want {
			t.Fatalf("esc led to:\n%s\nand not to:\n%s", d.View(), want)
		}
	}
	d.press("esc")
	d.see("Setup")
}
