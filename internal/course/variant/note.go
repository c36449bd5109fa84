package variant

import (
	"regexp"
	"slices"
	"strings"
)

var (
	noteWord = regexp.MustCompile(`e\.g\.|i\.e\.|[\pL\pN][\pL\pN_'’]*`)
	// The article comes before a word, but not before one of those that follow a name.
	beforeWord = regexp.MustCompile(`^ \pL\pL`)
	afterName  = regexp.MustCompile(`^ (and|or|is|as|at|by|for|in|to|with|first|last|then|before|after|again|twice|` +
		`has|holds|must|may|can|does|will)\b`)
)

// Note returns a note on the original, followed by the new names for those that it mentions.
// The teacher's words stay as they are, since no rule can tell every name from a word.
func (v Variant) Note(note string) string {
	var changes []string
	for _, span := range noteWord.FindAllStringIndex(note, -1) {
		word, rest := note[span[0]:span[1]], note[span[1]:]
		if v.Names[word] == "" {
			word = strings.TrimRight(word, "'’") // an eigenvariable, or the end of a quotation
		}
		isArticle := strings.EqualFold(word, "a") && beforeWord.MatchString(rest) && !afterName.MatchString(rest)
		change := v.Names[word] + " for " + word
		if v.Names[word] != "" && !isArticle && !slices.Contains(changes, change) {
			changes = append(changes, change)
		}
	}
	if changes == nil {
		return note
	}
	return note + " (Your variant has " + strings.Join(changes, ", ") + ".)"
}
