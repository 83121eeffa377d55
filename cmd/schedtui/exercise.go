package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/schedtui/schedtui/internal/document"
	"github.com/schedtui/schedtui/internal/exercise"
	"github.com/schedtui/schedtui/internal/lesson"
	"github.com/schedtui/schedtui/internal/store"
	"github.com/schedtui/schedtui/internal/words"
	"github.com/schedtui/schedtui/ui"
)

var sheetFormats = map[format]document.Format{markdownFormat: document.Markdown, latexFormat: document.LaTeX}

func exerciseCommand(look *ui.Look) *cobra.Command {
	var (
		request  exercise.Request
		students string
		seed     uint64
		sheets   format
	)
	cmd := &cobra.Command{
		Use:   "exercise LESSON [NAME...] --students FILE --out FOLDER",
		Short: "Give each student their own instance of a lesson, with worked solutions",
		Long: "Give each student an instance of the lesson's kind and size, with a sheet to hand out\n" +
			"and a worked solution. LESSON is a lesson's name or its file. Run it again with a\n" +
			"longer list to add students. schedtui mark marks their answers.",
		Example: `  schedtui exercise moore Ann Bob "Lee, Cy" --out week3
  schedtui exercise johnson --students Ann,Bob,Cy --out week4 --seed 2027 --format latex`,
		ValidArgsFunction: completeLesson,
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			if len(args) == 0 {
				return oneArgument("a lesson")(cmd, args)
			}
			if request.Lesson, err = lesson.Find(args[0], lesson.FolderIn(store.Folder())); err != nil {
				return badInput(err)
			}
			if request.Class, err = classOf(students, args[1:]); err != nil {
				return err
			}
			if request.Folder == "" {
				return badInputf("exercise needs a folder to write to, as in --out week3")
			}
			if cmd.Flags().Changed("seed") {
				request.Seed = &seed
			}
			if cmd.Flags().Changed("format") {
				request.Sheets = sheetFormats[sheets]
			}
			return setExercise(cmd.Context(), request, *look)
		},
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&students, "students", "", "read the class from `FILE`: lines, CSV or xlsx; or names with commas")
	flags.StringVar(&request.Folder, "out", "", "write into `FOLDER`")
	flags.Var(parsed(&seed, "1", parseSeed[uint64]), "seed", "draw the instances from `N` and each name")
	flags.StringVar(&request.Task, "task", "", "set the task in your own `WORDS`")
	formatFlag(cmd, &sheets, markdownFormat, latexFormat)
	flags.Lookup("format").Usage = "write the sheets as `markdown|latex`"
	return cmd
}

// classOf takes the students of --students, and then those that are named as arguments.
func classOf(students string, names []string) (class []exercise.Person, _ error) {
	if isFile(students) || looksLikeFile(students) {
		data, err := readTable(students)
		if err != nil {
			return nil, err
		}
		var notes []string
		if class, notes, err = exercise.ReadClass(data); err != nil {
			return nil, badInputf("%s: %w", students, err)
		}
		printNotes(notes)
	} else if students != "" {
		class = exercise.Named(words.SplitCommaList(students))
	}
	for _, name := range names {
		if isFile(name) && filepath.Ext(name) != "" {
			return nil, badInputf("%s is a file; to read the class from it, write --students %[1]s", name)
		}
	}
	class = append(class, exercise.Named(names)...)
	if class == nil {
		return nil, badInputf("exercise needs students: give --students FILE, or their names after the lesson")
	}
	return class, nil
}

func isFile(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

// looksLikeFile keeps a mistyped file from becoming a class of one.
func looksLikeFile(text string) bool { return text != "" && !strings.Contains(text, ",") }

// readTable reads a class list or a table of answers.
func readTable(path string) (data []byte, err error) {
	const largest = 64 << 20
	file := os.Stdin
	if path != standardInput {
		if file, err = os.Open(path); err != nil {
			return nil, badInputf("cannot open %q: %w", path, errors.Unwrap(err))
		}
		defer func() { _ = file.Close() }()
	}
	data, err = io.ReadAll(io.LimitReader(file, largest+1))
	if err != nil {
		return nil, badInputf("cannot read %q: %w", path, errors.Unwrap(err))
	}
	if len(data) > largest {
		return nil, badInputf("%s is larger than 64 MB; give a table of one class", path)
	}
	return data, nil
}

func setExercise(ctx context.Context, request exercise.Request, look ui.Look) error {
	ctx, stop := interruptible(ctx)
	defer stop()
	outcome, err := exercise.Set(ctx, request)
	if errors.Is(err, context.Canceled) {
		return errors.New("interrupted, and nothing was written")
	} else if err != nil {
		return badInput(err)
	}
	printNotes(outcome.Notes)
	e, p := outcome.Exercise, newPage(look)
	within := func(path string) string { return filepath.Join(request.Folder, path) }
	phrases := []string{p.bold(e.Title), words.Count(len(e.Students), "student"), fmt.Sprint("seed ", e.Seed)}
	if len(outcome.Added) < len(e.Students) {
		phrases = append(phrases, fmt.Sprint(len(outcome.Added), " new"))
	}
	p.line(p.join(phrases...))
	var rows [][]string
	for _, s := range outcome.Added {
		rows = append(rows, []string{s.Name, s.File + string(e.Sheets)})
	}
	if rows != nil {
		p.gap()
		p.table([]string{"Student", "Sheet"}, rows)
	}
	p.gap()
	p.field("Hand out", within(exercise.HandoutFolder))
	p.field("Solutions", within(exercise.SolutionFolder))
	p.field("Summary", within(exercise.SummaryStem+string(e.Sheets)))
	p.field("Fill in", within(exercise.AnswersFile))
	p.field("Then", shellLine("schedtui", "mark", request.Folder, within(exercise.AnswersFile)))
	return p.err
}
