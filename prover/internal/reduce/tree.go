// Package reduce makes one reduction of cut elimination.
//
// It reads the steps above a cut as a prooftree.Tree, where a side of a sequent is a set and no formula is ever used
// up. So a cut stands for all copies of its formula, as Gentzen's mix does, and weakening and contraction show as a
// formula that is needed never, or again. A reduction rearranges the top of that tree. It is then written back in the
// proof's calculus, with the structural steps which that asks for.
//
// Package cuts has released Cut, Reduction and Side as aliases, so this package has to keep its path.
package reduce

import (
	"cmp"
	"context"
	"sync"

	"github.com/gentzen/gentzen/internal/calculi"
	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/prooftree"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A reducer makes the trees for one cut.
type reducer struct {
	*prooftree.Builder
	ctx    context.Context
	proof  *prover.Proof
	namer  *ground.Namer // made when it is first needed
	lemmas map[*step.Lemma]*prooftree.Tree
	// What the steps that were read include: a proof by contradiction, or a rule that only one book has.
	hasHiddenCut, hasOwnRule bool
	err                      error
	// making lets one reduction at a time be made, since they share all the above.
	making sync.Mutex
}

func newReducer(ctx context.Context, p *prover.Proof) *reducer {
	b := prooftree.NewBuilder(calculi.Rules(p.Calculus()), ground.NewTable(false))
	return &reducer{Builder: b, ctx: ctx, proof: p, lemmas: map[*step.Lemma]*prooftree.Tree{}}
}

func (r *reducer) read(n *prover.Node) *prooftree.Tree {
	var premises []*prooftree.Tree
	for i := 0; n.Premise(i) != nil; i++ {
		premises = append(premises, r.read(n.Premise(i)))
	}
	t := r.readStep(n.Goal(), n.Step(), premises)
	t.Source = n // for a structural step, the lowest one wins
	return t
}

func (r *reducer) readStep(goal sequent.Sequent, s step.Step, premises []*prooftree.Tree) *prooftree.Tree {
	if prooftree.IsBookkeeping(s) {
		return premises[0]
	}
	r.hasHiddenCut = r.hasHiddenCut || s.Rule == step.ByContradiction
	r.hasOwnRule = r.hasOwnRule || r.Calculus.IsOwn(s.Rule)
	return over(r.Read(goal, s), premises)
}

// spelledOut returns the steps of a shared lemma.
func (r *reducer) spelledOut(lemma *step.Lemma) *prooftree.Tree {
	if r.lemmas[lemma] == nil {
		deriver := r.Calculus.Deriver(r.ctx)
		derivation := deriver.Derive(lemma.Goal, lemma.Plan, false)
		if deriver.Err() != nil {
			r.err = cmp.Or(r.err, deriver.Err())
			return &prooftree.Tree{}
		}
		r.lemmas[lemma] = r.readDerivation(derivation)
	}
	return r.lemmas[lemma]
}

func (r *reducer) readDerivation(d *derive.Derivation) *prooftree.Tree {
	premises := make([]*prooftree.Tree, len(d.Premises))
	for i, premise := range d.Premises {
		premises[i] = r.readDerivation(premise)
	}
	eachName(d.Step, r.names().Avoid)
	return r.readStep(d.Goal, d.Step, premises)
}

// over puts a step under its premises. It trims nothing but a rewrite that changes nothing: a reduction should show
// just what it does.
func over(last prooftree.Tree, premises []*prooftree.Tree) *prooftree.Tree {
	if last.Step.Rule == step.EqualsLeft && last.Principal.Equal(last.Step.Formula) {
		return premises[0]
	}
	return last.Over(premises...)
}

func (r *reducer) join(in rules.Inference, premises ...*prooftree.Tree) *prooftree.Tree {
	return over(r.Step(in), premises)
}

// rank counts the steps on the longest path along which a formula is needed.
func rank(t *prooftree.Tree, f ground.Lit) int {
	if !t.Needs.Has(f) {
		return 0
	}
	longest := 0
	for i, premise := range t.Premises {
		if t.PassesOn(i, f) {
			longest = max(longest, rank(premise, f))
		}
	}
	return longest + 1
}

func (r *reducer) cut(f *sequent.Formula, left, right *prooftree.Tree) *prooftree.Tree {
	return r.join(rules.Inference{Step: step.Step{Rule: step.Cut, Formula: f}}, left, right)
}

func (r *reducer) rule(rule step.Rule, f rules.Member, premises ...*prooftree.Tree) *prooftree.Tree {
	return r.join(rules.Inference{Step: step.Step{Rule: rule}, Principal: f}, premises...)
}

func (r *reducer) quantifier(rule step.Rule, f rules.Member, term *sequent.Term, above *prooftree.Tree) *prooftree.Tree {
	return r.join(rules.Inference{Step: step.Step{Rule: rule, Term: term}, Principal: f}, above)
}

// rewrite is =L: it turns a formula of the conclusion into another, which the tree above has instead.
func (r *reducer) rewrite(f rules.Member, into, equation *sequent.Formula, above *prooftree.Tree) *prooftree.Tree {
	s := step.Step{Rule: step.EqualsLeft, Formula: into}
	return r.join(rules.Inference{Step: s, Principal: f, Other: rules.OnLeft(equation)}, above)
}

func (r *reducer) axiom(left, right *sequent.Formula) *prooftree.Tree {
	if left.Op() == sequent.False {
		return r.rule(step.BottomLeft, rules.OnLeft(left))
	}
	s := step.Step{Rule: step.Identity}
	return r.join(rules.Inference{Step: s, Principal: rules.OnLeft(left), Other: rules.OnRight(right)})
}
