package export

import (
	"slices"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// hideEquality takes the hypothesis Eq out of every sequent. It stays where the steps cannot be followed without it:
// in the primitive expansion, and in a proof that works on it. An axiom that is taken from it needs it only in JSON.
func (d *document) hideEquality() {
	if !d.proof.UsesEquality() {
		return
	}
	needsIt := func(s section) bool { return d.worksOnGroup(s.root) }
	d.showsEquality = d.Primitive || slices.ContainsFunc(d.sections, needsIt)
	for i := 0; i < len(d.sections) && !d.showsEquality; i++ {
		withoutGroup(d.sections[i].root)
	}
}

func (d *document) worksOnGroup(n *node) bool {
	s := n.Step
	isGroup := func(at sequent.Place) bool {
		return slices.Contains(rules.ActivePlaces(s), at) && derive.IsGroup(n.Goal.At(at))
	}
	return s.Rule == step.Cut && hasGroup(s.Formula) || s.Rule == step.Equality && d.Format == JSON ||
		isGroup(s.At) || isGroup(s.Other) || slices.ContainsFunc(n.Premises, d.worksOnGroup)
}

func hasGroup(f *sequent.Formula) (found bool) {
	f.Walk(func(g *sequent.Formula) bool {
		found = found || derive.IsGroup(g)
		return !found
	})
	return found
}

func withoutGroup(n *node) {
	for group, found := derive.GroupOf(n.Goal); found; group, found = derive.GroupOf(n.Goal) {
		n.Goal = n.Goal.Replace(group)
		for _, at := range []*sequent.Place{&n.Step.At, &n.Step.Other} {
			if at.Set == group.Set && at.Index > group.Index {
				at.Index--
			}
		}
	}
	for _, premise := range n.Premises {
		withoutGroup(premise)
	}
}

// shown returns a goal of the proof as this document writes it.
func (d *document) shown(goal sequent.Sequent) sequent.Sequent {
	if d.showsEquality {
		return goal
	}
	return derive.WithoutEquality(goal)
}
