package derive

import (
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kernel"
)

// A Derivation is a plan with its sequents written out. Its Step has no Rule if the goal is open.
type Derivation struct {
	Goal     sequent.Sequent
	Step     step.Step
	Premises []*Derivation
}

// Derive writes out a plan, in the kernel's own rules if primitive is set. Lemmas stay references.
func (d *Deriver) Derive(goal sequent.Sequent, plan *step.Plan, primitive bool) *Derivation {
	return d.DeriveBut(goal, plan, func(sequent.Sequent, step.Step) bool { return !primitive })
}

// DeriveBut writes out a plan in the kernel's own rules, but for the steps that are to stay whole.
func (d *Deriver) DeriveBut(
	goal sequent.Sequent, plan *step.Plan, staysWhole func(sequent.Sequent, step.Step) bool,
) *Derivation {
	root := &Derivation{Goal: goal}
	d.fill(root, plan, staysWhole)
	return root
}

func (d *Deriver) fill(n *Derivation, plan *step.Plan, staysWhole func(sequent.Sequent, step.Step) bool) {
	if plan == nil || d.err != nil {
		return
	}
	primitive := !staysWhole(n.Goal, plan.Step)
	goal := d.Start(n.Goal)
	nodes := map[int]*Derivation{goal.Number(): n}
	n.Step = plan.Step
	if plan.Step.Rule == step.UseLemma {
		return
	}
	if primitive {
		d.trace = func(conclusion kernel.Goal, s kernel.Step, premises []kernel.Goal) {
			below := nodes[conclusion.Number()]
			below.Step = step.Step{Rule: ruleNames[s.Rule], At: s.At, Other: s.Other, Set: s.Set, Term: s.Term, Formula: s.Formula}
			for _, premise := range premises {
				nodes[premise.Number()] = &Derivation{Goal: premise.Sequent()}
				below.Premises = append(below.Premises, nodes[premise.Number()])
			}
		}
	}
	premises := d.Apply(goal, plan.Step)
	d.trace, n.Step.Comment = nil, plan.Step.Comment
	for i, premise := range premises {
		if !primitive {
			nodes[premise.Number()] = &Derivation{Goal: premise.Sequent()}
			n.Premises = append(n.Premises, nodes[premise.Number()])
		}
		if i < len(plan.Premises) {
			d.fill(nodes[premise.Number()], plan.Premises[i], staysWhole)
		}
	}
}

// ruleNames is never written to after it is built.
var ruleNames = func() map[kernel.Rule]step.Rule {
	names := map[kernel.Rule]step.Rule{
		kernel.Identity: step.Identity, kernel.BottomLeft: step.BottomLeft, kernel.Contradiction: step.Contradiction,
		kernel.NotLeft: step.NotLeft, kernel.NotRight: step.NotRight,
	}
	for name, rule := range primitives {
		names[rule] = name
	}
	return names
}()
