package rules

import (
	"errors"
	"fmt"
	"slices"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A premise is one of a book's rule, with where its side formulas come from.
type premise struct {
	sequent.Sequent
	// places gives, for a side formula of the conclusion, its place here.
	places map[sequent.Place]sequent.Place
}

// infer returns the premises that a rule's schema gives. The step has been admitted.
func (c *Calculus) infer(r *Rule, goal sequent.Sequent, s step.Step) ([]premise, error) {
	switch r.Word {
	case step.Identity:
		return nil, c.CheckSameSpelling(goal.At(s.At), goal.At(s.Other))
	case step.EqualsRight:
		return nil, nil
	case step.EqualsLeft:
		return rewritten(goal, s)
	case step.Interchange:
		return []premise{exchanged(goal, s.At, s.Other)}, nil
	}
	switch {
	case r.Word == step.Cut && s.Formula == nil:
		return nil, errors.New("cut needs a formula")
	case r.Op.IsQuantifier() && (s.Term == nil || !s.Term.Closed()):
		return nil, errors.New("the rule needs a closed term")
	case !r.Op.IsQuantifier():
		s.Term = nil
	}
	found := c.lettersIn(r.schema, c.InferenceOf(goal, s))
	premises := make([]premise, len(r.schema.above))
	for i := range premises {
		premises[i] = c.premise(r, goal, s, i, &found)
		if c.HasOneGoal() && premises[i].Len(sequent.Right) > 1 {
			return nil, fmt.Errorf("%v allows one formula on the right, and %s would put a second there: weaken the right first",
				c.logic, r.Name)
		}
	}
	return premises, nil
}

// premise puts a rule's parts in the principal formula's place. Those for the other side go to its outer end in a
// list, and else to its end.
func (c *Calculus) premise(r *Rule, goal sequent.Sequent, s step.Step, number int, found *letters) premise {
	shape, p := r.schema.above[number], premise{places: map[sequent.Place]sequent.Place{}}
	hasPrincipal, sides, passed := r.schema.principal != nil, [2][]*sequent.Formula{}, 0
	for side, set := range []int{0, sequent.Right} {
		var parts []*sequent.Formula
		for _, part := range shape.Formulas(set) {
			if !slices.ContainsFunc(r.schema.beside, part.Equal) {
				parts = append(parts, found.fill(part))
			}
		}
		// In LJ the first of two premises asks for its own formula, instead of the conclusion's.
		isReplaced := set == sequent.Right && c.HasOneGoal() && parts != nil && len(r.schema.above) == 2
		if c.family.isOrdered && set == 0 {
			sides[side], parts = parts, nil
		}
		var axioms []*sequent.Formula
		for i, f := range goal.Formulas(set) {
			at := sequent.Place{Set: set, Index: i}
			if derive.IsEqualityAxioms(f) {
				axioms = append(axioms, f)
				continue
			}
			if hasPrincipal && at == s.At {
				sides[side], parts = append(sides[side], parts...), nil
				continue
			}
			isSentAway := r.Splits && s.Split[passed] == toPremise[1-number]
			passed++
			if !isReplaced && !isSentAway {
				p.places[at] = sequent.Place{Set: set, Index: len(sides[side])}
				sides[side] = append(sides[side], f)
			}
		}
		sides[side] = slices.Concat(sides[side], parts, axioms)
	}
	p.Sequent = sequent.New(sides[0], sides[1])
	return p
}

func exchanged(goal sequent.Sequent, a, b sequent.Place) premise {
	p := premise{goal.Replace(a, goal.At(b)).Replace(b, goal.At(a)), map[sequent.Place]sequent.Place{}}
	for at := range goal.All() {
		p.places[at] = at
	}
	p.places[a], p.places[b] = b, a
	return p
}

// CheckSameSpelling refuses to take ¬A for A → ⊥, or ⊤ for ⊥ → ⊥, where they have rules of their own.
// Any other difference is for the kernel to find.
func (c *Calculus) CheckSameSpelling(a, b *sequent.Formula) error {
	if a == nil || b == nil || a.Equal(b) {
		return nil
	}
	f, g := c.spelledOut(a), c.spelledOut(b)
	if f.Op() != g.Op() {
		return fmt.Errorf("%s and %s are different formulas here: take them apart", show(a), show(b))
	}
	return errors.Join(c.CheckSameSpelling(f.Left(), g.Left()), c.CheckSameSpelling(f.Right(), g.Right()))
}
