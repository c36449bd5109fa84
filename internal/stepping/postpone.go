package stepping

import (
	"slices"

	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A student makes an instance in the branch that uses it, from the outermost quantifier. The prover shares one
// between branches, and in FO⊃ and in large proofs makes them all at the foot. So before its proof is
// followed, each ∀L (and in LK each ∃R) is put off until a step uses what it makes.

// A postponed step is one that has been put off.
type postponed struct {
	*core
	makes item
}

// postpone returns c with its instances moved up. Those in waiting have been put off further down.
func postpone(logic sequent.Logic, c *core, waiting []postponed) *core {
	s, goal := c.step, c.node.Goal()
	if product, can := productOf(logic, c); can {
		return postpone(logic, c.premises[0], append(slices.Clip(waiting), postponed{c, product}))
	}
	var used []item
	if rules.HasPrincipal(s) {
		used = append(used, itemAt(goal, s.At))
	}
	if s.Rule.HasOther() {
		used = append(used, itemAt(goal, s.Other))
	}
	moved := &core{node: c.node, step: s}
	lowest := moved
	for _, it := range used {
		if i := maker(waiting, it); i >= 0 {
			lowest = makeNow(waiting, i, lowest)
			waiting = slices.Delete(slices.Clone(waiting), i, i+1)
		}
	}
	for _, premise := range c.premises {
		moved.premises = append(moved.premises, postpone(logic, premise, waiting))
	}
	return lowest
}

// productOf returns what the step of c makes, if that step can be put off.
func productOf(logic sequent.Logic, c *core) (item, bool) {
	s, goal := c.step, c.node.Goal()
	switch {
	case s.Rule == step.Equality:
		return item{key: signed{prover.Axioms(goal.At(s.At))[s.Axiom], false}.key(), set: s.Set}, true
	case s.Rule == step.ForallLeft || s.Rule == step.ExistsRight && logic == sequent.LK:
		product := itemAt(goal, s.At)
		product.key = signedAt(goal, s.At).instance(s.Term).key()
		return product, true
	}
	return item{}, false
}

func maker(waiting []postponed, it item) int {
	return slices.IndexFunc(waiting, func(p postponed) bool { return p.makes == it })
}

// makeNow puts waiting[i] under a core, and under that the steps that make its formula. Only the first keeps it.
func makeNow(waiting []postponed, i int, above *core) *core {
	due := waiting[i]
	made := &core{node: due.node, step: due.step, premises: []*core{above}}
	earlier := maker(waiting[:i], itemAt(due.node.Goal(), due.step.At))
	made.step.Keep = earlier < 0 && due.step.Rule != step.Equality
	if earlier < 0 {
		return made
	}
	return makeNow(waiting, earlier, made)
}
