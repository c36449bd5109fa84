package derive_test

import (
	"strings"
	"testing"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
)

const (
	lk  = sequent.LK
	lj  = sequent.LJ
	foi = sequent.FOI
)

// A stepCase is one step on a goal. want has its premises with // between them, or some words of its refusal.
type stepCase struct {
	logic            sequent.Logic
	goal, step, want string
}

// goalOf reads a sequent and adds the equality axioms, if it uses =, as its last hypothesis.
func goalOf(t *testing.T, logic sequent.Logic, text string) sequent.Sequent {
	t.Helper()
	return derive.WithEquality(logic, fixture.Parse(t, logic, text))
}

func wantPremises(t *testing.T, cases []stepCase) {
	t.Helper()
	for _, c := range cases {
		premises, err := derive.Premises(c.logic, goalOf(t, c.logic, c.goal), play.Step(t, c.step))
		var texts []string
		for _, premise := range premises {
			texts = append(texts, syntax.ASCII.Sequent(derive.WithoutEquality(premise)))
		}
		if got := strings.Join(texts, " // "); err != nil || got != c.want {
			t.Errorf("%v, %s on %s: got %q, %v; want %q", c.logic, c.step, c.goal, got, err, c.want)
		}
	}
}

func wantRefusals(t *testing.T, cases []stepCase) {
	t.Helper()
	for _, c := range cases {
		premises, err := derive.Premises(c.logic, goalOf(t, c.logic, c.goal), play.Step(t, c.step))
		if premises != nil || err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%v, %s on %s: got %v, want %q", c.logic, c.step, c.goal, err, c.want)
		}
	}
}

const closed = ""

func TestTheRulesForAbbreviationsGiveTheirPremises(t *testing.T) {
	wantPremises(t, []stepCase{
		{lk, "false |- p, q", "falseL L1", closed},
		{lj, "false |- false", "falseL L1", closed},
		{foi, "false; p |- q", "falseL L1", closed},
		{lk, "|- p, true", "trueR R2", closed},
		{foi, "p; q |- true", "trueR R1", closed},

		// LK moves the formula across. LJ loses its goal, and FO⊃ keeps it as a negated hypothesis.
		{lk, "~p |- q", "notL L1", "|- q, p"},
		{lj, "~p |- q", "notL L1", "|- p"},
		{foi, "~p |- q", "notL L1", "~q |- p"},
		{foi, "~p |- false", "notL L1", "|- p"},
		{foi, "~p; q |- r", "notL L1", "|- p"}, // in an earlier set, the later ones are lost
		{lk, "|- ~p, q", "notR R1", "p |- q"},
		{lj, "|- ~p", "notR R1", "p |- false"},
		{foi, "|- ~p", "notR R1", "p |- false"},

		{lk, "|- p | q, r", "orR R1", "|- p, q, r"},
		{foi, "|- p | q", "orR R1", "~p |- q"},

		{lj, "p <-> q |- r", "iffL L1", "p -> q, q -> p |- r"},
		{lj, "|- p <-> q", "iffR R1", "p |- q // q |- p"},

		// The rule of what a formula abbreviates fits it too.
		{lj, "~p |- q", "impL L1", "|- p // false |- q"},
		{lj, "|- p <-> q", "andR R1", "|- p -> q // |- q -> p"},
		{lj, "|- p => q", "impR R1", "p |- q"},
	})
}

func TestKeepLeavesThePrincipalFormulaInThePremises(t *testing.T) {
	wantPremises(t, []stepCase{
		{lj, "forall x. p(x) |- q", "allL L1 := a", "p(a) |- q"},
		{lj, "forall x. p(x) |- q", "allL L1 keep := a", "forall x. p(x), p(a) |- q"},
		{lk, "|- exists x. p(x)", "exR R1 keep := a", "|- exists x. p(x), p(a)"},
		{foi, "|- exists x. p(x)", "exR R1 keep := a", "~exists x. p(x) |- p(a)"},
		// In LJ only the first premise keeps p → q: beside q it says nothing more.
		{lj, "p -> q |- r", "impL L1 keep", "p -> q |- p // q |- r"},
		{lk, "p -> q |- r", "impL L1 keep", "p -> q |- r, p // p -> q, q |- r"},
	})
}

func TestTheClassicalRulesGiveTheirPremises(t *testing.T) {
	wantPremises(t, []stepCase{
		{lk, "p |- q, r", "byContradiction R1", "p, ~q |- r"},
		{foi, "p; q |- r", "byContradiction R1", "p; q, ~r |- false"},
		{foi, "~p, p |- q", "contradiction L1 L2", closed},
		{foi, "~p, p; q |- false", "contradiction L1 L2", closed},
		// gather undoes ⊃R.
		{foi, "p; q |- r", "gather", "p |- q => r"},
		{foi, "p; q, r |- s", "gather", "p |- q & r => s"},
		{foi, "p; |- s", "gather", "p |- true => s"},
	})
}

func TestGatherQuantifiesTheEigenconstantsOfTheLastSet(t *testing.T) {
	goal := fixture.Parse(t, foi, "p; q(c) |- r(c)").WithName(1, "c")
	premises, err := derive.Premises(foi, goal, play.Step(t, "gather"))
	if err != nil {
		t.Fatal(err)
	}
	if want := fixture.Parse(t, foi, "p |- true => forall c. (q(c) -> r(c))"); !premises[0].Equal(want) {
		t.Errorf("got %s", syntax.ASCII.Sequent(premises[0]))
	}
}

func TestAStepThatDoesNotFitIsRefusedWithItsCause(t *testing.T) {
	wantRefusals(t, []stepCase{
		{lk, "p & q |- r", "andL L2", "no formula at that place"},
		{lk, "p & q |- r", "orL L1", "orL does not fit"},
		{lk, "p & q |- r", "andR L1", "andR does not fit"},
		{lk, "p |- r", "falseL L1", "falseL does not fit"},
		{lk, "p |- false", "trueR R1", "trueR does not fit"},
		{lk, "p -> q |- r", "notL L1", "notL does not fit"},
		{lk, "|- p & q", "iffR R1", "iffR does not fit"},
		{foi, "|- p => q", "impR R1", "impR does not fit"}, // only FO⊃ tells ⊃ from →
		// These two contract on the right.
		{lj, "|- p | q", "orR R1", "LJ has no such rule"},
		{lj, "|- exists x. p(x)", "exR R1 keep := a", "LJ has no such rule"},

		{lk, "p(c) |- forall x. p(x)", "allR R1 := c", "the eigenvariable c occurs in the conclusion"},
		{lj, "|- p", "byContradiction R1", "LJ does not have it"},
		{lk, "p |- q", "byContradiction L1", "needs a formula on the right"},
		{foi, "~p, q |- r", "contradiction L1 L2", "a formula and its negation in one set"},
		{foi, "p |- q", "gather", "only one set"},
		{lk, "p |- p", "lemma", "names no lemma"},
	})
}
