package workbench

import (
	"slices"

	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/analysis"
	"github.com/gentzen/gentzen/tui/internal/moves"
)

// This file chooses the formula that is selected before the user has chosen one.

// followRoute selects the formula that a known proof begins with, unless the likely one is just as good.
// The proof is found in the background, and the likely formula serves until then.
func (w *Workbench) followRoute() {
	route, c := w.Answers.Advice.Route(), &w.cursor
	if route == nil || c.isChosen || c.Selected == nil {
		return
	}
	c.Selected = w.likelyFormula()
	if w.isHarmless(*c.Selected, route) {
		return
	}
	principal := rules.ActivePlaces(route.Step())
	c.Selected = &principal[0]
	if route.Step().Rule == step.Identity {
		c.Selected = &principal[1]
	}
}

// isHarmless reports whether the step on a formula keeps the proof, and is not wasted on a route.
func (w *Workbench) isHarmless(at sequent.Place, route *analysis.Route) bool {
	goal := w.cursor.Node.Goal()
	if closings := w.Proof().Closings(w.cursor.Path); len(closings) > 0 {
		return !slices.ContainsFunc(rules.ActivePlaces(closings[0]), func(at sequent.Place) bool { return goal.At(at).HasOpen() })
	}
	switch rule, _ := step.For(w.Logic(), goal.At(at).Op(), at.OnRight()); rule {
	case "":
		return w.Proof().UsesEquality() // it is being rewritten
	case step.AndLeft, step.IffLeft, step.ExistsLeft:
		return true
	case step.AndRight, step.ImpliesRight, step.IffRight, step.NotRight, step.ForallRight:
		return w.rules().HasOneGoal() || isTakenApart(route.Goal().At(at), route.Node)
	case step.ExistsRight:
		return route.HasTermsFor(at)
	case step.OrLeft:
		return isTakenApart(route.Goal().At(at), route.Node)
	case step.OrRight, step.NotLeft, step.ImpliesLeft:
		return !w.rules().HasOneGoal() && isTakenApart(route.Goal().At(at), route.Node)
	}
	return false
}

// isTakenApart reports whether a step from n up is on f.
func isTakenApart(f *sequent.Formula, n *prover.Node) bool {
	if rules.ActivePlaces(n.Step()) != nil && n.Goal().At(n.Step().At).Identical(f) {
		return true
	}
	return slices.ContainsFunc(n.Premises(), func(premise *prover.Node) bool { return isTakenApart(f, premise) })
}

// likelyFormula returns the formula that the node's step is on, or that the next step probably will be.
func (w *Workbench) likelyFormula() *sequent.Place {
	n := w.cursor.Node
	goal, places := n.Goal(), moves.Places(n.Goal())
	if principal := rules.ActivePlaces(n.Step()); principal != nil {
		return &principal[0]
	}
	if len(places) == 0 || w.policy.Practice || !n.IsOpen() {
		return nil
	}
	if closings := w.Proof().Closings(w.cursor.Path); len(closings) > 0 && w.policy.Hints {
		if closings[0].Rule == step.Identity {
			return &closings[0].Other
		}
		return &closings[0].At
	}
	for _, at := range slices.Backward(places) {
		if w.policy.Hints && slices.ContainsFunc(w.Proof().Blocked(w.cursor.Path, at), w.closes) {
			return &at
		}
	}
	if at, isThere := w.beingRewritten(); isThere {
		return &at
	}
	// An instance that was just made, else the goal, else the newest hypothesis; an atom has no rule to offer.
	// Equations are best used from the formula that they rewrite.
	compound := slices.DeleteFunc(slices.Clone(places), func(at sequent.Place) bool {
		return goal.At(at).Op() < sequent.Not || !at.OnRight() && equation.IsLaw(goal.At(at))
	})
	due := slices.DeleteFunc(slices.Clone(compound), w.canWait())
	instances := slices.DeleteFunc(slices.Clone(due), func(at sequent.Place) bool { return !w.isNewInstance(at) })
	if len(instances) == 0 {
		if at, isThere := w.fittingClause(due); isThere {
			return &at
		}
	}
	for _, candidates := range [][]sequent.Place{instances, due, compound} {
		if len(candidates) > 0 {
			return &candidates[len(candidates)-1]
		}
	}
	return &places[len(places)-1]
}

// fittingClause returns the first hypothesis ∀x̄.(A → B) whose B fits the newest goal, if only such formulas are due.
func (w *Workbench) fittingClause(due []sequent.Place) (at sequent.Place, found bool) {
	goal := w.cursor.Node.Goal()
	isClause := func(at sequent.Place) bool { return !at.OnRight() && goal.At(at).Op() == sequent.Forall }
	target := goal.At(sequent.Place{Set: sequent.Right, Index: goal.Len(sequent.Right) - 1})
	if target == nil || target.Op() != sequent.Atom || len(due) > 0 && !isClause(due[len(due)-1]) {
		return at, false
	}
	for at, f := range goal.All() {
		if isClause(at) && !moves.IsHidden(f) && !equation.IsLaw(f) && moves.Concludes(f, target, w.Proof().NewOpenTerm()) {
			return at, true
		}
	}
	return at, false
}

// beingRewritten returns the atom that the step below has rewritten, or the equation that it has asked for.
func (w *Workbench) beingRewritten() (at sequent.Place, found bool) {
	for _, at := range w.cursor.Added {
		f, below := w.cursor.Node.Goal().At(at), w.Proof().At(w.cursor.Path.Parent()).Step()
		isAskedFor := at.OnRight() && equation.IsLaw(f) && below.Rule == step.ExistsRight
		if f.Op() == sequent.Atom && (below.Rule == step.EqualsLeft && at.OnRight() || isAskedFor) {
			return at, true
		}
	}
	return at, false
}

func (w *Workbench) closes(s step.Step) bool {
	card, _ := w.Calculus().CardOf(s)
	return card.Premises == nil
}

func (w *Workbench) isNewInstance(at sequent.Place) bool {
	c := w.cursor
	return slices.Contains(c.Added, at) && w.Proof().At(c.Path.Parent()).Step().Rule.Instantiates()
}

// recentSteps is how far down canWait looks.
const recentSteps = 40

// canWait returns a test for the quantifiers that are better not instantiated now: those that have been on this
// branch, and all of them while an eigenvariable is still to be named.
func (w *Workbench) canWait() func(sequent.Place) bool {
	goal, path := w.cursor.Node.Goal(), w.cursor.Path
	ruleAt := func(at sequent.Place) step.Rule {
		rule, _ := step.For(w.Logic(), goal.At(at).Op(), at.OnRight())
		return rule
	}
	nameIsDue := slices.ContainsFunc(moves.Places(goal), func(at sequent.Place) bool { return ruleAt(at).Opens() })
	var used []*sequent.Formula
	from := max(len(path)-recentSteps, 0)
	n := w.Proof().At(path[:from])
	for _, digit := range []byte(path[from:]) {
		if n.Step().Rule.Instantiates() {
			used = append(used, n.Goal().At(n.Step().At))
		}
		n = n.Premise(int(digit - '0'))
	}
	return func(at sequent.Place) bool {
		return ruleAt(at).Instantiates() && (nameIsDue || slices.ContainsFunc(used, goal.At(at).Equal))
	}
}
