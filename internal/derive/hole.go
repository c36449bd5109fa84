package derive

import (
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kernel"
)

// A Hole is an open goal of a plan that is being written and checked at once.
type Hole struct {
	deriver *Deriver
	goal    kernel.Goal
	plan    **step.Plan
}

// Write lets prove close the goal step by step, and returns the steps with the kernel's theorem.
func (d *Deriver) Write(goal sequent.Sequent, prove func(Hole)) (*step.Plan, *kernel.Theorem) {
	var plan *step.Plan
	root := d.Start(goal)
	prove(Hole{d, root, &plan})
	return plan, d.Theorem(root)
}

// Prove is Write for a caller that has no use for the steps.
func (d *Deriver) Prove(goal sequent.Sequent, prove func(Hole)) *kernel.Theorem {
	root := d.Start(goal)
	prove(Hole{deriver: d, goal: root})
	return d.Theorem(root)
}

// Sequent returns what is to be proved. After an error it is empty.
func (h Hole) Sequent() sequent.Sequent { return h.goal.Sequent() }

// Do applies a step and returns the holes that it leaves; the absent ones are empty.
func (h Hole) Do(s step.Step) (first, second Hole) {
	premises := h.deriver.Apply(h.goal, s)
	holes := [2]Hole{{deriver: h.deriver}, {deriver: h.deriver}}
	for i, premise := range premises {
		holes[i].goal = premise
	}
	if h.deriver.err == nil && h.plan != nil {
		plan := &step.Plan{Step: s, Premises: make([]*step.Plan, len(premises))}
		*h.plan = plan
		for i := range premises {
			holes[i].plan = &plan.Premises[i]
		}
	}
	return holes[0], holes[1]
}

// Then applies a step with at most one premise.
func (h Hole) Then(s step.Step) Hole {
	first, _ := h.Do(s)
	return first
}
