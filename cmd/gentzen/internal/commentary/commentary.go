// Package commentary keeps the words of a saved proof from getting lost when the prover proves its sequent anew.
package commentary

import (
	"strings"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// Copy gives the proof that was found the comments on a file's steps, from the root up as far as both take the same
// steps.
func Copy(found, written *prover.Proof) *prover.Proof { return copyFrom(found, "", written.Root()) }

func copyFrom(found *prover.Proof, path prover.Path, written *prover.Node) *prover.Proof {
	n := found.At(path)
	own, other := n.Step(), written.Step()
	hasSameTerm := own.Term == other.Term || own.Term != nil && other.Term != nil && own.Term.Equal(other.Term)
	if own.Rule != other.Rule || own.At != other.At || !hasSameTerm || !n.Goal().Equal(written.Goal()) {
		return found
	}
	if other.Comment != "" {
		found = found.Comment(path, other.Comment)
	}
	for i := range min(len(n.Premises()), len(written.Premises())) {
		found = copyFrom(found, path.Premise(i), written.Premise(i))
	}
	return found
}

// IsLost reports whether the old text of a .proof file has a line of commentary that the new one lacks.
func IsLost(old, now string) bool {
	kept := linesOf(now)
	for line := range linesOf(old) {
		if !kept[line] {
			return true
		}
	}
	return false
}

func linesOf(text string) map[string]bool {
	lines := map[string]bool{}
	for line := range strings.Lines(text) {
		words, isCommentary := strings.CutPrefix(strings.TrimSpace(line), ">")
		if isCommentary && words != "" {
			lines[strings.TrimSpace(syntax.Printable(words))] = true
		}
	}
	return lines
}
