package main

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/schedtui/schedtui/internal/lesson"
	"github.com/schedtui/schedtui/internal/store"
)

// findLesson opens a lesson by its name or its file.
func findLesson(nameOrPath string) (*lesson.Lesson, error) {
	found, err := lesson.Find(nameOrPath, lesson.FolderIn(store.Folder()))
	if err != nil {
		return nil, badInputf("%v", err)
	}
	return found, nil
}

// checkLessons reports a lesson that does not open, before the screen is taken over.
func checkLessons(asked []string) error {
	for _, nameOrPath := range asked {
		if _, err := findLesson(nameOrPath); err != nil {
			return err
		}
	}
	return nil
}

// completeLesson offers lessons' names, and leaves the shell to offer files where none fits.
func completeLesson(_ *cobra.Command, _ []string, typed string) (names []string, _ cobra.ShellCompDirective) {
	lessons, _ := lesson.All(lesson.FolderIn(store.Folder()))
	for _, l := range lessons {
		if strings.HasPrefix(l.Name, typed) {
			names = append(names, cobra.CompletionWithDesc(l.Name, l.Title))
		}
	}
	return names, cobra.ShellCompDirectiveDefault
}
