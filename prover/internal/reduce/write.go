package reduce

import (
	"cmp"
	"slices"

	"github.com/gentzen/gentzen/internal/prooftree"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// mostRestorations stops two formulas from being rewritten into each other for ever, where one step needs both.
const mostRestorations = 1000

// A resultWriter writes the result of a reduction. Before each step it mends what the reduction may have spoilt: an
// eigenvariable that is no longer fresh, a lemma that no longer fits, or a formula that a step below has used up.
type resultWriter struct {
	*reducer
	steps *prooftree.Writer
	// taken are the names of the root and the eigenvariables on the way from it, which a new one must differ from.
	taken map[string]bool
	// below are the steps on the way from the cut, each with the premise that was taken.
	below                 []stepBelow
	written, restorations int
}

type stepBelow struct {
	*prooftree.Tree
	premise int
}

// plan writes a tree for the goal at path.
func (r *reducer) plan(t *prooftree.Tree, path prover.Path) (*step.Plan, error) {
	w, n := &resultWriter{reducer: r, steps: r.NewWriter(r.ctx), taken: map[string]bool{}}, r.proof.Root()
	for _, symbol := range r.proof.Sequent().Symbols() {
		w.taken[symbol.Name] = true
	}
	for _, digit := range []byte(path) {
		eachName(n.Step(), func(name string) { w.taken[name] = true })
		n = n.Premise(int(digit - '0'))
	}
	plan := w.write(n.Goal(), t)
	return plan, cmp.Or(r.err, w.steps.Err())
}

func (w *resultWriter) write(goal sequent.Sequent, t *prooftree.Tree) *step.Plan {
	w.written++
	if w.written > prooftree.MostSteps {
		w.steps.Fail(prooftree.ErrTooLarge)
	}
	switch {
	case w.err != nil || w.steps.Err() != nil:
		return nil
	case t.Source != nil && goal.Equal(t.Source.Goal()):
		return t.Source.Plan()
	case t.Step.Lemma != nil && !fitsLemma(goal, t.Step.Lemma):
		return w.write(goal, w.spelledOut(t.Step.Lemma))
	case t.Step.Rule == step.ByContradiction && !goal.Has(sequent.Right, t.Principal.Formula): // it is on ⊥
		return w.write(goal, w.withCutsShown(t))
	}
	for _, f := range w.Calculus.Uses(t.Inference) {
		if !goal.Has(f.Set, f.Formula) {
			return w.writeWithout(goal, t, f)
		}
	}
	if t.Step.Rule.Opens() {
		if _, occurs := goal.Mentioning(t.Step.Term.Name()); occurs || w.taken[t.Step.Term.Name()] {
			t = w.renamed(t)
		}
		w.taken[t.Step.Term.Name()] = true
		defer delete(w.taken, t.Step.Term.Name())
	}
	return w.steps.WriteStep(goal, t, func(i int, premise sequent.Sequent) *step.Plan {
		w.below = append(w.below, stepBelow{t, i})
		defer func() { w.below = w.below[:len(w.below)-1] }()
		return w.write(premise, t.Premises[i])
	})
}

func fitsLemma(goal sequent.Sequent, lemma *step.Lemma) bool {
	for at, f := range lemma.Goal.All() {
		if !goal.Has(at.Set, f) {
			return false
		}
	}
	return true
}

// writeWithout is for a calculus with no contraction, where a step below has used up a formula that t needs.
// If that step took it apart, so that t can have the parts, t's own step on it is left out: the rule is invertible.
// If that step rewrote it, it is rewritten back.
func (w *resultWriter) writeWithout(goal sequent.Sequent, t *prooftree.Tree, lost rules.Member) *step.Plan {
	for _, earlier := range slices.Backward(w.below) {
		if f := earlier.Principal; f.Formula == nil || f.Set != lost.Set || !f.Equal(lost.Formula) {
			continue
		}
		switch rule := earlier.Step.Rule; {
		case rule == step.EqualsLeft && w.restorations < mostRestorations:
			w.restorations++
			rewritten := rules.Member{Formula: earlier.Step.Formula, Set: lost.Set}
			return w.write(goal, w.rewrite(rewritten, lost.Formula, earlier.Other.Formula, t))
		case rule == step.EqualsLeft:
		case t.Step.Rule == step.Identity:
			return w.write(goal, w.unfoldedAxiom(t.Principal.Formula, t.Other.Formula))
		case rule == t.Step.Rule && rule.Opens():
			return w.write(goal, w.substituted(t.Premises[0], t.Step.Term.Name(), earlier.Step.Term))
		case rule == t.Step.Rule:
			return w.write(goal, t.Premises[earlier.premise])
		}
		break
	}
	w.steps.Fail(prooftree.ErrNoCounterpart)
	return nil
}
