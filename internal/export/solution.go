package export

import (
	"context"
	"io"

	"github.com/schedtui/schedtui/internal/document"
	"github.com/schedtui/schedtui/internal/worked"
)

// IsSolution reports whether a path's format is that of a worked solution.
func IsSolution(path string) bool {
	format := document.Format(extension(path))
	return format == document.Markdown || format == document.LaTeX
}

func (c Content) writeSolution(w io.Writer, extension string) error {
	if c.MayReplay {
		return worked.Replayed(context.Background(), c.Run).Write(w, document.Format(extension))
	}
	return worked.Solution(c.Run).Write(w, document.Format(extension))
}

// solutionWarning says whether some names cannot be typeset. They are all in the statement of the problem.
func (c Content) solutionWarning(path string) string {
	problem := document.Document{Title: c.instance().Name, Blocks: worked.Problem(c.Schedule.Problem)}
	return problem.Warning(document.Format(extension(path)))
}
