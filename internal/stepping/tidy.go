package stepping

import (
	"context"
	"strconv"

	"github.com/gentzen/gentzen/prover"
)

// tidy returns the move that takes the needless steps out of a finished proof, if it has any above the start goals.
func tidy(ctx context.Context, start, finished *prover.Proof, startGoals []prover.Path) (Move, bool) {
	best := finished
	for { // a formula that is no longer used up can make another step needless
		next, ok := rebuilt(ctx, start, best, startGoals, false)
		if !ok || next.Root().Steps() >= best.Root().Steps() {
			break
		}
		best = next
	}
	if best == finished {
		return Move{}, false
	}
	for _, base := range startGoals {
		best = keepAttempts(best, base, finished.At(base))
	}
	count := finished.Root().Steps() - best.Root().Steps()
	why := "Tidy up: " + strconv.Itoa(count) + " steps made nothing that the proof needs, so take them out."
	if count == 1 {
		why = "Tidy up: one step made nothing that the proof needs, so take it out."
	}
	return Move{Proof: best, At: lowestChange(finished.Root(), best.Root()), Why: why, Done: true}, true
}

// lowestChange returns the node nearest to the root at which two trees have different steps.
func lowestChange(a, b *prover.Node) prover.Path {
	type pair struct {
		a, b *prover.Node
		path prover.Path
	}
	for queue := []pair{{a, b, ""}}; len(queue) > 0; queue = queue[1:] {
		at := queue[0]
		s, t := at.a.Step(), at.b.Step()
		if s.Rule != t.Rule || s.At != t.At || s.Term != nil && !s.Term.Equal(t.Term) {
			return at.path
		}
		for i, premise := range at.a.Premises() {
			queue = append(queue, pair{premise, at.b.Premises()[i], at.path.Premise(i)})
		}
	}
	return ""
}

// keepAttempts gives p, from path up, the dead ends of the old tree, as far as the two have the same goals.
func keepAttempts(p *prover.Proof, path prover.Path, old *prover.Node) *prover.Proof {
	n := p.At(path)
	if n == nil || !n.Goal().Equal(old.Goal()) {
		return p
	}
	for _, attempt := range old.Attempts() {
		p = p.Remember(path, attempt)
	}
	for i, premise := range old.Premises() {
		p = keepAttempts(p, path.Premise(i), premise)
	}
	return p
}
