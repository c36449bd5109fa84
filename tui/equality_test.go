package tui

import (
	"testing"

	"github.com/gentzen/gentzen/sequent"
)

func TestEnterOnAnEquationShowsItsRewritesInBothDirections(t *testing.T) {
	d := explore(t, sequent.LK, "a = b, r(a,a) |- r(a,b)").small().lacks("Eq")
	d.keys("1", "enter").sees("a becomes b, in no. 3", "b becomes a, in no. 3", "place 2 of 2", "everywhere", "gains")
	d.keys("2").wait().sees("Chain  b = a", "=L").keys("enter").wait().sees("✓ proved").lacks("Eq")
	d.keys("e").lacks("Eq").keys("=").wait().sees("by a = b, from right to left").keys("=", "p").wait().sees("Eq")
}

func TestAQuantifiedEquationIsOneStepAndAsksForAFreeVariable(t *testing.T) {
	d := explore(t, sequent.LJ, "forall x. m(i(x),x) = e, p(m(i(a),a)) |- p(e)").small()
	d.keys("enter").sees("e becomes m(i(?1),?1)").keys("enter").sees("?1 :=").keys("a", "enter", "enter").wait()
	if steps := d.sees("✓ proved").bench().Proof().Root().Steps(); steps != 2 {
		t.Errorf("%d steps", steps)
	}
}

func TestInPracticeTheStudentNamesTheRulesForEquality(t *testing.T) {
	d := inCalculus(t, "gentzen", sequent.LJ, "a = b |- b = a", true).lacks("Eq")
	d.keys("2", "enter").click("=R").sees("the same term on both sides").click("=L").sees("b becomes a").
		keys("1").wait()
	d.keys("2", "enter").click("=R").wait().sees("✓ proved")
}

func TestEnterStaysOnTheEquationAndDoesNotUndoARewrite(t *testing.T) {
	const sums = "forall x. 0 + x = x, forall x y. s(x) + y = s(x + y) |- exists z. s(0) + z = s(s(0))"
	d := explore(t, sequent.LK, sums).small()
	d.keys("T").keys("z = s(0)").sees("the hypotheses may take any terms").keys("enter").wait().lacks("not correct")
	d.keys("enter").keys("s(0)").keys("enter", "enter", "enter", "enter", "enter", "enter").wait().sees("✓ proved")
}
