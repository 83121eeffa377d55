package export

import (
	"fmt"
	"strings"

	"github.com/schedtui/schedtui/engine"
)

// Warning says where the picture or document at a path falls short. It is empty if it does not.
func (c Content) Warning(path string) string {
	if IsSolution(path) {
		return c.solutionWarning(path)
	}
	if !IsPicture(path) {
		return ""
	}
	lanes := ""
	if c.Figure == jobsFigure && len(c.instance().Jobs) > mostAskedLanes {
		lanes = fmt.Sprintf("%s has a lane a machine, as it has room for %d jobs' lanes. ", path, mostAskedLanes)
	}
	return strings.TrimSpace(lanes + c.stillWarning(path) + c.namesWarning(path))
}

// stillWarning is for an animation of a search that ended at once, or was reopened and cannot be repeated.
func (c Content) stillWarning(path string) string {
	if pictureFormat(extension(path)) != animated || c.Run == nil {
		return ""
	}
	if s := c.Run.Snapshot(); s.Moments() > 0 || s.State != engine.Done || !s.Method.Endless {
		return ""
	}
	if result, _ := c.Run.Wait(); result.NoRepeat == "" {
		return ""
	}
	return path + " has one frame, as the run kept no earlier moments; run it again, or with a search such as sa. "
}

// namesWarning says which names a picture shows as numbers.
func (c Content) namesWarning(path string) string {
	const mostNamed = 3
	format := pictureFormat(extension(path))
	var replaced []string
	for _, names := range c.drawnNames(format) {
		for index, name := range names {
			if !format.shows(name) {
				replaced = append(replaced, fmt.Sprintf("%.24s as %s", name, standIn(index)))
			}
		}
	}
	if replaced == nil {
		return ""
	}
	list := strings.Join(replaced[:min(len(replaced), mostNamed)], ", ")
	if more := len(replaced) - mostNamed; more > 0 {
		list += fmt.Sprintf(" and %d more as numbers", more)
	}
	return fmt.Sprintf("%s shows %s, since its font lacks their letters; .svg keeps every name", path, list)
}

// drawnNames gives the lists that a picture takes names from. A name's place in its list makes its stand-in.
func (c Content) drawnNames(format pictureFormat) [][]string {
	if c.kind() == OfStudy {
		var entries []string
		for _, entry := range c.Study.Entries {
			entries = append(entries, entry.Name)
		}
		return [][]string{entries}
	}
	if !c.wantsBars() {
		return nil
	}
	in := c.instance()
	f := c.ganttFigure(format)
	lists := [][]string{{in.Name}}
	if !f.crowded {
		lists = append(lists, in.Jobs)
	}
	if f.namesBars() {
		lists = append(lists, in.Machines)
	}
	return lists
}
