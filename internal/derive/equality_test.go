package derive_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/gentzen/gentzen/internal/derive"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/testdata/play"
)

func TestTheRulesForEqualityGiveTheirPremises(t *testing.T) {
	for _, logic := range fixture.Logics {
		wantPremises(t, []stepCase{
			{logic, "|- f(a) = f(a)", "eqR R1", closed},
			// The first place is the formula to rewrite, and the second the equation.
			{logic, "a = b |- p(a)", "eqL R1 L1 := p(b)", "a = b |- p(b)"},
			{logic, "a = b |- p(b)", "eqL R1 L1 := p(a)", "a = b |- p(a)"},
			{logic, "p(a), a = b |- q", "eqL L1 L2 := p(b)", "p(b), a = b |- q"},
			{logic, "a = b |- r(a,a)", "eqL R1 L1 := r(a,b)", "a = b |- r(a,b)"},
			{logic, "a = b |- p(g(a,a))", "eqL R1 L1 := p(g(b,b))", "a = b |- p(g(b,b))"},
			{logic, "a = b |- a = f(a)", "eqL R1 L1 := b = f(b)", "a = b |- b = f(b)"},
			{logic, "a = b |- ~forall x. r(x,a)", "eqL R1 L1 := ~forall x. r(x,b)", "a = b |- ~forall x. r(x,b)"},
			{logic, "forall x. f(x) = x |- p(f(a))", "eqL R1 L1 := p(a)", "forall x. f(x) = x |- p(a)"},
			{logic, "a = b |- p(a)", "eqL R1 L1 := p(a)", "a = b |- p(a)"},
		})
	}
	wantPremises(t, []stepCase{
		{foi, "a = b; p(a) |- q", "eqL L1@1 L1 := p(b)", "a = b; p(b) |- q"},
		{lj, "a = b |- q", "eq L2 axiom 2", "a = b, forall x. forall y. (x = y -> y = x) |- q"},
	})
}

func TestAWrongStepForEqualityIsRefusedWithItsCause(t *testing.T) {
	wantRefusals(t, []stepCase{
		{lj, "|- a = b", "eqR R1", "the same term on both sides"},
		{lj, "a = a |- p", "eqR L1", "an equation on the right"},
		{lk, "|- p(a), a = b", "eqL R1 R2 := p(b)", "an equation on the left"},
		{lj, "a = b |- p", "eqL L1 L1 := b = b", "cannot rewrite itself"},
		{lj, "a = b |- p(a)", "eqL R1 L1 := p(c)", "not the old one"},
		{foi, "p(a); a = b |- q", "eqL L1 L1@1 := p(b)", "a later set"},
		{lj, "a = b |- q", "eq L2 axiom 4", "no such equality axiom"},
	})
}

func TestTheRulesForEqualityNeedTheAxiomsOfTheirSymbols(t *testing.T) {
	bare := fixture.Parse(t, lj, "|- a = a")
	if _, err := derive.Premises(lj, bare, play.Step(t, "eqR R1")); err == nil ||
		!strings.Contains(err.Error(), "need the equality axioms") {
		t.Errorf("with no axioms: %v", err)
	}
	// The axioms were made before p came in, as a cut may bring it.
	late := goalOf(t, lj, "a = b |- q").WithRight(fixture.Formula(t, "p(a)"))
	if _, err := derive.Premises(lj, late, play.Step(t, "eqL R1 L1 := p(b)")); err == nil ||
		!strings.Contains(err.Error(), "that the root sequent has") {
		t.Errorf("with no axiom for p: %v", err)
	}
}

func TestThereIsAnAxiomForEachArgumentOfEachSymbol(t *testing.T) {
	if _, found := derive.PlaceOfEqualityAxioms(goalOf(t, lj, "p(a) |- p(f(a))")); found {
		t.Error("a sequent without = has axioms")
	}
	goal := goalOf(t, lj, "a = b |- r(f(a),b)")
	at, _ := derive.PlaceOfEqualityAxioms(goal)
	var got []string
	for _, axiom := range derive.Axioms(goal.At(at)) {
		got = append(got, syntax.Unicode.Formula(axiom))
	}
	want := []string{
		"∀x.x = x",
		"∀x.∀y.(x = y → y = x)",
		"∀x.∀y.∀z.(x = y → (y = z → x = z))",
		"∀x.∀y.∀z1.(x = y → (r(x,z1) → r(y,z1)))",
		"∀x.∀y.∀z1.(x = y → (r(z1,x) → r(z1,y)))",
		"∀x.∀y.(x = y → f(x) = f(y))",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got\n%s", strings.Join(got, "\n"))
	}
}

func TestTheRulesProveEachAxiom(t *testing.T) {
	for _, logic := range fixture.Logics {
		root := goalOf(t, logic, "|- r(f(a),a) & a = a")
		at, _ := derive.PlaceOfEqualityAxioms(root)
		for _, axiom := range derive.Axioms(root.At(at)) {
			goal := root.WithRight(axiom)
			plan := derive.AxiomByRules(logic, goal, func(variable string) string { return variable + "'" })
			theorem, err := derive.Check(t.Context(), logic, goal, plan)
			if !theorem.Proves(logic, goal) {
				t.Errorf("%v, %s by %s: %v", logic, syntax.ASCII.Formula(axiom), play.PlanText(plan), err)
			}
		}
	}
}
