package rules

import (
	"context"
	"fmt"
	"slices"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// Translate writes a proof, finished or not, in c. Its logical steps keep their order, less those that are needless.
func (c *Calculus) Translate(
	ctx context.Context, from *Calculus, goal sequent.Sequent, plan *step.Plan,
) (*step.Plan, error) {
	if from.Base() == c.Base() {
		return plan, c.checkLeftOut(plan)
	}
	return c.translate(ctx, from, goal, plan, false)
}

// Shortest returns the shortest proof in c that it can make of a finished standard one.
func (c *Calculus) Shortest(ctx context.Context, goal sequent.Sequent, plan *step.Plan) (*step.Plan, error) {
	switch {
	case c.HasStandardBase() && c.checkLeftOut(plan) == nil:
		return plan, nil
	case c.family.terminates:
		return c.search(ctx, goal)
	}
	return c.translate(ctx, Standard(c.logic), goal, plan, true)
}

// IsOwn reports whether a rule's expansion hides a cut, in a calculus that finds its own proofs.
func (c *Calculus) IsOwn(rule step.Rule) bool {
	return c.family.terminates && !Standard(c.logic).has(rule)
}

// UsesOwnRules reports whether a plan has a step of such a rule.
func (c *Calculus) UsesOwnRules(plan *step.Plan) bool {
	return c.family.terminates && usesAny(plan, func(s step.Step) bool { return c.IsOwn(s.Rule) })
}

func (c *Calculus) translate(
	ctx context.Context, from *Calculus, goal sequent.Sequent, plan *step.Plan, reorders bool,
) (*step.Plan, error) {
	// The answers need to know which of two α-equal formulas a step is on. A shared lemma does not say.
	table := ground.NewTable(!usesAny(plan, func(s step.Step) bool { return s.Lemma != nil }))
	root, err := c.distil(ctx, table, from, goal, plan)
	if err != nil {
		return nil, err
	}
	if c.has(AndLeft1) {
		root = root.rebuilt(oneConjunctEach)
	}
	cores := []*core{root}
	if reorders && root.size < mostReordered && !c.has(step.OrRight) && (c.has(AndLeft1) || !c.HasOneGoal()) {
		cores = append(cores, c.postponing(root, false), c.postponing(root, true))
	}
	return c.shortestOf(ctx, table, goal, cores)
}

// mostReordered bounds the proofs that are written in several ways, to find the shortest.
const mostReordered = 500

func (c *Calculus) postponing(root *core, everywhere bool) *core {
	return root.rebuilt(func(n *core) *core {
		isDisjunct := !c.HasOneGoal() && (n.step.Rule == step.OrRight1 || n.step.Rule == step.OrRight2)
		if isDisjunct || n.step.Rule == step.AndLeft && c.has(AndLeft1) {
			return postponed(n, n.above[0], everywhere)
		}
		return n
	})
}

func (c *Calculus) shortestOf(ctx context.Context, table *ground.Table, goal sequent.Sequent, cores []*core) (
	best *step.Plan, failure error,
) {
	least, habits := -1, []bool{false}
	if c.family.isOrdered {
		habits = append(habits, true)
	}
	for _, root := range cores {
		for _, weakensLate := range habits {
			w := &writer{Calculus: c, ctx: ctx, table: table, weakensLate: weakensLate}
			plan := w.write(goal, root)
			if c.HasStandardBase() {
				joinIffRight(plan, c, goal)
			}
			if w.err == nil {
				w.err = c.checkLeftOut(plan)
			}
			if w.err != nil {
				failure = w.err
			} else if least < 0 || w.steps < least {
				best, least = plan, w.steps
			}
		}
	}
	if least < 0 {
		return nil, failure
	}
	return best, nil
}

// joinIffRight turns the kernel's three steps for ↔ on the right into the standard rule, which leaves the same goals.
func joinIffRight(plan *step.Plan, c *Calculus, goal sequent.Sequent) {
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
	premises, _ := c.Base().premises(goal, plan.Step) // the writer has tried the step
	for i, premise := range premises {
		joinIffRight(plan.Premises[i], c, premise)
	}
}

func usesAny(plan *step.Plan, test func(step.Step) bool) bool {
	return plan != nil &&
		(test(plan.Step) || slices.ContainsFunc(plan.Premises, func(p *step.Plan) bool { return usesAny(p, test) }))
}

// checkLeftOut names a rule that a plan uses and a teacher has left out.
func (c *Calculus) checkLeftOut(plan *step.Plan) error {
	for _, r := range c.leftOut {
		if usesAny(plan, func(s step.Step) bool { return find([]*Rule{r}, s) != nil }) {
			return fmt.Errorf("the proof needs %s, which the calculus %s leaves out", r.Title, c.Name())
		}
	}
	return nil
}
