package process

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// Split cuts a command into words at the spaces outside 'single' or "double" quotes. Nothing else is special, but for
// \" within double quotes. So a Windows path stays as it is, which a shell's rules for the backslash would not allow.
func Split(command string) (words []string, _ error) {
	var word []rune
	var quote rune // that is open
	inWord := false
	for letters := []rune(command); len(letters) > 0; letters = letters[1:] {
		switch letter := letters[0]; {
		case quote == '"' && letter == '\\' && len(letters) > 1 && letters[1] == '"':
			letters = letters[1:]
			word = append(word, '"')
		case quote != 0 && letter == quote:
			quote = 0
		case quote != 0:
			word = append(word, letter)
		case letter == '"' || letter == '\'':
			quote, inWord = letter, true
		case !unicode.IsSpace(letter):
			word, inWord = append(word, letter), true
		case inWord:
			words = append(words, string(word))
			word, inWord = nil, false
		}
	}
	if inWord {
		words = append(words, string(word))
	}
	switch {
	case quote != 0:
		return nil, fmt.Errorf("the command opens a quote %c and never closes it: add the other", quote)
	case len(words) == 0 || words[0] == "":
		return nil, errors.New("the command is empty: give one, such as python3 mine.py")
	}
	return words, nil
}

var (
	folders    = regexp.MustCompile(`^[^=]*[/\\]([^/\\])`)
	scriptName = regexp.MustCompile(`^[^-].*\.[A-Za-z]{1,4}$`)
)

// Name is a short one for a command: it leaves out folders, and the interpreter before a script.
func Name(command string) string {
	words, err := Split(command)
	if err != nil {
		return command
	}
	for i, word := range words {
		words[i] = folders.ReplaceAllString(word, "$1")
	}
	isOnPath := !strings.ContainsAny(strings.Fields(command)[0], `/\`)
	if script := slices.IndexFunc(words, scriptName.MatchString); script > 0 && isOnPath {
		words = words[script:]
	}
	return strings.Join(strings.Fields(strings.Join(words, " ")), " ")
}
