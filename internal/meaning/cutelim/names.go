package cutelim

import (
	"cmp"
	"context"
	"slices"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// This file renames eigenvariables, and puts terms in their place.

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
	s := &substitution{workshop: w, name: name, term: term, done: map[*sequent.Formula]*sequent.Formula{}}
	changed := *s.tree(t)
	if t.source != nil && t.change == nil && !s.hasExceptions {
		changed.source, changed.change = t.source, s
	}
	return &changed
}

type substitution struct {
	*workshop
	name string
	term *sequent.Term
	// done spares the work on a formula's parts, which the steps above it have as their own formulas.
	done map[*sequent.Formula]*sequent.Formula
	// hasExceptions says that more had to be done than to put the term everywhere.
	hasExceptions bool
}

func (s *substitution) tree(t *tree) *tree {
	s.err = cmp.Or(s.err, context.Cause(s.ctx))
	mentionsIt := func(f signed) bool { return f.Mentions(s.name) }
	switch {
	case s.err != nil || t.step.Rule.Opens() && t.step.Term.Name() == s.name:
		s.hasExceptions = true
		return t
	case t.step.Lemma != nil && slices.ContainsFunc(t.uses(), mentionsIt):
		s.hasExceptions = true
		return s.tree(s.spelledOut(t.step.Lemma))
	case t.step.Rule.Opens() && s.term.Mentions(t.step.Term.Name()):
		t, s.hasExceptions = s.renamed(t), true
	}
	in, above := t.inference, make([]*tree, len(t.above))
	in.principal.Formula, in.other.Formula = s.formula(in.principal.Formula), s.formula(in.other.Formula)
	in.step = s.step(in.step)
	for i, premise := range t.above {
		above[i] = s.tree(premise)
	}
	if in == t.inference && slices.Equal(above, t.above) {
		return t
	}
	return s.join(in, above...)
}

func (s *substitution) step(old step.Step) step.Step {
	old.Formula = s.formula(old.Formula)
	if old.Term != nil {
		old.Term = old.Term.Replace(s.name, s.term)
	}
	return old
}

// apply changes a plan in place.
func (s *substitution) apply(plan *step.Plan) {
	plan.Step = s.step(plan.Step)
	for _, premise := range plan.Premises {
		s.apply(premise)
	}
}

// formula returns f itself if it does not have the name.
func (s *substitution) formula(f *sequent.Formula) *sequent.Formula {
	if f == nil || s.done[f] != nil {
		return s.done[f]
	}
	changed := f
	if f.Op().IsBinary() {
		left, right := s.formula(f.Left()), s.formula(f.Right())
		if left != f.Left() || right != f.Right() {
			changed = sequent.Join(f.Op(), left, right)
		}
	} else if f.Mentions(s.name) {
		changed = f.MapTerms(func(t *sequent.Term) *sequent.Term { return t.Replace(s.name, s.term) })
	}
	s.done[f] = changed
	return changed
}
