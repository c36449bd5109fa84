package tui

import (
	"strings"
	"testing"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"github.com/gentzen/gentzen/prover/source"
	"github.com/gentzen/gentzen/sequent"
	"github.com/gentzen/gentzen/tui/internal/look"
	"github.com/gentzen/gentzen/tui/library"
)

func TestStartScreenReadsAsYouType(t *testing.T) {
	d := drive(t, Config{StateFolder: t.TempDir()})
	d.keys("p & (q").sees("never closed", "^").keys(" | r) |- p").sees("p ∧ (q ∨ r) ⊢ p")
	d.keys("enter").sees("1 open goal").keys("N", "up").sees("p & (q | r) |- p")
	d.keys("esc", `\fora`).sees(`\forall ∀`).keys("tab", "x. p(x)").sees("⊢ ∀x.p(x)")
	d.keys("esc")
	d.send(tea.KeyMsg{Type: tea.KeyRunes, Paste: true, Runes: []rune("p, # first\r\nq\r\n|- p & q\r\n")})
	d.sees("p, q ⊢ p ∧ q")
}

func TestEveryExampleOpens(t *testing.T) {
	for i := range len(library.Examples()) + len(library.Programs()) {
		d := drive(t, Config{Feedback: FeedbackNone})
		for range i + 1 {
			d.keys("down")
		}
		if d.keys("enter"); len(d.screens) != 2 || d.message.role == look.Bad {
			t.Errorf("example %d: %s", i, d.message.text)
		}
	}
}

func TestPanelsFollowTheProof(t *testing.T) {
	d := explore(t, sequent.LJ, "p(0), forall x. p(x) |- exists y. p(y)").sees("● {y/0}", "● {x/?1, y/?1}", "complete", "partial")
	d.keys("left", "enter", "c", "enter").sees("x ↦ c", "○ {y/0}", "● {x/?1, y/?1}")
	d.keys("enter").sees("closes the goal").keys("0", "enter", "enter").sees("✓ proved", "not minimal: x/c is")
	d.keys("tab", "tab", "enter").sees("y ↦ 0", "correct and minimal").lacks("x ↦")
	d.keys("u").sees("x ↦ c")
}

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
	d.keys("enter").sees("close on p(a)", "close on p(b)").keys("esc", "b", "b", "enter").sees("x:=b").keys("enter").sees("✓ proved")
}

func TestAMistakeIsMarkedAndExplained(t *testing.T) {
	d := explore(t, sequent.LJ, "p | q |- q | p").keys("enter", "1").sees("∨R₁ ✗", "unprovable", "Countermodel", "✗ ⊢ q", "✓ p ∨ q")
	d.keys("u").sees("✗ ∨R₁ undone").lacks("Countermodel").keys("t", "enter").sees("∨R₁ ✗")
}

func TestAClosingThatBindsWronglyGetsTheBlame(t *testing.T) {
	d := explore(t, sequent.LJ, "p(a), p(b), q(b) |- exists x. p(x) & q(x)").keys("enter", "?", "enter", "enter").lacks("unprovable")
	d.keys("enter", "1").sees("id ✗", "unprovable")
}

func TestCountermodelPanelShowsForcingByWorld(t *testing.T) {
	d := explore(t, sequent.LJ, "p | ~p").keys("shift+tab").sees("[w0]", "✗ ⊢ p ∨ ¬p")
	d.keys("right").sees("[w1]", "✓ ⊢ p ∨ ¬p").keys("down", "down", "down").sees("w0 ✗", "[w1]✓")
}

func TestFeedbackCanBeTurnedDown(t *testing.T) {
	input := &source.Source{Text: "p |- q"}
	drive(t, Config{Input: input, Feedback: FeedbackAsked}).wait().lacks("unprovable").keys("c").sees("unprovable")
	d := drive(t, Config{Input: input, Feedback: FeedbackNone}).wait()
	d.keys("c", "n", "a", "s").sees("turned off").lacks("unprovable", "Minimal", "✗")
}

func TestHintsComeInDoses(t *testing.T) {
	d := explore(t, sequent.LJ, "forall x. p(x) |- p(f(a))")
	d.keys("n").sees("work on ∀x.p(x)").lacks("use ∀L").keys("n").sees("use ∀L").lacks("f(a).").keys("n").sees("∀L x:=f(a).")
}

func TestSafeStepsStopAtAChoice(t *testing.T) {
	explore(t, sequent.LJ, "p | q |- (r -> r) & (q | p)").keys("f").sees("2 open goals").keys("A").sees("✓ proved")
}

func TestSearchKeepsItsDeadEnds(t *testing.T) {
	d := explore(t, sequent.LJ, "p(a), p(b), q(b) |- exists x. p(x) & q(x)")
	d.keys("s").sees("leave the witness open").keys("s", "s").sees("p(a) unifies with p(?1)")
	d.keys("s").sees("Dead end, clash").keys("s", "s").sees("✓ proved", "x ↦ b", "✗ id clash")
}

func TestSwitchingLogicKeepsWhatCarriesOver(t *testing.T) {
	d := explore(t, sequent.LK, "q -> p | ~p").sees("[LK]✓  LJ ✗").keys("a").sees("✓ proved", "¬R ◆")
	d.keys("L", "1").sees("[LJ]", "1 of 4 steps carried over").keys("u").sees("[LK]", "✓ proved")
}

func TestSetsReadAsWorldsAndTheUserPicksOne(t *testing.T) {
	d := explore(t, sequent.FOI, "p => q, p; r |- q").sees("w₀: [p ⊃ q], p  ≤  w₁: r ⊢ q").keys("enter").sees("in w₁", "in w₀")
	d.keys("2").sees("⊃L @0").keys("enter", "enter").sees("✓ proved")
}

func TestPaletteReachesTheStructuralRules(t *testing.T) {
	d := explore(t, sequent.LK, "p |- q, p")
	d.keys(":", "weak", "enter").sees("weaken R").keys("u", ":", "cut", "enter", "r -> r", "enter").sees("2 open goals", "p ⊢ q, [p], r → r")
	d.keys(":", "contradiction", "enter").sees("by contradiction").keys("down", "i").sees("Assume the goal false", "primitive rules", "weaken R")
}

func TestFoldsSurviveStepsAndZoomShowsASubtree(t *testing.T) {
	d := explore(t, sequent.LJ, "(p -> p) & (q -> q)").keys("enter", "a", "left", "left", "space").sees("⋮ 2 steps").lacks("p ⊢ p")
	d.keys("g", "enter").sees("⋮ 2 steps").keys("z").sees("zoomed").lacks("∧R").keys("z", "v").sees("├", "└", "⋮ 2 steps")
}

func TestSelectingABindingLightsItsSteps(t *testing.T) {
	explore(t, sequent.LJ, "forall x. p(x) |- exists y. p(y)").keys("a", "tab").sees("x:=?1 •").lacks("y:=?1 •").keys("down").sees("y:=?1 •")
}

func TestMouseSelectsAndApplies(t *testing.T) {
	d := explore(t, sequent.LJ, "p & q |- q & p")
	click := func() {
		for y, line := range strings.Split(d.screen(), "\n") {
			if before, _, found := strings.Cut(line, "p ∧ q"); found && strings.Contains(before, "▸") {
				d.send(tea.MouseMsg{X: ansi.StringWidth(before) + 1, Y: y, Button: tea.MouseButtonLeft})
			}
		}
		d.wait()
	}
	click()
	d.sees("[p ∧ q]")
	click()
	d.sees("p, q ⊢ [q ∧ p]")
}

func TestPanelsBecomeTabsOnASmallScreen(t *testing.T) {
	d := explore(t, sequent.LJ, "p(a) |- exists x. p(x)")
	d.resize(80, 24)
	d.sees("[Candidate answer]  Minimal  Resultant").lacks("{x/a}").keys("tab", "tab").sees("[Minimal answers]", "{x/a}")
}

func TestASCIIUsesNoOtherSign(t *testing.T) {
	d := drive(t, Config{ASCII: true, Logic: sequent.FOI})
	for _, key := range []string{"down", "esc", "forall x. p(x) => ~q(x) |- p(a) | q(a)", "enter", "enter", "1", "n", "s", "s", "tab", "shift+tab", "esc", "i", "esc", "?", "esc", ":", "esc", "v", "m", "esc", "e"} {
		if screen := d.keys(key).screen(); strings.ContainsFunc(screen, func(r rune) bool { return r > unicode.MaxASCII }) {
			t.Fatalf("after %s:\n%s", key, screen)
		}
	}
}

func TestEveryLessonPlays(t *testing.T) {
	lessons := library.Lessons()
	if len(lessons) < 10 {
		t.Errorf("there are %d lessons", len(lessons))
	}
	for _, lesson := range lessons {
		d := drive(t, Config{Lesson: lesson.Name}).wait()
		d.resize(80, 24)
		d.sees(lesson.Title)
		for page := 0; !strings.Contains(d.message.text, "last step"); page++ {
			if page > 40 || d.message.role == look.Bad {
				t.Fatalf("%s, page %d: %s", lesson.Name, page, d.message.text)
			}
			d.keys("pgdown").lacks("… │", "…│")
		}
		if e, ok := d.top().(*explorer); ok && e.insight.checked == (lesson.Name == "scope") {
			t.Errorf("%s ends with %d open goals", lesson.Name, e.proof().Root().OpenGoals())
		}
	}
}

func TestAPresenterCanLeaveTheScriptAndComeBack(t *testing.T) {
	d := drive(t, Config{Lesson: "first-steps"}).keys("pgdown").sees("1/7")
	d.keys("g", "a").sees("✓ proved", "left the script").keys("pgdown").sees("1/7", "1 open goal").keys("pgup").sees("0/7")
}

func TestPanelsCanFollowTheCursor(t *testing.T) {
	d := explore(t, sequent.LJ, "p(a) | p(b) |- exists x. p(x)").keys("a", "F").sees("x ↦ {a, b}")
	d.keys("up").sees("Candidate answer here", "x ↦ a").lacks("x ↦ {a, b}")
}

func TestAListedResultantLoadsItsProof(t *testing.T) {
	d := explore(t, sequent.LJ, "p(0) |- exists x. p(x)").keys("R").sees("Minimal resultants", "4 to depth 2", "p(0) ⊢ ⊥")
	d.keys("down", "down", "enter").sees("∃R x:=?1", "1 open goal").keys("-").sees("3 to depth 1")
}

func TestGroundnessAndTypedAnswers(t *testing.T) {
	d := explore(t, sequent.LK, "forall u. p(u,u) |- exists x y. p(x,y)").keys("G").sees("exact: complete", "{u/ng, x/ng, y/ng}", "x ↔ y")
	d.keys("O").sees("{x/?1, y/?1}").keys("T", "u/{a,b}, x/a, y/a", "enter").sees("u/b is needless")
	explore(t, sequent.LK, "p(a) |- (exists x. p(x)) | ~exists y. p(y)").sees("{x/y', y/y'}  ◆ LK only").lacks("{x/a}  ◆")
}

func TestTheFooterOfAPanelOffersOnlyKeysThatWorkThere(t *testing.T) {
	d := explore(t, sequent.LJ, "p(a) |- exists x. p(x)").keys("tab").lacks("enter apply")
	d.resize(80, 24)
	d.keys("tab").sees("enter load its proof")
}
