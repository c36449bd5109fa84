// Package translate writes a proof in another calculus. It expands the proof into the kernel's steps, reads those as a
// tree without bookkeeping, and has that written with the rules of the target.
package translate

import (
	"context"
	"errors"
	"slices"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/prooftree"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// errTooLarge is prooftree.ErrTooLarge for a proof that another calculus has. Its shared lemmas are written out.
var errTooLarge = &limit.Reached{Kind: "proof size", Value: "50,000 steps in this calculus"}

// Proof writes a proof, finished or not, in another calculus. Its logical steps keep their order, less the needless.
func Proof(ctx context.Context, from, to *rules.Calculus, goal sequent.Sequent, plan *step.Plan) (*step.Plan, error) {
	if from.Base() == to.Base() {
		return plan, to.CheckLeftOut(plan)
	}
	b, tree, err := read(ctx, from, to, goal, plan)
	if err != nil {
		return nil, err
	}
	return shortestOf(ctx, b, goal, tree)
}

// mostReordered bounds the proofs that are written in several orders.
const mostReordered = 500

// Shortest returns the shortest proof in c that it can make of a finished standard one.
func Shortest(ctx context.Context, c *rules.Calculus, goal sequent.Sequent, plan *step.Plan) (*step.Plan, error) {
	switch {
	case c.HasStandardBase() && c.CheckLeftOut(plan) == nil:
		return plan, nil
	case c.Terminates():
		return search(ctx, c, goal)
	}
	b, tree, err := read(ctx, rules.Standard(c.Logic()), c, goal, plan)
	if err != nil {
		return nil, err
	}
	takesOnePart := !c.Has(step.OrRight) && (c.Has(rules.AndLeft1) || !c.HasOneGoal())
	if !takesOnePart || tree.Size >= mostReordered {
		return shortestOf(ctx, b, goal, tree)
	}
	once := withPartsPostponed(c, tree, prooftree.Postponement{StopsBelow: prooftree.IsShared})
	return shortestOf(ctx, b, goal, tree, once, withPartsPostponed(c, tree, prooftree.Postponement{}))
}

// withPartsPostponed moves each step that takes one part of a formula up to where that part is used. Below a branching,
// taking both parts of A ∧ B costs a contraction; above it, each branch takes its own.
func withPartsPostponed(c *rules.Calculus, tree *prooftree.Tree, how prooftree.Postponement) *prooftree.Tree {
	return tree.Rebuilt(func(t *prooftree.Tree) *prooftree.Tree {
		takesDisjunct := !c.HasOneGoal() && (t.Step.Rule == step.OrRight1 || t.Step.Rule == step.OrRight2)
		if takesDisjunct || t.Step.Rule == step.AndLeft && c.Has(rules.AndLeft1) {
			return t.Postponed(how)
		}
		return t
	})
}

// oneConjunctEach turns a ∧L into a step for each conjunct that is wanted.
func oneConjunctEach(t *prooftree.Tree) *prooftree.Tree {
	if t.Step.Rule != step.AndLeft {
		return t
	}
	made := t.Premises[0]
	for _, conjunct := range slices.Backward(t.Gives[0]) {
		one := *t
		one.Gives[0] = []ground.Lit{conjunct}
		if made.Wants(conjunct) {
			made = one.Trimmed(made)
		}
	}
	return made
}

// shortestOf writes each tree, in a calculus of lists both with early and with late weakening, and keeps the shortest.
func shortestOf(
	ctx context.Context, b *prooftree.Builder, goal sequent.Sequent, trees ...*prooftree.Tree,
) (best *step.Plan, failure error) {
	c, least, timings := b.Calculus, -1, []bool{false}
	if c.IsOrdered() {
		timings = append(timings, true)
	}
	for _, tree := range trees {
		for _, weakensLate := range timings {
			w := b.NewWriter(ctx)
			w.Translates, w.WeakensLate = true, weakensLate
			plan := w.Write(goal, tree)
			if w.Err() == nil && c.HasStandardBase() {
				joinIffRight(plan, c, goal)
			}
			w.Fail(c.CheckLeftOut(plan))
			switch {
			case errors.Is(w.Err(), prooftree.ErrTooLarge):
				failure = errTooLarge
			case w.Err() != nil:
				failure = w.Err()
			case least < 0 || w.Steps < least:
				best, least = plan, w.Steps
			}
		}
	}
	if least < 0 {
		return nil, failure
	}
	return best, nil
}

// joinIffRight turns the kernel's three steps for ↔ on the right into the standard rule, which leaves the same goals.
func joinIffRight(plan *step.Plan, c *rules.Calculus, goal sequent.Sequent) {
	if plan == nil {
		return
	}
	s := plan.Step
	goesOn := func(p *step.Plan) bool {
		return p != nil && p.Step.Rule == step.ImpliesRight && p.Step.At == s.At && !p.Step.Keep
	}
	if s.Rule == step.AndRight && !s.Keep && goal.At(s.At).Op() == sequent.Iff && goesOn(plan.Premises[0]) &&
		goesOn(plan.Premises[1]) {
		plan.Step.Rule, plan.Premises = step.IffRight,
			[]*step.Plan{plan.Premises[0].Premises[0], plan.Premises[1].Premises[0]}
	}
	premises, _ := c.Base().Premises(goal, plan.Step) // the Writer has tried the step
	for i, premise := range premises {
		joinIffRight(plan.Premises[i], c, premise)
	}
}
