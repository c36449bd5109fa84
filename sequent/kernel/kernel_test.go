package kernel_test

import (
	"strings"
	"testing"

	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/kernel"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
)

const lk, lj, foi = sequent.LK, sequent.LJ, sequent.FOI

var (
	first  = sequent.Place{}
	second = sequent.Place{Index: 1}
	right  = sequent.Place{Set: sequent.Right}
)

func start(t *testing.T, logic sequent.Logic, text string) kernel.Goal {
	t.Helper()
	goal, err := kernel.Start(logic, fixture.Parse(t, logic, text))
	if err != nil {
		t.Fatal(err)
	}
	return goal
}

func apply(t *testing.T, goal kernel.Goal, step kernel.Step) []kernel.Goal {
	t.Helper()
	premises, err := goal.Apply(step)
	if err != nil {
		t.Fatalf("%s: %v", syntax.ASCII.Sequent(goal.Sequent()), err)
	}
	return premises
}

func TestEachRuleAcceptsRightUsesAndRefusesWrongOnes(t *testing.T) {
	a, q := fixture.Term(t, "a"), fixture.Formula(t, "q")
	axiom := start(t, foi, "p |- p")
	apply(t, axiom, kernel.Step{Rule: kernel.Identity, Other: right})
	lemma, err := axiom.Theorem()
	if err != nil {
		t.Fatal(err)
	}
	type wrong map[string]sequent.Logic
	covered := map[kernel.Rule]bool{}
	for _, c := range []struct {
		step           kernel.Step
		logic          sequent.Logic
		goal, premises string
		wrong          wrong
	}{
		{kernel.Step{Rule: kernel.Identity, Other: right}, lk, "p(a) |- p(a), q", "", wrong{"p(a) |- p(b)": lk, "p & q |- p & q": lk, "p |-": lj}},
		{kernel.Step{Rule: kernel.Identity, Other: right}, foi, "p; q |- p", "", wrong{"~p; q |- ~p": foi}},
		{kernel.Step{Rule: kernel.BottomRight}, lk, "p |- q, r", "p |- false", wrong{"p |- q": foi}},
		{kernel.Step{Rule: kernel.BottomLeft}, foi, "false; p |- q", "", wrong{"p |- q": foi, "false |- q": lk}},
		{kernel.Step{Rule: kernel.Contradiction, Other: second}, foi, "~p, p; q |- false", "", wrong{"~p, p |- q": foi, "~p, q |- false": foi, "~p, p |- false": lj}},
		{kernel.Step{Rule: kernel.Contradiction, At: sequent.Place{Set: 1}, Other: sequent.Place{Set: 1, Index: 1}}, foi, "; ~p, p |- false", "", wrong{"p; ~p |- false": foi}},
		{kernel.Step{Rule: kernel.Interchange, Other: second}, lj, "p, q |- r", "q, p |- r", wrong{"p |- q": lk, "p; q |- r": foi}},
		{kernel.Step{Rule: kernel.Contraction, At: right}, lk, "|- p", "|- p, p", wrong{"|- p": lj, "|- q": foi, "p |-": lk}},
		{kernel.Step{Rule: kernel.Weakening, At: right}, lj, "q |- p", "q |-", wrong{"|- p": foi, "p |-": lk}},
		{kernel.Step{Rule: kernel.Cut, Formula: q}, lk, "p |- r", "p |- r, q / p, q |- r", nil},
		{kernel.Step{Rule: kernel.Cut, Formula: q}, lj, "p |- r", "p |- q / p, q |- r", nil},
		{kernel.Step{Rule: kernel.Cut, Formula: q, Set: 1}, foi, "p; s; t |- r", "p; s |- q / p; s, q; t |- r", wrong{"p |- r": foi}},
		{kernel.Step{Rule: kernel.Reuse, Theorem: lemma}, foi, "q; r, p |- p", "", wrong{"p |- q": foi, "p; q |- p": foi, "p |- p": lj}},
		{kernel.Step{Rule: kernel.NotLeft}, foi, "~p |- q", "~q |- p", wrong{"~p; r |- q": foi, "~p |- q": lj, "p |- q": foi}},
		{kernel.Step{Rule: kernel.NotRight, At: right}, foi, "q; r |- ~p", "q; r, p |- false", wrong{"|- p => false": foi}},
		{kernel.Step{Rule: kernel.AndLeft}, foi, "p & q; r |- s", "p, q; r |- s", wrong{"p | q |- s": lk}},
		{kernel.Step{Rule: kernel.AndRight, At: right}, lk, "|- p <-> q, r", "|- p -> q, r / |- q -> p, r", wrong{"|- p | q": lk}},
		{kernel.Step{Rule: kernel.OrLeft}, lj, "p | q |- r", "p |- r / q |- r", wrong{"p & q |- r": lj}},
		{kernel.Step{Rule: kernel.OrRight1, At: right}, lj, "|- p | q", "|- p", wrong{"|- p & q": lj}},
		{kernel.Step{Rule: kernel.OrRight2, At: right}, lj, "|- p | q", "|- q", wrong{"|- p & q": lj}},
		{kernel.Step{Rule: kernel.ImpliesLeft}, lk, "p => q |- r", "|- r, p / q |- r", wrong{"p => q |- r": foi}},
		{kernel.Step{Rule: kernel.ImpliesLeft}, lj, "~p |- r", "|- p / false |- r", wrong{"p & q |- r": lj}},
		{kernel.Step{Rule: kernel.ImpliesLeft}, foi, "p -> q; p |- q", "|- p / q; p |- q", wrong{"~p |- q": foi}},
		{kernel.Step{Rule: kernel.ImpliesRight, At: right}, foi, "r; s |- p -> q", "r; s, p |- q", wrong{"|- p => q": foi}},
		{kernel.Step{Rule: kernel.SupsetLeft, Set: 1}, foi, "p => q; r; s |- t", "; r |- p / ; r, q; s |- t", wrong{"p -> q; r |- t": foi, "p => q |- t": foi}},
		{kernel.Step{Rule: kernel.SupsetLeft, At: sequent.Place{Set: 1}, Set: 1}, foi, "; p => q |- t", "; |- p / ; q |- t", nil},
		{kernel.Step{Rule: kernel.SupsetRight, At: right}, foi, "r |- p => q", "r; p |- q", wrong{"|- p -> q": foi, "|- p => q": lj}},
		{kernel.Step{Rule: kernel.ForallLeft, Term: a}, lj, "forall x. p(x) |- q", "p(a) |- q", wrong{"exists x. p(x) |- q": lj}},
		{kernel.Step{Rule: kernel.ForallRight, At: right, Term: a}, lk, "|- forall x. p(x)", "|- p(a)", wrong{"p(a) |- forall x. p(x)": lk, "|- forall x. r(x,a)": lj, "|- exists x. p(x)": lk}},
		{kernel.Step{Rule: kernel.ExistsLeft, Term: a}, lj, "exists x. p(x) |- q", "p(a) |- q", wrong{"exists x. p(x) |- p(a)": lk, "exists x. p(x); q(f(a)) |- r": foi}},
		{kernel.Step{Rule: kernel.ExistsRight, At: right, Term: a}, lj, "|- exists x. p(x)", "|- p(a)", wrong{"|- forall x. p(x)": lj}},
	} {
		var got []string
		for _, premise := range apply(t, start(t, c.logic, c.goal), c.step) {
			got = append(got, syntax.ASCII.Sequent(premise.Sequent()))
		}
		if strings.Join(got, " / ") != c.premises {
			t.Errorf("rule %d on %s gave %q, want %s", c.step.Rule, c.goal, got, c.premises)
		}
		for goal, logic := range c.wrong {
			covered[c.step.Rule] = true
			if _, err := start(t, logic, goal).Apply(c.step); err == nil {
				t.Errorf("rule %d was accepted on %s in %v", c.step.Rule, goal, logic)
			}
		}
	}
	for rule := kernel.Identity; rule <= kernel.ExistsRight; rule++ {
		if !covered[rule] {
			t.Errorf("no wrong use of rule %d is tried", rule)
		}
	}
}

func TestMalformedStepsAreRefused(t *testing.T) {
	loose := sequent.Variable(0)
	for name, step := range map[string]kernel.Step{
		"no rule":               {},
		"no term":               {Rule: kernel.ForallLeft},
		"loose term":            {Rule: kernel.ForallLeft, Term: loose},
		"loose cut":             {Rule: kernel.Cut, Formula: sequent.Atomic(sequent.Apply("p", loose))},
		"compound eigen":        {Rule: kernel.ForallRight, At: right, Term: fixture.Term(t, "f(c)")},
		"open eigen":            {Rule: kernel.ForallRight, At: right, Term: sequent.OpenTerm(1)},
		"forged theorem":        {Rule: kernel.Reuse, Theorem: &kernel.Theorem{}},
		"identity with itself":  {Rule: kernel.Identity, At: second, Other: second},
		"⊃L in an earlier set":  {Rule: kernel.SupsetLeft, At: sequent.Place{Set: 1}},
		"swap across sets":      {Rule: kernel.Interchange, Other: sequent.Place{Set: 1}},
		"R⊥ across sets":        {Rule: kernel.Contradiction, At: sequent.Place{Index: 2}, Other: sequent.Place{Set: 1, Index: 1}},
		"a set that is not one": {Rule: kernel.AndLeft, At: sequent.Place{Set: 7}},
	} {
		goal := "forall x. p(x), q, ~r; q => r, r |- forall x. p(x)"
		if step.Rule == kernel.Contradiction {
			goal = "forall x. p(x), q, ~r; q => r, r |- false"
		}
		if _, err := start(t, foi, goal).Apply(step); err == nil {
			t.Errorf("%s was accepted", name)
		}
	}
}

func TestAnEigenconstantBelongsToItsSet(t *testing.T) {
	c := fixture.Term(t, "c")
	goal := start(t, foi, "forall x. p(x) |- true => forall y. p(y)")
	goal = apply(t, goal, kernel.Step{Rule: kernel.SupsetRight, At: right})[0]
	goal = apply(t, goal, kernel.Step{Rule: kernel.ForallRight, At: right, Term: c})[0]
	for _, step := range []kernel.Step{
		{Rule: kernel.ForallLeft, At: first, Term: fixture.Term(t, "f(c)")},
		{Rule: kernel.Cut, Formula: fixture.Formula(t, "p(c)")},
	} {
		if _, err := goal.Apply(step); err == nil || !strings.Contains(err.Error(), "later set") {
			t.Errorf("rule %d: got %v", step.Rule, err)
		}
	}
	apply(t, goal, kernel.Step{Rule: kernel.Cut, Set: 1, Formula: fixture.Formula(t, "p(c)")})
}

func TestATheoremNeedsEveryGoalClosedOnce(t *testing.T) {
	root := start(t, lj, "p |- p & q")
	premises := apply(t, root, kernel.Step{Rule: kernel.AndRight, At: right})
	copied, identity := premises[0], kernel.Step{Rule: kernel.Identity, Other: right}
	apply(t, premises[0], identity)
	if _, err := copied.Apply(identity); err == nil {
		t.Error("a goal was closed twice")
	}
	if theorem, err := root.Theorem(); err == nil || theorem.Proves(lj, root.Sequent()) {
		t.Error("a proof with an open goal gave a theorem")
	}
	if _, err := kernel.Start(lj, fixture.Parse(t, lk, "|- p, ~p")); err == nil {
		t.Error("LJ took two formulas on the right")
	}
}
