package shell

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/ui/internal/canvas"
)

func TestAClickOnAHintPressesItsKey(t *testing.T) {
	d := solved(t, "demo", engine.Settings{Method: "spt"})
	d.click("? help")
	d.see("Keys and actions")
	d.click("esc close")
	d.mustNotShow("Keys and actions")
	d.resize(200, 36)
	d.click("o objective")
	d.see("Minimise their total")
}

func TestTheFooterFollowsTheActions(t *testing.T) {
	d := drive(t, "ta021", engine.Settings{Method: "sa"})
	d.see("space pause")
	d.press(" ")
	d.see("space go on")
}

func TestAClickChoosesFromALaterPageOfAList(t *testing.T) {
	d := drive(t, "ta051", engine.Settings{Method: "spt"})
	d.press("i")
	d.see("▸ ta051")
	d.press("pgdown", "pgup")
	x, y := d.find("▸ ta051")
	d.send(tea.MouseMsg{X: x, Y: y, Button: tea.MouseButtonWheelDown})
	d.see("▸ ta052")
	d.click("ta053")
	d.until("ta053", func() bool { return d.Search.Instance.Name == "ta053" })
}

func TestALongTextScrollsAndTheNextStartsAtItsTop(t *testing.T) {
	objective := "Cmax+Lmax+Tmax+Emax+Vmax+RL+sumC+sumT+sumE+sumU+sumV+sumwC+sumwT+sumwE+sumwU+sumwV"
	d := drive(t, "demo", engine.Settings{Method: "spt", Objective: objective})
	d.resize(80, 24)
	d.press("6")
	d.press(strings.Fields(strings.Repeat("down ", 40))...)
	d.see("a flow shop", "pgdn more")
	d.mustNotShow("Enter runs")
	d.press("pgdown")
	d.see("Enter runs")
	d.mustNotShow("pgdn more")
	d.press("up", "down")
	d.see("a flow shop")
}

// knob gives the column of a slider's knob.
func (d *driver) knob(label string) int {
	d.Helper()
	_, y := d.find(label)
	before, _, _ := strings.Cut(strings.Split(d.screen(), "\n")[y], "●")
	return canvas.Width(before)
}

func TestASliderIsCentredUntilItIsChanged(t *testing.T) {
	var knobs []int
	for _, temperature := range []string{"1", "500"} {
		parameters := map[string]string{"start-temperature": temperature}
		d := drive(t, "ta021", engine.Settings{Method: "sa", Parameters: parameters})
		centre := d.knob("start T")
		knobs = append(knobs, centre)
		d.press("right", "right", "right", "right", "right", "right")
		if moved := d.knob("start T"); moved <= centre {
			t.Errorf("from %s, the knob went from column %d to %d", temperature, centre, moved)
		}
	}
	if knobs[0] != knobs[1] {
		t.Errorf("the knobs began in columns %v", knobs)
	}
}
