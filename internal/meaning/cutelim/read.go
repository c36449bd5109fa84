package cutelim

import (
	"cmp"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// This file makes trees from finished steps.

func (w *workshop) read(n *prover.Node) *tree {
	var above []*tree
	for i := 0; n.Premise(i) != nil; i++ {
		above = append(above, w.read(n.Premise(i)))
	}
	t := w.readStep(n.Goal(), n.Step(), above)
	t.source = n // for a structural step, the lowest one wins
	return t
}

func (w *workshop) readStep(goal sequent.Sequent, s step.Step, above []*tree) *tree {
	at := func(place sequent.Place) signed { return signed{goal.At(place), place.OnRight()} }
	in := inference{step: s}
	in.step.At, in.step.Other, in.step.Split = sequent.Place{}, sequent.Place{}, ""
	switch s.Rule {
	case step.Weakening, step.Contraction, step.Interchange, step.BottomRight:
		return above[0]
	case step.Cut, step.UseLemma:
	case step.Identity, step.EqualsLeft:
		in.principal, in.other = at(s.At), at(s.Other)
	default:
		in.principal = at(s.At)
	}
	if s.Rule == step.Identity && in.principal.Op() == sequent.False {
		in.step.Rule, in.other = step.BottomLeft, signed{}
	}
	w.hasHiddenCut = w.hasHiddenCut || s.Rule == step.ByContradiction
	w.hasOwnRule = w.hasOwnRule || w.calculus.IsOwn(s.Rule)
	return w.join(in, above...)
}

// spelledOut returns the steps of a shared lemma.
func (w *workshop) spelledOut(lemma *step.Lemma) *tree {
	if w.lemmas[lemma] == nil {
		deriver := w.calculus.Deriver(w.ctx)
		derivation := deriver.Derive(lemma.Goal, lemma.Plan, false)
		if deriver.Err() != nil {
			w.err = cmp.Or(w.err, deriver.Err())
			return &tree{}
		}
		w.lemmas[lemma] = w.readDerivation(derivation)
	}
	return w.lemmas[lemma]
}

func (w *workshop) readDerivation(d *derive.Derivation) *tree {
	above := make([]*tree, len(d.Premises))
	for i, premise := range d.Premises {
		above[i] = w.readDerivation(premise)
	}
	eachName(d.Step, w.names().Avoid)
	return w.readStep(d.Goal, d.Step, above)
}
