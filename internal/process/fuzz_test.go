package process

import (
	"slices"
	"strings"
	"testing"
)

func FuzzSplit(f *testing.F) {
	f.Add(`python3 "my dir\a.py" 'b "c"' "\""`)
	f.Fuzz(func(t *testing.T, command string) {
		words, err := Split(command)
		Name(command)
		if err != nil {
			return
		}
		var quoted []string
		for _, word := range words {
			quoted = append(quoted, "'"+strings.ReplaceAll(word, "'", `'"'"'`)+"'")
		}
		if again, _ := Split(strings.Join(quoted, " ")); !slices.Equal(again, words) {
			t.Errorf("%q reads back as %q", words, again)
		}
	})
}
