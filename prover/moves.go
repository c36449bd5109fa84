package prover

import (
	"errors"
	"slices"

	"github.com/gentzen/gentzen/prover/internal/derive"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// Moves returns the usual steps for a formula of the open goal at path: those
// that close the goal, then its own rule. If there are none, the error says why.
func (p *Proof) Moves(path Path, at sequent.Place) ([]step.Step, error) {
	n := p.At(path)
	if n == nil || !n.IsOpen() || n.goal.At(at) == nil {
		return nil, errNotOpen
	}
	moves, obstacle := p.closings(path, &at)
	if moves = append(moves, ownRules(p.logic, n.goal, at)...); len(moves) > 0 {
		return moves, nil
	}
	f, side := n.goal.At(at), "right"
	if at.OnRight() {
		side = "left"
	}
	switch {
	case obstacle != nil:
		return nil, obstacle
	case f.Op() == sequent.False:
		return nil, refuse(nil, "⊥ has no rule on the right: it can only come from hypotheses that contradict each other")
	case f.Op() == sequent.True:
		return nil, refuse(nil, "⊤ as a hypothesis says nothing, so no rule uses it")
	}
	return nil, refuse(sequent.ErrClash, "%s is an atom, so no rule takes it apart; it closes the goal once it also stands on the %s", show(f), side)
}

// ownRules returns the rules that take a formula apart, with the copies that keep a proof from being lost.
func ownRules(logic sequent.Logic, goal sequent.Sequent, at sequent.Place) []step.Step {
	f := goal.At(at)
	var steps []step.Step
	for i := range derive.Axioms(f) {
		steps = append(steps, step.Step{Rule: step.Equality, At: at, Axiom: i, Set: goal.Last()})
	}
	rule, ok := step.For(logic, f.Op(), at.OnRight())
	if !ok || steps != nil {
		return steps
	}
	s := step.Step{Rule: rule, At: at}
	switch rule {
	case step.ForallLeft:
		s.Keep = true
	case step.ExistsRight:
		s.Keep = logic == sequent.LK
	case step.ImpliesLeft, step.NotLeft:
		s.Keep = logic == sequent.LJ
	case step.SupsetLeft:
		for s.Keep, s.Set = true, goal.Last(); s.Set >= at.Set; s.Set-- {
			steps = append(steps, s)
		}
		return steps
	case step.OrRight:
		steps = []step.Step{{Rule: step.OrRight1, At: at}, {Rule: step.OrRight2, At: at}}
		if logic == sequent.LJ {
			return steps
		}
		if logic == sequent.FOI {
			return append(steps, s)
		}
	}
	return []step.Step{s}
}

// OtherMoves returns the steps for a formula that Moves leaves out: its rule with
// or without a copy, the structural rules, and FO⊃'s own. Cut is not among them, as it needs a formula.
func (p *Proof) OtherMoves(path Path, at sequent.Place) []step.Step {
	n := p.At(path)
	if n == nil || !n.IsOpen() || n.goal.At(at) == nil {
		return nil
	}
	var steps []step.Step
	for _, s := range ownRules(p.logic, n.goal, at) {
		switch {
		case s.Rule == step.OrRight && p.logic == sequent.LK:
			steps = append(steps, step.Step{Rule: step.OrRight1, At: at}, step.Step{Rule: step.OrRight2, At: at})
		case s.Keep || s.Rule == step.ExistsRight && p.logic == sequent.FOI:
			s.Keep = !s.Keep
			steps = append(steps, s)
		}
	}
	for _, s := range []step.Step{
		{Rule: step.Contraction, At: at}, {Rule: step.Weakening, At: at},
		{Rule: step.Interchange, At: at, Other: sequent.Place{Set: at.Set, Index: at.Index - 1}},
		{Rule: step.Interchange, At: at, Other: sequent.Place{Set: at.Set, Index: at.Index + 1}},
		{Rule: step.ByContradiction, At: contradicted(at)}, {Rule: step.BottomRight}, {Rule: step.Gather},
	} {
		if _, err := derive.Premises(p.logic, n.goal, s); err == nil {
			steps = append(steps, s)
		}
	}
	return steps
}

func contradicted(selected sequent.Place) sequent.Place {
	if selected.OnRight() {
		return selected
	}
	return derive.Goal
}

// Closings returns the steps that close the open goal at path, one for each unifier, those that bind nothing first.
func (p *Proof) Closings(path Path) []step.Step {
	n := p.At(path)
	if n == nil || !n.IsOpen() {
		return nil
	}
	if s, found := trivialClosing(p.logic, n.goal); found {
		return []step.Step{s}
	}
	steps, _ := p.closings(path, nil)
	return steps
}

// trivialClosing finds ⊥ on the left or ⊤ on the right.
func trivialClosing(logic sequent.Logic, goal sequent.Sequent) (step.Step, bool) {
	for at, f := range goal.All() {
		if rule, _ := step.For(logic, f.Op(), at.OnRight()); rule == step.BottomLeft || rule == step.TopRight {
			return step.Step{Rule: rule, At: at}, true
		}
	}
	return step.Step{}, false
}

// closings returns the closing steps, only those with the given formula if there
// is one. The error is the most telling reason why a pair of formulas did not close.
func (p *Proof) closings(path Path, with *sequent.Place) (steps []step.Step, obstacle error) {
	goal := p.At(path).goal
	var results []sequent.Sequent
	for _, s := range closingCandidates(p.logic, goal, with) {
		a, b, _ := closingPair(goal, s)
		bindings, err := sequent.Bindings{}.UnifyFormulas(p.logic, a, b)
		alike := a.Op() == sequent.Atom && b.Op() == sequent.Atom && a.Atom().Name() == b.Atom().Name()
		switch {
		case err != nil && !alike:
			continue
		case err == nil && bindings.Len() == 0:
			return []step.Step{s}, nil
		case err == nil && slices.ContainsFunc(results, bindings.Sequent(goal).Equal):
			continue
		}
		if _, err := p.Apply(path, s); err == nil {
			steps, results = append(steps, s), append(results, bindings.Sequent(goal))
		} else if obstacle == nil || errors.Is(obstacle, sequent.ErrClash) {
			obstacle = err
		}
	}
	return steps, obstacle
}

func closingCandidates(logic sequent.Logic, goal sequent.Sequent, with *sequent.Place) []step.Step {
	var steps []step.Step
	add := func(rule step.Rule, at, other sequent.Place) {
		if with == nil || *with == at || *with == other {
			steps = append(steps, step.Step{Rule: rule, At: at, Other: other})
		}
	}
	for at, f := range goal.All() {
		if at.OnRight() {
			break
		}
		lasts := at.Set == goal.Last() || f.Op() == sequent.Atom || f.Op() == sequent.Supset
		for i := 0; i < goal.Len(sequent.Right) && lasts && f.Op() != sequent.False && f.Op() != sequent.True; i++ {
			add(step.Identity, at, sequent.Place{Set: sequent.Right, Index: i})
		}
		for i := 0; i < goal.Len(at.Set) && logic == sequent.FOI && f.Op() == sequent.Not; i++ {
			// On quantified formulas R⊥ would hide instances that belong in the answer.
			if !f.Quantified() {
				add(step.Contradiction, at, sequent.Place{Set: at.Set, Index: i})
			}
		}
	}
	return steps
}
