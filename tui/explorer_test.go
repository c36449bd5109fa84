package tui

import (
	"maps"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/tui/internal/message"
)

func TestARuleThatDoesNotApplySaysWhy(t *testing.T) {
	explore(t, sequent.LK, "p |- q").keys("enter").sees("q is an atom")
}

func TestANameThatIsNotFreshIsRefused(t *testing.T) {
	d := explore(t, sequent.LK, "q(a) |- forall x. p(x)")
	d.keys("enter", "a").sees("a is not fresh: it occurs in q(a)").keys("enter").sees("1 open goal").lacks("x:=")
	d.keys("backspace", "c", "enter").sees("q(a) ⊢ [p(c)]").keys("r", "d", "enter").sees("x:=d")
}

func TestAnOpenTermIsBoundLater(t *testing.T) {
	d := explore(t, sequent.LJ, "p(a), p(b) |- exists x. p(x)").keys("enter", "?", "enter").sees("p(?1)")
	d.keys("enter").sees("close on p(a)", "close on p(b)")
	d.keys("esc", "b", "b", "enter").sees("x:=b").keys("enter").sees("✓ proved")
}

func TestAMistakeIsMarkedAndExplained(t *testing.T) {
	d := explore(t, sequent.LJ, "p | q |- q | p").keys("enter", "1").sees("∨R₁ ✗", "unprovable", "Countermodel")
	d.keys("tab").sees("✗ ⊢ q", "✓ p ∨ q").keys("esc")
	d.keys("u").sees("(∨R₁ undone)").lacks("Countermodel").keys("t", "enter").sees("∨R₁ ✗")
}

func TestAClosingThatBindsWronglyGetsTheBlame(t *testing.T) {
	d := explore(t, sequent.LJ, "p(a), p(b), q(b) |- exists x. p(x) & q(x)")
	d.keys("enter", "?", "enter", "enter").lacks("unprovable").keys("enter", "1").sees("id ✗", "unprovable")
}

func TestFeedbackCanBeTurnedDown(t *testing.T) {
	input := &source.Source{Text: "p(a) |- forall x. p(x)"}
	drive(t, Config{Input: input, Feedback: FeedbackAsked}).wait().lacks("unprovable").keys("c").sees("unprovable")
	d := drive(t, Config{Input: input, Feedback: FeedbackNone}).wait()
	d.keys("c", "n", "a", "s").sees("turned off").lacks("unprovable", "Minimal", "✗")
}

const threeBlocks = "on(a,b), on(b,c), green(a), ~green(c) |- exists x y. on(x,y) & green(x) & ~green(y)"

func TestABlockOfQuantifiersIsOnePickerAndOneStep(t *testing.T) {
	d := explore(t, sequent.LK, threeBlocks).small()
	d.keys("enter").sees("x, y :=", "1 ● a, b", "2 ● b, c", "matches on(b,c), green(c)")
	d.keys("2").sees("═ ∃R x:=b, y:=c", "6▸[on(b,c) ∧ green(b) ∧ ¬green(c)] new").lacks("7 ")
	d.keys("x")
	if !d.bench().Proof().Root().IsOpen() {
		t.Error("x took back only a part of the step")
	}
	d.keys("enter", "c,").sees("c, ?1").keys("f(a, b), b").sees("Expected 2 terms, for x, y")
	d.keys("backspace", "backspace", "backspace", "enter").sees("x:=c, y:=f(a,b)")
	d.keys("u")
	if !d.bench().Proof().Root().IsOpen() {
		t.Error("u undid only a part of the step")
	}
}

func TestABlockOfEigenvariablesIsOneStep(t *testing.T) {
	d := explore(t, sequent.LJ, "|- forall x y. r(x,y) -> r(x,y)").keys("enter").sees("x', y'")
	d.keys("a, a").sees("a is not fresh").keys("backspace", "b", "enter").sees("═ ∀R x:=a, y:=b")
	d.keys("r", "2", "c", "enter").sees("∀R x:=c, y:=b")
}

func TestAHypothesisIsUsedOnTheGoalInOneStep(t *testing.T) {
	for _, logic := range fixture.Logics {
		for _, arrow := range []string{"->", "=>"} {
			d := explore(t, logic, "r(a,b), forall x y. r(x,y) "+arrow+" (r(x,x) "+arrow+" q(y)), r(a,a) |- q(b)")
			d.keys("enter").sees("1 use", "2 ∀L").keys("enter").sees("═ ∀L x:=?1, y:=b", "goal 1 of 2")
			d.keys("enter", "enter", "enter").sees("✓ proved")
		}
	}
}

func TestAPreviewShowsWhereThePremisesDiffer(t *testing.T) {
	context := "a_long_hypothesis(first), another_long_hypothesis(second), a_third_hypothesis(third), "
	d := explore(t, sequent.LK, context+"p | q |- r").small()
	d.sees("∨L  (1) gains p;  loses p ∨ q", "(2) gains q;  loses p ∨ q")
	explore(t, sequent.LJ, "p -> q |- r").sees("(1) gains ⊢ p;  loses ⊢ r", "(2) gains q;  loses p → q")
}

func TestTheGoalPaneComesOnlyWhenItIsNeeded(t *testing.T) {
	explore(t, sequent.LK, threeBlocks).lacks("Goal").small().sees("Goal", "1  on(a,b)").keys("3").sees("3▸[green(a)]")
}

func TestALongGoalScrollsAndSaysSo(t *testing.T) {
	d := drive(t, largeProblems()["many hypotheses"]).small()
	d.send(keyMessage("esc"))
	d.wait().sees("formulas above", "41▸[∃x.").keys("1").sees("formulas below", "1▸[neighbour(house0,house1)]")
	d.keys("2").sees("12▸[neighbour(house11,house12)]").keys("V").sees("neighbour(house39,house40)")
}

func TestABinderThatSharesItsNameShowsItsSubscript(t *testing.T) {
	explore(t, sequent.LJ, "forall x. p(x) |- exists x. p(x)").sees("∀x.p(x) ⊢ [∃x₂.p(x₂)]", "x₂ ↦ ?1 with x ↦ ?1")
}

func TestHintsComeInDoses(t *testing.T) {
	d := explore(t, sequent.LJ, "forall x. p(x) |- p(f(a))").keys("n").sees("work on ∀x.p(x)").lacks("use ∀L")
	d.keys("n").sees("use ∀L").lacks("x:=f(a)").keys("n").sees("∀L with x:=f(a).")
}

func TestEnterFollowsTheHint(t *testing.T) {
	explore(t, sequent.LJ, "q |- p | q").keys("n", "n").sees("∨R₂").keys("enter", "enter", "enter").sees("✓ proved")
}

func TestHintsAndEnterAloneFinishEveryProvableProblem(t *testing.T) {
	all := problems(t)
	for _, name := range fixture.Sample(t, slices.Sorted(maps.Keys(all))) {
		config := all[name]
		for _, practice := range []bool{false, true} {
			config.Practice, config.Feedback = &practice, FeedbackAsked
			d := drive(t, config)
			d.send(keyMessage("esc"))
			d.followHints(name)
			if root := d.bench().Proof().Root(); root.OpenGoals() > 0 && root.Steps() > 0 {
				t.Errorf("%s: the hints lost the proof:\n%s", name, d.screen())
			}
		}
	}
}

// followHints asks for the whole hint and takes what enter offers, until the proof is done or there is none.
func (d *driver) followHints(name string) {
	const mostMoves, mostQuestions = 200, 3
	for range mostMoves {
		d.keys("n", "n", "n")
		if d.bench().Verdicts.Checked || d.Message().Tone == message.Bad {
			return
		}
		d.keys("enter")
		for i := 0; i < mostQuestions && d.IsAsking(); i++ {
			d.keys("enter")
		}
	}
	d.Fatalf("%s does not end:\n%s", name, d.screen())
}

func TestSafeStepsStopAtAChoice(t *testing.T) {
	explore(t, sequent.LJ, "p | q |- (r -> r) & (q | p)").keys("f").sees("of 2").keys("A").sees("✓ proved")
}

func TestSearchKeepsItsDeadEnds(t *testing.T) {
	d := explore(t, sequent.LJ, "p(a), p(b), q(b) |- exists x. p(x) & q(x)")
	for range 12 {
		if !d.bench().Verdicts.Checked {
			d.keys("s")
		}
	}
	d.sees("✓ proved", "x ↦ b", "✗ id clash").click("p(b) ").keys("D").lacks("✗ id")
}

func TestDeadEndsCanBeLookedAt(t *testing.T) {
	d := explore(t, sequent.LJ, "p |- p | q").keys("d").sees("Nothing has been tried")
	d.keys("enter", "2", "u", "d").sees("Dead ends", "(undone)", "∨R₂", "p ⊢ q")
}

func TestSwitchingLogicKeepsWhatCarriesOver(t *testing.T) {
	d := explore(t, sequent.LK, "q -> p | ~p").sees("[LK]✓  LJ✗").keys("a").sees("✓ proved", "¬R ◆")
	d.keys("L", "1").sees("[LJ]", "1 of 4 steps carried over").keys("u").sees("[LK]", "✓ proved")
}

func TestSetsReadAsWorldsAndTheUserPicksOne(t *testing.T) {
	d := explore(t, sequent.FOI, "p => q, p; r |- q").sees("w₀: [p ⊃ q], p ≤ w₁: r ⊢ q")
	d.keys("enter").sees("in w₁", "in w₀").keys("2").sees("⊃L @0").keys("enter", "enter").sees("✓ proved")
}

func TestPaletteReachesTheStructuralRules(t *testing.T) {
	d := explore(t, sequent.LK, "p |- q, p").keys(":", "weak", "enter").sees("weaken R")
	d.keys("u", ":", "cut", "enter", "r -> r", "enter").sees("goal 1 of 2", "p ⊢ q, [p], r → r")
	d.keys(":", "contradiction", "enter").sees("by contradiction")
	d.keys("down", "i").sees("Assume the goal false", "primitive rules", "weaken R")
}

func TestACardCallsOnlyOpenPremisesOpen(t *testing.T) {
	d := explore(t, sequent.LJ, "p |- p & q").keys("enter", "enter", "down", "i")
	d.sees("p ⊢ q  (open)").lacks("p ⊢ p  (open)")
}

func TestFoldsSurviveStepsAndZoomShowsASubtree(t *testing.T) {
	d := explore(t, sequent.LJ, "(p -> p) & (q -> q)").
		keys("enter", "a", "left", "space").sees("✓ 1 step").lacks("─ id")
	d.keys("g", "enter").sees("✓ 1 step").keys("z").sees("zoomed").lacks("∧R").keys("z", "v").sees("├", "└", "✓ 1 step")
}

func TestAStepThatBringsBackAGoalIsALoop(t *testing.T) {
	d := explore(t, sequent.LJ, "p -> q |- q").keys("enter").lacks("loop").keys("enter").sees("┄ loop", "1 step down")
	explore(t, sequent.LJ, "p |- q").keys("1", ":", "contraction", "enter").sees("contract L").lacks("loop")
	d.keys("u").lacks("┄ loop")
}

func TestASCIIUsesNoOtherSign(t *testing.T) {
	d := drive(t, Config{ASCII: true, Logic: sequent.FOI})
	d.resize(60, 24)
	keys := []string{"down", "esc", "forall x. p(x) => ~q(x), forall x. r(x) |- p(a) | q(a)"}
	keys = append(keys, strings.Fields("enter enter 1 n s s tab ? esc tab ? esc shift+tab ? esc esc")...)
	for _, key := range append(keys, strings.Fields("i esc ? esc : esc v G R V esc m esc e")...) {
		screen := d.keys(key).screen()
		if strings.ContainsFunc(screen, func(r rune) bool { return r > unicode.MaxASCII }) {
			t.Fatalf("after %s:\n%s", key, screen)
		}
	}
}
