package analysis

import (
	"context"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// longestLoop is how far down an earlier goal is looked for.
const longestLoop = 200

// findLoops returns the open goals from the cursor on that have the same formulas as a sequent below them.
func findLoops(ctx context.Context, p *prover.Proof, cursor prover.Path) map[*prover.Node]int {
	loops := map[*prover.Node]int{}
	for _, path := range goalsFrom(p, cursor) {
		if ctx.Err() != nil {
			break
		}
		if length := loopLength(p, path); length > 0 {
			loops[p.At(path)] = length
		}
	}
	return loops
}

// loopLength returns how many steps down the goal at path came up last, or 0.
func loopLength(p *prover.Proof, path prover.Path) int {
	from := max(len(path)-longestLoop, 0)
	branch := []*prover.Node{p.At(path[:from])}
	for _, digit := range []byte(path[from:]) {
		branch = append(branch, branch[len(branch)-1].Premise(int(digit-'0')))
	}
	goal, worked := branch[len(branch)-1].Goal(), false
	for length := 1; length < len(branch); length++ {
		earlier := branch[len(branch)-1-length]
		// Copying or moving a formula is meant to leave the same goal.
		rule := earlier.Step().Rule
		worked = worked || rule != step.Contraction && rule != step.Interchange
		if worked && goal.Last() == earlier.Goal().Last() && within(goal, earlier.Goal()) &&
			within(earlier.Goal(), goal) {
			return length
		}
	}
	return 0
}

func within(s, other sequent.Sequent) bool {
	for at, f := range s.All() {
		if !other.Has(at.Set, f) {
			return false
		}
	}
	return true
}
