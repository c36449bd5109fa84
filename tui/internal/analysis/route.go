package analysis

import (
	"slices"

	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/moves"
)

// A Route is a way to finish the goal.
type Route struct {
	// Node is the goal with the steps that finish it.
	*prover.Node
	// Move is how to begin.
	Move Move
	// MustKeep says that the first step will not do unless it keeps its formula.
	MustKeep bool
	good     map[sequent.Place][]GoodTerms
}

// HasTermsFor reports whether the formula at a place can take the route's own terms at once.
func (r *Route) HasTermsFor(at sequent.Place) bool { return r.good[at] != nil }

// routeOf begins by backchaining where that will do. It returns nil if the first step is not on a formula of the goal.
func routeOf(
	p, finished *prover.Proof, path prover.Path, good map[sequent.Place][]GoodTerms, willDo func(next *prover.Proof) bool,
) *Route {
	n := withinBlock(finished.At(path))
	first, goal := n.Step(), p.At(path).Goal()
	if rules.ActivePlaces(first) == nil || moves.IsStructural(first.Rule) || goal.At(first.At) == nil {
		return nil
	}
	if first.Rule == step.ForallLeft && p.Calculus().IsStandard() {
		for _, backchain := range slices.Backward(moves.Backchains(p.Logic(), goal, first.At, p.NewOpenTerm())) {
			if next, err := backchain.Apply(p, path); err == nil && willDo(next) {
				return &Route{Node: n, Move: MoveOf(first, &backchain), good: good}
			}
		}
	}
	route := &Route{Node: n, Move: MoveOf(first, nil), MustKeep: first.Keep, good: good}
	if first.Keep && !first.Rule.Instantiates() {
		first.Keep = false
		next, err := p.Apply(path, first)
		route.MustKeep = err != nil || !willDo(next)
	}
	return route
}

// withinBlock returns the node at which a proof interrupts a block ∃x.∃y.A for a step on the left, or else n.
// If a proof goes ∃R on x, ∨L, ∃R on y, the route has to begin with ∨L, since the picker takes x and y at once.
func withinBlock(n *prover.Node) *prover.Node {
	for at := n; at.Step().Rule == step.ExistsRight && !at.Step().Keep; at = at.Premise(0) {
		next := at.Premise(0)
		if next.Goal().At(at.Step().At).Op() == sequent.Exists && !next.Step().At.OnRight() {
			return next
		}
	}
	return n
}
