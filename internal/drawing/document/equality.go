package document

import (
	"slices"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// hideEquality takes the hypothesis Eq out of every sequent. It stays where the steps cannot be followed without it:
// in the primitive expansion, and if some node needs it.
func (d *Document) hideEquality(needsIt func(*Node) bool) {
	if !d.Proof.UsesEquality() {
		return
	}
	d.showsEquality = d.Primitive
	d.eachNode(func(n *Node) { d.showsEquality = d.showsEquality || needsIt(n) })
	if !d.showsEquality {
		d.eachNode(removeEquality)
	}
}

// worksOnEquality reports whether a node's step takes Eq apart, or cuts on a formula that contains it.
func worksOnEquality(n *Node) bool {
	isEquality := func(at sequent.Place) bool { return derive.IsEqualityAxioms(n.Goal.At(at)) }
	return n.Step.Rule == step.Cut && containsEquality(n.Step.Formula) ||
		slices.ContainsFunc(rules.ActivePlaces(n.Step), isEquality)
}

func containsEquality(f *sequent.Formula) (found bool) {
	f.Walk(func(g *sequent.Formula) bool {
		found = found || derive.IsEqualityAxioms(g)
		return !found
	})
	return found
}

// removeEquality takes Eq out of one sequent, and corrects the places that its step names.
func removeEquality(n *Node) {
	for group, found := derive.PlaceOfEqualityAxioms(n.Goal); found; group, found = derive.PlaceOfEqualityAxioms(n.Goal) {
		n.Goal = n.Goal.Replace(group)
		for _, at := range []*sequent.Place{&n.Step.At, &n.Step.Other} {
			if at.Set == group.Set && at.Index > group.Index {
				at.Index--
			}
		}
	}
}

// Shown returns a goal of the proof as this document writes it.
func (d *Document) Shown(goal sequent.Sequent) sequent.Sequent {
	if d.showsEquality {
		return goal
	}
	return derive.WithoutEquality(goal)
}
