package reduce

import (
	"cmp"
	"context"
	"slices"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/internal/derive"
	"github.com/gentzen/gentzen/prover/internal/ground"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// This file makes trees from finished steps, and changes the names in them.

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

func eachName(s step.Step, visit func(string)) {
	name := func(t *sequent.Term) bool {
		visit(t.Name())
		return true
	}
	if s.Term != nil {
		s.Term.Walk(name)
	}
	s.Formula.Walk(func(f *sequent.Formula) bool {
		if f.Op() == sequent.Atom {
			f.Atom().Walk(name)
		}
		return true
	})
}

// names hands out those that the proof has nowhere.
func (w *workshop) names() *ground.Namer {
	if w.namer == nil {
		w.namer = ground.NewNamer(w.proof.Root().Goal())
		for stack := []*prover.Node{w.proof.Root()}; len(stack) > 0; {
			n := stack[len(stack)-1]
			eachName(n.Step(), w.namer.Avoid)
			stack = append(stack[:len(stack)-1], n.Premises()...)
		}
	}
	return w.namer
}

func (w *workshop) freshFor(quantified *sequent.Formula) *sequent.Term {
	return sequent.Apply(w.names().Fresh(quantified.Variable()))
}

// renamed gives a new name to the eigenvariable of the tree's last step.
func (w *workshop) renamed(t *tree) *tree {
	in := t.inference
	in.step.Term = w.freshFor(t.principal.Formula)
	return w.join(in, w.substituted(t.above[0], t.step.Term.Name(), in.step.Term))
}

// avoiding renames the eigenvariable of the last step of t, if it has one that another tree needs.
func (w *workshop) avoiding(t, other *tree) *tree {
	mentionsIt := func(lit ground.Lit) bool { return w.table.Formula(lit.ID()).Mentions(t.step.Term.Name()) }
	if t.step.Rule.Opens() && slices.ContainsFunc(other.needs, mentionsIt) {
		return w.renamed(t)
	}
	return t
}

// substituted puts a term for a name. An eigenvariable that would capture a part of the term is renamed.
func (w *workshop) substituted(t *tree, name string, term *sequent.Term) *tree {
	w.err = cmp.Or(w.err, context.Cause(w.ctx))
	mentionsIt := func(f signed) bool { return f.Mentions(name) }
	switch {
	case w.err != nil || t.step.Rule.Opens() && t.step.Term.Name() == name:
		return t
	case t.step.Lemma != nil && slices.ContainsFunc(t.uses(), mentionsIt):
		return w.substituted(w.spelledOut(t.step.Lemma), name, term)
	case t.step.Rule.Opens() && term.Mentions(t.step.Term.Name()):
		t = w.renamed(t)
	}
	in, above := t.substituting(name, term), make([]*tree, len(t.above))
	for i, premise := range t.above {
		above[i] = w.substituted(premise, name, term)
	}
	if in == t.inference && slices.Equal(above, t.above) {
		return t
	}
	return w.join(in, above...)
}

func (in inference) substituting(name string, term *sequent.Term) inference {
	for _, f := range []**sequent.Formula{&in.principal.Formula, &in.other.Formula, &in.step.Formula} {
		if (*f).Mentions(name) {
			*f = (*f).MapTerms(func(t *sequent.Term) *sequent.Term { return t.Replace(name, term) })
		}
	}
	if in.step.Term != nil {
		in.step.Term = in.step.Term.Replace(name, term)
	}
	return in
}
