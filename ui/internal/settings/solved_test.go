package settings

import (
	"errors"
	"os"
	"strings"
	"testing"
)

func TestTicksOfFormat1StillOpenAndTwoExplorersLoseNone(t *testing.T) {
	folder := t.TempDir()
	if err := os.CopyFS(folder, os.DirFS("testdata")); err != nil {
		t.Fatal(err)
	}
	one, _ := LoadSolved(folder)
	other, _ := LoadSolved(folder)
	if err := errors.Join(one.Add("spt", "SPT"), other.Add("edd", "EDD"), other.Add("spt", "SPT")); err != nil {
		t.Fatal(err)
	}
	later, err := LoadSolved(folder)
	if err != nil || !later.Has("moore") || !later.Has("spt") || !later.Has("edd") || later.Has("neh") {
		t.Errorf("%+v, %v", later, err)
	}
}

func TestANewerTickIsNamedAndLeftAlone(t *testing.T) {
	const newer = `{"format": 2}`
	folder := t.TempDir()
	s, _ := LoadSolved(folder)
	if err := errors.Join(s.Add("spt", "SPT"), os.WriteFile(s.path("edd"), []byte(newer), 0o600)); err != nil {
		t.Fatal(err)
	}
	s, skipped := LoadSolved(folder)
	if skipped == nil || !strings.Contains(skipped.Error(), "edd.json") || !s.Has("spt") || s.Has("edd") {
		t.Errorf("%+v, %v", s, skipped)
	}
	err := s.Add("edd", "EDD")
	if after, _ := os.ReadFile(s.path("edd")); err != nil || string(after) != newer {
		t.Errorf("%v, and the file holds %s", err, after)
	}
}
