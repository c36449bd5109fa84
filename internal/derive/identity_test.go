package derive_test

import (
	"testing"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
)

// The kernel's identity is for atoms and ⊥. On any other formula it is a derived rule.
func TestIdentityClosesOnCompoundFormulas(t *testing.T) {
	var cases []stepCase
	for _, logic := range fixture.Logics {
		for _, f := range []string{
			"true", "~p", "p & q", "p | q", "p -> q", "p => q", "p <-> q", "forall x. exists y. r(x,y) & ~r(y,x)",
		} {
			cases = append(cases, stepCase{logic, "s, (" + f + ") |- " + f, "id L2 R1", closed})
		}
	}
	wantPremises(t, append(cases, []stepCase{
		{lj, "forall x. p(x) |- forall y. p(y)", "id L1 R1", closed},
		{lj, "~p |- p -> false", "id L1 R1", closed},
		{lk, "forall x. r(x,x') |- forall x. r(x,x')", "id L1 R1", closed}, // the usual eigenvariable is taken
		{foi, "p => q; r |- p => q", "id L1 R1", closed},
	}...))
}

func TestIdentityIsRefusedOnFormulasThatDiffer(t *testing.T) {
	wantRefusals(t, []stepCase{
		{lj, "p, p |- q", "id L1 L2", "a formula on each side"},
		{lj, "p & q |- p | q", "id L1 R1", "the two formulas differ"},
		{lj, "p & q |- q & p", "id L1 R1", "the same atom must stand on the right"},
		{foi, "~p; q |- ~p", "id L1 R1", "only atoms and ⊃ carry over"}, // a later world may have p
	})
}

func TestIdentityUnfoldsOneConnectiveAtATime(t *testing.T) {
	for _, c := range []struct {
		logic      sequent.Logic
		goal, want string
	}{
		{lj, "p & q |- p & q", "andL L1; andR R1; id L1 R1; id L2 R1"},
		{lj, "p | q |- p | q", "orL L1; orR1 R1; id L1 R1; orR2 R1; id L1 R1"},
		{lj, "p -> q |- p -> q", "impR R1; impL L1; id L1 R1; id L1 R1"},
		{lk, "p -> q |- p -> q", "impR R1; impL L1; id L1 R2; id L1 R1"},
		{foi, "~p |- ~p", "notR R1; notL L1; id L1 R1"},
		{foi, "p => q |- p => q", "supR R1; supL L1 set 1; id L1@1 R1; id L2@1 R1"},
		// The rule with the eigenvariable comes first.
		{lj, "forall x. p(x) |- forall x. p(x)", "allR R1 := c; allL L1 := c; id L1 R1"},
		{lj, "exists x. p(x) |- exists x. p(x)", "exL L1 := c; exR R1 := c; id L1 R1"},
	} {
		goal := fixture.Parse(t, c.logic, c.goal)
		plan, err := derive.UnfoldIdentity(c.logic, goal, play.Place(t, "L1"), play.Place(t, "R1"),
			func(*sequent.Formula) string { return "c" })
		if got := play.PlanText(plan); err != nil || got != c.want {
			t.Errorf("%v, %s: got %s, %v; want %s", c.logic, c.goal, got, err, c.want)
		}
		if theorem, err := derive.Check(t.Context(), c.logic, goal, plan); !theorem.Proves(c.logic, goal) {
			t.Errorf("%v, %s: %v", c.logic, c.goal, err)
		}
	}
}
