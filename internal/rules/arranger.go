package rules

import (
	"cmp"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// An Arranger makes one logical step on a goal, with the structural steps that give each premise what it needs.
type Arranger struct {
	*Calculus
	// Lit gives equal formulas on the same side one number.
	Lit func(Member) ground.Lit
	// IsNeeded reports whether a premise needs a formula from the goal. A premise that is not there needs none.
	IsNeeded func(premise int, f ground.Lit) bool
	// DropsSpare weakens what no premise needs, if the axioms have no context.
	DropsSpare bool
	// WeakensLate puts that off while it would take an exchange.
	WeakensLate bool
	// LeavesUndecided is for an unfinished proof: in a split, a formula that no premise needs yet goes to both.
	LeavesUndecided bool
}

func (w Arranger) litAt(goal sequent.Sequent, at sequent.Place) ground.Lit {
	return w.Lit(MemberAt(goal, at))
}

// Try returns the structural steps and then s, and the premises; or nil, if the calculus refuses that.
// With contracts, the step's formula is contracted first.
func (w Arranger) Try(goal sequent.Sequent, s step.Step, contracts bool) ([]step.Step, []sequent.Sequent) {
	r := w.RuleOf(s)
	if r == nil || contracts && !w.mayCopy(s) {
		return nil, nil
	}
	run := []step.Step{s}
	if r.schema != nil || contracts {
		run, goal = w.arranged(goal, r, s, contracts)
	}
	premises, err := w.Premises(goal, run[len(run)-1])
	if err != nil || w.leftOut != nil && w.CheckLeftOut(Chain(run)) != nil {
		return nil, nil
	}
	return run, premises
}

func (w Arranger) mayCopy(s step.Step) bool {
	return s.Rule != step.Cut && w.RuleOf(step.Step{Rule: step.Contraction, At: s.At}) != nil &&
		(!s.At.OnRight() || !w.HasOneGoal())
}

// arranged returns the steps, and the goal of the last one.
func (w Arranger) arranged(goal sequent.Sequent, r *Rule, s step.Step, contracts bool) ([]step.Step, sequent.Sequent) {
	a := w.newArrangement(goal, s)
	if r.Splits {
		w.markSplit(a, s)
	}
	if w.DropsSpare && w.Knows(step.Identity).IsBare {
		w.markSpare(a, r, s)
	}
	a.dropWhatIsInTheWay(r, s)
	if contracts {
		fate := byte(stays)
		if r.Splits {
			fate = w.fateOf(w.litAt(goal, s.At))
		}
		a.clear()
		a.copyPrincipal(cmp.Or(fate, toPremise[0]))
	}
	s = a.finish(s)
	return append(a.run, s), a.goal
}

// fateOf returns which premise a side formula goes to, or 0 if that does not matter.
func (w Arranger) fateOf(f ground.Lit) byte {
	first, second := w.IsNeeded(0, f), w.IsNeeded(1, f)
	switch {
	case f.IsDenied() && w.HasOneGoal():
		return toPremise[1]
	case first && second:
		return Both
	case first:
		return toPremise[0]
	case second:
		return toPremise[1]
	case w.LeavesUndecided:
		return Undecided
	}
	return 0
}

func (w Arranger) markSplit(a *arrangement, s step.Step) {
	places := SideFormulas(a.goal, s)
	left := map[ground.Lit]int{} // the copies that are still to come
	for _, at := range places {
		left[w.litAt(a.goal, at)]++
	}
	served, latest := map[ground.Lit]bool{}, map[int]byte{}
	for _, at := range places {
		f := w.litAt(a.goal, at)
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
func (w Arranger) markSpare(a *arrangement, r *Rule, s step.Step) {
	cannotWait := !w.WeakensLate || len(r.Premises) == 2 && !r.Splits
	places := SideFormulas(a.goal, s)
	spare := map[sequent.Place]bool{}
	for _, at := range places {
		f := w.litAt(a.goal, at)
		spare[at] = !w.IsNeeded(0, f) && !w.IsNeeded(1, f)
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
