package lesson

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func folderWith(t *testing.T, texts map[string]string) string {
	t.Helper()
	folder := t.TempDir()
	for name, text := range texts {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}

func TestALessonIsFoundByItsNameOrItsFile(t *testing.T) {
	folder := folderWith(t, map[string]string{"03-week.lesson": formatOne, "edd.lesson": formatOne})
	for asked, title := range map[string]string{
		"johnson":                  "Johnson's rule",
		"Johnson":                  "Johnson's rule",
		"week":                     "Mine",
		"03-week.lesson":           "Mine",
		"edd":                      "Mine",
		"testdata/format-1.lesson": "Sample",
	} {
		if l, err := Find(asked, folder); err != nil || l.Title != title {
			t.Errorf("%s gives %+v, %v", asked, l, err)
		}
	}
	for asked, advice := range map[string]string{"more": "did you mean moore?", "zzzzzz": "the lessons are gantt, "} {
		if _, err := Find(asked, folder); err == nil || !strings.Contains(err.Error(), advice) {
			t.Errorf("%s gives %v", asked, err)
		}
	}
}

func TestALessonThatIsAskedForIsListedOnce(t *testing.T) {
	folder := folderWith(t, map[string]string{"week.lesson": formatOne})
	all, _ := All(folder)
	asked := []string{"testdata/format-1.lesson", filepath.Join(folder, "week.lesson"), "moore"}
	lessons, last, err := Course(folder, asked)
	if err != nil || len(lessons) != len(all)+1 || lessons[last].Name != "moore" {
		t.Errorf("%d lessons for %d, open on %s, %v", len(lessons), len(all)+1, lessons[last].Name, err)
	}
}
