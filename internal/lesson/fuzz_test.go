package lesson

import (
	"context"
	"io/fs"
	"strings"
	"testing"
	"time"
)

func FuzzParse(f *testing.F) {
	paths, _ := fs.Glob(bundled, "lessons/*")
	for _, path := range paths {
		text, _ := bundled.ReadFile(path)
		f.Add(string(text))
	}
	f.Chdir(f.TempDir())
	f.Fuzz(func(t *testing.T, text string) {
		if strings.ContainsAny(text, `/\`) {
			return // an instance may be a path, and this test reads none outside its folder
		}
		l, err := Parse(text)
		if err != nil {
			return
		}
		ctx, stop := context.WithTimeout(t.Context(), 3*time.Millisecond)
		defer stop()
		if worked, err := l.Work(ctx); err != nil || len(worked.Optimum.Solutions) == 0 {
			t.Fatalf("it parses, but cannot be worked: %v", err)
		}
		_, _ = l.WithSeed(2)
	})
}
