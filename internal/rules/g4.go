package rules

import (
	"slices"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/prover/step"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kernel"
)

// g4 is G4ip, from Dyckhoff's "Contraction-free sequent calculi for intuitionistic logic". It is G3i with four rules
// for an implication on the left, each of which makes the goal smaller.
var g4 = &family{
	name: "g4", title: "G4ip (LJT) of Dyckhoff: propositional, and never loops",
	logics:          []sequent.Logic{sequent.LJ},
	aliases:         map[string]sequent.Logic{"g4ip": sequent.LJ, "ljt": sequent.LJ},
	isPropositional: true, terminates: true,
	rules: func(logic sequent.Logic) []*Rule {
		b := book{logic: logic, name: sideFirst}
		return slices.Concat(
			[]*Rule{b.axiom(Rule{Name: "Ax"}), b.bottomLeft(false), b.andLeft(), b.andRight(), b.orLeft()}, b.eachDisjunct(),
			[]*Rule{
				b.logical("impLatom", Rule{
					Name: "L0→", Title: "implies on the left, from an atom", Note: "P is an atom that stands on the left.",
					IsSafe: true, expand: fromAtom, ProvesAntecedentBy: []step.Rule{step.Identity},
				}, "P, P → B ⊢", "P, B ⊢"),
				b.logical("impLand", Rule{
					Name: "L∧→", Title: "implies on the left, from a conjunction", Note: "One condition at a time.",
					IsSafe: true, expand: fromConjunction, ProvesAntecedentBy: []step.Rule{step.AndRight},
				}, "(C ∧ D) → B ⊢", "C → (D → B) ⊢"),
				b.logical("impLor", Rule{
					Name: "L∨→", Title: "implies on the left, from a disjunction", Note: "Either condition will do.",
					IsSafe: true, expand: fromDisjunction, ProvesAntecedentBy: []step.Rule{step.OrRight1, step.OrRight2},
				}, "(C ∨ D) → B ⊢", "C → B, D → B ⊢"),
				b.logical("impLimp", Rule{
					Name: "L→→", Title: "implies on the left, from an implication",
					Note: "The first premise loses Δ, so choose late.", expand: fromImplication,
					ProvesAntecedentBy: []step.Rule{step.ImpliesRight},
				}, "(C → D) → B ⊢", "D → B ⊢ C → D", "B ⊢"),
				b.impliesRight(), b.cut("Cut", false),
			},
		)
	},
}

// partsAt returns the antecedent of the implication at a place, spelled out, and its consequent.
func partsAt(goal kernel.Goal, at sequent.Place) (antecedent, consequent *sequent.Formula) {
	f := goal.Sequent().At(at).Unfold(sequent.LJ)
	return f.Left().Unfold(sequent.LJ), f.Right()
}

func implies(a, b *sequent.Formula) *sequent.Formula { return sequent.Join(sequent.Implies, a, b) }

func fromAtom(d *derive.Deriver, goal kernel.Goal, s step.Step) []kernel.Goal {
	atom, rest := d.Fork(goal, step.Step{Rule: step.ImpliesLeft, At: s.At})
	d.Assumption(atom)
	return []kernel.Goal{rest}
}

// consequence adds to the hypotheses a formula that follows from the implication at a place. It takes so many
// antecedents of that formula as hypotheses, uses the implication, and leaves its antecedent to prove.
func consequence(d *derive.Deriver, goal kernel.Goal, at sequent.Place, f *sequent.Formula, antecedents int) (
	antecedent, rest kernel.Goal,
) {
	lemma, rest := d.Fork(goal, step.Step{Rule: step.Cut, Formula: f})
	for range antecedents {
		lemma, _ = d.Fork(lemma, step.Step{Rule: step.ImpliesRight, At: derive.Goal})
	}
	antecedent, consequent := d.Fork(lemma, step.Step{Rule: step.ImpliesLeft, At: at})
	d.Assumption(consequent)
	return antecedent, rest
}

func fromConjunction(d *derive.Deriver, goal kernel.Goal, s step.Step) []kernel.Goal {
	both, b := partsAt(goal, s.At)
	antecedent, rest := consequence(d, goal, s.At, implies(both.Left(), implies(both.Right(), b)), 2)
	first, second := d.Fork(antecedent, step.Step{Rule: step.AndRight, At: derive.Goal})
	d.Assumption(first)
	d.Assumption(second)
	return []kernel.Goal{rest}
}

func fromDisjunction(d *derive.Deriver, goal kernel.Goal, s step.Step) []kernel.Goal {
	either, b := partsAt(goal, s.At)
	from := func(disjunct *sequent.Formula, rule step.Rule) {
		var antecedent kernel.Goal
		antecedent, goal = consequence(d, goal, s.At, implies(disjunct, b), 1)
		antecedent, _ = d.Fork(antecedent, step.Step{Rule: rule, At: derive.Goal})
		d.Assumption(antecedent)
	}
	from(either.Left(), step.OrRight1)
	from(either.Right(), step.OrRight2)
	return []kernel.Goal{goal}
}

func fromImplication(d *derive.Deriver, goal kernel.Goal, s step.Step) []kernel.Goal {
	inner, b := partsAt(goal, s.At)
	antecedent, rest := consequence(d, goal, s.At, implies(inner.Right(), b), 1)
	antecedent, _ = d.Fork(antecedent, step.Step{Rule: step.ImpliesRight, At: derive.Goal})
	d.Assumption(antecedent)
	first, second := d.Fork(rest, step.Step{Rule: step.ImpliesLeft, At: s.At})
	return []kernel.Goal{first, second}
}
