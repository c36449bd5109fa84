package prover

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/prooftree"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/internal/translate"
	"github.com/gentzen/gentzen/prover/calculus"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// This file has what a proof needs to be written in another calculus than the standard one.

// NewIn is New, for a proof in the given calculus and its logic.
func NewIn(c *calculus.Calculus, s sequent.Sequent) (*Proof, error) {
	own, logic := calculi.Rules(c).Unbound(), c.Logic()
	if err := logic.Admits(s); err != nil {
		return nil, err
	}
	if hasOpen(s) {
		return nil, errors.New("the sequent to prove may not hold an open term")
	}
	s = labelled(s)
	goal := derive.WithEquality(logic, s)
	if err := own.Admits(goal); err != nil {
		return nil, err
	}
	return &Proof{logic: logic, rules: own, stated: s, root: leaf(goal)}, nil
}

// labelled labels s in reading order, unless it is a program's root, which is labelled goal first and stays so.
func labelled(s sequent.Sequent) sequent.Sequent {
	if binders := s.Binders(); len(binders) > 0 && slices.Equal(binders, s.LabelledGoalFirst().Binders()) {
		return s
	}
	return s.Labelled()
}

// Calculus returns the rules that the proof is written in.
func (p *Proof) Calculus() *calculus.Calculus { return calculi.Released(p.rules) }

// Calculus returns the rules that the node's step is from. A step that was never made counts as a standard one.
func (n *Node) Calculus() *calculus.Calculus {
	return calculi.Released(cmp.Or(n.rules, rules.Standard(sequent.FOI)))
}

// restarted returns p with no steps and no attempts.
func (p *Proof) restarted() *Proof {
	return &Proof{logic: p.logic, rules: p.rules, stated: p.stated, root: leaf(p.root.goal)}
}

// ErrNoCounterpart says that a proof's steps do not carry over to a calculus. The sequent may still have a proof there.
var ErrNoCounterpart = errors.New("its steps have no counterpart there")

// In returns the same proof, finished or not, in another calculus of its logic. Its logical steps keep their order,
// less any that are needless; the structural ones are those that the other calculus asks for.
func (p *Proof) In(ctx context.Context, c *calculus.Calculus) (*Proof, error) {
	if c.Logic() != p.logic {
		return nil, errors.New("that calculus is for another logic")
	}
	fresh, err := NewIn(c, p.stated)
	if err != nil {
		return nil, err
	}
	// The rules of a calculus that searches for itself expand into cuts, which would not be the same proof.
	if p.rules.Base() != fresh.rules.Base() && p.rules.UsesOwnRules(p.root.Plan()) {
		return nil, ErrNoCounterpart
	}
	plan, err := translate.Proof(ctx, p.rules, fresh.rules, p.root.goal, p.root.Plan())
	switch {
	case errors.Is(err, prooftree.ErrNoCounterpart):
		return nil, ErrNoCounterpart
	case err != nil:
		return nil, err
	}
	return fresh.Graft(ctx, "", plan)
}

// graftStandard closes the goal at path with a finished plan of standard steps, rewritten in p's calculus.
func (p *Proof) graftStandard(ctx context.Context, path Path, plan *step.Plan) (*Proof, error) {
	plan, err := translate.Shortest(ctx, p.rules, p.At(path).goal, plan)
	if err != nil {
		return nil, err
	}
	return p.Graft(ctx, path, plan)
}

// Blocked returns the steps for a formula of the open goal at path that Moves leaves out only because structural
// steps have to come first. Prepare finds those.
func (p *Proof) Blocked(path Path, at sequent.Place) (steps []step.Step) {
	n := p.At(path)
	if n == nil || !n.IsOpen() || n.goal.At(at) == nil || !p.rules.IsBook() {
		return nil
	}
	for _, s := range append(p.closingCandidates(n.goal, &at), p.rules.Usual(n.goal, at)...) {
		if p.rules.Admit(n.goal, s) == nil {
			continue
		}
		if a, b, isPair := closingPair(n.goal, s); isPair {
			if _, err := (sequent.Bindings{}).UnifyFormulas(p.logic, a, b); err != nil {
				continue
			}
		}
		if p.isAdmittedOncePrepared(path, s) {
			steps = append(steps, s)
		}
	}
	return steps
}

func (p *Proof) isAdmittedOncePrepared(path Path, s step.Step) bool {
	steps := p.Prepare(path, s)
	goal := p.At(path).goal
	for _, structural := range steps[:len(steps)-1] {
		premises, err := p.rules.Deriver(context.Background()).Premises(goal, structural)
		if err != nil {
			return false
		}
		goal = premises[0]
	}
	return p.rules.Admit(goal, steps[len(steps)-1]) == nil
}

// Prepare returns the structural steps that s needs first on the open goal at path, and then s as it is made after
// them. Its Split may send a formula to both premises with the letter b, which takes a contraction.
func (p *Proof) Prepare(path Path, s step.Step) []step.Step {
	return p.rules.Prepare(p.At(path).goal, s)
}

// Undecided returns the formulas at path that a split further down has left to whichever premise uses them.
func (p *Proof) Undecided(path Path) (places []sequent.Place) {
	n := p.root
	for i := 0; i < len(path) && p.rules.IsBook(); i++ {
		premise := int(path[i] - '0')
		places, n = p.rules.Carry(places, n.goal, n.step, premise), n.premises[premise]
	}
	slices.SortFunc(places, func(a, b sequent.Place) int { return (b.Set-a.Set)<<30 + a.Index - b.Index })
	return places
}

// Settled gives each undecided formula that one premise has used, or has no use for, to the premise that it belongs
// to. That can add and remove structural steps. It returns p itself if nothing is to be decided.
func (p *Proof) Settled() *Proof {
	if !p.root.hasUndecided {
		return p
	}
	plan := p.root.ChosenPlan()
	settled := p.rules.Settle(p.root.goal, plan)
	if settled == plan {
		return p
	}
	again, err := p.restarted().Graft(context.Background(), "", settled)
	for _, b := range p.manualBindings {
		if err == nil {
			again, err = again.Bind(b.open, b.value)
		}
	}
	if err != nil { // the steps rest on the order in which their terms were bound
		again, err = p.restarted().Graft(context.Background(), "", p.rules.Settle(p.root.goal, p.root.Plan()))
	}
	if err != nil {
		return p
	}
	return again
}
