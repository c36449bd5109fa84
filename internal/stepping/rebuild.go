package stepping

import (
	"context"
	"maps"
	"slices"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/prooftree"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A rebuilder makes a finished subproof again, without its needless steps.
type rebuilder struct {
	*prooftree.Builder
	ctx context.Context
	// eigenvariables are those of all the steps that were read.
	eigenvariables map[string]bool
	nextOpen       int
}

func newRebuilder(ctx context.Context, p *prover.Proof) *rebuilder {
	b := prooftree.NewBuilder(rules.Standard(p.Logic()), ground.NewTable(false))
	return &rebuilder{Builder: b, ctx: ctx, eigenvariables: map[string]bool{}, nextOpen: p.NewOpenTerm().Index()}
}

// rebuilt makes the subproofs of p at the start goals again on start. With postpones, their instances are put off.
func rebuilt(
	ctx context.Context, start, p *prover.Proof, startGoals []prover.Path, postpones bool,
) (*prover.Proof, bool) {
	r := newRebuilder(ctx, p)
	for _, base := range startGoals {
		clear(r.eigenvariables)
		tree := r.read(p.At(base))
		if postpones {
			tree = withKeeps(tree.Rebuilt(r.postponed), nil)
		}
		plan, err := r.write(p.At(base).Goal(), tree)
		if err == nil {
			start, err = start.Graft(ctx, base, plan)
		}
		if err != nil {
			return nil, false
		}
	}
	return start, true
}

func (r *rebuilder) write(goal sequent.Sequent, t *prooftree.Tree) (*step.Plan, error) {
	w := r.NewWriter(r.ctx)
	plan := w.Write(goal, t)
	if w.Err() != nil {
		return nil, w.Err()
	}
	r.openUnboundEigenvariables(plan, r.eigenvariables)
	return plan, nil
}

// read leaves out each step that has a premise whose proof would do for the conclusion just as well.
func (r *rebuilder) read(n *prover.Node) *prooftree.Tree {
	s := n.Step()
	if s.Rule.Opens() {
		r.eigenvariables[s.Term.Name()] = true
	}
	var premises []*prooftree.Tree
	for i := 0; n.Premise(i) != nil; i++ {
		premise := r.read(n.Premise(i))
		if prooftree.IsBookkeeping(s) || r.Proves(premise, n.Goal()) {
			return premise
		}
		premises = append(premises, premise)
	}
	return r.Read(n.Goal(), s).ForAnyGoal(premises).Over(premises...)
}

// A student makes an instance in the branch that uses it, from the outermost quantifier. The prover shares one
// between branches, and in FO⊃ and in large proofs makes them all at the foot. So before its proof is
// followed, each ∀L (and in LK each ∃R) is put off until a step uses what it gives.
func (r *rebuilder) postponed(t *prooftree.Tree) *prooftree.Tree {
	switch rule := t.Step.Rule; {
	case rule == step.ForallLeft, rule == step.Equality, rule == step.ExistsRight && !r.Calculus.HasOneGoal():
		return t.Postponed(prooftree.Postponement{})
	}
	return t
}

// withKeeps has the first step of each block of instances keep its formula, as the explorer does. Those after it use
// up the half-made instance. below is the step under t.
func withKeeps(t, below *prooftree.Tree) *prooftree.Tree {
	last, premises := *t, make([]*prooftree.Tree, len(t.Premises))
	if t.Step.Rule == step.ForallLeft || t.Step.Rule == step.ExistsRight && t.Step.Keep {
		goesOn := below != nil && (below.Step.Rule == t.Step.Rule || below.Step.Rule == step.Equality) &&
			below.Gives[0][0] == t.Uses[0]
		last.Step.Keep = !goesOn
	}
	for i, premise := range t.Premises {
		premises[i] = withKeeps(premise, t)
	}
	return last.Over(premises...)
}

// openUnboundEigenvariables puts an open term for each eigenvariable that no step introduces any more, as any term will
// do there. If ∃L with c was needless, a ∀L with x:=c above it becomes x:=?1.
func (r *rebuilder) openUnboundEigenvariables(plan *step.Plan, unopened map[string]bool) {
	s := plan.Step
	if s.Rule.Opens() {
		unopened = maps.Clone(unopened)
		delete(unopened, s.Term.Name())
	}
	var lost []string
	note := func(t *sequent.Term) bool {
		if unopened[t.Name()] && !slices.Contains(lost, t.Name()) {
			lost = append(lost, t.Name())
		}
		return true
	}
	if s.Term != nil {
		s.Term.Walk(note)
	}
	s.Formula.WalkTerms(note)
	for _, name := range lost {
		replaceName(plan, name, sequent.OpenTerm(r.nextOpen))
		r.nextOpen++
	}
	for _, premise := range plan.Premises {
		r.openUnboundEigenvariables(premise, unopened)
	}
}

func replaceName(plan *step.Plan, name string, value *sequent.Term) {
	if plan == nil || plan.Step.Rule.Opens() && plan.Step.Term.Name() == name {
		return
	}
	if plan.Step.Term != nil {
		plan.Step.Term = plan.Step.Term.Replace(name, value)
	}
	if plan.Step.Formula != nil {
		replace := func(t *sequent.Term) *sequent.Term { return t.Replace(name, value) }
		plan.Step.Formula = plan.Step.Formula.MapTerms(replace)
	}
	for _, premise := range plan.Premises {
		replaceName(premise, name, value)
	}
}
