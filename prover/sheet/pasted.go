package sheet

import (
	"iter"
	"regexp"
	"strings"
)

var (
	proofStart = regexp.MustCompile(`^gentzen[\s\p{Zs}]+proof[\s\p{Zs}]+\d`)
	proofEnd   = regexp.MustCompile(`^end[\s\p{Zs}]*(#|$)`)
)

// Proofs yields each proof in a decoded text, from its first line to its “end”, without the words around it.
// Empty lines stand for all that came before a proof, so that its lines keep their numbers.
func Proofs(text string) iter.Seq[string] {
	return func(yield func(string) bool) {
		var proof strings.Builder
		flush := func() bool {
			defer proof.Reset()
			return proof.Len() == 0 || yield(proof.String())
		}
		linesBefore := 0
		for line := range strings.Lines(text) {
			line = strings.TrimPrefix(line, "\uFEFF") // files that were joined keep their byte-order marks
			words := strings.TrimSpace(line)
			starts := strings.HasPrefix(words, "gentzen") && proofStart.MatchString(words)
			if starts {
				if !flush() {
					return
				}
				proof.WriteString(strings.Repeat("\n", linesBefore))
			}
			if starts || proof.Len() > 0 {
				proof.WriteString(line)
			}
			if strings.HasPrefix(words, "end") && proofEnd.MatchString(words) && !flush() {
				return
			}
			linesBefore++
		}
		flush()
	}
}
