package derive

import (
	"errors"
	"slices"

	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kernel"
)

// cutOnBottom turns an FO⊃ goal into that of showing ⊥ from the sets up to the given one.
func (d *Deriver) cutOnBottom(g kernel.Goal, set int) kernel.Goal {
	premise, absurd := d.primitive(g, kernel.Step{Rule: kernel.Cut, Set: set, Formula: sequent.Bottom()})
	d.applyAt(absurd, kernel.BottomLeft, newest(absurd, set))
	return premise
}

func (d *Deriver) toBottom(g kernel.Goal) kernel.Goal {
	if goalIsBottom(g) || d.logic != sequent.FOI {
		return g
	}
	return d.cutOnBottom(g, lastSet(g))
}

// byContradiction takes Γ ⊢ C to Γ, ¬C ⊢ ⊥. In LK, C is the formula at the given place.
func (d *Deriver) byContradiction(g kernel.Goal, at sequent.Place) kernel.Goal {
	f := g.Sequent().At(at)
	switch {
	case d.logic == sequent.FOI:
		trivial, premise := d.primitive(g, kernel.Step{Rule: kernel.Cut, Set: lastSet(g), Formula: sequent.Negate(sequent.Bottom())})
		trivial = d.applyAt(trivial, kernel.NotRight, Goal)
		d.applyAt(trivial, kernel.BottomLeft, newest(trivial, lastSet(trivial)))
		return d.applyAt(premise, kernel.NotLeft, newest(premise, lastSet(premise)))
	case d.logic == sequent.LJ:
		d.Fail(errors.New("proof by contradiction is classical: LJ does not have it"))
	case f == nil || !at.OnRight():
		d.Fail(errors.New("proof by contradiction needs a formula on the right"))
	default:
		either, premise := d.primitive(g, kernel.Step{Rule: kernel.Cut, Formula: sequent.Negate(f)})
		either = d.applyAt(either, kernel.ImpliesRight, newest(either, sequent.Right))
		d.identity(either, newest(either, 0), at)
		return d.applyAt(premise, kernel.Weakening, at)
	}
	return kernel.Goal{}
}

// keepGoal takes Γ ⊢ C to Γ, ¬C ⊢ C, which is FO⊃'s contraction on the right.
func (d *Deriver) keepGoal(g kernel.Goal) kernel.Goal {
	g = d.byContradiction(g, Goal)
	negation := newest(g, lastSet(g))
	return d.notLeft(d.applyAt(g, kernel.Contraction, negation), after(negation))
}

// Gathered returns the formula that says, from the set before it, what the last set and the goal of s say, and the
// eigenconstants that it quantifies. For p; q ⊢ r that is q ⊃ r. For p; q(c) ⊢ r(c), where the last set has introduced
// c, it is ⊤ ⊃ ∀c.(q(c) → r(c)).
func Gathered(s sequent.Sequent) (*sequent.Formula, []string) {
	hypothesis := sequent.Top()
	for i, f := range slices.Backward(s.Formulas(s.Last())) {
		if i == s.Len(s.Last())-1 {
			hypothesis = f
		} else {
			hypothesis = sequent.Join(sequent.And, f, hypothesis)
		}
	}
	body := sequent.Join(sequent.Implies, hypothesis, s.At(Goal))
	var names []string
	for _, name := range slices.Backward(s.Names(s.Last())) {
		if body.Mentions(name) {
			body, names = body.Generalize(sequent.Forall, name), slices.Insert(names, 0, name)
		}
	}
	if names == nil {
		return sequent.Join(sequent.Supset, hypothesis, s.At(Goal)), nil
	}
	return sequent.Join(sequent.Supset, sequent.Top(), body), names
}

// gather undoes ⊃R, by a cut on the formula that Gathered returns.
func (d *Deriver) gather(g kernel.Goal) kernel.Goal {
	set := lastSet(g)
	if set == 0 {
		d.Fail(errors.New("there is only one set, so none to gather"))
		return kernel.Goal{}
	}
	gathered, names := Gathered(g.Sequent())
	members := g.Sequent().Len(set)
	premise, rest := d.primitive(g, kernel.Step{Rule: kernel.Cut, Set: set - 1, Formula: gathered})
	hypothesis, rest := d.primitive(rest, kernel.Step{Rule: kernel.SupsetLeft, At: newest(rest, set-1), Set: set})
	if names != nil {
		d.Apply(hypothesis, step.Step{Rule: step.TopRight, At: Goal})
		for _, name := range names {
			rest, _ = d.primitive(rest, kernel.Step{Rule: kernel.ForallLeft, At: newest(rest, set), Term: sequent.Apply(name)})
		}
		hypothesis, rest = d.primitive(rest, kernel.Step{Rule: kernel.ImpliesLeft, At: newest(rest, set)})
	}
	d.identity(rest, newest(rest, set), Goal)
	if members == 0 {
		d.Apply(hypothesis, step.Step{Rule: step.TopRight, At: Goal})
	}
	for i := range members {
		member := hypothesis
		if i < members-1 {
			member, hypothesis = d.primitive(hypothesis, kernel.Step{Rule: kernel.AndRight, At: Goal})
		}
		d.identity(member, sequent.Place{Set: set, Index: i}, Goal)
	}
	return premise
}
