package derive

import (
	"errors"
	"strconv"

	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kernel"
)

// identity closes g on two equal formulas. A compound pair is proved once and then reused.
func (d *Deriver) identity(g kernel.Goal, left, right sequent.Place) {
	a, b := g.Sequent().At(left), g.Sequent().At(right)
	switch {
	case d.err != nil:
	case a == nil || b == nil || left.OnRight() || !right.OnRight():
		d.Fail(errors.New("id needs a formula on each side"))
	case a.Op() == sequent.Atom || a.Op() == sequent.False:
		d.primitive(g, kernel.Step{Rule: kernel.Identity, At: left, Other: right})
	case left.Set < lastSet(g) || d.trace != nil:
		d.unfoldIdentity(g, left, right)
	default:
		theorem := d.identities[[2]*sequent.Formula{a, b}]
		if theorem == nil {
			root := d.Start(sequent.New([]*sequent.Formula{a}, []*sequent.Formula{b}))
			d.unfoldIdentity(root, sequent.Place{}, Goal)
			theorem = d.Theorem(root)
			d.identities[[2]*sequent.Formula{a, b}] = theorem
		}
		d.primitive(g, kernel.Step{Rule: kernel.Reuse, Theorem: theorem})
	}
}

func (d *Deriver) unfoldIdentity(g kernel.Goal, left, right sequent.Place) {
	d.Run(g, d.unfolding(g, left, right))
}

// unfolding is UnfoldIdentity with a name that is new to the goal.
func (d *Deriver) unfolding(g kernel.Goal, left, right sequent.Place) *step.Plan {
	plan, err := UnfoldIdentity(d.logic, g.Sequent(), left, right, func(f *sequent.Formula) string {
		for n := 1; ; n++ {
			name := f.Variable() + "'"
			if n > 1 {
				name += strconv.Itoa(n)
			}
			if _, used := g.Sequent().Mentioning(name); !used {
				return name
			}
		}
	})
	if err != nil {
		d.Fail(err)
	}
	return plan
}

// UnfoldIdentity returns the steps that take the outermost connective off two
// equal compound formulas and close on the parts. fresh names the eigenvariable
// for a quantified formula.
func UnfoldIdentity(logic sequent.Logic, s sequent.Sequent, left, right sequent.Place, fresh func(*sequent.Formula) string) (*step.Plan, error) {
	a, b := s.At(left).Unfold(logic), s.At(right).Unfold(logic)
	switch {
	case a.Op() != b.Op():
		return nil, errors.New("the two formulas differ")
	case left.Set < s.Last() && a.Op() != sequent.Supset:
		return nil, errors.New("only atoms and ⊃ carry over from an earlier set as they are; take this formula apart first")
	}
	on := func(rule step.Rule, at sequent.Place, premises ...*step.Plan) *step.Plan {
		return &step.Plan{Step: step.Step{Rule: rule, At: at}, Premises: premises}
	}
	same := func(left, right sequent.Place) *step.Plan {
		return &step.Plan{Step: step.Step{Rule: step.Identity, At: left, Other: right}}
	}
	// After a right rule added a hypothesis and a left rule took its own formula out:
	assumed, asked := Newest(s, s.Last()), Goal
	if logic == sequent.LK {
		asked.Index = s.Len(sequent.Right)
	}
	switch a.Op() {
	case sequent.And:
		return on(step.AndLeft, left, on(step.AndRight, right, same(left, right), same(after(left), right))), nil
	case sequent.Or:
		return on(step.OrLeft, left, on(step.OrRight1, right, same(left, right)), on(step.OrRight2, right, same(left, right))), nil
	case sequent.Not:
		return on(step.NotRight, right, on(step.NotLeft, left, same(assumed, Goal))), nil
	case sequent.Implies:
		return on(step.ImpliesRight, right, on(step.ImpliesLeft, left, same(assumed, asked), same(left, right))), nil
	case sequent.Supset:
		world := sequent.Place{Set: s.Last() + 1}
		use := on(step.SupsetLeft, left, same(world, Goal), same(after(world), Goal))
		use.Step.Set = world.Set
		return on(step.SupsetRight, right, use), nil
	case sequent.Forall:
		plan := on(step.ForallRight, right, on(step.ForallLeft, left, same(left, right)))
		return withTerm(plan, fresh(b)), nil
	case sequent.Exists:
		plan := on(step.ExistsLeft, left, on(step.ExistsRight, right, same(left, right)))
		return withTerm(plan, fresh(a)), nil
	}
	return nil, errors.New("an atom has no parts")
}

func withTerm(plan *step.Plan, name string) *step.Plan {
	plan.Step.Term = sequent.Apply(name)
	plan.Premises[0].Step.Term = plan.Step.Term
	return plan
}
