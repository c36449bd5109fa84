package prover

import (
	"errors"
	"slices"

	"github.com/gentzen/gentzen/internal/equation"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// Moves returns the usual steps for a formula of the open goal at path: those
// that close the goal, those that rewrite, then its own rule. If there are none, the error says why.
func (p *Proof) Moves(path Path, at sequent.Place) ([]step.Step, error) {
	n := p.At(path)
	if n == nil || !n.IsOpen() || n.goal.At(at) == nil {
		return nil, errNotOpen
	}
	moves, obstacle := p.closings(path, &at)
	if moves == nil || !at.OnRight() && n.goal.At(at).Op() != sequent.Atom { // an atom that closes needs nothing else
		moves = append(moves, p.rewrites(path, at)...)
	}
	for _, s := range p.rules.Usual(n.goal, at) {
		if err := p.rules.Admit(n.goal, s); err == nil {
			moves = append(moves, s)
		} else if obstacle == nil || errors.Is(obstacle, sequent.ErrClash) {
			obstacle = refuse(nil, "%v", err)
		}
	}
	if len(moves) > 0 {
		return moves, nil
	}
	f, side := n.goal.At(at), "right"
	if at.OnRight() {
		side = "left"
	}
	switch {
	case equation.IsLaw(f) && !at.OnRight() && (obstacle == nil || errors.Is(obstacle, sequent.ErrClash)):
		return nil, refuse(sequent.ErrClash, "neither side of %s occurs in another formula, so it has nothing "+
			"to rewrite", show(f))
	case obstacle != nil:
		return nil, obstacle
	case f.Op() == sequent.False && !at.OnRight():
		return nil, refuse(nil, "%v", p.rules.Admit(n.goal, step.Step{Rule: step.BottomLeft, At: at}))
	case f.Op() > sequent.True || f.Op() == sequent.True && at.OnRight():
		return nil, refuse(nil, "no rule of %s takes %s apart", p.rules.Name(), show(f))
	case f.Op() == sequent.False:
		return nil, refuse(nil, "⊥ has no rule on the right: it can only come from hypotheses that contradict each other")
	case f.Op() == sequent.True:
		return nil, refuse(nil, "⊤ as a hypothesis says nothing, so no rule uses it")
	}
	return nil, refuse(sequent.ErrClash, "%s is an atom, so no rule takes it apart; it closes the goal once it also stands on the %s", show(f), side)
}

// rewrites puts last the one that would undo the step below.
func (p *Proof) rewrites(path Path, at sequent.Place) []step.Step {
	steps, below := p.rules.Rewrites(p.At(path).goal, at, p.NewOpenTerm().Index()), p.At(path.Parent())
	undoes := func(s step.Step) bool {
		return below.step.Rule == step.EqualsLeft && s.At == below.step.At && s.Formula.Equal(below.goal.At(s.At))
	}
	if i := slices.IndexFunc(steps, undoes); i >= 0 {
		undoing := steps[i]
		return append(slices.Delete(steps, i, i+1), undoing)
	}
	return steps
}

// OtherMoves returns the steps for a formula that Moves leaves out: its rule with
// or without a copy, the structural rules, and FO⊃'s own. Cut is not among them, as it needs a formula.
func (p *Proof) OtherMoves(path Path, at sequent.Place) []step.Step {
	n := p.At(path)
	if n == nil || !n.IsOpen() || n.goal.At(at) == nil {
		return nil
	}
	return p.rules.Unusual(n.goal, at)
}

// Closings returns the steps that close the open goal at path, one for each unifier, those that bind nothing first.
func (p *Proof) Closings(path Path) []step.Step {
	n := p.At(path)
	if n == nil || !n.IsOpen() {
		return nil
	}
	if s, found := p.trivialClosing(n.goal); found {
		return []step.Step{s}
	}
	steps, _ := p.closings(path, nil)
	return steps
}

// trivialClosing finds ⊥ on the left or ⊤ on the right.
func (p *Proof) trivialClosing(goal sequent.Sequent) (step.Step, bool) {
	for at, f := range goal.All() {
		rule, _ := step.For(p.logic, f.Op(), at.OnRight())
		s := step.Step{Rule: rule, At: at}
		if (rule == step.BottomLeft || rule == step.TopRight) && p.rules.Admit(goal, s) == nil {
			return s, true
		}
	}
	return step.Step{}, false
}

// closings returns the closing steps, only those with the given formula if there
// is one. The error is the most telling reason why a pair of formulas did not close.
func (p *Proof) closings(path Path, with *sequent.Place) (steps []step.Step, obstacle error) {
	goal := p.At(path).goal
	var results []sequent.Sequent
	for _, s := range p.closingCandidates(goal, with) {
		a, b, _ := closingPair(goal, s)
		bindings, err := sequent.Bindings{}.UnifyFormulas(p.logic, a, b)
		alike := a.Op() == sequent.Atom && b.Op() == sequent.Atom && a.Atom().Name() == b.Atom().Name()
		if err != nil && !alike {
			continue
		}
		switch refusal := p.rules.Admit(goal, s); {
		case refusal != nil && err == nil:
			obstacle = refuse(nil, "%v", refusal)
			continue
		case refusal != nil:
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

func (p *Proof) closingCandidates(goal sequent.Sequent, with *sequent.Place) []step.Step {
	var steps []step.Step
	add := func(rule step.Rule, at, other sequent.Place) {
		if with == nil || *with == at || *with == other {
			steps = append(steps, step.Step{Rule: rule, At: at, Other: other})
		}
	}
	for at, f := range goal.All() {
		if equation.Is(f) && at.OnRight() {
			add(step.EqualsRight, at, at)
		}
		if at.OnRight() || f.Alias() != "" {
			continue
		}
		lasts := at.Set == goal.Last() || signed.Persists(f.Op())
		hasBetter := p.rules.HasStandardBase() && (f.Op() == sequent.False || f.Op() == sequent.True)
		for i := 0; i < goal.Len(sequent.Right) && lasts && !hasBetter; i++ {
			add(step.Identity, at, sequent.Place{Set: sequent.Right, Index: i})
		}
		for i := 0; i < goal.Len(at.Set) && p.logic == sequent.FOI && f.Op() == sequent.Not; i++ {
			// On quantified formulas R⊥ would hide instances that belong in the answer.
			if !f.Quantified() {
				add(step.Contradiction, at, sequent.Place{Set: at.Set, Index: i})
			}
		}
	}
	return steps
}
