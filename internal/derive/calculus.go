package derive

import (
	"errors"
	"slices"

	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kernel"
)

// This file has what a calculus needs to expand rules of its own.

// Follow makes Apply take its steps for those of another calculus. Within expand, Apply takes standard steps again.
func (d *Deriver) Follow(expand func(*Deriver, kernel.Goal, step.Step) []kernel.Goal) {
	d.calculus = expand
}

// Fork is Apply with the premises apart. An absent one is an empty goal.
func (d *Deriver) Fork(goal kernel.Goal, s step.Step) (first, second kernel.Goal) {
	premises := append(d.Apply(goal, s), kernel.Goal{}, kernel.Goal{})
	return premises[0], premises[1]
}

// Assumption closes a goal of LJ whose formula on the right is among its hypotheses.
func (d *Deriver) Assumption(goal kernel.Goal) {
	if d.err == nil {
		at, _ := goal.Sequent().Find(0, goal.Sequent().At(Goal))
		d.identity(goal, at, Goal)
	}
}

// Reshape weakens and swaps the formulas of a goal with one set until it is the wanted one.
func (d *Deriver) Reshape(goal kernel.Goal, wanted sequent.Sequent) kernel.Goal {
	for _, set := range []int{0, sequent.Right} {
		missing := wanted.Formulas(set)
		for i := 0; i < goal.Sequent().Len(set); {
			at := sequent.Place{Set: set, Index: i}
			if match := slices.IndexFunc(missing, goal.Sequent().At(at).Identical); match >= 0 {
				missing, i = slices.Delete(missing, match, match+1), i+1
			} else {
				goal = d.applyAt(goal, kernel.Weakening, at)
			}
		}
		if len(missing) > 0 {
			d.Fail(errors.New("the rule's expansion does not give its premise"))
			return kernel.Goal{}
		}
		for i, f := range wanted.Formulas(set) {
			at := sequent.Place{Set: set, Index: i}
			other := at
			for d.err == nil && !goal.Sequent().At(other).Identical(f) {
				other.Index++
			}
			if other != at {
				goal, _ = d.primitive(goal, kernel.Step{Rule: kernel.Interchange, At: at, Other: other})
			}
		}
	}
	return goal
}
