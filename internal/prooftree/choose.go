package prooftree

import (
	"slices"

	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// This file chooses how a step is made, so that each premise gets all that it needs.

// arranger returns what adds the structural steps before the last step of t.
func (w *Writer) arranger(t *Tree) rules.Arranger {
	a := rules.Arranger{Calculus: w.Calculus, Lit: w.Lit, IsNeeded: t.PassesOn, DropsSpare: true}
	if w.Translates { // whether a variant has left a rule out is asked of the whole proof
		a.Calculus, a.DropsSpare = w.Calculus.Base(), !t.HasOpen && t.hasAxiom
		a.LeavesUndecided, a.WeakensLate = t.HasOpen, w.WeakensLate
	}
	return a
}

// byOwnRule keeps or contracts the step's formula if a premise needs it again. In a calculus that can do neither, the
// step is made all the same, and the formula is found missing further up.
func (w *Writer) byOwnRule(goal sequent.Sequent, t *Tree, s step.Step) ([]step.Step, []sequent.Sequent) {
	arranger := w.arranger(t)
	run, premises := arranger.Try(goal, s, false)
	if run == nil || !losesPrincipal(t, premises) {
		return run, premises
	}
	if w.Calculus.HasStandardBase() {
		kept := s
		kept.Keep = true
		keeping, keptPremises := arranger.Try(goal, kept, false)
		if keeping != nil && !losesPrincipal(t, keptPremises) {
			return keeping, keptPremises
		}
	}
	if contracting, contractedPremises := arranger.Try(goal, s, true); contracting != nil {
		return contracting, contractedPremises
	}
	return run, premises
}

func losesPrincipal(t *Tree, premises []sequent.Sequent) bool {
	for i, premise := range premises {
		if t.Principal.Formula == nil || !t.PassesOn(i, t.Uses[0]) {
			continue
		}
		if _, isThere := lastPlace(premise, t.Principal, noIndex); !isThere {
			return true
		}
	}
	return false
}

// rewritingItself is for an equation that rewrites a copy of itself. It makes that copy if there is none.
func (w *Writer) rewritingItself(goal sequent.Sequent, t *Tree, s step.Step) ([]step.Step, []sequent.Sequent) {
	var before []step.Step
	if _, hasCopy := lastPlace(goal, t.Other, s.At.Index); !hasCopy {
		keepingAll := w.arranger(t)
		keepingAll.DropsSpare = false
		run, premises := keepingAll.Try(goal, step.Step{Rule: step.Contraction, At: s.At}, false)
		if run == nil {
			return nil, nil
		}
		before, goal = run, premises[0]
	}
	s.At, _ = lastPlace(goal, t.Principal, noIndex)
	s.Other, _ = lastPlace(goal, t.Other, s.At.Index)
	run, premises := w.byOwnRule(goal, t, s)
	if run == nil {
		return nil, nil
	}
	return append(before, run...), premises
}

// byAnyRule tries each rule that fits the formula, and then each again after a contraction. It takes the first whose
// premises have all that is needed above. If it can, it also spares what an open goal above has.
func (w *Writer) byAnyRule(goal sequent.Sequent, t *Tree, s step.Step) ([]step.Step, []sequent.Sequent) {
	arranger, candidates := w.arranger(t), w.Calculus.Counterparts(goal, s)
	for _, servesOpenGoals := range []bool{true, false} {
		for _, contracts := range []bool{false, true} {
			for _, candidate := range candidates {
				run, premises := arranger.Try(goal, candidate, contracts)
				if run != nil && w.suffice(premises, t, servesOpenGoals) {
					return run, premises
				}
			}
		}
	}
	return nil, nil
}

// suffice reports whether each premise has something that t gives it, and all that its subtree needs.
func (w *Writer) suffice(premises []sequent.Sequent, t *Tree, servesOpenGoals bool) bool {
	if len(premises) > len(t.Premises) {
		return false
	}
	for i, premise := range premises {
		there, above := w.SetOf(premise), t.Premises[i]
		if bottom := w.Lit(rules.OnRight(sequent.Bottom())); !w.Calculus.HasSets() && !above.Needs.Has(bottom) {
			there = NewSet(slices.Concat(there, Set{bottom})) // an empty right side is as good as ⊥
		}
		if !there.HasAny(t.Gives[i]) || !there.HasAll(above.Needs) || servesOpenGoals && !there.HasAll(above.offered) {
			return false
		}
	}
	return true
}
