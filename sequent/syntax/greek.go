package syntax

import (
	"slices"
	"strings"
)

// greekNames are LaTeX's names for the code points from α to ω.
var greekNames = strings.Fields(`alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu
	nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega`)

// greekLetter returns the letter that a LaTeX command such as phi, varphi or Gamma stands for.
func greekLetter(command string) (string, bool) {
	lower := strings.ToLower(command)
	i := slices.Index(greekNames, lower)
	if i < 0 {
		i = slices.Index(greekNames, strings.TrimPrefix(lower, "var"))
	}
	if i < 0 {
		return "", false
	}
	letter := string('α' + rune(i))
	if lower != command {
		letter = strings.ToUpper(letter)
	}
	return letter, true
}

// greekCommand is the reverse, for the letters that LaTeX has a command for.
func greekCommand(letter rune) (string, bool) {
	switch {
	case letter >= 'α' && letter <= 'ω' && letter != 'ο':
		return greekNames[letter-'α'], true
	case strings.ContainsRune("ΓΔΘΛΞΠΣΥΦΨΩ", letter):
		name := greekNames[letter-'Α']
		return strings.ToUpper(name[:1]) + name[1:], true
	}
	return "", false
}
