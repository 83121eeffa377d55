package recovery

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func sample(t testing.TB) []byte {
	text, err := os.ReadFile("testdata/format-1.json")
	if err != nil {
		t.Fatal(err)
	}
	return text
}

// leave ends a keeper with the sample's work unsaved.
func leave(t *testing.T, config string) {
	work, _, err := decode(sample(t))
	if err != nil {
		t.Fatal(err)
	}
	k := NewKeeper(config)
	k.Keep(work)
	if err := k.Close(); err != nil {
		t.Fatal(err)
	}
}

func find(t *testing.T, config string) (*Keeper, *Left) {
	k := NewKeeper(config)
	left, err := k.FindLeft()
	if err != nil {
		t.Fatal(err)
	}
	return k, left
}

func mustFindNothing(t *testing.T, config string) {
	t.Helper()
	k, left := find(t, config)
	if err := k.Close(); err != nil || left != nil {
		t.Errorf("found %v, %v", left, err)
	}
}

func TestWorkOfFormat1IsOfferedUntilItIsSaved(t *testing.T) {
	config := t.TempDir()
	leave(t, config)
	k, left := find(t, config)
	left.Release()
	_ = k.Close()

	k, left = find(t, config)
	hasHandWork := slices.Equal(left.Order, []int{1, 0}) && len(left.Point) == 2
	if !left.Edited || left.Instance.Name != "orders" || !hasHandWork {
		t.Errorf("%+v", left.Work)
	}
	left.Adopt()
	mustFindNothing(t, config) // while it is in use
	k.Keep(Work{})
	_ = k.Close()
	mustFindNothing(t, config)
}

func TestTwoExplorersLeaveTwoPiecesOfWork(t *testing.T) {
	config := t.TempDir()
	leave(t, config)
	leave(t, config)
	for range 2 {
		k, left := find(t, config)
		if err := left.Discard(); err != nil {
			t.Error(err)
		}
		_ = k.Close()
	}
	mustFindNothing(t, config)
}

func TestANewerFormatIsNamedAndLeftAlone(t *testing.T) {
	k := NewKeeper(t.TempDir())
	defer func() { _ = k.Close() }()
	path := filepath.Join(k.folder, "a.json")
	_ = os.Mkdir(k.folder, 0o700)
	_ = os.WriteFile(path, []byte(`{"format":2}`), 0o600)
	if left, err := k.FindLeft(); left != nil || err == nil || !strings.Contains(err.Error(), "newer") {
		t.Errorf("got %v, %v", left, err)
	}
	if _, err := os.Stat(path); err != nil {
		t.Error(err)
	}
}

func TestWorkKeepsNoCommand(t *testing.T) {
	work, when, _ := decode(sample(t))
	work.Settings.Method, work.Settings.Program = "program", "touch mark"
	text, err := encode(work, when)
	if err != nil || strings.Contains(string(text), "touch") {
		t.Fatalf("%v: %s", err, text)
	}
	forged := strings.Replace(string(text), `"settings":{`, `"settings":{"program":"touch mark",`, 1)
	if work, _, err = decode([]byte(forged)); err != nil || work.Settings.Program != "" {
		t.Errorf("%v: %+v", err, work.Settings)
	}
}
