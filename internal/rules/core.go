package rules

import (
	"maps"
	"slices"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A core is a proof with its bookkeeping taken out: only logical steps, which name their formulas by content.
// Sides are sets there and no formula is ever used up, so it can be written out in any calculus.
type core struct {
	// step has the kernel's rule, and no place. It is empty for an open goal.
	step step.Step
	// uses are the principal formula and any other that must be there; gives are what each premise gains.
	uses  []fact
	gives [][]fact
	above []*core
	// needs are the formulas that the goal must have. wants add those that an open goal above could be glad of.
	needs, wants facts
	hasOpen      bool
	// hasAxiom says that some branch ends otherwise than in =R, which can have any context.
	hasAxiom bool
	size     int
	// last is the number of the goal's last set.
	last int
}

// A fact is a formula in a set of hypotheses, or on the right.
type fact struct {
	id  ground.ID
	set int
}

type facts map[fact]bool

func (f facts) has(one fact) bool { return f[one] }

func (f facts) includes(others facts) bool {
	for other := range others {
		if !f[other] {
			return false
		}
	}
	return true
}

func factsOf(table *ground.Table, goal sequent.Sequent) facts {
	all := facts{}
	for at, f := range goal.All() {
		all[fact{table.Intern(f), at.Set}] = true
	}
	return all
}

// over returns the step of n under the given premises. If one of them has no use for what the step gives it,
// the step is needless, and that premise is returned instead.
func (n core) over(above ...*core) *core {
	n.above, n.needs, n.size, n.hasOpen = above, facts{}, 1, false
	n.hasAxiom = above == nil && n.step.Rule != step.EqualsRight ||
		slices.ContainsFunc(above, func(premise *core) bool { return premise.hasAxiom })
	for i, premise := range above {
		if !premise.hasOpen && premise.last == n.last && !slices.ContainsFunc(n.gives[i], premise.needs.has) {
			return premise
		}
		n.size, n.hasOpen = n.size+premise.size, n.hasOpen || premise.hasOpen
	}
	n.wants = n.needs
	if n.hasOpen {
		n.wants = facts{}
	}
	for i, premise := range above {
		maps.Copy(n.needs, n.inherited(i, premise.needs))
		if n.hasOpen {
			maps.Copy(n.wants, n.inherited(i, premise.wants))
		}
	}
	for _, f := range n.uses {
		n.needs[f], n.wants[f] = true, true
	}
	return &n
}

// inherited returns those of a premise's formulas that it has to get from the conclusion.
func (n *core) inherited(premise int, all facts) facts {
	rest := maps.Clone(all)
	for _, f := range n.gives[premise] {
		delete(rest, f)
	}
	return rest
}

// rebuilt changes each step, from the leaves down.
func (n *core) rebuilt(change func(*core) *core) *core {
	if n.above == nil {
		return n
	}
	above := make([]*core, len(n.above))
	for i, premise := range n.above {
		above[i] = premise.rebuilt(change)
	}
	made := n.over(above...)
	if slices.Contains(above, made) {
		return made
	}
	return change(made)
}

// oneConjunctEach turns a ∧L into a step for each conjunct that is wanted.
func oneConjunctEach(n *core) *core {
	if n.step.Rule != step.AndLeft {
		return n
	}
	made := n.above[0]
	for _, conjunct := range slices.Backward(n.gives[0]) {
		one := *n
		one.gives = [][]fact{{conjunct}}
		if made.wants[conjunct] {
			made = one.over(made)
		}
	}
	return made
}

// postponed moves a step that takes one part of a formula up to where that part is used. Below a branching, taking
// both parts of A ∧ B costs a contraction; above it, each branch takes its own. With everywhere, the step is also
// made twice where both branches use the part.
func postponed(taking, n *core, everywhere bool) *core {
	part := taking.gives[0][0]
	var users []int
	for i, premise := range n.above {
		if premise.needs[part] && !slices.Contains(n.gives[i], part) {
			users = append(users, i)
		}
	}
	if n.hasOpen || slices.Contains(n.uses, part) || len(users) > 1 && !everywhere {
		return taking.over(n)
	}
	above := slices.Clone(n.above)
	for _, i := range users {
		above[i] = postponed(taking, above[i], everywhere)
	}
	return n.over(above...)
}
