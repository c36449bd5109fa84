package prose

import (
	"regexp"
	"unicode/utf8"
)

var (
	unprinted  = regexp.MustCompile(`\\(allowbreak|textit|mathit|textrm) ?|\\penalty\d+ |[{}$_ ]`)
	anyCommand = regexp.MustCompile(`\\[a-zA-Z]+`)
)

// Printed returns about the characters that LaTeX sets for a text, with a wide letter for each sign.
func Printed(latex string) string {
	return unprinted.ReplaceAllString(anyCommand.ReplaceAllStringFunc(latex, func(command string) string {
		if unprinted.MatchString(command) || command == `\penalty` {
			return command
		}
		return "M"
	}), "")
}

// PrintedLength counts those characters: \textit{rain} \to q has six.
func PrintedLength(latex string) int { return utf8.RuneCountInString(Printed(latex)) }
