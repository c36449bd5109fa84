package tui

import (
	"strings"
	"testing"
	"time"

	"github.com/gentzen/gentzen/prover/limit"
	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/sequent/syntax"
	"github.com/gentzen/gentzen/testdata/fixture"
	"github.com/gentzen/gentzen/tui/internal/analysis"
	"pgregory.net/rapid"
)

func TestTheAnswerThatTheChoicesLeadToComesFirst(t *testing.T) {
	guests := fixture.Facts("guest(g#)", 40) + "forall x. (guest(x) -> happy(x)) |- exists y. happy(y)"
	for _, logic := range fixture.Logics {
		d := explore(t, logic, guests).small().sees("● y ↦ g0 with x ↦ g0").lacks("y ↦ g39")
		d.keys("enter", "g38", "enter").sees("Minimal    ● y ↦ g38 with x ↦ g38")
		d.keys("u", "left", "enter", "g39", "enter").sees("Minimal    ● y ↦ g39 with x ↦ g39", "○ y ↦ g0")
		d.keys("u").sees("Minimal    ● y ↦ g0")
	}
}

func TestTheListFollowsARecursionWithOpenTerms(t *testing.T) {
	tree := fixture.Facts("par(top,c#)", 30) + "par(c29,deep), par(deep,deeper), forall a b. (par(a,b) -> anc(a,b)), " +
		"forall c d e. (par(c,d) & anc(d,e) -> anc(c,e)) |- exists w. anc(top,w)"
	for _, logic := range fixture.Logics {
		d := explore(t, logic, tree).small().keys("enter", "?", "enter")
		d.bench().Select(sequent.Place{Index: 33})
		d.keys("enter", "1").sees("Minimal    ● w ↦ deep")
	}
}

func TestTheAnswerOfAFinishedProofIsListedShrunk(t *testing.T) {
	d := explore(t, sequent.LK, fixture.Facts("guest(g#)", 40)+"q |- exists x. guest(x)").small()
	d.keys("enter", "other", "enter").bench().Select(sequent.Place{Set: sequent.Right})
	d.keys("enter", "g39", "enter", "enter")
	d.sees("✓ proved", "x ↦ other is needless", "Minimal    ○ x ↦ g39")
}

func TestOListsAllTheGoalsAnswers(t *testing.T) {
	d := explore(t, sequent.LJ, fixture.Facts("emp(e#)", 200)+"forall x. (emp(x) -> paid(x)) |- exists y. paid(y)").small()
	d.keys("O").sees("goal only]  complete", "● y ↦ e0", "↓196 more")
	explore(t, sequent.LK, threeBlocks).keys("O").sees("(x, y is a, b or b, c)")
	d = explore(t, sequent.LJ, "p(a) | p(b), q(a), forall x. (q(x) -> p(x)) |- exists y. p(y)").sees("y ↦ {a, b}")
	d.keys("O").sees("● y ↦ a").lacks("y ↦ {a, b}")
}

const naiveReverse = "app([], L, L).\napp([H|T], M, [H|R]) :- app(T, M, R).\n" +
	"rev([], []).\nrev([E|U], K) :- rev(U, V), app(V, [E], K).\n"

func TestALongDerivationIsJudgedAndItsGoalsTermsAreNotCut(t *testing.T) {
	fixture.SkipIfShort(t, "has a derivation of 500 steps")
	items := strings.TrimSuffix(fixture.Facts("a#", 30), ", ")
	input := &source.Source{Path: "rev.pl", Text: naiveReverse}
	d := drive(t, Config{Input: input, Goal: "rev([" + items + "], X)"}).wait().small()
	d.keys("a", "P").sees("correct and minimal", "complete")
	if screen := d.screen(); strings.Count(screen, "X ↦ [a29,") < 2 || strings.Count(screen, "a0]") < 2 {
		t.Errorf("both panels should have the whole list:\n%s", screen)
	}
}

func TestAnEmptyListSaysWhyItStopped(t *testing.T) {
	const endless = "forall x. exists y. r(x,y), forall x y z. (r(x,y) & r(y,z) -> r(x,z)) |- exists w. r(w,w)"
	d := drive(t, Config{Input: &source.Source{Text: endless}, Limits: limit.Limits{Time: 1}}).wait().small()
	d.sees("Minimal    none found: the time limit")
}

func TestThePickerOffersTheTermsOfReachableAnswersFirst(t *testing.T) {
	const wise = "old(k), old(m), wise(m), wise(n) |- exists x. old(x) & wise(x)"
	for _, logic := range fixture.Logics {
		explore(t, logic, wise).keys("enter").sees("1 ● m", "2   k").keys("enter").sees("● x ↦ m").lacks("countermodel")
	}
	const sum = "forall n. plus(0,n,n), forall a b c. (plus(a,b,c) -> plus(s(a),b,s(c))) |- exists x. plus(s(s(0)),s(0),x)"
	d := explore(t, sequent.LJ, sum).keys("enter").sees("1 ● s(s(s(0)))")
	d.keys("?", "enter", "b").sees("1 ● s(s(s(0)))")

	ring := fixture.Facts("e(v#,v+)", 4) + "e(v4,v0), forall v. (red(v) | blue(v)) |- exists x y. e(x,y) & (red(x) & red(y) | blue(x) & blue(y))"
	explore(t, sequent.LK, ring).keys("enter").sees("● v0, v1", "● v4, v0")

	practice := true
	d = drive(t, Config{Input: &source.Source{Text: wise}, Logic: sequent.LJ, Practice: &practice}).wait()
	d.keys("tab", "tab", "enter", "esc", "5", "enter").lacks("● m")
	if advice := d.bench().Answers.Advice; advice.IsOn || advice.GoodTermsAt(sequent.Place{Set: sequent.Right}) != nil {
		t.Error("practice has advice")
	}
}

func TestTheFirstOfferKeepsTheProof(t *testing.T) {
	for _, text := range []string{
		"p(a) | p(b) |- exists x. p(x)",
		"q(a), exists y. p(y) |- exists x. p(x)",
		"q(a), p(b) |- (exists x. r(x)) | exists y. p(y)",
	} {
		d := explore(t, sequent.LJ, text)
		d.pressEnter(12, func(bool) { d.lacks("countermodel") }).sees("✓ proved")
	}
	// After a needless step no minimal answer is left to steer by.
	d := explore(t, sequent.LJ, "old(k), old(m), wise(m), forall y. q(y) |- exists x. old(x) & wise(x)")
	d.keys("4", "enter", "k", "enter", "6", "enter").sees("1 m")
	if d.bench().Answers.Minimal.Mark(0).Reach != analysis.OutOfReach {
		t.Error("the answer is still reachable")
	}
}

// pressEnter takes every first offer until the proof is done, and calls check after each key.
func (d *driver) pressEnter(most int, check func(wasAsking bool)) *driver {
	for i := 0; i < most && d.bench().Proof().Root().OpenGoals() > 0; i++ {
		wasAsking := d.IsAsking()
		d.keys("enter")
		check(wasAsking)
	}
	return d
}

func TestEnterAloneDerivesAnAnswerOfAProgram(t *testing.T) {
	const clauses = "forall a b. (par(a,b) -> anc(a,b)), forall c d e. (par(c,d) & anc(d,e) -> anc(c,e))"
	d := explore(t, sequent.LJ, fixture.Facts("par(p#,p+)", 4)+clauses+" |- exists w. anc(w,p4) & anc(p0,w)")
	d.pressEnter(80, func(bool) { d.sees("●") }).sees("✓ proved", "correct and minimal")
}

func TestNoFirstOfferLosesAKnownProof(t *testing.T) {
	for _, logic := range fixture.Sample(t, fixture.Logics) {
		sequents := rapid.Custom(func(r *rapid.T) sequent.Sequent { return fixture.Alternating(r, logic) })
		proved := 0
		for _, seed := range fixture.Seeds(t, 25) {
			input := &source.Source{Text: syntax.ASCII.Sequent(sequents.Example(seed))}
			d := drive(t, Config{Logic: logic, Input: input, Limits: limit.Limits{Time: time.Second}}).wait()
			wasProvable := strings.Contains(d.screen(), "┄ provable")
			if !wasProvable {
				continue
			}
			d.pressEnter(24, func(wasAsking bool) {
				if wasProvable && wasAsking {
					d.lacks("unprovable")
				}
				wasProvable = !strings.Contains(d.screen(), "unprovable")
			})
			if d.bench().Proof().Root().OpenGoals() == 0 {
				proved++
			}
		}
		if proved < fixture.Floor(8) {
			t.Errorf("%v: enter finished only %d proofs", logic, proved)
		}
	}
}

const whodunit = "did(ann) | did(bob) | did(cy), forall x. (did(x) -> here(x)), forall y. ~(here(y) & away(y)), away(cy) |- exists w. did(w)"

func TestTheAnswerThatSaysMostComesFirst(t *testing.T) {
	fixture.SkipIfShort(t, "lists many answers")
	d := explore(t, sequent.LJ, whodunit).sees("Minimal    ● w ↦ {ann, bob} with")
	d.pressEnter(60, func(bool) {}).sees("✓ proved", "Answer     w ↦ {ann, bob} with")

	// Many smaller answers say less.
	suspects := strings.ReplaceAll(fixture.Facts("did(s#)", 11), ", ", " | ") + "did(s11), " + fixture.Facts("seen(s#)", 10) +
		"forall x. (seen(x) -> away(x)), forall y. ~(did(y) & away(y)) |- exists w. did(w)"
	explore(t, sequent.LK, suspects).small().sees("Minimal    ● w ↦ {s10, s11} ")
}

func TestATypedAnswerOfTheGoalAloneIsPointedToO(t *testing.T) {
	d := explore(t, sequent.LK, whodunit).keys("T", "w := {ann,bob}", "enter").sees("After O, they may take any")
	d.keys("O", "T", "w := {ann,bob}", "enter").sees("is correct and minimal")
}

func TestPracticeOnAProgramGivesNothingAway(t *testing.T) {
	practice, input := true, &source.Source{Path: "rev.pl", Text: naiveReverse}
	d := drive(t, Config{Input: input, Goal: "rev([a,b], X)", Practice: &practice}).wait()
	d.sees("practice", "rev([a,b],X)", "on request").lacks("[b,a]", "complete")
}

func TestADeepTermOfTheGoalIsNotCut(t *testing.T) {
	list := strings.Join(fixture.Numbered("c(a#,", 30), "") + "nil" + strings.Repeat(")", 30)
	screen := explore(t, sequent.LK, "p("+list+") |- exists x. p(x)").small().screen()
	_, panel, _ := strings.Cut(screen, "Minimal")
	if !strings.Contains(strings.Join(strings.Fields(panel), ""), "●x↦"+list) {
		t.Errorf("the panel lacks the whole term:\n%s", screen)
	}
}
