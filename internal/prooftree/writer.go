package prooftree

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// MostSteps bounds a proof that is translated or freed of cuts. Either can make it exponentially larger.
// A Writer stops at four times as many, since it counts the structural steps too.
const MostSteps = 50_000

var (
	// ErrTooLarge says that a proof would pass MostSteps.
	ErrTooLarge error = &limit.Reached{Kind: "proof size", Value: "50,000 steps"}
	// ErrNoCounterpart says that no rule of the calculus does what a step of the tree does.
	ErrNoCounterpart = errors.New("a step has no counterpart")
)

// A Writer makes the steps of a calculus for a tree, with their places and the structural steps between them.
type Writer struct {
	*Builder
	// Translates lets a step become any rule that gives what is needed above. Else each step keeps its rule.
	Translates bool
	// WeakensLate puts off weakening a formula that nothing needs, until that takes no exchange or the proof branches.
	WeakensLate bool
	// Steps counts those that were written, the structural ones too.
	Steps int

	ctx context.Context
	err error
}

// NewWriter returns a Writer for the trees of b.
func (b *Builder) NewWriter(ctx context.Context) *Writer { return &Writer{Builder: b, ctx: ctx} }

// Err returns the first failure. After one, the plans that were returned are of no use.
func (w *Writer) Err() error { return w.err }

// Fail records a failure, unless there is one already.
func (w *Writer) Fail(err error) { w.err = cmp.Or(w.err, err) }

// Write returns the steps that prove goal by t, and nil for an open goal or after a failure.
// If goal has all that a premise needs already, the step below that premise is skipped.
func (w *Writer) Write(goal sequent.Sequent, t *Tree) *step.Plan {
	if w.err != nil || t.IsOpen() {
		return nil
	}
	there := w.SetOf(goal)
	for _, premise := range t.Premises {
		if t.couldBeReplacedBy(premise) && there.HasAll(premise.Needs) {
			return w.Write(goal, premise)
		}
	}
	return w.WriteStep(goal, t, func(i int, premise sequent.Sequent) *step.Plan { return w.Write(premise, t.Premises[i]) })
}

// WriteStep writes the last step of t, and has the steps for each of its premises written by above.
func (w *Writer) WriteStep(
	goal sequent.Sequent, t *Tree, above func(i int, premise sequent.Sequent) *step.Plan,
) *step.Plan {
	w.Fail(context.Cause(w.ctx))
	if w.Steps > 4*MostSteps { // with room for the structural steps
		w.Fail(ErrTooLarge)
	}
	if w.err != nil {
		return nil
	}
	run, premises := w.stepsFor(goal, t)
	if run == nil {
		w.Fail(fmt.Errorf("%w in %s: %s", ErrNoCounterpart, w.Calculus.Name(), t.Step.Rule))
		return nil
	}
	w.Steps += len(run)
	plans := make([]*step.Plan, len(premises))
	for i, premise := range premises {
		plans[i] = above(i, premise)
	}
	return rules.Chain(run, plans...)
}

// stepsFor returns the structural steps that the last step of t needs, then that step, and the premises that they
// leave. It returns nil if the calculus has no such steps.
func (w *Writer) stepsFor(goal sequent.Sequent, t *Tree) ([]step.Step, []sequent.Sequent) {
	s, isThere := w.placed(goal, t)
	switch {
	case !isThere:
		return nil, nil
	case s.Rule == step.BottomLeft && !w.Calculus.Has(step.BottomLeft):
		return closeOnBottom(goal, s.At, w.Translates), nil
	case w.Translates:
		return w.byAnyRule(goal, t, s)
	case s.Rule == step.EqualsLeft && s.At == s.Other:
		return w.rewritingItself(goal, t, s)
	}
	return w.byOwnRule(goal, t, s)
}

// closeOnBottom is ⊥L in a calculus whose only rule for ⊥ is on the right. With takesShortcut, ⊥ ⊢ ⊥ is one axiom.
func closeOnBottom(goal sequent.Sequent, at sequent.Place, takesShortcut bool) []step.Step {
	if other, isThere := goal.Find(sequent.Right, sequent.Bottom()); isThere && takesShortcut {
		return []step.Step{{Rule: step.Identity, At: at, Other: other}}
	}
	return []step.Step{{Rule: step.BottomRight}, {Rule: step.Identity, At: at, Other: derive.Goal}}
}

// placed returns the step of t with the places that its formulas have in goal.
func (w *Writer) placed(goal sequent.Sequent, t *Tree) (s step.Step, isThere bool) {
	s, isThere = t.Step, true
	if t.Principal.Formula != nil {
		s.At, isThere = w.PlaceOf(goal, t.Principal)
	}
	if s.Rule.HasOther() && isThere {
		s.Other, isThere = w.PlaceOf(goal, t.Other)
	}
	return s, isThere
}

// PlaceOf finds a formula in a goal. Of several copies, a translation takes the one at the outer end, where a book's
// rules work. Otherwise it is the last copy, since that is where a cut puts its formula.
func (w *Writer) PlaceOf(goal sequent.Sequent, m rules.Member) (sequent.Place, bool) {
	if !w.Translates {
		return lastPlace(goal, m, noIndex)
	}
	place, found := sequent.Place{}, false
	for at, f := range goal.All() {
		if at.Set == m.Set && w.Table.Same(f, m.Formula) && (!found || at.OnRight()) {
			place, found = at, true
		}
	}
	return place, found
}

const noIndex = -1

// lastPlace finds the last copy of m, but for the one at passedOver. It prefers a copy with the same binders: in
// ∀x.p(x), ∀y.p(y) ⊢ p(a) the two hypotheses are equal, but one gives the answer {x/a} and the other {y/a}.
func lastPlace(goal sequent.Sequent, m rules.Member, passedOver int) (place sequent.Place, found bool) {
	if m.Set > goal.Last() {
		return place, false
	}
	for at := (sequent.Place{Set: m.Set, Index: goal.Len(m.Set) - 1}); at.Index >= 0; at.Index-- {
		switch f := goal.At(at); {
		case at.Index == passedOver || !f.Equal(m.Formula):
		case f.Identical(m.Formula):
			return at, true
		case !found:
			place, found = at, true
		}
	}
	return place, found
}
