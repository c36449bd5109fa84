package stepping

import (
	"slices"

	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
)

// A connection is a pair of atoms on opposite sides that unify, so that id can close a goal on them. Each is the
// other's partner, and the sentences say that they meet.
//
// With = there are more connections. An equation can be read backwards, one on the right can connect with t = t, and
// the equations of the branch can make up for a difference: under a = b, p(a) connects with p(b). A move that relies on
// rewriting only fixes the open terms; the rewrites are the moves that follow.

func isReflexive(f *sequent.Formula) bool {
	left, right, isEquation := equation.Sides(f)
	return isEquation && left.Equal(right)
}

// isReflexivity reports whether a partner is the t = t that every goal has by =R.
func isReflexivity(f signed.Formula) bool { return !f.Denied && isReflexive(f.Formula) }

// orientations returns f and, if it is an equation, f from right to left.
func orientations(f signed.Formula) []signed.Formula {
	left, right, isEquation := equation.Sides(f.Formula)
	if !isEquation || left.Equal(right) {
		return []signed.Formula{f}
	}
	return []signed.Formula{f, {Formula: equation.Of(right, left), Denied: f.Denied}}
}

// reflexivityFor returns the t = t that an equation on the right connects with if its sides unify: a = a for ?1 = a.
func reflexivityFor(f signed.Formula) signed.Formula {
	t, other, _ := equation.Sides(f.Formula)
	if t.HasOpen() {
		t = other
	}
	return signed.Assumed(equation.Of(t, t))
}

// partners returns the atoms of the goal that have the predicate of f and the other side. They need not unify with f.
func (b *branch) partners(f signed.Formula) []signed.Formula {
	atoms := b.goalAtoms[predicateOf(f.Opposite())]
	if f.Denied && equation.Is(f.Formula) {
		return append([]signed.Formula{reflexivityFor(f)}, atoms...)
	}
	return atoms
}

// connectsDirectly reports whether f and its partner close this goal with no rewriting.
func connectsDirectly(goal sequent.Sequent, f, partner signed.Formula) bool {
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
	if both := orientations(f); !b.present[f.Key()] && len(both) > 1 && b.present[both[1].Key()] {
		return both[1]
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
		isCongruent := func(h signed.Formula) bool { return e.areCongruent(g, h.Formula) }
		if e.isTrue(g) || slices.ContainsFunc(b.goalAtoms[predicateOf(signed.Assumed(g))], isCongruent) {
			return true
		}
	}
	return false
}

// followsByEquations reports whether the atom f would add nothing to its side, given the equations of the goal.
func (b *branch) followsByEquations(f signed.Formula) bool {
	isCongruent := func(g signed.Formula) bool { return b.equalities.areCongruent(f.Formula, g.Formula) }
	return b.equalities != nil && f.IsAtom() &&
		(!f.Denied && b.equalities.isTrue(f.Formula) || slices.ContainsFunc(b.goalAtoms[predicateOf(f)], isCongruent))
}

// connect closes the goal on the principal formula and its partner, or gets it ready for the rewrites that will.
func (w *moveWriter) connect(partner signed.Formula) {
	if w.err != nil {
		return
	}
	f := w.principal()
	if f.Denied && isReflexivity(partner) {
		partner = reflexivityFor(f)
	}
	other, _ := placeOf(w.goal(), partner)
	switch e := equalitiesOf(w.goal()); {
	case e != nil && !connectsDirectly(w.goal(), f, partner):
		w.bindToConnect(e, f, partner)
	case isReflexivity(partner):
		w.apply(step.Step{Rule: step.EqualsRight, At: w.at})
	case f.Denied:
		w.apply(step.Step{Rule: step.Identity, At: other, Other: w.at})
	default:
		w.apply(step.Step{Rule: step.Identity, At: w.at, Other: other})
	}
}

// bindToConnect gives the open terms of two atoms the values with which the equations turn one into the other.
func (w *moveWriter) bindToConnect(e *equalities, f, partner signed.Formula) {
	w.needsRewriting = true
	if bindings, err := e.unify(sequent.Bindings{}, f.Atom(), partner.Atom()); err == nil {
		w.bind(bindings)
	}
}

func (w *moveWriter) bind(bindings sequent.Bindings) {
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

// describeConnection says how the principal atom has connected with its partner, as a text and arguments for sentence.
func (w *moveWriter) describeConnection(partner signed.Formula) (text string, args []string) {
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
