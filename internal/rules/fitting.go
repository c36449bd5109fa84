package rules

import (
	"cmp"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A Fitting makes one logical step on a goal, with the structural steps that give each premise what it needs.
type Fitting struct {
	*Calculus
	Table *ground.Table
	// Demands reports whether a premise needs a formula from the goal. A premise that is not there needs none.
	Demands func(premise int, id ground.ID, set int) bool
	// DropsSpare weakens what no premise needs, if the axioms have no context.
	DropsSpare bool

	hasOpen     bool
	weakensLate bool
}

func (w Fitting) factAt(goal sequent.Sequent, at sequent.Place) fact {
	return fact{w.Table.Intern(goal.At(at)), at.Set}
}

// Try returns the structural steps and then s, and the premises; or nil, if the calculus refuses that.
// With copies, the step's formula is contracted first.
func (w Fitting) Try(goal sequent.Sequent, s step.Step, copies bool) ([]step.Step, []sequent.Sequent) {
	r := w.RuleOf(s)
	if r == nil || copies && !w.mayCopy(s) {
		return nil, nil
	}
	run := []step.Step{s}
	if r.schema != nil || copies {
		run, goal = w.arranged(goal, r, s, copies)
	}
	premises, err := w.premises(goal, run[len(run)-1])
	if err != nil || w.leftOut != nil && w.checkLeftOut(Chain(run)) != nil {
		return nil, nil
	}
	return run, premises
}

func (w Fitting) mayCopy(s step.Step) bool {
	return s.Rule != step.Cut && w.RuleOf(step.Step{Rule: step.Contraction, At: s.At}) != nil &&
		(!s.At.OnRight() || !w.HasOneGoal())
}

// arranged returns the steps, and the goal of the last one.
func (w Fitting) arranged(goal sequent.Sequent, r *Rule, s step.Step, copies bool) ([]step.Step, sequent.Sequent) {
	a := w.newArrangement(goal, s)
	if r.Splits {
		w.markSplit(a, s)
	}
	if w.DropsSpare && w.Knows(step.Identity).IsBare {
		w.markSpare(a, r, s)
	}
	a.dropWhatIsInTheWay(r, s)
	if copies {
		fate := byte(stays)
		if r.Splits {
			fate = w.fateOf(w.factAt(goal, s.At))
		}
		a.clear()
		a.copyPrincipal(cmp.Or(fate, toPremise[0]))
	}
	s = a.finish(s)
	return append(a.run, s), a.goal
}

// fateOf returns which premise a side formula goes to, or 0 if that does not matter.
func (w Fitting) fateOf(f fact) byte {
	first, second := w.Demands(0, f.id, f.set), w.Demands(1, f.id, f.set)
	switch {
	case f.set == sequent.Right && w.HasOneGoal():
		return toPremise[1]
	case first && second:
		return Both
	case first:
		return toPremise[0]
	case second:
		return toPremise[1]
	case w.hasOpen:
		return Undecided
	}
	return 0
}

func (w Fitting) markSplit(a *arrangement, s step.Step) {
	places := SideFormulas(a.goal, s)
	left := map[fact]int{} // the copies that are still to come
	for _, at := range places {
		left[w.factAt(a.goal, at)]++
	}
	served, latest := facts{}, map[int]byte{}
	for _, at := range places {
		f := w.factAt(a.goal, at)
		fate := w.fateOf(f)
		switch left[f]--; {
		case fate == Both && served[f]:
			fate = toPremise[1]
		case fate == Both && left[f] > 0:
			fate, served[f] = toPremise[0], true
		case fate == 0: // with its neighbour, which takes no exchange
			fate = cmp.Or(latest[at.Set], toPremise[0])
		}
		a.mark(at, fate)
		if fate != Both {
			latest[at.Set] = fate
		}
	}
}

// markSpare drops the formulas that nothing above needs. Below a rule that shares its context, one weakening does
// for both branches.
func (w Fitting) markSpare(a *arrangement, r *Rule, s step.Step) {
	cannotWait := !w.weakensLate || len(r.Premises) == 2 && !r.Splits
	places := SideFormulas(a.goal, s)
	spare := map[sequent.Place]bool{}
	for _, at := range places {
		f := w.factAt(a.goal, at)
		spare[at] = !w.Demands(0, f.id, f.set) && !w.Demands(1, f.id, f.set)
	}
	for _, set := range []int{0, sequent.Right} {
		isFree := true
		for distance := range a.goal.Len(set) {
			at := sequent.Place{Set: set, Index: distance}
			if set == sequent.Right {
				at.Index = a.goal.Len(set) - 1 - distance
			}
			isFree = isFree && spare[at]
			if spare[at] && (isFree || cannotWait) {
				a.mark(at, dropped)
			}
		}
	}
}
