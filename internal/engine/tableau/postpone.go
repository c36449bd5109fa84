package tableau

import (
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/prooftree"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent/kernel"
)

// The search takes all its instances early, in an order that nobody would write: ∀x of one formula,
// ∀x of another, and only then the ∀y of the first. For a reader, each ∀L moves up to just below the step
// that uses its instance, and each ∃R to the next of its block. A block of quantifiers then stands together,
// with no half-instantiated formula left in the sequents, and ∀L stands directly below its →L.

// longestPostponed bounds the proofs that are rearranged; nobody reads a longer one.
const longestPostponed = 3000

// ReadablePlan is Plan with the instances postponed. The kernel checks the result, and if it
// refuses it, the steps keep their first order.
func (o Outcome) ReadablePlan() (*step.Plan, *kernel.Theorem, error) {
	if !o.calculus.HasSets() && o.problem.Quantified() && o.Size() <= longestPostponed {
		plan, theorem, err := Outcome{o.proof.Rebuilt(o.postponed), o.search}.Plan()
		if err == nil {
			return plan, theorem, nil
		}
	}
	return o.Plan()
}

// postponed moves the last step of t up, if it makes an instance.
func (s *search) postponed(t *prooftree.Tree) *prooftree.Tree {
	if !t.Step.Rule.Instantiates() {
		return t
	}
	principal, instance := t.Uses[0], t.Gives[0][0]
	switch startsBlock := s.table.Op(instance.ID()) == s.table.Op(principal.ID()); {
	case startsBlock: // only then is the step worth repeating
		return t.Postponed(prooftree.Postponement{Repeats: true})
	case principal.IsDenied(): // witnesses say what the rest of the proof is after, so they stay early
		return t
	}
	return t.Postponed(prooftree.Postponement{StopsBelow: isSharedAboveInstances})
}

// isSharedAboveInstances looks past the instantiations that t begins with, so as not to come between one of them and
// the step that it stands below.
func isSharedAboveInstances(t *prooftree.Tree, instance ground.Lit) bool {
	for t.Step.Rule.Instantiates() {
		t = t.Premises[0]
	}
	return prooftree.IsShared(t, instance)
}
