package exercise

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

func workbook(t *testing.T, rows ...[]string) []byte {
	t.Helper()
	book := excelize.NewFile()
	for i, row := range rows {
		if err := book.SetSheetRow("Sheet1", fmt.Sprint("A", i+1), &row); err != nil {
			t.Fatal(err)
		}
	}
	data, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

func TestClassListsAreReadAsPeopleKeepThem(t *testing.T) {
	book := workbook(t, []string{"Autumn"},
		[]string{"Group", "Student name", "Student ID"}, []string{"A", "Lee, Ann", "7"})
	for text, want := range map[string]string{
		"Ann Lee\nZoë  Müller\n":                            "Ann Lee[] Zoë Müller[]",
		"Lee, Ann\r\n\r\nO'Neil, Bob\r\nCher\r\n":           "Lee, Ann[] O'Neil, Bob[] Cher[]",
		"\uFEFFName\n\"Lee, Ann\"\nWu, Bo\n":                "Lee, Ann[] Wu, Bo[]",
		"Zo\xeb M\xfcller\nJos\xe9 Garc\xeda\n":             "Zoë Müller[] José García[]",
		"# week 3\n1. Ann Lee\n2. Bo Wu\n":                  "Ann Lee[] Bo Wu[]",
		"Ann, Bob, Cy":                                      "Ann[] Bob[] Cy[]",
		"Student 1\nStudent 2\n":                            "Student 1[] Student 2[]",
		"Group A\nGroup B\n":                                "Group A[] Group B[]",
		"Ann Last\nBo First\n":                              "Ann Last[] Bo First[]",
		"Ann Lee,1042,ann@x.org\nBo Wu,1043,bo@x.org\n":     "Ann Lee[1042 ann@x.org] Bo Wu[1043 bo@x.org]",
		"Oppilas;Tunnus\nAnn Lee;a1\nBo Wu;b2\n":            "Ann Lee[a1] Bo Wu[b2]",
		"Class list\nSurname;First name;Grade\nLee;Ann;1,5": "Ann Lee[]",
		"Students\nid,name\n1,Ann\n2,Bo\n":                  "Ann[] Bo[]",
		"Name\tVorname\tE-Mail\nLee\tAnn\ta@x.org\n":        "Ann Lee[a@x.org]",
		"Name,Last name,First name\nAnn Lee,Lee,Ann\n":      "Ann Lee[]",
		"Name,Surname\nAnn,Lee\n":                           "Ann Lee[]",
		"| name | group |\n|---|---|\n| Ann | A |\n":        "Ann[]",
		"Student ID,Grade\n1042,A\n":                        "1042[1042]",
		string(book):                                        "Lee, Ann[7]",
	} {
		class, _, err := ReadClass([]byte(text))
		var got []string
		for _, p := range class {
			got = append(got, fmt.Sprint(p.Name, "", p.IDs))
		}
		if err != nil || strings.Join(got, " ") != want {
			t.Errorf("%.80q gives %v, %v; want %s", text, got, err, want)
		}
	}
	for _, text := range []string{"", "\n\n", "name\n", "\x00\x01\x02binary"} {
		if class, _, err := ReadClass([]byte(text)); err == nil {
			t.Errorf("%q gives %v", text, class)
		}
	}
}

func TestFileNamesAreSafeAndDifferent(t *testing.T) {
	var files []string
	for _, name := range []string{
		"Zoë O'Neil", "ZOE ONEIL", "../../etc", "Con", "王 伟", "Łukasz Groß", strings.Repeat("x", 300),
	} {
		files = append(files, fileName(name, func(file string) bool { return slices.Contains(files, file) }))
	}
	want := []string{"zoe-oneil", "zoe-oneil-2", "etc", "student-con", "王-伟", "lukasz-gross", strings.Repeat("x", 50)}
	if !slices.Equal(files, want) {
		t.Errorf("the names are %q", files)
	}
}
