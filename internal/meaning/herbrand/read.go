package herbrand

import (
	"context"
	"errors"
	"slices"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/internal/signed"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

var (
	errCut = errors.New("only a cut-free proof has a Herbrand sequent, and this one has a cut or a shared lemma: " +
		"gentzen eliminate removes them from a finished proof (in the explorer, the key X)")
	errCutInFOI = errors.New("this proof has a shared lemma or a cut on a quantified formula, so it has no " +
		"Herbrand sequent; in FO⊃ cuts cannot be eliminated")
	errLargeIdentity = errors.New("an id of this proof is on a formula too large to show its instances: " +
		"take that formula apart first")
)

// An instanceCollector walks a proof, and adds each term of its answer to the expansion tree that it was used for.
type instanceCollector struct {
	branch
	ctx      context.Context
	proof    *prover.Proof
	calculus *rules.Calculus
	// pending are the answer's instances that the walk has yet to come to. They are taken from there, and not from
	// the steps, because the answer renames some eigenvariables and names those inside an id.
	pending []prover.Instance
	names   map[string]bool // of the answer's terms
	used    map[string]bool // binders
}

func newInstanceCollector(ctx context.Context, p *prover.Proof) *instanceCollector {
	r := &instanceCollector{
		origins: map[signed.Key][]origin{}, ctx: ctx, proof: p, calculus: calculi.Rules(p.Calculus()),
		pending: p.Instances(""), names: map[string]bool{}, used: map[string]bool{},
	}
	for _, in := range r.pending {
		in.Term.Walk(func(t *sequent.Term) bool {
			r.names[t.Name()] = true
			return true
		})
	}
	return r
}

func (r *instanceCollector) read(n *prover.Node) error {
	if n.IsOpen() {
		return nil
	}
	defer r.backTo(len(r.trail))
	err := r.step(n)
	for i := 0; err == nil && n.Premise(i) != nil; i++ {
		err = r.read(n.Premise(i))
	}
	return err
}

func (r *instanceCollector) step(n *prover.Node) error {
	goal, s := n.Goal(), n.Step()
	f, other := signed.At(goal, s.At), signed.At(goal, s.Other)
	switch {
	case s.Rule == step.Cut || s.Rule == step.UseLemma:
		return r.checkCut(s)
	case s.Rule == step.Gather:
		gathered, _ := derive.Gathered(goal)
		r.record(signed.Denied(gathered), r.find(signed.Denied(gathered)))
	case s.Rule == step.EqualsLeft:
		r.rewrite(goal, s)
	case !hasQuantifier(f.Formula) || slices.Contains(leavesWhole(), s.Rule):
	case s.Rule == step.Identity && !n.CutFree():
		return errLargeIdentity
	case s.Rule == step.Identity:
		r.unfoldIdentity(axiomSide{f.Formula, r.find(f)}, axiomSide{other.Formula, r.find(other)}, r.nameInAnswer)
	case s.Rule == step.Contradiction:
		r.unfoldIdentity(axiomSide{other.Formula, r.find(other)}, axiomSide{f.Left(), r.find(f).part(0)}, r.newName)
	case s.Term != nil:
		r.record(f.Instance(s.Term), r.find(f).instantiate(r.nextTerm(f.Formula, s.Term)))
	case !f.Op().IsQuantifier():
		r.takeApart(f, r.find(f))
	}
	return context.Cause(r.ctx)
}

// leavesWhole returns the rules that take no formula apart, whatever stands at their place.
func leavesWhole() []step.Rule {
	return []step.Rule{
		step.Contraction, step.Weakening, step.Interchange, step.BottomRight, step.ByContradiction, step.Equality,
	}
}

// checkCut lets only those cuts pass that FO⊃ needs, and that hide no instance.
func (r *instanceCollector) checkCut(s step.Step) error {
	switch {
	case r.calculus.EliminatesCuts():
		return errCut
	case s.Rule == step.UseLemma || s.Formula.Quantified():
		return errCutInFOI
	}
	return nil
}

// nextTerm returns the answer's term for a step on the quantifier f. One that is not the root's keeps its own.
func (r *instanceCollector) nextTerm(f *sequent.Formula, own *sequent.Term) *sequent.Term {
	if f.Binder() == "" {
		return own
	}
	t := r.pending[0].Term
	r.pending, r.used[f.Binder()] = r.pending[1:], true
	return t
}

func (r *instanceCollector) rewrite(goal sequent.Sequent, s step.Step) {
	use, _ := derive.RewriteOf(goal, s) // the step has been accepted
	equation := goal.At(s.Other)
	trees := r.find(signed.Assumed(equation))
	for _, t := range use.Terms {
		trees, equation = trees.instantiate(r.nextTerm(equation, t)), equation.Left()
	}
	old := signed.At(goal, s.At)
	r.record(signed.Formula{Formula: use.Result, Denied: old.Denied}, r.find(old))
}

// An axiomSide is one of the two equal formulas that close a goal.
type axiomSide struct {
	formula *sequent.Formula
	trees   expansionTrees
}

// unfoldIdentity opens the quantifiers of both sides with the same names, in the order of derive.UnfoldIdentity.
func (r *instanceCollector) unfoldIdentity(left, right axiomSide, name func(a, b *sequent.Formula) *sequent.Term) {
	if !hasQuantifier(left.formula) || r.ctx.Err() != nil {
		return
	}
	if left.formula.Op().IsQuantifier() {
		t := name(left.formula, right.formula)
		body := func(s axiomSide) axiomSide { return axiomSide{s.formula.Left(), s.trees.instantiate(t)} }
		r.unfoldIdentity(body(left), body(right), name)
		return
	}
	lefts, rights := signed.Assumed(left.formula).Parts(), signed.Denied(right.formula).Parts()
	for i, part := range lefts {
		if !hasQuantifier(part.Formula) {
			continue
		}
		a, b := axiomSide{part.Formula, left.trees.part(i)}, axiomSide{rights[i].Formula, right.trees.part(i)}
		if part.Denied {
			a, b = b, a
		}
		r.unfoldIdentity(a, b, name)
	}
}

func (r *instanceCollector) nameInAnswer(a, b *sequent.Formula) *sequent.Term {
	if a.Binder() == "" && b.Binder() == "" {
		return r.newName(a, b)
	}
	return r.nextTerm(b, r.nextTerm(a, nil))
}

// newName is for two quantifiers that close a goal without a term in the answer, as in FO⊃'s R⊥.
func (r *instanceCollector) newName(a, b *sequent.Formula) *sequent.Term {
	r.used[a.Binder()], r.used[b.Binder()] = true, true
	for n := 1; ; n++ {
		name := sequent.Primed(a.Variable(), n)
		if _, inRoot := r.proof.Sequent().Mentioning(name); !inRoot && !r.names[name] {
			return sequent.Apply(name)
		}
	}
}
