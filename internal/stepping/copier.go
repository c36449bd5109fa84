package stepping

import (
	"context"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

// A copier makes the steps of a core again on another goal, finding their formulas by content.
type copier struct {
	deriver  *derive.Deriver
	nextOpen int
}

func newCopier(ctx context.Context, p *prover.Proof) *copier {
	return &copier{derive.New(ctx, p.Logic()), p.NewOpenTerm().Index()}
}

// plan returns the steps of c on goal. If they do not fit, the deriver has an error.
func (k *copier) plan(c *core, goal sequent.Sequent) *step.Plan {
	s, old := c.step, c.node.Goal()
	if rules.HasPrincipal(s) {
		s.At = k.find(goal, old, s.At)
	}
	if s.Rule.HasOther() {
		s.Other = k.find(goal, old, s.Other)
	}
	premises, err := k.deriver.Premises(goal, s)
	if err != nil || len(premises) != len(c.premises) {
		k.deriver.Fail(errLost)
		return nil
	}
	plan := &step.Plan{Step: s}
	for i, premise := range premises {
		plan.Premises = append(plan.Premises, k.plan(c.premises[i], premise))
	}
	// A name that no step introduces any more stands for any term.
	for _, name := range c.unnamed {
		replaceName(plan, name, sequent.OpenTerm(k.nextOpen))
		k.nextOpen++
	}
	return plan
}

func (k *copier) find(goal, old sequent.Sequent, at sequent.Place) sequent.Place {
	if f := goal.At(at); f != nil && f.Identical(old.At(at)) {
		return at
	}
	place, found := lastPlace(goal, old.At(at), at.Set)
	if !found {
		k.deriver.Fail(errLost)
	}
	return place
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
