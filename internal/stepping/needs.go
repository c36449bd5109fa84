package stepping

import (
	"context"

	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A step is needless when the proof of one of its premises uses only what its conclusion has already.
// In p ∧ q, r ⊢ r, a proof that starts with ∧L ends by id on r, so it needs r on each side and nothing else:
// it would do for the conclusion just as well.

// An item is something that a proof can need: a formula in a set or on the right, or in FO⊃ a set as such.
type item struct {
	key
	set   int
	isSet bool
}

// A tally counts items, since a rule that does not keep its formula uses one copy up.
type tally map[item]int

func itemAt(goal sequent.Sequent, at sequent.Place) item {
	if at.OnRight() {
		return item{key: signedAt(goal, at).key(), set: goal.Last()}
	}
	return item{key: signedAt(goal, at).key(), set: at.Set}
}

func tallyOf(goal sequent.Sequent) tally {
	t := tally{}
	for at := range goal.All() {
		t[itemAt(goal, at)]++
	}
	for set := range goal.Last() + 1 {
		t[item{set: set, isSet: true}] = 1
	}
	return t
}

func (t tally) isWithin(other tally) bool {
	for it, count := range t {
		if other[it] < count {
			return false
		}
	}
	return true
}

func (t tally) atLeast(it item, count int) {
	if count > t[it] {
		t[it] = count
	}
}

// A core is a finished subproof without its needless steps.
type core struct {
	// node is where the step comes from. Its goal says which formulas the step means.
	node     *prover.Node
	step     step.Step
	premises []*core
	needs    tally
	// unnamed are the eigenvariables of the needless steps directly below.
	unnamed []string
}

// coreOf returns the core of the finished subproof at n, whose goal has the given tally.
func coreOf(ctx context.Context, n *prover.Node, has tally) *core {
	c, s := &core{node: n, step: n.Step(), needs: tally{}}, n.Step()
	if ctx.Err() != nil {
		return c
	}
	for _, premise := range n.Premises() {
		premiseHas := tallyOf(premise.Goal())
		above := coreOf(ctx, premise, premiseHas)
		if above.needs.isWithin(has) && s.Rule != step.Gather {
			if s.Rule.Opens() {
				above.unnamed = append(above.unnamed, s.Term.Name())
			}
			return above
		}
		c.premises = append(c.premises, above)
		c.inherit(above.needs, has, premiseHas)
	}
	c.addOwnNeeds(has)
	return c
}

// inherit adds the needs of a premise's proof, less what the step makes and plus the formula that it uses up.
func (c *core) inherit(needs, has, premiseHas tally) {
	goal := c.node.Goal()
	for it, count := range needs {
		made := premiseHas[it] - has[it]
		usedUp := rules.HasPrincipal(c.step) && it == itemAt(goal, c.step.At)
		// In FO⊃, ¬L makes a hypothesis of the old goal's negation, and so needs that goal.
		negatesGoal := c.step.Rule == step.NotLeft && made > 0 && !it.right
		switch {
		case made < 0 && !usedUp, negatesGoal && has[it] >= count:
			made = 0
		case negatesGoal:
			c.needs.atLeast(itemAt(goal, wantedAt(goal)), 1)
		}
		c.needs.atLeast(it, count-made)
	}
}

func (c *core) addOwnNeeds(has tally) {
	s, goal := c.node.Step(), c.node.Goal()
	if rules.HasPrincipal(s) {
		c.needs.atLeast(itemAt(goal, s.At), 1)
	}
	if s.Rule.HasOther() {
		c.needs.atLeast(itemAt(goal, s.Other), 1)
	}
	switch s.Rule {
	case step.EqualsLeft:
		if it := itemAt(goal, s.At); it == itemAt(goal, s.Other) { // an equation rewrites only another copy of itself
			c.needs.atLeast(it, 2)
		}
	case step.SupsetLeft, step.Cut, step.Equality:
		c.needs.atLeast(item{set: s.Set, isSet: true}, 1)
	case step.Gather:
		c.needs = has
	case step.UseLemma:
		for at := range s.Lemma.Goal.All() {
			c.needs.atLeast(item{key: signedAt(s.Lemma.Goal, at).key(), set: goal.Last()}, 1)
		}
	}
}
