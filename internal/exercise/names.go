package exercise

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

var plainLetters = strings.NewReplacer(
	"ß", "ss", "æ", "ae", "œ", "oe", "ø", "o", "ł", "l", "đ", "d", "ð", "d", "þ", "th", "ı", "i", "'", "", "’", "",
)

// folded drops case, apostrophes and the accents of European letters, which people type or leave out as they please.
func folded(text string) string {
	bare := strings.Map(func(r rune) rune {
		if '\u0300' <= r && r <= '\u036F' {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFKD.String(text))
	return plainLetters.Replace(norm.NFC.String(bare))
}

func isInWord(r rune) bool { return unicode.In(r, unicode.Letter, unicode.Number, unicode.Mark) }

func wordsOf(text string) []string {
	return strings.FieldsFunc(folded(text), func(r rune) bool { return !isInWord(r) })
}

// nameKey is the same for "Zoë Lee" and "LEE, Zoe". Each student's instance is drawn from it, so it must not change.
func nameKey(name string) string {
	return strings.Join(slices.Sorted(slices.Values(wordsOf(name))), " ")
}

var reservedOnWindows = regexp.MustCompile(`^(con|prn|aux|nul|com\d|lpt\d)$`)

// fileName gives a name that every system allows, and that is not yet taken.
func fileName(name string, isTaken func(string) bool) string {
	const mostLetters = 50
	letters := []rune(strings.Join(wordsOf(name), "-"))
	stem := strings.TrimRight(string(letters[:min(len(letters), mostLetters)]), "-")
	if stem == "" || reservedOnWindows.MatchString(stem) {
		stem = strings.TrimSuffix("student-"+stem, "-")
	}
	file := stem
	for count := 2; isTaken(file); count++ {
		file = fmt.Sprint(stem, "-", count)
	}
	return file
}

func twinName(name string, count int) string { return fmt.Sprintf("%s (%d)", name, count) }

var twinNumber = regexp.MustCompile(` \(\d+\)$`)

func withoutTwinNumber(name string) string { return twinNumber.ReplaceAllString(name, "") }
