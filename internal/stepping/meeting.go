package stepping

import (
	"slices"

	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// With = there are more ways for two atoms to meet. An equation can be read backwards, one on the right can meet
// t = t, and the equations of the branch can make up for a difference. A move that relies on rewriting only fixes the
// open terms; the rewrites are the moves that follow.

func isReflexive(f *sequent.Formula) bool {
	left, right, isEquation := equation.Sides(f)
	return isEquation && left.Equal(right)
}

// isReflexivity reports whether a partner is the t = t that every goal has by =R.
func isReflexivity(f signed.Formula) bool { return !f.Denied && isReflexive(f.Formula) }

// readings returns f and, if it is an equation, f from right to left.
func readings(f signed.Formula) []signed.Formula {
	left, right, isEquation := equation.Sides(f.Formula)
	if !isEquation || left.Equal(right) {
		return []signed.Formula{f}
	}
	return []signed.Formula{f, {Formula: equation.Of(right, left), Denied: f.Denied}}
}

// reflexivityFor returns the t = t that an equation on the right meets if its sides unify.
func reflexivityFor(f signed.Formula) signed.Formula {
	t, other, _ := equation.Sides(f.Formula)
	if t.HasOpen() {
		t = other
	}
	return signed.Assumed(equation.Of(t, t))
}

// partners returns what the atom f might meet in the goal.
func (b *branch) partners(f signed.Formula) []signed.Formula {
	atoms := b.atomsHere[predicateOf(f.Opposite())]
	if f.Denied && equation.Is(f.Formula) {
		return append([]signed.Formula{reflexivityFor(f)}, atoms...)
	}
	return atoms
}

// meetsAsItIs reports whether f, in this goal, meets its partner with no rewriting.
func meetsAsItIs(goal sequent.Sequent, f, partner signed.Formula) bool {
	_, err := sequent.Bindings{}.Unify(f.Atom(), partner.Atom())
	_, isThere := placeOf(goal, partner)
	return err == nil && (isThere || isReflexivity(partner))
}

func placeOf(goal sequent.Sequent, f signed.Formula) (sequent.Place, bool) {
	for at, g := range goal.All() {
		if at.OnRight() == f.Denied && g.Equal(f.Formula) {
			return at, true
		}
	}
	return sequent.Place{}, false
}

// asWritten undoes the reading from right to left of an equation of the goal.
func (b *branch) asWritten(f signed.Formula) signed.Formula {
	if readings := readings(f); !b.present[f.Key()] && len(readings) > 1 && b.present[readings[1].Key()] {
		return readings[1]
	}
	return f
}

// wouldClose reports whether one more equation, as a hypothesis, would let the goal close by rewriting.
func (b *branch) wouldClose(f signed.Formula) bool {
	left, right, isEquation := equation.Sides(f.Formula)
	if !isEquation || f.Denied || f.HasOpen() || b.equalities == nil {
		return false
	}
	e := b.equalities.with(left, right)
	defer func() { b.work += e.Work }()
	for _, g := range b.goal.Formulas(sequent.Right) {
		if g.Op() != sequent.Atom {
			continue
		}
		isTwin := func(h signed.Formula) bool { return e.areTwins(g, h.Formula) }
		if e.isTrue(g) || slices.ContainsFunc(b.atomsHere[predicateOf(signed.Assumed(g))], isTwin) {
			return true
		}
	}
	return false
}

// followsByEquations reports whether the atom f would add nothing to its side, given the equations of the goal.
func (b *branch) followsByEquations(f signed.Formula) bool {
	isTwin := func(g signed.Formula) bool { return b.equalities.areTwins(f.Formula, g.Formula) }
	return b.equalities != nil && f.IsAtom() &&
		(!f.Denied && b.equalities.isTrue(f.Formula) || slices.ContainsFunc(b.atomsHere[predicateOf(f)], isTwin))
}

// meet closes the goal on the formula in hand and its partner, or gets it ready for the rewrites that will.
func (w *writer) meet(partner signed.Formula) {
	if w.err != nil {
		return
	}
	f := w.inHand()
	if f.Denied && isReflexivity(partner) {
		partner = reflexivityFor(f)
	}
	other, _ := placeOf(w.goal(), partner)
	switch e := equalitiesOf(w.goal()); {
	case e != nil && !meetsAsItIs(w.goal(), f, partner):
		w.bindToMeet(e, f, partner)
	case isReflexivity(partner):
		w.apply(step.Step{Rule: step.EqualsRight, At: w.at})
	case f.Denied:
		w.apply(step.Step{Rule: step.Identity, At: other, Other: w.at})
	default:
		w.apply(step.Step{Rule: step.Identity, At: w.at, Other: other})
	}
}

// bindToMeet gives the open terms of two atoms the values with which the equations turn one into the other.
func (w *writer) bindToMeet(e *equalities, f, partner signed.Formula) {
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
func (w *writer) meeting(partner signed.Formula) (text string, pieces []string) {
	switch {
	case isReflexivity(partner) && w.needsRewriting:
		return "will follow from the equations", nil
	case isReflexivity(partner):
		return "holds by =R", nil
	case w.needsRewriting:
		return "will meet {} on the " + side(partner) + " after rewriting", []string{show(partner.Formula)}
	}
	return "meets {} on the " + side(partner), []string{show(partner.Formula)}
}
