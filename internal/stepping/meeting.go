package stepping

import (
	"slices"

	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// With = there are more ways for two atoms to meet. An equation can be read backwards, one on the right can meet
// t = t, and the equations of the branch can make up for a difference. A move that relies on rewriting only fixes the
// open terms; the rewrites are the moves that follow.

func (f signed) isEquation() bool {
	_, _, isEquation := equation.Sides(f.Formula)
	return isEquation
}

func isReflexive(f *sequent.Formula) bool {
	left, right, isEquation := equation.Sides(f)
	return isEquation && left.Equal(right)
}

// isReflexivity reports whether a partner is the t = t that every goal has by =R.
func (f signed) isReflexivity() bool { return !f.right && isReflexive(f.Formula) }

// readings returns f and, if it is an equation, f from right to left.
func (f signed) readings() []signed {
	left, right, isEquation := equation.Sides(f.Formula)
	if !isEquation || left.Equal(right) {
		return []signed{f}
	}
	return []signed{f, {equation.Of(right, left), f.right}}
}

// reflexivityFor returns the t = t that an equation on the right meets if its sides unify.
func reflexivityFor(f signed) signed {
	t, other, _ := equation.Sides(f.Formula)
	if t.HasOpen() {
		t = other
	}
	return signed{equation.Of(t, t), false}
}

// partners returns what the atom f might meet in the goal.
func (b *branch) partners(f signed) []signed {
	atoms := b.atomsHere[f.opposite().predicate()]
	if f.right && f.isEquation() {
		return append([]signed{reflexivityFor(f)}, atoms...)
	}
	return atoms
}

// meetsAsItIs reports whether f, in this goal, meets its partner with no rewriting.
func meetsAsItIs(goal sequent.Sequent, f, partner signed) bool {
	_, err := sequent.Bindings{}.Unify(f.Atom(), partner.Atom())
	_, isThere := placeOf(goal, partner)
	return err == nil && (isThere || partner.isReflexivity())
}

func placeOf(goal sequent.Sequent, f signed) (sequent.Place, bool) {
	for at, g := range goal.All() {
		if at.OnRight() == f.right && g.Equal(f.Formula) {
			return at, true
		}
	}
	return sequent.Place{}, false
}

// asWritten undoes the reading from right to left of an equation of the goal.
func (b *branch) asWritten(f signed) signed {
	if readings := f.readings(); !b.present[f.key()] && len(readings) > 1 && b.present[readings[1].key()] {
		return readings[1]
	}
	return f
}

// wouldClose reports whether one more equation, as a hypothesis, would let the goal close by rewriting.
func (b *branch) wouldClose(f signed) bool {
	left, right, isEquation := equation.Sides(f.Formula)
	if !isEquation || f.right || f.HasOpen() || b.equalities == nil {
		return false
	}
	e := b.equalities.with(left, right)
	defer func() { b.work += e.Work }()
	for _, g := range b.goal.Formulas(sequent.Right) {
		if g.Op() != sequent.Atom {
			continue
		}
		isTwin := func(h signed) bool { return e.areTwins(g, h.Formula) }
		if e.isTrue(g) || slices.ContainsFunc(b.atomsHere[signed{g, false}.predicate()], isTwin) {
			return true
		}
	}
	return false
}

// followsByEquations reports whether the atom f would add nothing to its side, given the equations of the goal.
func (b *branch) followsByEquations(f signed) bool {
	isTwin := func(g signed) bool { return b.equalities.areTwins(f.Formula, g.Formula) }
	return b.equalities != nil && f.isAtom() &&
		(!f.right && b.equalities.isTrue(f.Formula) || slices.ContainsFunc(b.atomsHere[f.predicate()], isTwin))
}

// meet closes the goal on the formula in hand and its partner, or gets it ready for the rewrites that will.
func (w *writer) meet(partner signed) {
	if w.err != nil {
		return
	}
	f := w.inHand()
	if f.right && partner.isReflexivity() {
		partner = reflexivityFor(f)
	}
	other, _ := placeOf(w.goal(), partner)
	switch e := equalitiesOf(w.goal()); {
	case e != nil && !meetsAsItIs(w.goal(), f, partner):
		w.bindToMeet(e, f, partner)
	case partner.isReflexivity():
		w.apply(step.Step{Rule: step.EqualsRight, At: w.at})
	case f.right:
		w.apply(step.Step{Rule: step.Identity, At: other, Other: w.at})
	default:
		w.apply(step.Step{Rule: step.Identity, At: w.at, Other: other})
	}
}

// bindToMeet gives the open terms of two atoms the values with which the equations turn one into the other.
func (w *writer) bindToMeet(e *equalities, f, partner signed) {
	w.needsRewriting = true
	if bindings, err := e.unify(sequent.Bindings{}, f.Atom(), partner.Atom()); err == nil {
		w.bind(bindings)
	}
}

func (w *writer) bind(bindings sequent.Bindings) {
	for _, open := range w.proof.At(w.path).OpenTerms() {
		value := bindings.Term(open)
		if value.Equal(open) {
			continue
		}
		next, err := w.proof.Bind(open, value)
		if err != nil {
			w.err, w.refused = err, step.Step{Rule: step.Identity, At: w.at, Other: wantedAt(w.goal())}
			return
		}
		w.proof, w.bound = next, append(w.bound, syntax.Unicode.Term(open)+":="+syntax.Unicode.DisplayTerm(value))
	}
}

// meeting says how the atom in hand has met its partner, as a text and its pieces.
func (w *writer) meeting(partner signed) (text string, pieces []string) {
	switch {
	case partner.isReflexivity() && w.needsRewriting:
		return "will follow from the equations", nil
	case partner.isReflexivity():
		return "holds by =R", nil
	case w.needsRewriting:
		return "will meet {} on the " + side(partner) + " after rewriting", []string{show(partner.Formula)}
	}
	return "meets {} on the " + side(partner), []string{show(partner.Formula)}
}
