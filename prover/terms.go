package prover

import (
	"github.com/gentzen/gentzen/internal/formulas"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

func hasOpen(s sequent.Sequent) bool {
	for _, f := range s.All() {
		if f.HasOpen() {
			return true
		}
	}
	return false
}

func highestOpen(t *sequent.Term) int {
	highest := 0
	t.Walk(func(u *sequent.Term) bool {
		if u.Kind() == sequent.Open {
			highest = max(highest, u.Index())
		}
		return u.HasOpen()
	})
	return highest
}

// OpenTerms returns the open terms of the node's goal, in reading order.
func (n *Node) OpenTerms() []*sequent.Term {
	var all []*sequent.Formula
	for _, f := range n.goal.All() {
		if f.HasOpen() { // so that a goal with a thousand facts is not copied
			all = append(all, f)
		}
	}
	return formulas.OpenTerms(all...)
}

// walkTerms visits the step's term, or the arguments in its cut formula.
func walkTerms(s step.Step, visit func(*sequent.Term)) {
	if s.Term != nil {
		visit(s.Term)
	}
	s.Formula.WalkTerms(func(t *sequent.Term) bool {
		visit(t)
		return false
	})
}

func mapStep(s step.Step, change func(*sequent.Term) *sequent.Term) step.Step {
	if s.Term != nil {
		s.Term = change(s.Term)
	}
	s.Formula = s.Formula.MapTerms(change)
	return s
}

func mapSequent(s sequent.Sequent, change func(*sequent.Term) *sequent.Term) sequent.Sequent {
	return s.Map(func(f *sequent.Formula) *sequent.Formula { return f.MapTerms(change) })
}

// mapPlan changes the terms of a plan and of the lemmas that it uses.
func mapPlan(plan *step.Plan, change func(*sequent.Term) *sequent.Term, lemmas map[*step.Lemma]*step.Lemma) *step.Plan {
	if plan == nil {
		return nil
	}
	mapped := &step.Plan{Step: mapStep(plan.Step, change)}
	if old := plan.Step.Lemma; old != nil {
		if lemmas[old] == nil {
			lemmas[old] = &step.Lemma{Goal: mapSequent(old.Goal, change), Plan: mapPlan(old.Plan, change, lemmas)}
		}
		mapped.Step.Lemma = lemmas[old]
	}
	for _, premise := range plan.Premises {
		mapped.Premises = append(mapped.Premises, mapPlan(premise, change, lemmas))
	}
	return mapped
}
