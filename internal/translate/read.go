package translate

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/prooftree"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A kernelReader makes a tree of a proof's steps in the kernel, which are the same whatever its calculus.
// It writes lemmas out, and drops a step that only gives what its branch has had before.
type kernelReader struct {
	*prooftree.Builder
	ctx    context.Context
	target *rules.Calculus
	namer  *ground.Namer
	lemmas map[*step.Lemma]*derive.Derivation
	// opensOnce says that the target's rules give all parts of a formula, so that it is never taken apart twice.
	opensOnce bool
	steps     int
	err       error
}

// A branch is what is known about the way from the root. It is copied before it is changed.
type branch struct {
	// had are the formulas that have stood on it, and opened the eigenvariable of each that was given one.
	had    prooftree.Set
	opened map[ground.Lit]*sequent.Term
	// names are the constants so far. renamed are the eigenvariables that got another name, since a calculus that
	// weakens later than the source may still hold the old one.
	names   map[string]bool
	renamed map[string]*sequent.Term
	// firstSet is where the one set of a shared lemma lies.
	firstSet int
}

// read returns the tree of a proof, and a Builder with which it can be written in the target.
func read(
	ctx context.Context, from, target *rules.Calculus, goal sequent.Sequent, plan *step.Plan,
) (*prooftree.Builder, *prooftree.Tree, error) {
	// The answers need to know which of two α-equal formulas a step is on. A shared lemma does not say.
	table := ground.NewTable(!rules.HasStep(plan, func(s step.Step) bool { return s.Lemma != nil }))
	givesAllParts := target.Has(step.AndLeft) && (target.Has(step.OrRight) || target.HasOneGoal())
	r := &kernelReader{
		Builder: prooftree.NewBuilder(rules.Standard(target.Logic()), table), ctx: ctx, target: target,
		namer: ground.NewNamer(goal), lemmas: map[*step.Lemma]*derive.Derivation{},
		opensOnce: givesAllParts && !target.HasSets(),
	}
	b := branch{had: r.SetOf(goal), names: map[string]bool{}}
	for _, symbol := range goal.Symbols() {
		b.names[symbol.Name] = true
	}
	tree := r.tree(r.derivation(from, goal, plan), b)
	if r.err == nil && target.Has(rules.AndLeft1) {
		tree = tree.Rebuilt(oneConjunctEach)
	}
	return r.In(target), tree, r.err
}

// derivation expands a plan, but for the steps that the target has as they are.
func (r *kernelReader) derivation(from *rules.Calculus, goal sequent.Sequent, plan *step.Plan) *derive.Derivation {
	deriver := from.Deriver(r.ctx)
	axiom := r.target.Knows(step.Identity)
	derivation := deriver.DeriveBut(goal, plan, func(goal sequent.Sequent, s step.Step) bool {
		if s.Term != nil && s.Term.Arity() == 0 {
			r.namer.Avoid(s.Term.Name())
		}
		return s.Rule == step.Equality || s.Rule == step.EqualsLeft || s.Rule == step.EqualsRight ||
			s.Rule == step.Identity && !axiom.IsAtomic && r.target.CheckSameSpelling(goal.At(s.At), goal.At(s.Other)) == nil
	})
	if r.err == nil {
		r.err = deriver.Err()
	}
	return derivation
}

func (b branch) term(t *sequent.Term) *sequent.Term {
	if t == nil || b.renamed == nil {
		return t
	}
	return sequent.Leaves(func(leaf *sequent.Term) *sequent.Term {
		if other := b.renamed[leaf.Name()]; other != nil {
			return other
		}
		return leaf
	})(t)
}

func (b branch) formula(f *sequent.Formula) *sequent.Formula {
	if b.renamed == nil || f == nil || f.Alias() != "" {
		return f
	}
	return f.MapTerms(b.term)
}

func (b branch) set(set int) int {
	if set == sequent.Right {
		return set
	}
	return set + b.firstSet
}

func (b branch) member(m rules.Member) rules.Member {
	return rules.Member{Formula: b.formula(m.Formula), Set: b.set(m.Set)}
}

// inference returns the step at n as it reads on the branch.
func (r *kernelReader) inference(n *derive.Derivation, b branch) rules.Inference {
	in := r.Calculus.InferenceOf(n.Goal, n.Step)
	in.Principal, in.Other, in.LastSet = b.member(in.Principal), b.member(in.Other), b.set(in.LastSet)
	return in
}

func with[K comparable, V any](m map[K]V, key K, value V) map[K]V {
	changed := make(map[K]V, len(m)+1)
	maps.Copy(changed, m)
	changed[key] = value
	return changed
}

func (r *kernelReader) tree(n *derive.Derivation, b branch) *prooftree.Tree {
	r.steps++
	if r.steps > 20*prooftree.MostSteps {
		r.err = cmp.Or[error](r.err, errTooLarge)
	}
	r.err = cmp.Or(r.err, context.Cause(r.ctx))
	switch rule := n.Step.Rule; {
	case rule == "" || r.err != nil:
		var formulas []ground.Lit
		for at := range n.Goal.All() {
			formulas = append(formulas, r.Lit(b.member(rules.MemberAt(n.Goal, at))))
		}
		return prooftree.Open(prooftree.NewSet(formulas), b.set(n.Goal.Last()))
	case prooftree.IsBookkeeping(n.Step):
		n.Premises[0].Step.Comment = cmp.Or(n.Premises[0].Step.Comment, n.Step.Comment)
		return r.tree(n.Premises[0], b)
	case rule == step.UseLemma:
		lemma := n.Step.Lemma
		if r.lemmas[lemma] == nil {
			r.lemmas[lemma] = r.derivation(r.Calculus, lemma.Goal, lemma.Plan)
		}
		b.firstSet = b.set(n.Goal.Last())
		return r.tree(r.lemmas[lemma], b)
	case rule == step.Equality:
		return r.tree(r.asCut(n), b)
	case n.Premises == nil:
		return r.leaf(r.inference(n, b), b)
	}
	return r.inner(n, b)
}

// asCut proves an axiom of equality by the two rules, where a step has taken it for granted.
func (r *kernelReader) asCut(n *derive.Derivation) *derive.Derivation {
	axiom := derive.Axioms(n.Goal.At(n.Step.At))[n.Step.Axiom]
	cut := step.Step{Rule: step.Cut, Set: n.Step.Set, Formula: axiom, Comment: n.Step.Comment}
	if !r.target.HasSets() {
		cut.Set = 0
	}
	goal := n.Goal.Through(cut.Set).WithRight(axiom)
	proof := r.derivation(r.Calculus, goal, derive.AxiomByRules(r.target.Logic(), goal, r.namer.Fresh))
	return &derive.Derivation{Goal: n.Goal, Step: cut, Premises: []*derive.Derivation{proof, n.Premises[0]}}
}

func (r *kernelReader) bottom() ground.Lit { return r.Lit(rules.OnRight(sequent.Bottom())) }

func (r *kernelReader) leaf(in rules.Inference, b branch) *prooftree.Tree {
	// The kernel closes on ⊥ by id. That saves a weakening where axioms are bare, if ⊥ has come to the right anyway.
	staysAxiom := b.had.Has(r.bottom()) && r.target.Knows(step.Identity).IsBare && !r.target.Has(step.NotRight)
	if in.Principal.Op() == sequent.False && in.Step.Rule != step.Contradiction && !staysAxiom {
		in.Step, in.Other = step.Step{Rule: step.BottomLeft, Comment: in.Step.Comment}, rules.Member{}
	}
	last := r.Step(in)
	if in.Step.Rule == step.Contradiction { // the kernel's rule has ⊥ on the right
		last.Uses = append(last.Uses, r.bottom())
	}
	return last.Over()
}

// inner reads a step that has premises.
func (r *kernelReader) inner(n *derive.Derivation, b branch) *prooftree.Tree {
	in := r.inference(n, b)
	s := &in.Step
	s.Formula, s.Set = b.formula(s.Formula), b.set(s.Set)
	if s.Rule == step.EqualsLeft {
		s.Formula = b.formula(n.Premises[0].Goal.At(n.Step.At)) // with its binders
	}
	if s.Rule.Opens() {
		b = r.named(s.Term.Name(), in.Principal, b)
	}
	s.Term = b.term(s.Term)
	last := r.Step(in)
	if (s.Rule == step.OrRight1 || s.Rule == step.OrRight2) && r.opensOnce && !r.target.HasOneGoal() {
		both := in
		both.Step.Rule = step.OrRight // the target's one rule gives both disjuncts
		last.Gives = r.Step(both).Gives
	}
	if s.Term != nil || s.Formula != nil {
		b.names = namesWith(b.names, *s)
	}
	for i, premise := range n.Premises {
		if r.opensOnce && r.isRepeat(last.Gives[i], b) {
			return r.tree(premise, b)
		}
	}
	above := make([]*prooftree.Tree, len(n.Premises))
	for i, premise := range n.Premises {
		above[i] = r.tree(premise, r.gaining(b, last.Gives[i]))
	}
	tree := last.Trimmed(above...)
	if tree.Size > prooftree.MostSteps {
		r.err = cmp.Or[error](r.err, errTooLarge)
	}
	return tree
}

// named settles which eigenvariable opens a formula: the one that it had before, or one that is new to the branch.
func (r *kernelReader) named(name string, m rules.Member, b branch) branch {
	f, term := r.Lit(m), sequent.Apply(name)
	switch {
	case r.opensOnce && b.opened[f] != nil:
		term = b.opened[f]
	case b.names[name]:
		term = sequent.Apply(r.namer.Fresh(name))
	}
	if term.Name() != name || b.renamed[name] != nil {
		b.renamed = with(b.renamed, name, term)
	}
	if !m.IsOnRight() || !r.target.HasOneGoal() {
		b.opened = with(b.opened, f, term)
	}
	return b
}

func namesWith(names map[string]bool, s step.Step) map[string]bool {
	more := maps.Clone(names)
	add := func(t *sequent.Term) bool {
		more[t.Name()] = true
		return true
	}
	if s.Term != nil {
		s.Term.Walk(add)
	}
	s.Formula.WalkTerms(add)
	return more
}

// replacesGoal reports whether a formula that a step gives takes the place of the one on the right.
func (r *kernelReader) replacesGoal(f ground.Lit) bool { return f.IsDenied() && r.target.HasOneGoal() }

// isRepeat reports whether a premise would gain nothing that its branch has not had.
func (r *kernelReader) isRepeat(given []ground.Lit, b branch) bool {
	return b.had.HasAll(given) && !slices.ContainsFunc(given, r.replacesGoal)
}

func (r *kernelReader) gaining(b branch, given []ground.Lit) branch {
	had := slices.Clone(b.had)
	if bottom := r.bottom(); slices.ContainsFunc(given, r.replacesGoal) {
		had = slices.DeleteFunc(had, func(f ground.Lit) bool { return f == bottom })
	}
	b.had = prooftree.NewSet(append(had, given...))
	return b
}
