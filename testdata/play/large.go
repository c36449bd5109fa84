package play

import (
	"testing"

	"github.com/gentzen/gentzen/prover"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
)

var goal = sequent.Place{Set: sequent.Right}

func graft(t testing.TB, p *prover.Proof, plan *step.Plan) *prover.Proof {
	t.Helper()
	p, err := p.Graft(t.Context(), "", plan)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func made(s step.Step, premises ...*step.Plan) *step.Plan {
	return &step.Plan{Step: s, Premises: premises}
}

// Bushy returns a proof of about the given number of steps, by cuts that branch evenly. Its last goal is open.
func Bushy(t testing.TB, steps int) *prover.Proof {
	p := Moves(t, sequent.LJ, "p(a), forall x. p(x) -> q(x) |- exists y. q(y)")
	lemma := p.Root().Goal().At(goal)
	var build func(steps int, last bool) *step.Plan
	build = func(steps int, last bool) *step.Plan {
		switch a := sequent.Apply("a"); {
		case steps >= 8:
			return made(step.Step{Rule: step.Cut, Formula: lemma}, build(steps/2, false),
				made(step.Step{Rule: step.Weakening, At: sequent.Place{Index: 2}}, build(steps-steps/2-2, last)))
		case last:
			return nil
		default:
			second := sequent.Place{Index: 1}
			return made(step.Step{Rule: step.ExistsRight, At: goal, Term: a}, made(step.Step{Rule: step.ForallLeft, At: second, Term: a},
				made(step.Step{Rule: step.ImpliesLeft, At: second},
					made(step.Step{Rule: step.Identity, Other: goal}), made(step.Step{Rule: step.Identity, At: second, Other: goal}))))
		}
	}
	return graft(t, p, build(steps, true))
}

// Deep returns a proof of the given number of steps whose height is three quarters of that. Its topmost goal is open.
func Deep(t testing.TB, steps int) *prover.Proof {
	p := Moves(t, sequent.LJ, "p(a), forall x. p(x) -> p(x) |- exists y. p(y)")
	a, instance := sequent.Apply("a"), sequent.Place{Index: 2}
	var plan *step.Plan
	for range steps / 4 {
		plan = made(step.Step{Rule: step.ForallLeft, At: sequent.Place{Index: 1}, Term: a, Keep: true},
			made(step.Step{Rule: step.ImpliesLeft, At: instance},
				made(step.Step{Rule: step.Identity, Other: goal}), made(step.Step{Rule: step.Weakening, At: instance}, plan)))
	}
	return graft(t, p, plan)
}
