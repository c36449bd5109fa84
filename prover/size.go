package prover

import (
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A Size measures a proof together with the shared lemmas that it rests on.
type Size struct {
	Steps, Lemmas int
	// Symbols is about how many the sequents of all steps have.
	Symbols int
}

// Size measures the proof.
func (p *Proof) Size() (size Size) {
	seen := map[*step.Lemma]bool{}
	var visit func(plan *step.Plan, symbols int)
	visit = func(plan *step.Plan, symbols int) {
		if plan == nil {
			return
		}
		size.Steps, size.Symbols = size.Steps+1, size.Symbols+symbols
		if lemma := plan.Step.Lemma; lemma != nil && !seen[lemma] {
			seen[lemma] = true
			visit(lemma.Plan, sizeOf(lemma.Goal))
		}
		for _, premise := range plan.Premises {
			visit(premise, symbols)
		}
	}
	visit(p.root.Plan(), sizeOf(p.stated))
	size.Lemmas = len(seen)
	return size
}

func sizeOf(s sequent.Sequent) (symbols int) {
	for _, f := range s.All() {
		symbols += f.Size()
	}
	return symbols
}
