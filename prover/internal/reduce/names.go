package reduce

import (
	"cmp"
	"context"
	"slices"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/prooftree"
	"github.com/gentzen/gentzen/internal/rules"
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
func (r *reducer) names() *ground.Namer {
	if r.namer == nil {
		r.namer = ground.NewNamer(r.proof.Root().Goal())
		for stack := []*prover.Node{r.proof.Root()}; len(stack) > 0; {
			n := stack[len(stack)-1]
			eachName(n.Step(), r.namer.Avoid)
			stack = append(stack[:len(stack)-1], n.Premises()...)
		}
	}
	return r.namer
}

func (r *reducer) freshFor(quantified *sequent.Formula) *sequent.Term {
	return sequent.Apply(r.names().Fresh(quantified.Variable()))
}

// renamed gives a new name to the eigenvariable of the tree's last step.
func (r *reducer) renamed(t *prooftree.Tree) *prooftree.Tree {
	in := t.Inference
	in.Step.Term = r.freshFor(t.Principal.Formula)
	return r.join(in, r.substituted(t.Premises[0], t.Step.Term.Name(), in.Step.Term))
}

// withEigenvariableNotIn renames the eigenvariable of the last step of t, if it has one that another tree needs.
func (r *reducer) withEigenvariableNotIn(t, other *prooftree.Tree) *prooftree.Tree {
	mentionsIt := func(lit ground.Lit) bool { return r.Table.Formula(lit.ID()).Mentions(t.Step.Term.Name()) }
	if t.Step.Rule.Opens() && slices.ContainsFunc(other.Needs, mentionsIt) {
		return r.renamed(t)
	}
	return t
}

// substituted puts a term for a name. An eigenvariable that would capture a part of the term is renamed.
func (r *reducer) substituted(t *prooftree.Tree, name string, term *sequent.Term) *prooftree.Tree {
	s := &substitution{reducer: r, name: name, term: term, done: map[*sequent.Formula]*sequent.Formula{}}
	changed := *s.tree(t)
	if t.Source != nil && !s.hasExceptions {
		changed.Source = substitutedSource{t.Source, s}
	}
	return &changed
}

// A substitutedSource has the steps of a subproof in their old places, with a term put for a name.
type substitutedSource struct {
	original prooftree.Source
	change   *substitution
}

func (s substitutedSource) Goal() sequent.Sequent { return s.original.Goal().Map(s.change.formula) }

func (s substitutedSource) Plan() *step.Plan {
	plan := s.original.Plan()
	s.change.apply(plan)
	return plan
}

type substitution struct {
	*reducer
	name string
	term *sequent.Term
	// done spares the work on a formula's parts, which the steps above it have as their own formulas.
	done map[*sequent.Formula]*sequent.Formula
	// hasExceptions says that more had to be done than to put the term everywhere.
	hasExceptions bool
}

func (s *substitution) tree(t *prooftree.Tree) *prooftree.Tree {
	s.err = cmp.Or(s.err, context.Cause(s.ctx))
	mentionsIt := func(f rules.Member) bool { return f.Mentions(s.name) }
	switch {
	case s.err != nil || t.Step.Rule.Opens() && t.Step.Term.Name() == s.name:
		s.hasExceptions = true
		return t
	case t.Step.Lemma != nil && slices.ContainsFunc(s.Calculus.Uses(t.Inference), mentionsIt):
		s.hasExceptions = true
		return s.tree(s.spelledOut(t.Step.Lemma))
	case t.Step.Rule.Opens() && s.term.Mentions(t.Step.Term.Name()):
		t, s.hasExceptions = s.renamed(t), true
	}
	in, above := t.Inference, make([]*prooftree.Tree, len(t.Premises))
	in.Principal.Formula, in.Other.Formula = s.formula(in.Principal.Formula), s.formula(in.Other.Formula)
	in.Step = s.inStep(in.Step)
	for i, premise := range t.Premises {
		above[i] = s.tree(premise)
	}
	if in == t.Inference && slices.Equal(above, t.Premises) {
		return t
	}
	return s.join(in, above...)
}

func (s *substitution) inStep(old step.Step) step.Step {
	old.Formula = s.formula(old.Formula)
	if old.Term != nil {
		old.Term = old.Term.Replace(s.name, s.term)
	}
	return old
}

// apply changes a plan in place.
func (s *substitution) apply(plan *step.Plan) {
	plan.Step = s.inStep(plan.Step)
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
