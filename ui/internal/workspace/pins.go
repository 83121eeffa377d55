package workspace

import (
	"fmt"
	"slices"

	"github.com/schedtui/schedtui/engine"
	"github.com/schedtui/schedtui/engine/study"
)

// MostPinned is as many entries as a race can show apart.
const MostPinned = 6

// A Pin is an entry of the race. It keeps its slot, and so its colour and letter, whatever the others do.
type Pin struct {
	study.Entry
	Slot int
}

// Equal reports whether two pins have the same slot, name and settings.
func (p Pin) Equal(other Pin) bool {
	return p.Slot == other.Slot && p.Name == other.Name && p.String() == other.String()
}

// Pin adds an entry to the race, unless it is there.
func (s *Studies) Pin(e study.Entry) error {
	e = namedApart(e, s.Pinned)
	if err := s.checkBeside(e, s.Pinned); err != nil {
		return err
	}
	slot := 0
	for slices.ContainsFunc(s.Pinned, func(p Pin) bool { return p.Slot == slot }) {
		slot++
	}
	s.Pinned = append(s.Pinned, Pin{Entry: e, Slot: slot})
	s.File = nil
	return nil
}

// Unpin takes an entry out of the race.
func (s *Studies) Unpin(index int) { s.Pinned = s.pinsWithout(index) }

// Repin gives an entry other settings.
func (s *Studies) Repin(index int, e study.Entry) error {
	e = namedApart(e, s.pinsWithout(index))
	if err := s.checkBeside(e, s.pinsWithout(index)); err != nil {
		return err
	}
	s.Pinned[index].Entry = e
	return nil
}

// PinBoth races two entries, and unpins the oldest others to make room.
// A budget that is not zero holds for the race until the person sets another, or the problem changes.
func (s *Studies) PinBoth(a, b study.Entry, budget engine.Budget) {
	s.pinnedUnder = s.Conditions(budget)
	s.File = nil
	s.Pinned = s.Pinned[max(0, len(s.Pinned)+2-MostPinned):]
	_ = s.Pin(a) // either may be there already
	_ = s.Pin(b)
}

func (s *Studies) pinsWithout(index int) []Pin {
	return slices.Delete(slices.Clone(s.Pinned), index, index+1)
}

// namedApart names a program by its whole command, if another entry has its short name.
func namedApart(e study.Entry, others []Pin) study.Entry {
	isNamesake := func(other Pin) bool { return other.Title() == e.Title() }
	if e.Program != "" && slices.ContainsFunc(others, isNamesake) {
		e.Name = e.Program
	}
	return e
}

// checkBeside says why an entry cannot join others in a race, if it cannot.
func (s *Studies) checkBeside(e study.Entry, others []Pin) error {
	if err := s.Check(e); err != nil {
		return err
	}
	for _, other := range others {
		if other.String() == e.String() || other.Title() == e.Title() {
			return fmt.Errorf("%s is in the race already", EntryTitle(e))
		}
	}
	if len(others) == MostPinned {
		return fmt.Errorf("a race takes %d entries: x removes one", MostPinned)
	}
	return nil
}
