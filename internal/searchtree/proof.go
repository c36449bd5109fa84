package searchtree

import (
	"context"
	"slices"

	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/prooftree"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// An inference is the step on one sequent of a proof. Its premises have the ids from firstPremise on.
type inference struct {
	rules.Inference
	firstPremise int
	// isOptional says that it was made in case it is needed. It is left out of a subproof that has no use for it.
	isOptional bool
	// givesAgain are hypotheses that it gives and the branch had already. They are no reason to keep it.
	givesAgain []*sequent.Formula
}

// Proof returns the proof that n stands for, in the standard calculus. It makes the choices from the root again.
func (n *Node) Proof(ctx context.Context) (*prover.Proof, error) {
	r := &proofReader{
		Builder: prooftree.NewBuilder(n.calculus, ground.NewTable(true)),
		node:    n, inferences: map[int]inference{}, open: map[int]goal{},
	}
	(&mover{problem: n.problem, inferences: r.inferences}).begin()
	for child := n; child.parent != nil; child = child.parent {
		m := child.parent.newMover()
		m.inferences = r.inferences
		if err := m.take(child.parent.goals.first, child.choice); err != nil {
			return nil, err
		}
	}
	for g := range n.goals.all() {
		r.open[g.id] = g
	}
	w := r.NewWriter(ctx)
	plan := writeEachStep(w, n.goal(), r.read(0))
	if w.Err() != nil {
		return nil, w.Err()
	}
	return n.start.Graft(ctx, n.path, plan)
}

// writeEachStep is Writer.Write, but it keeps a step that a shorter proof could do without: the search did make it.
func writeEachStep(w *prooftree.Writer, goal sequent.Sequent, t *prooftree.Tree) *step.Plan {
	if t.IsOpen() {
		return nil
	}
	return w.WriteStep(goal, t, func(i int, premise sequent.Sequent) *step.Plan {
		return writeEachStep(w, premise, t.Premises[i])
	})
}

// A proofReader reads a node's inferences as a tree, with the values that its open terms have by now.
type proofReader struct {
	*prooftree.Builder
	node       *Node
	inferences map[int]inference
	open       map[int]goal
}

func (r *proofReader) read(id int) *prooftree.Tree {
	in, isMade := r.inferences[id]
	if !isMade {
		return r.openGoal(r.open[id])
	}
	v := r.node.variables
	in.Principal.Formula, in.Other.Formula = v.formula(in.Principal.Formula), v.formula(in.Other.Formula)
	if in.Step.Term != nil {
		in.Step.Term = v.term(in.Step.Term)
	}
	count, _ := in.Step.Rule.Premises()
	premises := make([]*prooftree.Tree, count)
	for i := range premises {
		premises[i] = r.read(in.firstPremise + i)
	}
	switch {
	case in.Step.Rule == step.ByContradiction:
		return r.withGoalNegated(in.Inference, premises[0])
	case in.isOptional || in.Step.Rule.Opens(): // ¬p, p ⊢ ∀x.q(x) needs no eigenvariable
		t := r.Step(in.Inference)
		for _, f := range in.givesAgain {
			again := r.Lit(rules.Member{Formula: v.formula(f), Set: in.LastSet})
			t.Gives[0] = slices.DeleteFunc(t.Gives[0], func(given ground.Lit) bool { return given == again })
		}
		return t.Trimmed(premises...)
	}
	return r.Step(in.Inference).ForAnyGoal(premises).Over(premises...)
}

// withGoalNegated takes FO⊃'s Γ ⊢ C to Γ, ¬C ⊢ C, if the steps above need ¬C.
func (r *proofReader) withGoalNegated(byContradiction rules.Inference, above *prooftree.Tree) *prooftree.Tree {
	negation := rules.Member{Formula: sequent.Negate(byContradiction.Principal.Formula), Set: byContradiction.LastSet}
	if !above.Needs.Has(r.Lit(negation)) {
		return above
	}
	back := rules.Inference{
		Step: step.Step{Rule: step.NotLeft}, Principal: negation, Other: rules.OnRight(sequent.Bottom()), LastSet: negation.Set,
	}
	return r.Step(byContradiction).Over(r.Step(back).Over(above))
}

// openGoal needs all that a later choice could use, so that the steps below keep it.
func (r *proofReader) openGoal(g goal) *prooftree.Tree {
	v := r.node.variables
	var needs []ground.Lit
	need := func(f *sequent.Formula, set int) {
		needs = append(needs, r.Lit(rules.Member{Formula: v.formula(f), Set: set}))
	}
	for e := range g.branch.entries(clause) {
		if e.set < g.branch.set || !g.branch.settles(e.formula, v) {
			need(e.formula, e.set)
		}
	}
	for e := range g.branch.entries(earlierGoal) {
		switch {
		case !r.node.mayReturn || e.formula.Op() == sequent.False:
		case r.Calculus.HasSets():
			need(sequent.Negate(e.formula), e.set)
		default:
			need(e.formula, sequent.Right)
		}
	}
	if g.formula.Op() != sequent.False {
		need(g.formula, sequent.Right)
	}
	open := prooftree.Open(nil, g.branch.set)
	open.Needs = prooftree.NewSet(needs)
	return open
}
