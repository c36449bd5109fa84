package rules_test

import (
	"strings"
	"testing"

	"github.com/gentzen/gentzen/internal/rules"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
)

// The premises of every rule of every book are in testdata/strict.tsv. These tests are of what the books share.

// goalIn returns the calculus for a name such as g3/lj, and a sequent of its logic.
func goalIn(t *testing.T, system, text string) (*rules.Calculus, sequent.Sequent) {
	t.Helper()
	name, code, _ := strings.Cut(system, "/")
	logic, err := sequent.ParseLogic(code)
	if err != nil {
		t.Fatal(err)
	}
	c, err := rules.Named(name)
	if err == nil {
		c, err = c.In(logic)
	}
	if err != nil {
		t.Fatal(err)
	}
	return c, fixture.Parse(t, logic, text)
}

// says reports whether err has the wanted words, or is nil if there are none.
func says(err error, want string) bool {
	if err == nil || want == "" {
		return err == nil && want == ""
	}
	return strings.Contains(err.Error(), want)
}

func TestAdmitSaysWhatABookForbidsAndWhatToDoInstead(t *testing.T) {
	const admitted = ""
	for _, row := range []struct{ system, goal, step, want string }{
		// The standard calculus leaves the judgement to the kernel.
		{"standard/lk", "p |- q", "andL L1", admitted},

		{"g3/lk", "p, q |- r", "weaken L1", "has no weakening, and needs none"},
		{"g3/lk", "p, q |- r", "contract L1", "has no contraction, and needs none"},
		{"g3/lk", "p, q |- r", "swap L1 L2", "has no exchange, and needs none"},
		{"g1/lj", "p |- q", "contract R1", "on the left only"},
		{"g1/lk", "p & q |- r", "andL L1", "use L∧₁ or L∧₂"},
		{"g3/lj", "~p |- q", "notL L1", "¬p stands for p → ⊥, so use L→"},
		{"g3/lk", "p & q |- r", "orL L1", "does not fit p ∧ q: use L∧"},
		{"g3/lk", "p & q |- r", "andL L2", "no formula at that place"},

		{"g1/lk", "forall x. p(x) |- q", "allL L1 keep := a", "contract it first"},
		{"g3/lk", "forall x. p(x) |- q", "allL L1 keep := a", "keeps its formula by itself"},

		{"g3/lk", "p, q |- p", "id L1 R1", admitted},
		{"g1/lk", "p, q |- p", "id L1 R1", "no context: weaken first"},
		{"g1/lk", "p & q |- p & q", "id L1 R1", admitted},
		{"g3/lk", "p & q |- p & q", "id L1 R1", "for atoms only"},

		{"gentzen/lk", "p | q, r |- s", "orL L1", admitted},
		{"gentzen/lk", "r, p | q |- s", "orL L2", "exchange p ∨ q to the end first"},
		{"gentzen/lk", "p, q, r |- s", "swap L1 L3", "swaps neighbours"},

		{"g4/lj", "p -> q, p |- r", "impLatom L1", admitted},
		{"g4/lj", "p -> q |- r", "impLatom L1", "needs p on the left"},

		// A split has a letter for each side formula, here r, s and t: the premise that gets it, or ? for either.
		{"gentzen/lk", "p -> q, r, s |- t", "impL L1 split 122", admitted},
		{"gentzen/lk", "p -> q, r, s |- t", "impL L1 split 2?1", admitted},
		{"gentzen/lk", "p -> q, r, s |- t", "impL L1 split 12", "each of the 3 side formulas"},
		{"gentzen/lk", "p -> q, r, s |- t", "impL L1 split 212", "exchange them first"},
		{"gentzen/lj", "p -> q, r, s |- t", "impL L1 split 121", "the right side goes to the second premise"},
		{"g3/lk", "p -> q, r, s |- t", "impL L1 split 122", "does not split its context"},
	} {
		c, goal := goalIn(t, row.system, row.goal)
		if err := c.Admit(goal, play.Step(t, row.step)); !says(err, row.want) {
			t.Errorf("%s, %s on %s: got %v, want %q", row.system, row.step, row.goal, err, row.want)
		}
	}
}

func TestUsualOffersTheRulesThatTakeAFormulaApart(t *testing.T) {
	for _, row := range []struct{ system, goal, at, want string }{
		{"standard/lk", "p |- q", "L1", ""},
		{"standard/lk", "p & q |- r", "L1", "andL L1"},
		{"g1/lk", "p & q |- r", "L1", "andL1 L1; andL2 L1"},
		{"standard/lk", "|- p | q", "R1", "orR R1"},
		{"standard/lj", "|- p | q", "R1", "orR1 R1; orR2 R1"},
		{"standard/lk", "forall x. p(x) |- q", "L1", "allL L1 keep"},
		{"standard/lj", "~p |- q", "L1", "notL L1 keep"},
		{"g3/lj", "~p |- q", "L1", "impL L1"},
		{"standard/foi", "p => q; r |- s", "L1", "supL L1 keep set 1; supL L1 keep"},
		{"gentzen/lk", "p -> q, r |- s", "L1", "impL L1 split ??"},
		{"gentzen/lj", "p -> q, r |- s", "L1", "impL L1 split ?2"},
		// G4ip looks at the antecedent.
		{"g4/lj", "p -> s |- t", "L1", "impLatom L1"},
		{"g4/lj", "p & q -> s |- t", "L1", "impLand L1"},
		{"g4/lj", "p | q -> s |- t", "L1", "impLor L1"},
		{"g4/lj", "~p -> s |- t", "L1", "impLimp L1"},
	} {
		c, goal := goalIn(t, row.system, row.goal)
		if got := play.StepText(c.Usual(goal, play.Place(t, row.at))...); got != row.want {
			t.Errorf("%s, %s of %s: got %q, want %q", row.system, row.at, row.goal, got, row.want)
		}
	}
}

func TestUnusualOffersTheOtherStepsThatCanBeMade(t *testing.T) {
	for _, row := range []struct{ system, goal, at, want string }{
		{"standard/lj", "forall x. p(x) |- q", "L1", "allL L1; contract L1; weaken L1; falseR"},
		{"g1/lk", "p |- q", "R1", "weaken R1; contract R1"},
		{"gentzen/lk", "p, q |- r", "L2", "swap L2 L1"}, // the others work at the outer end only
		{"g3/lk", "p |- q", "L1", ""},
	} {
		c, goal := goalIn(t, row.system, row.goal)
		if got := play.StepText(c.Unusual(goal, play.Place(t, row.at))...); got != row.want {
			t.Errorf("%s, %s of %s: got %q, want %q", row.system, row.at, row.goal, got, row.want)
		}
	}
}

func TestPrepareMakesTheStructuralStepsThatARuleNeedsFirst(t *testing.T) {
	for _, row := range []struct{ system, goal, step, want string }{
		{"standard/lk", "q, p |- p", "id L2 R1", "id L2 R1"},
		{"g3/lk", "q, p |- p", "id L2 R1", "id L2 R1"},
		{"g1/lk", "q, p |- p, r", "id L2 R1", "weaken L1; weaken R2; id L1 R1"},
		{"gentzen/lk", "p, q |- p", "id L1 R1", "swap L2 L1; weaken L1; id L1 R1"},
		{"gentzen/lk", "r, s, p | q |- t", "orL L3", "swap L3 L2; swap L2 L1; orL L1"},
		{"gentzen/lk", "|- p & q, r", "andR R1", "swap R1 R2; andR R2"},
		{"gentzen/lj", "~p |- q", "notL L1", "weaken R1; notL L1"}, // p needs the one place on the right
		{"gentzen/lk", "p -> q, r, s |- t", "impL L1 split 212", "swap L2 L3; impL L1 split 122"},
		// b sends r to both premises.
		{"gentzen/lk", "p -> q, r |- t", "impL L1 split b2",
			"swap L2 L1; contract L1; swap L3 L2; swap L2 L1; impL L1 split 122"},
	} {
		c, goal := goalIn(t, row.system, row.goal)
		steps := c.Prepare(goal, play.Step(t, row.step))
		if got := play.StepText(steps...); got != row.want {
			t.Errorf("%s, %s on %s: got %q, want %q", row.system, row.step, row.goal, got, row.want)
		}
		d := c.Deriver(t.Context())
		next := d.Start(goal)
		for _, s := range steps {
			next, _ = d.Fork(next, s)
		}
		if d.Err() != nil {
			t.Errorf("%s, %s on %s: %v", row.system, row.step, row.goal, d.Err())
		}
	}
}

func TestSettleGivesAnUndecidedFormulaToThePremiseThatUsesIt(t *testing.T) {
	for _, row := range []struct{ goal, plan, want string }{
		{"p -> q, r & s |- t", "impL L1 split ?2; open; open", "impL L1 split ?2; open; open"},
		{"p -> q, r & s |- t", "impL L1 split ?2; andL1 L1; open; open", "impL L1 split 12; andL1 L1; open; open"},
		// A premise that drops it leaves it to the other, and then has nothing to drop.
		{"p -> q, r & s |- t", "impL L1 split ?2; weaken L1; open; open", "impL L1 split 22; open; open"},
		// The steps of the premise that loses it get new places.
		{"p -> q, s & t, r |- u", "impL L1 split ?22; andL1 L1; open; swap L1 L2; swap L2 L3; open",
			"impL L1 split 122; andL1 L1; open; swap L1 L2; open"},
		// The first premise's formulas must come first.
		{"p -> q, t, r |- u", "impL L1 split 2?2; contract L1; open; open",
			"swap L2 L3; impL L1 split 122; contract L1; open; open"},
	} {
		c, goal := goalIn(t, "gentzen/lj", row.goal)
		if got := play.PlanText(c.Settle(goal, play.Plan(t, row.plan, rules.PremisesOf))); got != row.want {
			t.Errorf("%s on %s: got %q, want %q", row.plan, row.goal, got, row.want)
		}
	}
}

func TestAProofMayNotUseOneFormulaInBothPremisesOfASplit(t *testing.T) {
	c, goal := goalIn(t, "gentzen/lj", "p -> q, p |- p")
	plan := c.Settle(goal, play.Plan(t, "impL L1 split ?2; id L1 R1; weaken L1; id L1 R1", rules.PremisesOf))
	if _, err := c.Check(t.Context(), goal, plan); !says(err, "still leaves a formula to either premise") {
		t.Errorf("%s: got %v", play.PlanText(plan), err)
	}
}

func TestSameTakesSidesForSetsMultisetsOrLists(t *testing.T) {
	for _, row := range []struct {
		one, other            string
		standard, g1, gentzen bool
	}{
		{"forall x. p(x) |- q", "forall y. p(y) |- q", true, true, true},
		{"p, q |- r", "q, p |- r", true, true, false},
		{"p, p |- r", "p |- r", true, false, false},
		{"|- ~p", "|- p -> false", true, true, false}, // only Gentzen's ¬ is no abbreviation
		{"p |- q", "q |- p", false, false, false},
	} {
		for name, want := range map[string]bool{"standard": row.standard, "g1": row.g1, "gentzen": row.gentzen} {
			c, one := goalIn(t, name+"/lk", row.one)
			other := fixture.Parse(t, sequent.LK, row.other)
			if c.Same(one, other) != want || c.Same(other, one) != want {
				t.Errorf("in %s, %s and %s: want %v", name, row.one, row.other, want)
			}
		}
	}
}
