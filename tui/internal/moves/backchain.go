package moves

import (
	"context"
	"iter"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A Backchain applies a hypothesis ∀x̄.(A → B) to a formula on the right that B unifies with, and leaves A to prove.
// On ∀x.(p(x) → q(x)) ⊢ q(a), it is ∀L with a, then →L, then id on q(a). The screen calls it "use".
type Backchain struct {
	Hypothesis, Goal sequent.Place
	plan             *step.Plan
}

// Apply makes the steps on the open goal at path.
func (b Backchain) Apply(p *prover.Proof, path prover.Path) (*prover.Proof, error) {
	return p.Graft(context.Background(), path, b.plan)
}

// Backchains returns the ways to use the hypothesis at a place on the goal. fresh is an open term that the proof lacks,
// as it does all later ones.
func Backchains(logic sequent.Logic, goal sequent.Sequent, at sequent.Place, fresh *sequent.Term) (found []Backchain) {
	if f := goal.At(at); f == nil || at.OnRight() || f.Op() != sequent.Forall {
		return nil
	}
	for i := range goal.Len(sequent.Right) {
		target := sequent.Place{Set: sequent.Right, Index: i}
		if plan := planTowards(logic, goal, at, target, fresh.Index()); plan != nil {
			found = append(found, Backchain{at, target, plan})
		}
	}
	return found
}

// A layer is one ∀ or arrow on the way from a clause to its head.
type layer struct {
	op sequent.Op
	// term is the open term that a ∀ is instantiated with.
	term *sequent.Term
	// rest is that instance, or what follows the arrow.
	rest *sequent.Formula
}

// layersOf takes a clause apart, with open terms from firstOpen on. For ∀x.(p(x) → q(x)) it yields the ∀ with
// p(?1) → q(?1), and then the → with q(?1).
func layersOf(f *sequent.Formula, firstOpen int) iter.Seq[layer] {
	return func(yield func(layer) bool) {
		rest, nextOpen := f, firstOpen
		for {
			l := layer{op: rest.Op()}
			switch l.op {
			case sequent.Forall:
				l.term, nextOpen = sequent.OpenTerm(nextOpen), nextOpen+1
				l.rest = rest.Instantiate(l.term)
			case sequent.Implies, sequent.Supset:
				l.rest = rest.Right()
			default:
				return
			}
			if !yield(l) {
				return
			}
			rest = l.rest
		}
	}
}

// Concludes reports whether a hypothesis is ∀x̄.(A → B) or ∀x̄.B, with a B that unifies with an atom.
// fresh is as for Backchains.
func Concludes(f, atom *sequent.Formula, fresh *sequent.Term) bool {
	head := f
	for l := range layersOf(f, fresh.Index()) {
		head = l.rest
	}
	if head.Op() != sequent.Atom {
		return false
	}
	_, err := sequent.Bindings{}.Unify(head.Atom(), atom.Atom())
	return err == nil
}

// planTowards takes the hypothesis apart until a conclusion unifies with the target. It returns nil if none does.
func planTowards(logic sequent.Logic, goal sequent.Sequent, at, target sequent.Place, firstOpen int) *step.Plan {
	var steps []step.Step
	for l := range layersOf(goal.At(at), firstOpen) {
		rule, _ := step.For(logic, l.op, false)
		s := step.Step{Rule: rule, At: at, Term: l.term, Keep: len(steps) == 0}
		switch {
		case rule == step.ForallLeft && s.Keep:
			at.Index++ // the instance stands after the hypothesis
		case rule == step.SupsetLeft:
			s.Set = goal.Last()
			at = sequent.Place{Set: s.Set, Index: goal.Len(s.Set)} // its conclusion joins the end of that set
		}
		steps = append(steps, s)
		if rule == step.ForallLeft {
			continue
		}
		if bindings, err := (sequent.Bindings{}).UnifyFormulas(logic, l.rest, goal.At(target)); err == nil {
			return planOf(steps, step.Step{Rule: step.Identity, At: at, Other: target}, bindings, firstOpen)
		}
	}
	return nil
}

// planOf chains the steps along their last premises. Their terms take the values that closing will give them,
// and those that stay open are numbered from firstOpen without gaps.
func planOf(steps []step.Step, closing step.Step, bindings sequent.Bindings, firstOpen int) *step.Plan {
	numbers := map[int]*sequent.Term{}
	renumber := sequent.Leaves(func(t *sequent.Term) *sequent.Term {
		if t.Kind() != sequent.Open || t.Index() < firstOpen {
			return t
		}
		if numbers[t.Index()] == nil {
			numbers[t.Index()] = sequent.OpenTerm(firstOpen + len(numbers))
		}
		return numbers[t.Index()]
	})
	var start step.Plan
	last := &start
	for _, s := range append(steps, closing) {
		if s.Term != nil {
			s.Term = renumber(bindings.Term(s.Term))
		}
		next := &step.Plan{Step: s}
		last.Premises = append(last.Premises, next)
		if count, _ := s.Rule.Premises(); count == 2 {
			next.Premises = []*step.Plan{nil} // the antecedent stays open
		}
		last = next
	}
	return start.Premises[0]
}
