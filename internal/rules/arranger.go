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

func (ar Arranger) litAt(goal sequent.Sequent, at sequent.Place) ground.Lit {
	return ar.Lit(MemberAt(goal, at))
}

// Try returns the structural steps and then s, and the premises; or nil, if the calculus refuses that.
// With contracts, the step's formula is contracted first.
func (ar Arranger) Try(goal sequent.Sequent, s step.Step, contracts bool) ([]step.Step, []sequent.Sequent) {
	r := ar.RuleOf(s)
	if r == nil || contracts && !ar.mayCopy(s) {
		return nil, nil
	}
	run := []step.Step{s}
	if r.schema != nil || contracts {
		run, goal = ar.arranged(goal, r, s, contracts)
	}
	premises, err := ar.Premises(goal, run[len(run)-1])
	if err != nil || ar.leftOut != nil && ar.CheckLeftOut(Chain(run)) != nil {
		return nil, nil
	}
	return run, premises
}

func (ar Arranger) mayCopy(s step.Step) bool {
	return s.Rule != step.Cut && ar.RuleOf(step.Step{Rule: step.Contraction, At: s.At}) != nil &&
		(!s.At.OnRight() || !ar.HasOneGoal())
}

// arranged returns the steps, and the goal of the last one.
func (ar Arranger) arranged(goal sequent.Sequent, r *Rule, s step.Step, contracts bool) ([]step.Step, sequent.Sequent) {
	a := ar.newArrangement(goal, s)
	if r.Splits {
		ar.markSplit(a, s)
	}
	if ar.DropsSpare && ar.Knows(step.Identity).IsBare {
		ar.markSpare(a, r, s)
	}
	a.dropWhatIsInTheWay(r, s)
	if contracts {
		role := byte(stays)
		if r.Splits {
			role = ar.destinationOf(ar.litAt(goal, s.At))
		}
		a.clear()
		a.copyPrincipal(cmp.Or(role, toPremise[0]))
	}
	s = a.finish(s)
	return append(a.run, s), a.goal
}

// destinationOf returns which premise a side formula goes to, or 0 if that does not matter.
func (ar Arranger) destinationOf(f ground.Lit) byte {
	first, second := ar.IsNeeded(0, f), ar.IsNeeded(1, f)
	switch {
	case f.IsDenied() && ar.HasOneGoal():
		return toPremise[1]
	case first && second:
		return Both
	case first:
		return toPremise[0]
	case second:
		return toPremise[1]
	case ar.LeavesUndecided:
		return Undecided
	}
	return 0
}

func (ar Arranger) markSplit(a *arrangement, s step.Step) {
	places := SideFormulas(a.goal, s)
	left := map[ground.Lit]int{} // the copies that are still to come
	for _, at := range places {
		left[ar.litAt(a.goal, at)]++
	}
	served, latest := map[ground.Lit]bool{}, map[int]byte{}
	for _, at := range places {
		f := ar.litAt(a.goal, at)
		role := ar.destinationOf(f)
		switch left[f]--; {
		case role == Both && served[f]:
			role = toPremise[1]
		case role == Both && left[f] > 0:
			role, served[f] = toPremise[0], true
		case role == 0: // with its neighbour, which takes no exchange
			role = cmp.Or(latest[at.Set], toPremise[0])
		}
		a.mark(at, role)
		if role != Both {
			latest[at.Set] = role
		}
	}
}

// markSpare drops the formulas that nothing above needs. Below a rule that shares its context, one weakening does
// for both branches.
func (ar Arranger) markSpare(a *arrangement, r *Rule, s step.Step) {
	cannotWait := !ar.WeakensLate || len(r.Premises) == 2 && !r.Splits
	places := SideFormulas(a.goal, s)
	spare := map[sequent.Place]bool{}
	for _, at := range places {
		f := ar.litAt(a.goal, at)
		spare[at] = !ar.IsNeeded(0, f) && !ar.IsNeeded(1, f)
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
