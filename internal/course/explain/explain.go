// Package explain shows a student where an answer went wrong: at a step that fails, or at the goals that are left open.
package explain

import (
	"errors"
	"fmt"
	"strings"
	"unicode"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/prooffile"
	"github.com/gentzen/gentzen/sequent/syntax"
)

const maxGoalsShown = 10

// OpenGoals lists the first few, a line each.
func OpenGoals(p *prover.Proof) string {
	var lines []string
	for _, goal := range p.Goals() {
		if len(lines) == maxGoalsShown {
			lines = append(lines, fmt.Sprintf("and %d more", p.Root().OpenGoals()-maxGoalsShown))
			break
		}
		lines = append(lines, "open goal: "+showGoal(goal))
	}
	return strings.Join(lines, "\n")
}

func showGoal(goal *prover.Node) string {
	return fmt.Sprintf("%.1000s", syntax.Unicode.Sequent(goal.Goal()))
}

// WrongLine quotes the line that is wrong and, for a step of the main proof, the goal that it was applied to.
// p and err are what prooffile.Parse made of text.
func WrongLine(text string, p *prover.Proof, err error) string {
	wrong, isLocated := errors.AsType[*prooffile.Error](err)
	if !isLocated {
		return ""
	}
	number, inProof, leftOpen := 0, false, 0
	for line := range strings.Lines(text) {
		number++
		line = strings.TrimSpace(line)
		if number == wrong.Line && line != "" {
			quoted := fmt.Sprintf("line %d: %.200s", number, syntax.Printable(line))
			if inProof && wrong.WrongStep {
				quoted += appliedTo(p, leftOpen)
			}
			return quoted
		}
		switch firstWord(line) {
		case "proof":
			inProof, leftOpen = true, 0
		case "open":
			leftOpen++
		}
	}
	return ""
}

// appliedTo shows the goal of the wrong step. The proof ends before that step,
// so it is the first open goal after those that the file itself left open.
func appliedTo(p *prover.Proof, leftOpen int) string {
	for _, goal := range p.Goals() {
		if leftOpen == 0 {
			return "\napplied to: " + showGoal(goal)
		}
		leftOpen--
	}
	return ""
}

func firstWord(line string) string {
	return line[:strings.IndexFunc(line+" ", func(c rune) bool { return unicode.IsSpace(c) || c == '#' })]
}
