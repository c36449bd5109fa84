package cutelim

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/engine/ground"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// MostSteps bounds a proof from which cuts are being eliminated.
const MostSteps = 50_000

// ErrTooLarge says that a reduction would pass MostSteps.
var ErrTooLarge error = &limit.Reached{Kind: "proof size", Value: "50,000 steps"}

// errNoCounterpart says that the calculus has no steps for a tree.
var errNoCounterpart = errors.New("the calculus has no steps for the result")

// mostRestorations stops two formulas from being rewritten into each other for ever, where one step needs both.
const mostRestorations = 1000

// A writer turns a tree into steps of the calculus.
type writer struct {
	*workshop
	// taken are the names of the root and the eigenvariables on the way from it, which a new one must differ from.
	taken map[string]bool
	// below are the steps on the way from the cut, each with the premise that was taken.
	below               []turn
	steps, restorations int
}

type turn struct {
	*tree
	premise int
}

// plan writes a tree for the goal at path.
func (w *workshop) plan(t *tree, path prover.Path) (*step.Plan, error) {
	wr, n := &writer{workshop: w, taken: map[string]bool{}}, w.proof.Root()
	for _, symbol := range w.proof.Sequent().Symbols() {
		wr.taken[symbol.Name] = true
	}
	for _, digit := range []byte(path) {
		eachName(n.Step(), func(name string) { wr.taken[name] = true })
		n = n.Premise(int(digit - '0'))
	}
	plan := wr.write(n.Goal(), t)
	return plan, w.err
}

func (w *writer) write(goal sequent.Sequent, t *tree) *step.Plan {
	w.steps++
	switch {
	case w.steps > MostSteps:
		w.err = cmp.Or(w.err, ErrTooLarge)
	case w.steps%256 == 0:
		w.err = cmp.Or(w.err, context.Cause(w.ctx))
	}
	switch {
	case w.err != nil:
		return nil
	case t.source != nil && t.change == nil && goal.Equal(t.source.Goal()):
		return t.source.Plan()
	case t.change != nil && goal.Equal(t.source.Goal().Map(t.change.formula)):
		plan := t.source.Plan()
		t.change.apply(plan)
		return plan
	case t.step.Lemma != nil && !fitsLemma(goal, t.step.Lemma):
		return w.write(goal, w.spelledOut(t.step.Lemma))
	case t.step.Rule == step.ByContradiction && !goal.Has(sequent.Right, t.principal.Formula): // it is on ⊥
		return w.write(goal, w.withCutsShown(t))
	}
	for _, f := range t.uses() {
		if _, found := placeOf(goal, f); !found {
			return w.writeWithout(goal, t, f)
		}
	}
	if !t.step.Rule.Opens() {
		return w.writeStep(goal, t)
	}
	_, occurs := goal.Mentioning(t.step.Term.Name())
	if occurs || w.taken[t.step.Term.Name()] {
		t = w.renamed(t)
	}
	w.taken[t.step.Term.Name()] = true
	defer delete(w.taken, t.step.Term.Name())
	return w.writeStep(goal, t)
}

func fitsLemma(goal sequent.Sequent, lemma *step.Lemma) bool {
	for at, f := range lemma.Goal.All() {
		if !goal.Has(at.Set, f) {
			return false
		}
	}
	return true
}

func (w *writer) writeStep(goal sequent.Sequent, t *tree) *step.Plan {
	run, premises := w.fit(goal, t)
	if run == nil {
		w.err = cmp.Or(w.err, errNoCounterpart)
		return nil
	}
	plans := make([]*step.Plan, len(premises))
	for i, premise := range premises {
		w.below = append(w.below, turn{t, i})
		plans[i] = w.write(premise, t.above[i])
		w.below = w.below[:len(w.below)-1]
	}
	return rules.Chain(run, plans...)
}

// placeOf prefers the copy that comes from the same quantifiers of the root, since the answer tells them apart.
// Of several it takes the last, which is a cut's own.
func placeOf(goal sequent.Sequent, f signed) (place sequent.Place, found bool) {
	return placeBut(goal, f, -1)
}

func placeBut(goal sequent.Sequent, f signed, index int) (place sequent.Place, found bool) {
	at := sequent.Place{}
	if f.onRight {
		at.Set = sequent.Right
	}
	for at.Index = goal.Len(at.Set) - 1; at.Index >= 0; at.Index-- {
		g := goal.At(at)
		switch {
		case at.Index == index || !g.Equal(f.Formula):
		case g.Identical(f.Formula):
			return at, true
		case !found:
			place, found = at, true
		}
	}
	return place, found
}

// fit returns the last step of a tree with the structural ones before it, and its premises.
func (w *writer) fit(goal sequent.Sequent, t *tree) ([]step.Step, []sequent.Sequent) {
	s := t.step
	if t.principal.Formula != nil {
		s.At, _ = placeOf(goal, t.principal)
	}
	if t.other.Formula != nil {
		s.Other, _ = placeOf(goal, t.other)
	}
	if s.Rule == step.BottomLeft && w.calculus.Knows(step.BottomLeft) == nil {
		return []step.Step{{Rule: step.BottomRight}, {Rule: step.Identity, At: s.At, Other: derive.Goal}}, nil
	}
	if s.Rule == step.EqualsLeft && s.At == s.Other {
		return w.fitSelfRewriting(goal, t, s)
	}
	return w.fitKeeping(goal, t, s)
}

func (w *writer) fitting(t *tree) rules.Fitting {
	demands := func(premise int, id ground.ID, set int) bool {
		return t.passesOn(premise, id.Signed(set == sequent.Right))
	}
	return rules.Fitting{Calculus: w.calculus, Table: w.table, Demands: demands, DropsSpare: true}
}

// fitKeeping sees to it that the step's formula stays where a premise needs it again, if the calculus has a way.
func (w *writer) fitKeeping(goal sequent.Sequent, t *tree, s step.Step) ([]step.Step, []sequent.Sequent) {
	fitting := w.fitting(t)
	run, premises := fitting.Try(goal, s, false)
	if run == nil || !w.loses(t, premises) {
		return run, premises
	}
	if w.calculus.HasStandardBase() {
		kept := s
		kept.Keep = true
		keeping, keptPremises := fitting.Try(goal, kept, false)
		if keeping != nil && !w.loses(t, keptPremises) {
			return keeping, keptPremises
		}
	}
	if copying, copiedPremises := fitting.Try(goal, s, true); copying != nil {
		return copying, copiedPremises
	}
	return run, premises
}

func (w *writer) loses(t *tree, premises []sequent.Sequent) bool {
	if t.principal.Formula == nil {
		return false
	}
	lit := w.lit(t.principal)
	for i, premise := range premises {
		if !t.passesOn(i, lit) {
			continue
		}
		if _, found := placeOf(premise, t.principal); !found {
			return true
		}
	}
	return false
}

// fitSelfRewriting is for an equation that rewrites a copy of itself.
func (w *writer) fitSelfRewriting(goal sequent.Sequent, t *tree, s step.Step) ([]step.Step, []sequent.Sequent) {
	var before []step.Step
	if _, hasCopy := placeBut(goal, t.other, s.At.Index); !hasCopy {
		contraction := step.Step{Rule: step.Contraction, At: s.At}
		keepingAll := w.fitting(t)
		keepingAll.DropsSpare = false
		run, premises := keepingAll.Try(goal, contraction, false)
		if run == nil {
			return nil, nil
		}
		before, goal = run, premises[0]
	}
	s.At, _ = placeOf(goal, t.principal)
	s.Other, _ = placeBut(goal, t.other, s.At.Index)
	run, premises := w.fitKeeping(goal, t, s)
	if run == nil {
		return nil, nil
	}
	return append(before, run...), premises
}

// writeWithout is for a calculus with no contraction, where a step below has used up a formula that t needs.
// If that step took it apart, so that t can have the parts, t's own step on it is left out: the rule is invertible.
// If that step rewrote it, it is rewritten back.
func (w *writer) writeWithout(goal sequent.Sequent, t *tree, lost signed) *step.Plan {
	for _, earlier := range slices.Backward(w.below) {
		if earlier.principal.onRight != lost.onRight || earlier.principal.Formula == nil ||
			!earlier.principal.Equal(lost.Formula) {
			continue
		}
		switch rule := earlier.step.Rule; {
		case rule == step.EqualsLeft && w.restorations < mostRestorations:
			w.restorations++
			rewritten := signed{earlier.step.Formula, lost.onRight}
			return w.write(goal, w.rewrite(rewritten, lost.Formula, earlier.other.Formula, t))
		case rule == step.EqualsLeft:
		case t.step.Rule == step.Identity:
			return w.write(goal, w.unfoldedAxiom(t.principal.Formula, t.other.Formula))
		case rule == t.step.Rule && rule.Opens():
			return w.write(goal, w.substituted(t.above[0], t.step.Term.Name(), earlier.step.Term))
		case rule == t.step.Rule:
			return w.write(goal, t.above[earlier.premise])
		}
		break
	}
	w.err = cmp.Or(w.err, errNoCounterpart)
	return nil
}
